import type { Dictionary } from "../dictionary/dictionary.js";
import { isPlainlyCode } from "../excuse/shortcut.js";
import { BREAK, isIn } from "../scan/characters.js";
import type { CandidateSink } from "../scan/kernel.js";
import { TokenText } from "../scan/skips.js";
import { forEachIdentifier } from "../scan/tokenizer.js";
import type { Block } from "./blocks.js";
import type { CompiledPolicy } from "./compiled-policy.js";
import { Directives, mayEndPrefix } from "./directives.js";
import { FileContext, type FileSetting } from "./file-context.js";
import type { Finding } from "./finding.js";
import { IgnoredSpans } from "./ignored-spans.js";
import { Judge, type Verdict } from "./judge.js";
import { LineCursor } from "./line-cursor.js";

export interface CheckOptions {
  /** Give each finding the text around it. */
  readonly excerpts?: boolean;
  /** Keep excused hits among the findings, each with its `excusedBy`. */
  readonly keepExcused?: boolean;
  /** Called with the `allowanceKey` of each allowance that excuses a hit. */
  readonly onAllowanceUsed?: (key: string) => void;
}

/** What stays the same through the scan of one text. */
export interface ScanSetting extends FileSetting {
  readonly dictionary: Dictionary;
  readonly compiled: CompiledPolicy;
  readonly options: CheckOptions;
}

const COLON = 0x3a;

/** What a scan needs only once the kernel has stopped at a word, which in most files it never does. */
interface BlockTools {
  readonly text: TokenText;
  readonly judge: Judge;
}

/** The fast path over one text: only the stretch of text around a confirmed candidate is tokenized. */
export class TextScan implements CandidateSink {
  private block!: Block;
  private tools: BlockTools | undefined;
  private tokenizedUntil = 0;
  /** Directives and findings are located in turn, so each has a cursor that only moves forward. */
  private directiveCursor: LineCursor | undefined;
  private readonly cursor: LineCursor;
  private readonly context: FileContext;
  private directives: Directives | undefined;
  private readonly findings: Finding[] = [];
  private readonly identifiers: string[] = [];

  constructor(private readonly setting: ScanSetting) {
    this.cursor = new LineCursor(setting.dictionary.kernel);
    this.context = new FileContext(setting);
  }

  scanBlock(block: Block): void {
    this.block = block;
    this.context.enter(block);
    this.tools = undefined;
    this.tokenizedUntil = block.start;
    const { dictionary, compiled } = this.setting;
    if (compiled.tokenizesAll) this.tokenize(block.start, block.end);
    else dictionary.kernel.findCandidates(block.bytes, block.start, block.end, this);
    if (block.isLast) return;
    this.cursor.moveTo(block, block.end);
    this.directiveCursor = undefined;
  }

  candidate(wordStart: number, wordEnd: number, isTrigger: boolean): void {
    const { bytes, end: blockEnd } = this.block;
    if (wordStart < this.tokenizedUntil) return;
    if (!isTrigger) {
      const { dictionary, compiled, options } = this.setting;
      const kind = dictionary.kindOf(bytes, wordStart, wordEnd);
      if (kind === undefined) return;
      const mayGoUntold = kind === "abbreviation" && compiled.policy.contextRules && !options.keepExcused;
      if (mayGoUntold && isPlainlyCode(bytes, wordStart, wordEnd)) return;
    }
    let start = wordStart;
    while (start > this.tokenizedUntil && !isIn(bytes[start - 1], BREAK)) start--;
    let end = wordEnd;
    while (end < blockEnd && !isIn(bytes[end], BREAK)) end++;
    this.tokenize(start, end);
  }

  /** The findings, in order. Call it once, after the last block. */
  finish(): Finding[] {
    const { directives, findings, identifiers } = this;
    if (!directives) return findings;
    for (const [index, finding] of findings.entries()) {
      if (directives.excuses(finding, identifiers[index] ?? "")) finding.excusedBy ??= "directive";
    }
    return this.setting.options.keepExcused ? findings : findings.filter((finding) => !finding.excusedBy);
  }

  private tokenize(start: number, end: number): void {
    const { file, inFileName } = this.setting;
    const { bytes } = this.block;
    this.tokenizedUntil = end;
    this.tools ??= this.makeTools();
    const { text, judge } = this.tools;
    if (!inFileName) this.readDirectives(start, end);
    forEachIdentifier(text, start, end, (identifierStart, identifierEnd, escapeBefore) =>
      judge.judgeIdentifier({
        bytes,
        start: identifierStart,
        end: identifierEnd,
        escape: escapeBefore,
        inFileName,
        file,
        context: this.context,
      }),
    );
  }

  private makeTools(): BlockTools {
    const { dictionary, compiled, options } = this.setting;
    const { bytes } = this.block;
    const spans = compiled.ignorePatterns.length > 0 ? new IgnoredSpans(bytes, compiled.ignorePatterns) : undefined;
    return {
      text: new TokenText(bytes, compiled.policy.unicode),
      judge: new Judge(dictionary, compiled, spans, options.keepExcused === true, (verdict) => this.record(verdict)),
    };
  }

  private readDirectives(start: number, end: number): void {
    const { bytes, base } = this.block;
    for (let at = start + 1; at < end; at++) {
      if (bytes[at] !== COLON || !mayEndPrefix(bytes[at - 1])) continue;
      this.directives ??= new Directives();
      this.directives.read(bytes, at, base + at, () => {
        this.directiveCursor ??= this.cursor.copy();
        this.directiveCursor.moveTo(this.block, at);
        return this.directiveCursor.lineNumber;
      });
    }
  }

  private record({ hit, corrections, excusedBy, heldBack, allowance, isOwn }: Verdict): void {
    const { options, inFileName } = this.setting;
    if (allowance) options.onAllowanceUsed?.(allowance);
    if (excusedBy && !options.keepExcused) return;
    const { cursor, block } = this;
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
    this.findings.push(finding);
    this.identifiers.push(hit.identifier);
  }
}
