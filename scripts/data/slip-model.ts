// How often each slip of each stem is made, but for the rate of its rule, which vetting/rate-slips.ts measures.
import { SLIPS, type Slip } from "../../src/core/dictionary/slips.js";
import { attestedSlips } from "./attested.js";
import { letterModel } from "./letters.js";
import { readKeys, readTable } from "./tables.js";

/** The projects that use a term at all use it often, so the corpus underrates it. */
const EXTRA_WEIGHT_OF_A_TERM = 800;
/** For the same reason a stem that is typed ten times as much is misspelt only seven times as much. */
const WEIGHT_DAMPING = 0.85;
/** A slip that still looks like a word is seen less easily, so more of those stay in a text. */
const CAMOUFLAGE = 0.15;
const MOST_CAMOUFLAGE = 3;
const LEAST_CAMOUFLAGE = 0.25;
/** How much of its stem's log-chance the usual slip loses. */
const USUAL_LOSS = 5;

/** The words that slips are made from, each with how much it is typed. */
export function readStems(): Map<string, number> {
  const stems = new Map(readTable("stems").map(([stem, weight]) => [stem, Number(weight)]));
  for (const term of readKeys("terms")) stems.set(term, (stems.get(term) ?? 0) + EXTRA_WEIGHT_OF_A_TERM);
  return stems;
}

export interface StemModel {
  readonly stem: string;
  /** How many chances to misspell it people get. */
  readonly exposure: number;
  /** How much likelier than the usual slip of its rule this one is to stay in a text. */
  camouflage(typo: string): number;
}

export interface SlipModel {
  /** Most specific first: a misspelling belongs to the first rule that makes it. */
  readonly rules: ReadonlyMap<string, Slip>;
  readonly stems: readonly StemModel[];
  readonly mostCamouflage: number;
}

/** The first rules are likelier than any that borrows from the list. */
const FIRST_RULES = ["drop-one-of-a-double", "drop-vowel", "drop-consonant", "swap"];

export function slipModel(
  weights: ReadonlyMap<string, number>,
  listed: ReadonlyMap<string, readonly string[]>,
): SlipModel {
  const attested = attestedSlips(listed, (text) => weights.has(text));
  const plain = Object.entries(SLIPS);
  const logChance = letterModel(weights.keys());
  return {
    rules: new Map([
      ...plain.filter(([rule]) => FIRST_RULES.includes(rule)),
      ["listed-in-another-form", attested["listed-in-another-form"]],
      ...plain,
      ["two-listed", attested["two-listed"]],
    ]),
    stems: [...weights].map(([stem, weight]) => {
      const usual = logChance(stem) - USUAL_LOSS;
      const camouflage = (typo: string): number =>
        Math.min(MOST_CAMOUFLAGE, Math.max(LEAST_CAMOUFLAGE, Math.exp(CAMOUFLAGE * (logChance(typo) - usual))));
      return { stem, exposure: weight ** WEIGHT_DAMPING, camouflage };
    }),
    mostCamouflage: MOST_CAMOUFLAGE,
  };
}

/** Each misspelling that the rules make of a stem, once, with its rule. */
export function slipsBy(rules: Iterable<readonly [string, Slip]>, stem: string): Map<string, string> {
  const ruleOf = new Map<string, string>();
  for (const [rule, slip] of rules) for (const typo of slip(stem)) if (!ruleOf.has(typo)) ruleOf.set(typo, rule);
  ruleOf.delete(stem);
  return ruleOf;
}
