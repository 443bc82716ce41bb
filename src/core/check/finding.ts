/** The finding's line on either side of the typo, cut to a window. */
export interface Excerpt {
  readonly before: string;
  readonly after: string;
  readonly cutBefore: boolean;
  readonly cutAfter: boolean;
}

/** Plain data, so that it can pass between threads. Offsets count in the text as UTF-8, byte order mark included. */
export interface Finding {
  /** As written. */
  readonly typo: string;
  /** In the typo's case. Empty for a forbidden word. */
  readonly corrections: readonly string[];
  /** From 1. Line 0 is the file's name, and the offsets then count in that name. */
  readonly lineNumber: number;
  readonly byteOffset: number;
  readonly byteLength: number;
  /** From 0, in the line. */
  readonly byteColumn: number;
  readonly characterColumn: number;
  /** The columns count a byte order mark. */
  readonly countsMark?: boolean;
  /** Only when `CheckOptions.excerpts` asks. */
  excerpt?: Excerpt;
  /** It comes from one of the user's own entries. */
  isOwn?: boolean;
  /** Why no correction may be applied without asking. */
  heldBack?: string;
  /** The rule that excused this hit. Such hits are kept only when `CheckOptions.keepExcused` asks. */
  excusedBy?: string;
}

/** The `heldBack` of a finding that a person was asked about and passed over. */
export const NOT_CHOSEN = "no correction was chosen";

/** The correction that `--write-changes` applies, if any. */
export function automaticCorrection(finding: Finding): string | undefined {
  return finding.corrections.length === 1 && !finding.heldBack && !finding.excusedBy
    ? finding.corrections[0]
    : undefined;
}

/** What stands from a finding's `byteOffset` on, and the text that takes its place. */
export interface Replacement {
  readonly old: string;
  readonly text: string;
}

/** How to apply one of the corrections, or a text that a person typed. Whatever edits a text asks here. */
export function replacementOf({ typo }: Finding, correction: string): Replacement {
  return { old: typo, text: correction };
}

export function describeFinding({ typo, corrections }: Pick<Finding, "typo" | "corrections">): string {
  if (corrections.length === 0) return `\`${typo}\` is disallowed`;
  return `\`${typo}\` should be ${corrections.map((correction) => `\`${correction}\``).join(", ")}`;
}
