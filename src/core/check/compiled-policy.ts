import type { Dictionary } from "../dictionary/dictionary.js";
import { lazy } from "../lazy.js";
import { phraseKey } from "../phrases/gaps.js";
import { OwnPhrases, PhrasePattern } from "../phrases/own-phrases.js";
import { PhraseTable } from "../phrases/table.js";
import { TermSlips } from "../phrases/terms.js";
import { encode } from "../text/utf8.js";
import type { Cuts } from "./blocks.js";
import type { Pattern } from "./pattern.js";
import type { Policy, Ruling } from "./policy.js";

/** A policy made ready for one dictionary's kernel. */
export interface CompiledPolicy {
  readonly policy: Policy;
  readonly ignorePatterns: readonly Pattern[];
  readonly ignoreWordPatterns: readonly Pattern[];
  readonly ignoreIdentifierPatterns: readonly Pattern[];
  readonly cuts: Cuts;
  /** The user flags something that the kernel cannot see, so all text goes through the tokenizer. */
  readonly tokenizesAll: boolean;
  /** The user flags words or identifiers of their own. */
  readonly hasOwnTypos: boolean;
  readonly phraseTable: () => PhraseTable;
  /** Each only if the user has any. */
  readonly ownPhrases: OwnPhrases | undefined;
  readonly termSlips: TermSlips | undefined;
}

/** The kernel stops at these whatever their case, since case changes cannot cut them short. */
const VISIBLE_IN_WORD = /[a-z]{2}/;
const VISIBLE_IN_IDENTIFIER = /[a-z]{2}|[A-Z][a-z]|[A-Z]{2}(?![a-z])/;

function flaggedIn(rulings: ReadonlyMap<string, Ruling>): string[] {
  const flagged: string[] = [];
  for (const [key, ruling] of rulings) if (ruling !== "allowed") flagged.push(key);
  return flagged;
}

function cutsFor(policy: Policy, ignorePatterns: readonly Pattern[]): Cuts {
  if (policy.scopes.length > 0 || !ignorePatterns.every((pattern) => pattern.staysWithinLine)) return "nowhere";
  return ignorePatterns.length > 0 ? "between lines" : "between tokens";
}

/** What depends on the dictionary alone, or on a list that the policies of all file types share. */
interface Shared {
  readonly phraseTable: () => PhraseTable;
  readonly slipsByTerms: Map<string, TermSlips>;
}

const sharedByDictionary = new WeakMap<Dictionary, Shared>();

function sharedOf(dictionary: Dictionary): Shared {
  const shared = sharedByDictionary.get(dictionary) ?? {
    phraseTable: lazy(() => new PhraseTable(dictionary.phraseSections())),
    slipsByTerms: new Map(),
  };
  sharedByDictionary.set(dictionary, shared);
  return shared;
}

function termSlipsOf({ terms }: Policy, dictionary: Dictionary): TermSlips | undefined {
  if (terms.length === 0) return undefined;
  const { slipsByTerms } = sharedOf(dictionary);
  const key = terms.join("\n");
  let slips = slipsByTerms.get(key);
  if (!slips) {
    slips = new TermSlips(terms, (word) => dictionary.isEnglish(word));
    dictionary.kernel.addWords(encode(slips.triggers.join(" ")), true);
    slipsByTerms.set(key, slips);
  }
  return slips;
}

function ownPhrasesOf({ ownPhrases, terms }: Policy, dictionary: Dictionary): OwnPhrases | undefined {
  if (ownPhrases.size + terms.length === 0) return undefined;
  const phrases = new OwnPhrases();
  // Of the spellings of one phrase, the last one counts.
  const latest = new Map([...ownPhrases].map((entry) => [phraseKey(entry[0]), entry]));
  for (const [phrase, ruling] of latest.values()) {
    if (ruling === "allowed") phrases.allowed.push(new PhrasePattern(phrase));
    else phrases.flag(phrase, ruling, false);
  }
  for (const term of terms) {
    const spellings = terms.filter((each) => each.toLowerCase() === term.toLowerCase());
    // `rust` and `Rest` are right as words, whatever a project calls Rust or REST.
    if (!dictionary.isEnglish(term)) phrases.flag(term, spellings, true);
  }
  dictionary.kernel.addWords(encode(phrases.triggers.join(" ")), true);
  return phrases;
}

export function compilePolicy(
  policy: Policy,
  dictionary: Dictionary,
  patternOf: (source: string) => Pattern,
): CompiledPolicy {
  const words = flaggedIn(policy.words);
  const identifiers = flaggedIn(policy.identifiers);
  dictionary.prepareLocale(policy.locale);
  dictionary.kernel.addWords(encode([...words, ...identifiers].join(" ")), true);
  const ignorePatterns = policy.ignorePatterns.map(patternOf);
  return {
    policy,
    ignorePatterns,
    ignoreWordPatterns: policy.ignoreWordPatterns.map(patternOf),
    ignoreIdentifierPatterns: policy.ignoreIdentifierPatterns.map(patternOf),
    cuts: cutsFor(policy, ignorePatterns),
    tokenizesAll:
      !words.every((word) => VISIBLE_IN_WORD.test(word)) ||
      !identifiers.every((identifier) => VISIBLE_IN_IDENTIFIER.test(identifier)),
    hasOwnTypos: words.length + identifiers.length > 0,
    phraseTable: sharedOf(dictionary).phraseTable,
    ownPhrases: ownPhrasesOf(policy, dictionary),
    termSlips: termSlipsOf(policy, dictionary),
  };
}
