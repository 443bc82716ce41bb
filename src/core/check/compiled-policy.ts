import type { Dictionary } from "../dictionary/dictionary.js";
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
  };
}
