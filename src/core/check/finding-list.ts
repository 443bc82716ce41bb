import { TyposError } from "../errors.js";
import type { Kernel } from "../scan/kernel.js";
import { lineFeedsIn } from "../text/one-line.js";
import { SPACE } from "../text/utf8.js";
import type { Block } from "./blocks.js";
import type { Directives } from "./directives.js";
import { endOf, type Finding } from "./finding.js";
import type { Verdict } from "./judge.js";
import { LineCursor } from "./line-cursor.js";

export interface CheckOptions {
  /** Give each finding the text around it. */
  readonly excerpts?: boolean;
  /** Keep excused hits among the findings, each with its `excusedBy`. */
  readonly keepExcused?: boolean;
  /** Called between the blocks of a long text. */
  readonly onProgress?: () => void;
  /** Called with the `allowanceKey` of each allowance that excuses a hit. */
  readonly onAllowanceUsed?: (key: string) => void;
}

/** A file's findings are held in memory together, and pass between threads as one message. */
export const MOST_FINDINGS_IN_FILE = 500_000;
const WORD_OF_PHRASE = /\w+/g;

const movesSpace = ({ typo, corrections }: Finding): boolean =>
  typo.replaceAll(" ", "") === corrections[0]?.replaceAll(" ", "");

/** Turns verdicts, which must come in the order of the text, into findings. */
export class FindingList {
  readonly findings: Finding[] = [];
  readonly cursor: LineCursor;
  private readonly identifiers: string[] = [];

  constructor(
    kernel: Kernel,
    private readonly options: CheckOptions,
    private readonly inFileName: boolean,
  ) {
    this.cursor = new LineCursor(kernel);
  }

  record(block: Block, { hit, corrections, excusedBy, heldBack, allowance, isOwn }: Verdict): void {
    const { options, inFileName, cursor } = this;
    if (allowance) options.onAllowanceUsed?.(allowance);
    if (excusedBy && !options.keepExcused) return;
    if (this.findings.length === MOST_FINDINGS_IN_FILE) {
      throw new TyposError("it has more than 500,000 findings; exclude it, or check it in parts");
    }
    cursor.moveTo(block, hit.start);
    const finding: Finding = {
      typo: hit.word,
      corrections,
      lineNumber: inFileName ? 0 : cursor.lineNumber,
      byteOffset: block.base + hit.start,
      byteLength: hit.end - hit.start,
      byteColumn: inFileName ? hit.start : cursor.byteColumn,
      characterColumn: cursor.characterColumn,
    };
    if (isOwn) finding.isOwn = true;
    if (options.excerpts) finding.excerpt = hit.excerpt();
    if (heldBack) finding.heldBack = heldBack;
    if (excusedBy) finding.excusedBy = excusedBy;
    if (block.bytes[hit.end] === SPACE && hit.word.includes("\n")) finding.precedesSpace = true;
    this.findings.push(finding);
    this.identifiers.push(hit.identifier);
  }

  applyToWords(directives: Directives): void {
    for (const [index, finding] of this.findings.entries()) {
      if (directives.excuses(finding, this.identifiers[index] ?? "")) finding.excusedBy ??= "directive";
    }
  }

  /** A directive excuses a phrase if it covers either of its lines, or lists any of its words. */
  applyToPhrases(directives: Directives): void {
    this.applyToWords(directives);
    for (const finding of this.findings) {
      const lines = [finding.lineNumber, finding.lineNumber + lineFeedsIn(finding.typo)];
      const isExcused = lines.some((lineNumber) =>
        finding.typo.match(WORD_OF_PHRASE)?.some((word) => directives.excuses({ ...finding, lineNumber }, word)),
      );
      if (isExcused) finding.excusedBy ??= "directive";
    }
  }
}

/**
 * Both lists as one, in which no two reported findings overlap. A misspelt word beats a phrase, unless that is the
 * user's, or only moves the space that cut the word.
 */
export function withPhrases(words: readonly Finding[], phrases: readonly Finding[]): Finding[] {
  const beaten = new Set<Finding>();
  let next = 0;
  for (const phrase of phrases) {
    while (next < words.length && endOf(words[next] as Finding) <= phrase.byteOffset) next++;
    for (let index = next; (words[index]?.byteOffset ?? Infinity) < endOf(phrase); index++) {
      const word = words[index] as Finding;
      if (!word.excusedBy && !phrase.excusedBy) beaten.add(phrase.isOwn || movesSpace(phrase) ? word : phrase);
    }
  }
  return [...words, ...phrases].filter((each) => !beaten.has(each)).sort((a, b) => a.byteOffset - b.byteOffset);
}
