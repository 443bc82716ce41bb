import type { Entry, EntryKind } from "../../src/core/dictionary/entry.js";
import { englishWords } from "./english.js";
import { type Likeness, likenessOf, looksCoined, type Vocabulary } from "./likeness.js";
import { NameModel, nameFactors } from "./name-model.js";
import {
  addRareReadings,
  addReading,
  expandStems,
  likeliestFirst,
  likelihoodOf,
  type Reading,
  slipBetween,
} from "./readings.js";
import { readStems, SlipModel, SWAP, slipFactors } from "./slip-model.js";
import { readKeys, readTable } from "./tables.js";

/** A slip is generated when it is fixed this often in a million corpora. These set the list's size. */
const LEAST_LIKELIHOOD = 1600;
/** Long words of English and of programming lie far apart, so their rarer slips are seldom names, and count anywhere. */
const LEAST_LIKELIHOOD_IF_LONG = 860;
const SHORTEST_LONG_STEM = 8;
/** What one history's having fixed a slip adds to its likelihood. */
const LIKELIHOOD_OF_A_REPEAT = 40_000;
/**
 * Each kind's least odds of being a slip and not a name. One that needs evidence from its context finds less, so must
 * be likelier to earn its room.
 */
const TIERS: readonly { kind: EntryKind; odds: number; likelihood: number }[] = [
  { kind: "generated", odds: 5, likelihood: LEAST_LIKELIHOOD_IF_LONG },
  { kind: "unsure", odds: 1, likelihood: 1.5 * LEAST_LIKELIHOOD_IF_LONG },
  { kind: "unsure", odds: 0.3, likelihood: 1.4 * LEAST_LIKELIHOOD },
  { kind: "faint", odds: 0.02, likelihood: 2.5 * LEAST_LIKELIHOOD },
];
/**
 * The rules take a short guess with a capital for somebody's name. A product always has the capital, so at these odds
 * a slip of one counts as listed, and so does a swap inside it.
 */
const ODDS_OF_A_PRODUCTS_SLIP = 10;
/** A second stem is offered too, so that nothing is fixed blindly, when it is at least this likely beside the first. */
const RIVAL_SHARE = 0.05;
/** People were seen to mean a listed correction, so a rival must come nearer to it. */
const RIVAL_SHARE_OF_LISTED = 0.15;
const MOST_CORRECTIONS = 3;
/** For each unit of a stem's weight, how often it suffers two slips at once. */
const RATE_OF_TWO_SLIPS = 0.4;
/** No shorter word is a stem, and no slip of the model loses an apostrophe or a space. */
const WORD_THAT_MODEL_RATES = /^[a-z]{4,}$/;
/** Lighter stems include names, from which English derives nothing. */
const LEAST_WEIGHT_OF_A_ROOT = 30;

type Listed = ReadonlyMap<string, readonly string[]>;

/** How often in a million corpora some letters are fixed as a slip, and how often they are one project's name. */
export interface Rates {
  readonly asSlip: number;
  readonly asName: number;
}

export interface Generated {
  /** The slips that do not look like names. Some are words all the same: the caller vets them. */
  entries(): Generator<[typo: string, entry: Entry, rates: Rates]>;
  /** A listed entry's corrections and any stem that is nearly as likely as its only one, likeliest first. */
  withRivals(typo: string, corrections: readonly string[]): readonly string[];
  ratesOf(typo: string, correction: string): Rates;
  looksCoined(typo: string): boolean;
}

const rivalsOf = (readings: readonly Reading[], likelihood: number, share: number): string[] =>
  readings.filter((reading) => reading.likelihood >= likelihood * share).map(({ stem }) => stem);

function kindOf({ asSlip, asName }: Rates, likeness: Likeness): EntryKind | undefined {
  if (likeness === "name") return undefined;
  if (likeness === "mistyped" && asSlip >= asName) return "generated";
  const tiers = likeness === "ambiguous" ? TIERS.slice(1) : TIERS;
  return tiers.find(({ odds, likelihood }) => asSlip >= likelihood && asSlip >= odds * asName)?.kind;
}

