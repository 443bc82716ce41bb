import { ruleExcusingPhrase } from "../excuse/rules/phrases.js";
import { markersIn, phraseKey } from "../phrases/gaps.js";
import { matchPhrase, type PhraseMatch } from "../phrases/match.js";
import { isWord, Sentence } from "../phrases/sentence.js";
import { spelledAsIn } from "../phrases/terms.js";
import { isWriting, type Spot } from "../place/spot.js";
import { onOneLine } from "../text/one-line.js";
import { decode } from "../text/utf8.js";
import type { CompiledPolicy } from "./compiled-policy.js";
import type { IgnoredSpans } from "./ignored-spans.js";
import type { Verdict } from "./judge.js";
import { allowanceKey } from "./policy.js";
import { type IdentifierSite, WordInContext } from "./surroundings.js";

const NOT_CERTAIN = "the sentence may need another change";

type Excuse = Pick<Verdict, "excusedBy" | "allowance">;
/** Makes the site of a stretch of the block. */
type SiteMaker = (start: number, end: number) => IdentifierSite;

/** In a sample, only the comments are sentences. */
const holdsSentences = (spot: Spot): boolean => isWriting(spot) && (!spot.isSample || spot.place === "comment");

/** In a document or a docstring these start a heading or a list item. */
function isCommentMarker(marker: string, { region, quote, isSample }: Spot): boolean {
  return marker.startsWith(">") || (region === "comment" && (quote === "" || isSample));
}

/** Finds the phrases and the user's terms in one block, and applies places and the user's allowances. */
export class PhraseJudge {
  readonly verdicts: Verdict[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly compiled: CompiledPolicy,
    private readonly siteOf: SiteMaker,
    private readonly ignoredSpans: IgnoredSpans | undefined,
  ) {}

  judgePair(start: number): void {
    const sentence = new Sentence(this.bytes, start);
    const match = matchPhrase(this.compiled.phraseTable(), sentence);
    if (!match || this.givesWay(match, sentence)) return;
    const hit = this.hitAt(sentence.byteOffset(match.start), sentence.byteOffset(match.end), match.corrections);
    if (!this.isInSentence(hit)) return;
    const rule = ruleExcusingPhrase(hit);
    this.verdicts.push({
      hit,
      corrections: match.corrections,
      heldBack: match.isCertain || match.corrections.length > 1 ? undefined : NOT_CERTAIN,
      ...(rule ? { excusedBy: rule } : this.allowanceFor(hit)),
    });
  }

  judgeTrigger(start: number, end: number): void {
    const phrases = this.compiled.ownPhrases?.triggeredBy(decode(this.bytes, start, end).toLowerCase());
    if (!phrases) return;
    const sentence = new Sentence(this.bytes, start);
    for (const { pattern, corrections, isTerm } of phrases) {
      const [from, to] = pattern.around(sentence) ?? [];
      if (from === undefined || to === undefined) continue;
      const hit = this.hitAt(sentence.byteOffset(from), sentence.byteOffset(to), corrections);
      // Capitals throughout are a heading's style, so they are no wrong case.
      const isShouted = hit.word === hit.word.toUpperCase();
      const cased = isTerm && !isShouted ? corrections : hit.inCaseOfWord(corrections);
      if (cased.includes(onOneLine(hit.word))) continue;
      if (!this.isInSentence(hit) || (isTerm && hit.spot.place !== "prose")) continue;
      const excuse = (isTerm ? this.wordAllowanceFor(hit) : undefined) ?? this.allowanceFor(hit);
      this.verdicts.push({ hit, corrections: cased, isOwn: true, ...excuse });
    }
  }

  judgeIdentifier(site: IdentifierSite): void {
    for (const { start, end, terms } of this.compiled.termSlips?.findIn(this.bytes, site.start, site.end) ?? []) {
      const hit = new WordInContext(site, start, end, { kind: "listed", corrections: terms });
      const isWholeWord = hit.word === hit.identifier && hit.word !== hit.word.toUpperCase();
      const isAsListed = isWholeWord && this.isInSentence(hit);
      const corrections = isAsListed ? terms : terms.map((term) => spelledAsIn(hit.word, term));
      this.verdicts.push({ hit, corrections, isOwn: true, ...(this.wordAllowanceFor(hit) ?? this.allowanceFor(hit)) });
    }
  }

  /** A term is spelt right whatever the dictionary says, and so are the words of an allowed phrase. */
  excuseForWord({ hit, isOwn }: Verdict): Excuse | undefined {
    const isTerm = !isOwn && [hit.word, hit.identifier].some((name) => this.compiled.termSlips?.isName(name));
    return isTerm ? { excusedBy: "terms" } : this.allowedPhraseOver(hit);
  }

  /** The allowed phrase that a word or a shorter phrase lies in. */
  private allowedPhraseOver({ word, start }: WordInContext): Excuse | undefined {
    const allowed = this.compiled.ownPhrases?.allowed ?? [];
    const key = allowed.length > 0 ? phraseKey(word) : "";
    const phrase = allowed.find(
      (each) => each.key === key || (each.key.includes(key) && each.around(new Sentence(this.bytes, start))),
    );
    return phrase && { excusedBy: "extend-phrases", allowance: allowanceKey("phrase", phrase.key) };
  }

  /** Of `a coma` and `coma separated`, the one whose row comes first in the table is reported. */
  private givesWay({ row, end }: PhraseMatch, sentence: Sentence): boolean {
    const second = sentence.at(1);
    if (!isWord(second)) return false;
    const next = new Sentence(this.bytes, sentence.byteOffset(second.start));
    const rival = matchPhrase(this.compiled.phraseTable(), next);
    return rival !== undefined && rival.row < row && next.byteOffset(rival.start) < sentence.byteOffset(end);
  }

  private hitAt(start: number, end: number, corrections: readonly string[]): WordInContext {
    return new WordInContext(this.siteOf(start, end), start, end, { kind: "abbreviation", corrections });
  }

  private isInSentence(hit: WordInContext): boolean {
    const { spot, word, start, end } = hit;
    if (!holdsSentences(spot) || spot.isMention) return false;
    if (!word.includes("\n")) return true;
    const last = this.siteOf(start, end).context.spotAt(end - 1, end);
    return holdsSentences(last) && markersIn(word).every((marker) => isCommentMarker(marker, last));
  }

  private wordAllowanceFor({ word, identifier }: WordInContext): Excuse | undefined {
    const { policy, ignoreWordPatterns, ignoreIdentifierPatterns } = this.compiled;
    if (policy.identifiers.get(identifier) === "allowed") {
      return { excusedBy: "extend-identifiers", allowance: allowanceKey("identifier", identifier) };
    }
    if (policy.words.get(word.toLowerCase()) === "allowed") {
      return { excusedBy: "extend-words", allowance: allowanceKey("word", word) };
    }
    const overName = ignoreIdentifierPatterns.find((each) => each.matches(identifier));
    const pattern = overName ?? ignoreWordPatterns.find((each) => each.matches(word));
    const excusedBy = overName ? "extend-ignore-identifiers-re" : "extend-ignore-words-re";
    return pattern && { excusedBy, allowance: allowanceKey("pattern", pattern.source) };
  }

  private allowanceFor(hit: WordInContext): Excuse | undefined {
    const pattern = this.ignoredSpans?.patternOver(hit.start, hit.end);
    if (!pattern) return this.allowedPhraseOver(hit);
    return { excusedBy: "extend-ignore-re", allowance: allowanceKey("pattern", pattern.source) };
  }
}
