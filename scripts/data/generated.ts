// typos:words detekt
import type { Entry } from "../../src/core/dictionary/entry.js";
import { PLACES, type Place, placeOf } from "../../src/core/dictionary/slips.js";
import { likenessOf, type Vocabulary } from "./likeness.js";
import { readStems, slipModel, slipsBy } from "./slip-model.js";
import { readKeys, readTable } from "./tables.js";

/** A misspelling is generated when its likelihood reaches one of these. They set the list's size. */
const LEAST_LIKELIHOOD = { long: 120_000, short: 190_000 };
/** Words of this length lie so far apart that they take rarer slips safely. */
const SHORTEST_LONG_STEM = 8;
/** An entry that counts only in a sentence finds less, and slows every run that meets it as a name. */
const LEAST_LIKELIHOOD_IF_AMBIGUOUS = 300_000;
/** What a misspelling of seven letters must reach, to be likelier a slip than somebody's name for something. */
const LIKELIHOOD_OF_A_NAME = 150_000;
const NAME_LENGTH = 7;
/** A short string is somebody's name whatever its length: the vetting and the rules for sentences must cope. */
const SHORTEST_NAME_LENGTH = 5;
/** Brands are made by spelling a word as it sounds: `detekt`. */
const RESPELLING_RULES = ["replace-vowel", "replace-sound", "confuse-spelling"];
/** A second stem is offered too, so that nothing is fixed blindly, when it is at least this likely beside the first. */
const RIVAL_SHARE = 0.04;
/** Readings that are too unlikely for an entry are still rivals down to this. */
const LEAST_LIKELIHOOD_OF_A_RIVAL = 70_000;
const MOST_CORRECTIONS = 3;

type Listed = ReadonlyMap<string, readonly string[]>;

/** A stem that a slip may have come from. Few slips have more than one reading, so they are chained. */
interface Reading {
  readonly stem: string;
  /** The stem's exposure, times the rule's rate, times the slip's camouflage. */
  readonly likelihood: number;
  /** Likely enough to earn its room, and likelier than the same letters are as a name. */
  readonly makesEntry: boolean;
  readonly next: Reading | undefined;
}

/** Each letter more halves the chance of meeting a name. Names differ from words at their ends, or in sound, twice as often. */
function likelihoodOfName(typo: string, rule: string, place: Place): number {
  const halvings = Math.max(typo.length, SHORTEST_NAME_LENGTH) - NAME_LENGTH;
  const doublings = Number(place !== "middle") + Number(RESPELLING_RULES.includes(rule));
  return LIKELIHOOD_OF_A_NAME * 2 ** (doublings - halvings);
}

function readSlipRates(): Map<string, Record<Place, number>> {
  return new Map(
    readTable("slips").map(([rule, start, middle, end]) => [
      rule,
      { start: Number(start), middle: Number(middle), end: Number(end) },
    ]),
  );
}

/** The likely slips of every stem. Common stems get the rarer slips too. */
function expandStems(weights: ReadonlyMap<string, number>, listed: Listed): Map<string, Reading> {
  const rates = readSlipRates();
  const { rules, stems, mostCamouflage } = slipModel(weights, listed);
  const readingsOf = new Map<string, Reading>();
  for (const { stem, exposure, camouflage } of stems) {
    const least = LEAST_LIKELIHOOD[stem.length >= SHORTEST_LONG_STEM ? "long" : "short"];
    const plainLikelihood = (rule: string, place: Place): number => exposure * (rates.get(rule)?.[place] ?? 0);
    const likelyRules = [...rules].filter(([rule]) =>
      PLACES.some((place) => plainLikelihood(rule, place) * mostCamouflage >= least),
    );
    for (const [typo, rule] of slipsBy(likelyRules, stem)) {
      const place = placeOf(typo, stem);
      const plain = plainLikelihood(rule, place);
      const likelihood = plain * camouflage(typo);
      if (likelihood < LEAST_LIKELIHOOD_OF_A_RIVAL) continue;
      // Camouflage makes a name as much likelier as it makes a slip.
      const makesEntry = likelihood >= least && plain >= likelihoodOfName(typo, rule, place);
      readingsOf.set(typo, { stem, likelihood, makesEntry, next: readingsOf.get(typo) });
    }
  }
  for (const stem of weights.keys()) readingsOf.delete(stem);
  return readingsOf;
}

function likeliestFirst(first: Reading | undefined): Reading[] {
  const readings: Reading[] = [];
  for (let reading = first; reading; reading = reading.next) readings.push(reading);
  return readings.sort((a, b) => b.likelihood - a.likelihood);
}

const rivalsOf = (readings: readonly Reading[], likelihood: number, share: number): string[] =>
  readings.filter((reading) => reading.likelihood >= likelihood * share).map(({ stem }) => stem);

export function vocabularyOf(stems: ReadonlyMap<string, number>): Vocabulary {
  const nameParts = readKeys("name-parts");
  const terms = readKeys("terms");
  return {
    isTerm: (text) => terms.has(text),
    isWord: (text) => stems.has(text),
    isNamePart: (text) => nameParts.has(text),
  };
}

/** People were seen to mean a listed correction, so a rival must come nearer to it. */
const RIVAL_SHARE_OF_LISTED = 0.2;

export interface Generated {
  /** The slips that do not look like names. Some are words all the same: the caller vets them. */
  entries(): Generator<[typo: string, entry: Entry, likelihood: number]>;
  /** A listed entry's corrections, and after them any stem that is nearly as likely as the first. */
  withRivals(typo: string, corrections: readonly string[]): readonly string[];
}

export function generate(listed: Listed): Generated {
  const stems = readStems();
  const vocabulary = vocabularyOf(stems);
  const readingsOf = expandStems(stems, listed);
  return {
    *entries() {
      for (const [typo, first] of readingsOf) {
        if (!first.makesEntry && !first.next) continue;
        const readings = likeliestFirst(first);
        const [best = first] = readings;
        if (!readings.some(({ makesEntry }) => makesEntry)) continue;
        const likeness = likenessOf(typo, best.stem, vocabulary);
        if (likeness === "name" || (likeness === "ambiguous" && best.likelihood < LEAST_LIKELIHOOD_IF_AMBIGUOUS))
          continue;
        const corrections = rivalsOf(readings, best.likelihood, RIVAL_SHARE).slice(0, MOST_CORRECTIONS);
        yield [typo, { kind: likeness === "typo" ? "generated" : "abbreviation", corrections }, best.likelihood];
      }
    },
    withRivals(typo, corrections) {
      const readings = likeliestFirst(readingsOf.get(typo));
      const own = readings.find(({ stem }) => stem === corrections[0]);
      if (!own || corrections.length > 1) return corrections;
      const rivals = rivalsOf(readings, own.likelihood, RIVAL_SHARE_OF_LISTED);
      return [...new Set([...corrections, ...rivals])].slice(0, MOST_CORRECTIONS);
    },
  };
}