function vocabularyOf(stems: ReadonlyMap<string, number>): Vocabulary {
  const terms = readKeys("terms");
  return { isTerm: (text) => terms.has(text), isWord: (text) => (stems.get(text) ?? 0) >= LEAST_WEIGHT_OF_A_ROOT };
}

/** The least likelihood that earns a stem's slips an entry. */
function leastLikelihoods({ isTerm }: Vocabulary): (stem: string) => number {
  const english = englishWords();
  return (stem) =>
    stem.length >= SHORTEST_LONG_STEM && (english.has(stem) || isTerm(stem))
      ? LEAST_LIKELIHOOD_IF_LONG
      : LEAST_LIKELIHOOD;
}

export function generate(listed: Listed): Generated {
  const stems = readStems();
  const vocabulary = vocabularyOf(stems);
  const slips = new SlipModel(slipFactors().read("slips"), stems, listed);
  const names = new NameModel(nameFactors().read("names"), slips.letters);
  const leastOf = leastLikelihoods(vocabulary);
  const readingsOf = expandStems(stems, slips, leastOf);
  const products = new Set(readTable("terms").flatMap(([term, sort]) => (sort === "product" ? [term] : [])));
  const slipOf = (typo: string, stem: string) => slipBetween(stem, stems.get(stem) ?? 1, typo);
  const correctedTo = new Map(readTable("corrected").map(([typo, ...fixes]) => [typo, fixes]));
  for (const [typo, fixes] of correctedTo) {
    for (const fix of fixes) addReading(readingsOf, typo, slipOf(typo, fix), LIKELIHOOD_OF_A_REPEAT);
  }
  addRareReadings(readingsOf, stems, slips, leastOf);
  const likelihoodAs = (typo: string, correction: string): number => {
    const known = likeliestFirst(readingsOf.get(typo)).find(({ stem }) => stem === correction);
    if (known) return known.likelihood;
    const { weight, kind, start, end, text } = slipOf(typo, correction);
    return weight * (kind <= SWAP ? slips.rate(correction, kind, start, end, text, 0) : RATE_OF_TWO_SLIPS);
  };
  const inOrderOfLikelihood = (typo: string, corrections: readonly string[]): readonly string[] =>
    corrections.every((each) => WORD_THAT_MODEL_RATES.test(each))
      ? corrections.toSorted((a, b) => likelihoodAs(typo, b) - likelihoodAs(typo, a))
      : corrections;
  return {
    *entries() {
      for (const [typo, first] of readingsOf) {
        const readings = likeliestFirst(first);
        const [best = first] = readings;
        const rates = { asSlip: likelihoodOf(readings), asName: names.rate(typo, best) };
        const likeness = likenessOf(typo, best.stem, vocabulary);
        const kind = kindOf(rates, likeness);
        if (!kind) continue;
        const corrections = rivalsOf(readings, best.likelihood, RIVAL_SHARE).slice(0, MOST_CORRECTIONS);
        const isClear = likeness === "mistyped" || rates.asSlip >= ODDS_OF_A_PRODUCTS_SLIP * rates.asName;
        const isOfProduct = kind === "generated" && isClear && products.has(best.stem);
        yield [typo, { kind: isOfProduct ? "listed" : kind, corrections }, rates];
      }
    },
    withRivals(typo, corrections) {
      const readings = likeliestFirst(readingsOf.get(typo));
      const own = readings.find(({ stem }) => stem === corrections[0]);
      const likely = own && corrections.length === 1 ? rivalsOf(readings, own.likelihood, RIVAL_SHARE_OF_LISTED) : [];
      const all = [...new Set([...corrections, ...(correctedTo.get(typo) ?? []), ...likely])];
      return inOrderOfLikelihood(typo, all.slice(0, Math.max(MOST_CORRECTIONS, corrections.length)));
    },
    ratesOf: (typo, correction) => ({
      asSlip: likelihoodOf(likeliestFirst(readingsOf.get(typo))),
      asName: names.rate(typo, slipOf(typo, correction.replace(/[^a-z]/g, ""))),
    }),
    looksCoined: (typo) => looksCoined(typo, vocabulary),
  };
}
