import { withLineEnds } from "../phrases/gaps.js";
import { onOneLine } from "../text/one-line.js";

/** The finding's line on either side of the typo, cut to a window. */
export interface Excerpt {
  readonly before: string;
  readonly after: string;
  readonly cutBefore: boolean;
  readonly cutAfter: boolean;
}

/** Plain data, so that it can pass between threads. Offsets count in the text as UTF-8, byte order mark included. */
export interface Finding {
  /** As written: a phrase holds its spaces, line ends and comment markers. */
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
  /** It runs over a line end, and a space follows it. */
  precedesSpace?: boolean;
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
export function replacementOf({ typo, precedesSpace }: Finding, correction: string): Replacement {
  if (!typo.includes("\n")) return { old: typo, text: correction };
  const text = withLineEnds(typo, correction);
  const losesLastWord = !text.endsWith(correction.slice(correction.lastIndexOf(" ") + 1));
  if (!losesLastWord) return { old: typo, text };
  // The next word moves up to the marker. If none follows, the correction moves down, so that the line keeps a word.
  if (precedesSpace) return { old: `${typo} `, text };
  return { old: typo, text: text.slice(correction.length) + correction };
}

export function describeFinding({ typo, corrections }: Pick<Finding, "typo" | "corrections">): string {
  if (corrections.length === 0) return `\`${onOneLine(typo)}\` is disallowed`;
  return `\`${onOneLine(typo)}\` should be ${corrections.map((correction) => `\`${correction}\``).join(", ")}`;
}

/** Of a finding, or of an edit. */
export const endOf = (span: Pick<Finding, "byteOffset" | "byteLength">): number => span.byteOffset + span.byteLength;
