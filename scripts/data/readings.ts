import { spliceBetween } from "../../src/core/dictionary/entry-codec.js";
import type { SlipOfStem } from "./name-model.js";
import { ADD, DROP, REPLACE, SLIP_KINDS, type SlipModel, SWAP } from "./slip-model.js";

/** A slip's traits seldom make it this much likelier than the usual slip of its kind, so lighter stems skip the kind. */
const HEADROOM = SLIP_KINDS.map((kind) => (kind === "add" || kind === "replace" ? 50 : 10));

/** A stem that a misspelling may have come from. Few have more than one reading, so they are chained. */
export interface Reading extends SlipOfStem {
  /** How often it is fixed in a million corpora. */
  likelihood: number;
  readonly next: Reading | undefined;
}

export type Readings = Map<string, Reading>;

/** A second way to make the same slip of the same stem adds to the first. */
export function addReading(readingsOf: Readings, typo: string, slip: SlipOfStem, likelihood: number): void {
  const next = readingsOf.get(typo);
  let same = next;
  while (same && same.stem !== slip.stem) same = same.next;
  const { stem, weight, kind, start, end, text } = slip;
  if (!same) readingsOf.set(typo, { stem, weight, kind, start, end, text, likelihood, next });
  else same.likelihood += likelihood;
}

/** The slips of every stem that reach `least`. Heavy stems get the rarer slips too. */
export function expandStems(stems: ReadonlyMap<string, number>, model: SlipModel, least: number): Readings {
  const readingsOf: Readings = new Map();
  for (const [stem, weight] of stems) {
    model.eachSlip(
      stem,
      (kind, start, end, text) => {
        const likelihood = weight * model.rate(stem, kind, start, end, text, least / weight);
        if (likelihood < least) return;
        const typo = stem.slice(0, start) + text + stem.slice(end);
        addReading(readingsOf, typo, { stem, weight, kind, start, end, text }, likelihood);
      },
      (kind) => weight * model.usualRate(kind) * (HEADROOM[kind] as number) >= least,
    );
  }
  for (const stem of stems.keys()) readingsOf.delete(stem);
  return readingsOf;
}

export function likeliestFirst(first: Reading | undefined): Reading[] {
  if (first && !first.next) return [first];
  const readings: Reading[] = [];
  for (let reading = first; reading; reading = reading.next) readings.push(reading);
  return readings.sort((a, b) => b.likelihood - a.likelihood);
}

export const likelihoodOf = (readings: readonly Reading[]): number =>
  readings.reduce((sum, { likelihood }) => sum + likelihood, 0);

/** The slip that leads from a stem to a misspelling that no rule made. */
export function slipBetween(stem: string, weight: number, typo: string): SlipOfStem {
  const { start, end, text } = spliceBetween(stem, typo);
  const isSwap = text.length === 2 && stem.slice(start, end) === text.charAt(1) + text.charAt(0);
  const kindOfSeveral = isSwap ? SWAP : SLIP_KINDS.indexOf("confuse-spelling");
  const kindOfOne = text === "" ? DROP : end === start ? ADD : REPLACE;
  const kind = end - start > 1 || text.length > 1 ? kindOfSeveral : kindOfOne;
  return { stem, weight, kind, start, end, text };
}
