import type { Entry } from "../../src/core/dictionary/entry.js";
import { PLACES, type Place, placeOf, SLIPS, slipsOf } from "../../src/core/dictionary/slips.js";
import { likenessOf, type Vocabulary } from "./likeness.js";
import { readKeys, readTable } from "./tables.js";

/** For each slip rule and place: how often one of its misspellings is made, per unit of its stem's weight. */
type SlipRates = ReadonlyMap<string, Readonly<Record<Place, number>>>;

/** A misspelling is generated when its stem's weight times its slip's rate reaches this. It sets the list's size. */
const LEAST_LIKELIHOOD = 1_250_000;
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

/** A stem that a slip may have come from. The slips of one stem, rule and place share one. */
interface Reading {
  readonly corrections: readonly [stem: string];
  readonly likelihood: number;
}

function likeliest(readings: Reading[]): string[] {
  const best = Math.max(...readings.map(({ likelihood }) => likelihood));
  return readings
    .filter(({ likelihood }) => likelihood >= best * RIVAL_SHARE)
    .sort((a, b) => b.likelihood - a.likelihood)
    .slice(0, MOST_CORRECTIONS)
    .flatMap(({ corrections }) => corrections);
}

/** The likely slips of every stem. Common stems get the rarer slips too. Few slips have more than one reading. */
function expandStems(stems: ReadonlyMap<string, number>): Map<string, Reading | Reading[]> {
  const rates = readSlipRates();
  const readingsOf = new Map<string, Reading | Reading[]>();
  for (const [stem, weight] of stems) {
    const corrections = [stem] as const;
    const readingsByRule = new Map<string, Partial<Record<Place, Reading>>>();
    for (const rule of Object.keys(SLIPS)) {
      for (const place of PLACES) {
        const likelihood = weight * (rates.get(rule)?.[place] ?? 0);
        if (likelihood < LEAST_LIKELIHOOD) continue;
        readingsByRule.set(rule, { ...readingsByRule.get(rule), [place]: { corrections, likelihood } });
      }
    }
    for (const [typo, rule] of slipsOf(stem, [...readingsByRule.keys()])) {
      const reading = readingsByRule.get(rule)?.[placeOf(typo, stem)];
      if (!reading) continue;
      const others = readingsOf.get(typo);
      readingsOf.set(typo, others ? [others, reading].flat() : reading);
    }
  }
  for (const stem of stems.keys()) readingsOf.delete(stem);
  return readingsOf;
}

export function vocabularyOf(stems: ReadonlyMap<string, number>): Vocabulary {
  const nameParts = readKeys("name-parts");
  return { isWord: (text) => stems.has(text), isNamePart: (text) => nameParts.has(text) };
}

/** The slips that do not look like names. Some are words all the same: the caller vets them. */
export function* generateEntries(): Generator<[typo: string, entry: Entry]> {
  const stems = readStems();
  const vocabulary = vocabularyOf(stems);
  for (const [typo, readings] of expandStems(stems)) {
    const corrections = Array.isArray(readings) ? likeliest(readings) : readings.corrections;
    const likeness = likenessOf(typo, corrections[0] as string, vocabulary);
    if (likeness !== "name") yield [typo, { kind: likeness === "typo" ? "generated" : "abbreviation", corrections }];
  }
}
