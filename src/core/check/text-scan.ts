import type { Dictionary } from "../dictionary/dictionary.js";
import { IN_STRETCH, runEnd, runStart } from "../scan/characters.js";
import { type CandidateSink, LEAVE_OUT, TRAIT } from "../scan/kernel.js";
import { TokenText } from "../scan/skips.js";
import { forEachIdentifier } from "../scan/tokenizer.js";
import { indexOfByte } from "../text/native.js";
import type { Block } from "./blocks.js";
import type { CompiledPolicy } from "./compiled-policy.js";
import { Directives, mayEndPrefix } from "./directives.js";
import { FileContext, type FileSetting } from "./file-context.js";
import type { Finding } from "./finding.js";
import { type CheckOptions, FindingList, withPhrases } from "./finding-list.js";
import { IgnoredSpans } from "./ignored-spans.js";
import { Judge, type Verdict } from "./judge.js";
import type { LineCursor } from "./line-cursor.js";
import { PhraseJudge } from "./phrase-judge.js";
import { PhraseList } from "./phrase-list.js";
import type { Policy } from "./policy.js";
import type { IdentifierSite } from "./surroundings.js";

export type { CheckOptions };

/** What stays the same through the scan of one text. */
export interface ScanSetting extends FileSetting {
  readonly dictionary: Dictionary;
  readonly compiled: CompiledPolicy;
  readonly options: CheckOptions;
}

const COLON = 0x3a;

/** What a scan needs only once the kernel has stopped at a word, which in most files it never does. */
interface BlockTools {
  readonly spans: IgnoredSpans | undefined;
  readonly judge: Judge;
  text: TokenText | undefined;
  phraseJudge: PhraseJudge | undefined;
}

/** What can give no finding under this setting. */
export function mayLeaveOut(policy: Policy, { keepExcused }: CheckOptions, inFileName: boolean): number {
  return (
    LEAVE_OUT.escapes |
    LEAVE_OUT.tokenizing |
    (policy.contextRules && !keepExcused ? LEAVE_OUT.plainCode : 0) |
    (policy.unicode ? LEAVE_OUT.piecesOfWords : 0) |
    (policy.phrases && !inFileName ? 0 : LEAVE_OUT.pairs)
  );
}

/** The fast path over one text: only the stretch of text around a confirmed candidate is tokenized. */
export class TextScan implements CandidateSink {
  private block!: Block;
  private tools: BlockTools | undefined = undefined;
  private tokenizedUntil = 0;
  /** Directives and findings are located in turn, so each has a cursor that only moves forward. */
  private directiveCursor: LineCursor | undefined = undefined;
  private readonly context: FileContext;
  private directives: Directives | undefined = undefined;
  private readonly words: FindingList;
  private phrases: PhraseList | undefined = undefined;

  constructor(private readonly setting: ScanSetting) {
    this.words = new FindingList(setting.dictionary.kernel, setting.options, setting.inFileName);
    this.context = new FileContext(setting, setting.dictionary.kernel.search);
  }

  scanBlock(block: Block): void {
    this.block = block;
    this.context.enter(block);
    this.tools = undefined;
    this.tokenizedUntil = block.start;
    const { dictionary, compiled, options, inFileName } = this.setting;
    const leftOut = mayLeaveOut(compiled.policy, options, inFileName);
    if (compiled.tokenizesAll) this.tokenize(block.start, block.end);
    dictionary.kernel.findCandidates(block.bytes, block.start, block.end, this, leftOut);
    this.recordPhrases();
    if (block.isLast) return;
    if (this.phrases) this.words.cursor.catchUpWith(this.phrases.cursor);
    this.words.cursor.moveTo(block, block.end);
    this.directiveCursor = undefined;
    options.onProgress?.();
  }

  candidate(start: number, end: number, traits: number): void {
    // In a translation the rule `abbreviation` would excuse each.
    if (traits & TRAIT.demoted && this.context.locale === "certain") return;
    if (traits & TRAIT.trigger && this.setting.compiled.ownPhrases) this.phraseJudge.judgeTrigger(start, end);
    if (!(traits & TRAIT.identifier)) this.tokenizeAround(start, end);
    else if (start >= this.tokenizedUntil) {
      this.tokenizedUntil = end;
      this.judge(this.siteOf(start, end), (traits & TRAIT.oneWord) !== 0);
    }
  }

