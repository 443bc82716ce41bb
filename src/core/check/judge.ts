import type { Dictionary } from "../dictionary/dictionary.js";
import { excusingRule } from "../excuse/rules/index.js";
import { forEachWord } from "../scan/words.js";
import { decode } from "../text/utf8.js";
import type { CompiledPolicy } from "./compiled-policy.js";
import { contractionAt } from "./contraction.js";
import type { IgnoredSpans } from "./ignored-spans.js";
import { allowanceKey } from "./policy.js";
import { correctionsInFile } from "./rivals.js";
import { type IdentifierSite, WordInContext } from "./surroundings.js";

/** A flagged word, and what became of it. */
export interface Verdict {
  readonly hit: WordInContext;
  readonly corrections: readonly string[];
  readonly excusedBy?: string;
  readonly heldBack?: string;
  readonly isOwn?: boolean;
  /** The user's allowance that excused it, where no context rule would have. */
  readonly allowance?: string;
}

interface Allowance {
  readonly rule: string;
  readonly key: string;
}

/** Looks an identifier's words up, and applies the user's entries, the context rules and the user's patterns. */
export class Judge {
  /** The end of the last misspelt contraction, whose ending is no word of its own. */
  private judgedUntil = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly compiled: CompiledPolicy,
    private readonly ignoredSpans: IgnoredSpans | undefined,
    private readonly reportsExcused: boolean,
    private readonly report: (verdict: Verdict) => void,
  ) {}

  judgeIdentifier(site: IdentifierSite, isOneWord: boolean): void {
    const { policy, hasOwnTypos } = this.compiled;
    if (site.start < this.judgedUntil || (site.escape && !policy.contextRules)) return;
    const { bytes } = site;
    const ruling = hasOwnTypos ? policy.identifiers.get(decode(bytes, site.start, site.end)) : undefined;
    if (ruling && ruling !== "allowed") {
      this.judgeOwn(new WordInContext(site, site.start, site.end, { kind: "listed", corrections: ruling }), ruling);
      return;
    }
    if (this.judgeContraction(site)) return;
    if (isOneWord) this.judgeWord(site, site.start, site.end);
    else forEachWord(bytes, site.start, site.end, (start, end) => this.judgeWord(site, start, end));
  }

  private judgeWord(site: IdentifierSite, start: number, end: number): void {
    const { policy, hasOwnTypos } = this.compiled;
    const word = decode(site.bytes, start, end);
    const own = hasOwnTypos ? policy.words.get(word.toLowerCase()) : undefined;
    if (own && own !== "allowed") {
      const hit = new WordInContext(site, start, end, { kind: "listed", corrections: own }, word);
      this.judgeOwn(hit, hit.corrections);
      return;
    }
    const entry = this.dictionary.findWord(word, policy.locale);
    if (entry) this.judgeBuiltIn(new WordInContext(site, start, end, entry, word));
  }

  /** Whether the identifier starts a misspelt contraction. What the user says of its first part comes first. */
  private judgeContraction(site: IdentifierSite): boolean {
    const { bytes, start } = site;
    const contraction = contractionAt(bytes, start, site.end);
    if (!contraction) return false;
    const { words, identifiers } = this.compiled.policy;
    const firstPart = decode(bytes, start, site.end);
    if (words.has(firstPart.toLowerCase()) || identifiers.has(firstPart)) return false;
    const { end, entry } = contraction;
    this.judgedUntil = end;
    this.judgeBuiltIn(new WordInContext({ ...site, end }, start, end, entry));
    return true;
  }

  private judgeOwn(hit: WordInContext, corrections: readonly string[]): void {
    // `github = "GitHub"` has nothing to say of GITHUB.
    if (corrections.includes(hit.word)) return;
    const heldBack = hit.escape ? `the \`${hit.escape}\` before it may be the start of the word` : undefined;
    this.conclude({ hit, corrections, heldBack, isOwn: true });
  }

  private judgeBuiltIn(hit: WordInContext): void {
    const { policy } = this.compiled;
    const isTooShort = hit.word.length < policy.minWordLength;
    const excusedBy = isTooShort ? "min-word-length" : policy.contextRules ? excusingRule(hit) : undefined;
    if (!excusedBy) this.conclude({ hit, corrections: this.correctionsOf(hit) });
    else if (this.reportsExcused) this.report({ hit, corrections: hit.corrections, excusedBy });
  }

  private correctionsOf(hit: WordInContext): readonly string[] {
    const { contextRules, locale } = this.compiled.policy;
    if (!contextRules) return hit.corrections;
    return hit.inCaseOfWord(correctionsInFile(hit, this.dictionary, locale));
  }

  private conclude(verdict: Verdict): void {
    const { hit, corrections } = verdict;
    const allowance = this.allowanceFor(hit);
    if (allowance) this.report({ hit, corrections, excusedBy: allowance.rule, allowance: allowance.key });
    else this.report(verdict);
  }

  private allowanceFor(hit: WordInContext): Allowance | undefined {
    const { policy, ignoreIdentifierPatterns, ignoreWordPatterns } = this.compiled;
    const identifierRuling = policy.identifiers.size > 0 ? policy.identifiers.get(hit.identifier) : undefined;
    if (identifierRuling === "allowed") {
      return { rule: "extend-identifiers", key: allowanceKey("identifier", hit.identifier) };
    }
    if (!identifierRuling && policy.words.get(hit.word.toLowerCase()) === "allowed") {
      return { rule: "extend-words", key: allowanceKey("word", hit.word) };
    }
    let rule = "extend-ignore-identifiers-re";
    let pattern = ignoreIdentifierPatterns.find((each) => each.matches(hit.identifier));
    if (!pattern) {
      rule = "extend-ignore-words-re";
      pattern = identifierRuling ? undefined : ignoreWordPatterns.find((each) => each.matches(hit.word));
    }
    if (!pattern) {
      rule = "extend-ignore-re";
      pattern = this.ignoredSpans?.patternOver(hit.start, hit.end);
    }
    return pattern && { rule, key: allowanceKey("pattern", pattern.source) };
  }
}
