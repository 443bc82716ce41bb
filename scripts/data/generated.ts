import type { Entry } from "../../src/dictionary/entry.js";
import { likenessOf, type Vocabulary } from "./likeness.js";
import { PLACES, type Place, placeOf, SLIPS, slipsOf } from "./slips.js";
import { readKeys, readTable } from "./tables.js";

/** For each slip rule and place: how often one of its misspellings is made, per unit of its stem's weight. */
type SlipRates = ReadonlyMap<string, Readonly<Record<Place, number>>>;

/** A misspelling is generated when its stem's weight times its slip's rate reaches this. It sets the list's size. */
const LEAST_LIKELIHOOD = 1_100_000;
/** A second stem is offered too, so that nothing is fixed blindly, when it is at least this likely beside the first. */
const RIVAL_SHARE = 0.1;
const MOST_CORRECTIONS = 3;

export const readStems = (): Map<string, number> =>
  new Map(readTable("stems").map(([stem, weight]) => [stem, Number(weight)]));

const readSlipRates = (): SlipRates =>
  new Map(
    readTable("slips").map(([rule, start, middle, end]) => [
      rule,
      { start: Number(start), middle: Number(middle), end: Number(end) },
    ]),
  );

interface Reading {
  readonly stem: string;
  readonly likelihood: number;
}

function likeliest(readings: Reading[]): string[] {
  if (readings.length === 1) return readings.map(({ stem }) => stem);
  const best = Math.max(...readings.map(({ likelihood }) => likelihood));
  return readings
    .filter(({ likelihood }) => likelihood >= best * RIVAL_SHARE)
    .sort((a, b) => b.likelihood - a.likelihood)
    .slice(0, MOST_CORRECTIONS)
    .map(({ stem }) => stem);
}

/** The likely slips of every stem, with their corrections. Common stems get the rarer slips too. */
function* expandStems(stems: ReadonlyMap<string, number>): Generator<[typo: string, corrections: string[]]> {
  const rates = readSlipRates();
  const rateOf = (rule: string, place: Place): number => rates.get(rule)?.[place] ?? 0;
  const readingsOf = new Map<string, Reading[]>();
  for (const [stem, weight] of stems) {
    const rules = Object.keys(SLIPS).filter((rule) =>
      PLACES.some((place) => weight * rateOf(rule, place) >= LEAST_LIKELIHOOD),
    );
    for (const [typo, rule] of slipsOf(stem, rules)) {
      const likelihood = weight * rateOf(rule, placeOf(typo, stem));
      if (likelihood < LEAST_LIKELIHOOD) continue;
      const readings = readingsOf.get(typo);
      if (readings) readings.push({ stem, likelihood });
      else readingsOf.set(typo, [{ stem, likelihood }]);
    }
  }
  for (const [typo, readings] of readingsOf) yield [typo, likeliest(readings)];
}

/** The slips that do not look like names. Some are words all the same: the caller vets them. */
export function* generateEntries(): Generator<[typo: string, entry: Entry]> {
  const stems = readStems();
  const nameParts = readKeys("name-parts");
  const vocabulary: Vocabulary = { isWord: (text) => stems.has(text), isNamePart: (text) => nameParts.has(text) };
  for (const [typo, corrections] of expandStems(stems)) {
    const likeness = likenessOf(typo, corrections[0] as string, vocabulary);
    if (likeness === "name" || stems.has(typo)) continue;
    yield [typo, { kind: likeness === "typo" ? "generated" : "abbreviation", corrections }];
  }
}