  contraction(wordStart: number, wordEnd: number): void {
    this.tokenizeAround(wordStart, wordEnd);
  }

  pair(start: number): void {
    // In a translation each would be excused.
    if (this.context.locale !== "certain" || this.setting.options.keepExcused) this.phraseJudge.judgePair(start);
  }

  /** The findings, in order. Call it once, after the last block. */
  finish(): Finding[] {
    const { directives, words, phrases } = this;
    if (directives) {
      words.applyToWords(directives);
      phrases?.applyToPhrases(directives);
    }
    const findings = phrases ? withPhrases(words.findings, phrases.findings) : words.findings;
    return directives && !this.setting.options.keepExcused ? findings.filter((each) => !each.excusedBy) : findings;
  }

  private tokenizeAround(wordStart: number, wordEnd: number): void {
    if (wordStart < this.tokenizedUntil) return;
    const { bytes, end: blockEnd } = this.block;
    const start = runStart(bytes, this.tokenizedUntil, wordStart, IN_STRETCH);
    this.tokenize(start, runEnd(bytes, wordEnd, blockEnd, IN_STRETCH));
  }

  private tokenize(start: number, end: number): void {
    this.tokenizedUntil = end;
    this.tools ??= this.makeTools();
    this.tools.text ??= new TokenText(this.block.bytes, this.setting.compiled.policy.unicode);
    if (!this.setting.inFileName) this.readDirectives(start, end);
    forEachIdentifier(this.tools.text, start, end, (identifierStart, identifierEnd, escapeBefore) =>
      this.judge(this.siteOf(identifierStart, identifierEnd, escapeBefore), false),
    );
  }

  private judge(site: IdentifierSite, isOneWord: boolean): void {
    this.tools ??= this.makeTools();
    this.tools.judge.judgeIdentifier(site, isOneWord);
    if (this.setting.compiled.termSlips) this.phraseJudge.judgeIdentifier(site);
  }

  private siteOf(start: number, end: number, escapeBefore = ""): IdentifierSite {
    const { file, inFileName } = this.setting;
    return { bytes: this.block.bytes, start, end, escape: escapeBefore, inFileName, file, context: this.context };
  }

  private makeTools(): BlockTools {
    const { dictionary, compiled, options } = this.setting;
    const { bytes } = this.block;
    const spans = compiled.ignorePatterns.length > 0 ? new IgnoredSpans(bytes, compiled.ignorePatterns) : undefined;
    return {
      spans,
      text: undefined,
      phraseJudge: undefined,
      judge: new Judge(dictionary, compiled, spans, options.keepExcused === true, (verdict) => this.record(verdict)),
    };
  }

  private get phraseJudge(): PhraseJudge {
    this.tools ??= this.makeTools();
    const { tools, block, setting } = this;
    tools.phraseJudge ??= new PhraseJudge(
      block.bytes,
      setting.compiled,
      (from, to) => this.siteOf(from, to),
      tools.spans,
    );
    return tools.phraseJudge;
  }

  private record(verdict: Verdict): void {
    const mayBeCovered = !verdict.excusedBy && this.setting.compiled.ownPhrases;
    const excuse = mayBeCovered && this.phraseJudge.excuseForWord(verdict);
    this.words.record(this.block, excuse ? { ...verdict, ...excuse } : verdict);
  }

  private recordPhrases(): void {
    const { dictionary, options, inFileName } = this.setting;
    const verdicts = this.tools?.phraseJudge?.verdicts ?? [];
    if (verdicts.length === 0 && this.block.isLast) return;
    this.phrases ??= new PhraseList(dictionary.kernel, options, inFileName);
    this.phrases.recordBlock(this.block, verdicts);
  }

  private readDirectives(start: number, end: number): void {
    const { bytes, base } = this.block;
    for (let from = start; from < end; ) {
      const at = from + indexOfByte(bytes.subarray(from, end), COLON);
      if (at < from) return;
      from = at + 1;
      if (!mayEndPrefix(bytes[at - 1])) continue;
      this.directives ??= new Directives();
      this.directives.read(bytes, at, base + at, () => {
        this.directiveCursor ??= this.words.cursor.copy();
        this.directiveCursor.moveTo(this.block, at);
        return this.directiveCursor.lineNumber;
      });
    }
  }
}
