// typos:words detekt hotpath nresults
// How often the letters of a slip are written on purpose, in a project that the vetting has not seen.
// vetting/rate-names.ts fits the factors to the strings that only one project of the corpus uses.
import { Factors, step } from "./factors.js";
import type { LetterModel } from "./letters.js";
import { Parts } from "./parts.js";
import { ADD, DROP, PLACES, placeOf, REPLACE, SLIP_KINDS } from "./slip-model.js";
import { readTable } from "./tables.js";

const LENGTHS = 11;
const SHORTEST = 4;
const LONGEST_WORD = 48;
const SPELLINGS = 24;
/** Of the log-chance of a spelling, from one step to the next. */
const SPELLING_STEP = 1.5;
/** Weights go in doublings, from these on. */
const WEIGHTS = 12;
const LIGHT_PART = 64;
const LIGHT_STEM = 8;
/** A letter in front, a letter behind, two letters on either side, or longer halves. */
const JOINS = 4;

/** The ways in which a name arises. Its rate is the sum of theirs, and each of those is the product of its rows. */
const WAYS: readonly Readonly<Record<string, number>>[] = [
  // Any letters that read well: a surname, a foreign word, an acronym.
  { "spelt rate": 1, "spelt chance": SPELLINGS, "spelt length": LENGTHS },
  // `hotpath`, `nresults`.
  { "joined rate": 1, "joined halves": JOINS * WEIGHTS, "joined length": LENGTHS },
  // A word cut short or respelt: `detekt`.
  {
    "varied rate": 1,
    "varied slip": SLIP_KINDS.length * PLACES * 2,
    "varied length": LENGTHS,
    "varied weight": WEIGHTS,
  },
];
const ROWS = WAYS.flatMap((way) => Object.entries(way));

/** Where each way's traits start and end. */
export const SPANS_OF_WAYS = WAYS.map((way, index) => {
  const from = WAYS.slice(0, index).reduce((sum, earlier) => sum + Object.keys(earlier).length, 0);
  return { from, to: from + Object.keys(way).length };
});

export const nameFactors = (): Factors => new Factors(new Map(ROWS));

/** A slip of a stem: `text` takes the place of `stem[start..end]`. */
export interface SlipOfStem {
  readonly stem: string;
  readonly weight: number;
  readonly kind: number;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const isVowel = (letter: string): boolean => letter !== "" && "aeiouy".includes(letter);

/** Abbreviations drop vowels, and other languages and brands swap or add them. */
function touchesVowel({ stem, kind, start, text }: SlipOfStem): boolean {
  if (kind === REPLACE) return isVowel(text) && isVowel(stem.charAt(start));
  return isVowel(kind === ADD ? text : kind === DROP ? stem.charAt(start) : "");
}

export class NameModel {
  private readonly starts: readonly number[];
  private readonly traits = new Int32Array(ROWS.length);
  private readonly heads: Parts;
  private readonly tails: Parts;
  private readonly headWeights = new Int32Array(LONGEST_WORD);
  private readonly tailWeights = new Int32Array(LONGEST_WORD);

  constructor(
    private readonly factors: Factors,
    private readonly letters: LetterModel,
  ) {
    this.starts = ROWS.map(([row]) => factors.startOf(row));
    const parts = new Map(readTable("name-parts").map(([part, weight]) => [part, Number(weight)]));
    this.heads = new Parts(parts, "start");
    this.tails = new Parts(parts, "end");
  }

  rate(typo: string, slip: SlipOfStem): number {
    const traits = this.traitsOf(typo, slip);
    let rate = 0;
    for (const { from, to } of SPANS_OF_WAYS) rate += this.factors.product(traits, from, to);
    return rate;
  }

  /** In the order of `WAYS`, until the next call. */
  traitsOf(typo: string, slip: SlipOfStem): Int32Array {
    const length = step(typo.length - SHORTEST, LENGTHS);
    const spelling = step(-this.letters.logChance(typo) / SPELLING_STEP - SHORTEST, SPELLINGS);
    const variation = (slip.kind * PLACES + placeOf(slip.stem, slip.start, slip.end)) * 2 + Number(touchesVowel(slip));
    const weight = step(Math.log2(slip.weight / LIGHT_STEM), WEIGHTS);
    const values = [0, spelling, length, 0, this.likeliestJoin(typo), length, 0, variation, length, weight];
    for (let at = 0; at < values.length; at++) this.traits[at] = (values[at] as number) + (this.starts[at] as number);
    return this.traits;
  }

  /** Of the cuts that leave two parts of names, the one with the commonest; 0 if there is none. */
  private likeliestJoin(typo: string): number {
    this.heads.weigh(typo, this.headWeights);
    this.tails.weigh(typo, this.tailWeights);
    let best = 0;
    let bestWeight = 1;
    for (let cut = 1; cut < typo.length; cut++) {
      const head = this.headWeights[cut] as number;
      const tail = this.tailWeights[typo.length - cut] as number;
      const shorter = Math.min(cut, typo.length - cut);
      const weight = shorter > 1 ? Math.sqrt(head * tail) : cut === 1 ? tail : head;
      if (weight <= bestWeight) continue;
      const join = shorter === 1 ? Number(cut > 1) : Math.min(shorter, JOINS - 1);
      best = join * WEIGHTS + 1 + step(Math.log2(weight / LIGHT_PART), WEIGHTS - 1);
      bestWeight = weight;
    }
    return best;
  }
}
