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

/** The slips of every stem that reach its least likelihood. Heavy stems get the rarer slips too. */
export function expandStems(
  stems: ReadonlyMap<string, number>,
  model: SlipModel,
  leastOf: (stem: string) => number,
): Readings {
  const readingsOf: Readings = new Map();
  for (const [stem, weight] of stems) {
    const least = leastOf(stem);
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

const HASH_BITS = 26;
const FNV_PRIME = 0x01000193;

function hashOn(hash: number, text: string, start: number, end: number): number {
  let next = hash;
  for (let at = start; at < end; at++) next = Math.imul(next ^ text.charCodeAt(at), FNV_PRIME);
  return next;
}

/** Of `word` with `text` in place of the letters from `start` to `end`. */
const hashOfSlip = (word: string, start: number, end: number, text: string): number =>
  hashOn(hashOn(hashOn(1, word, 0, start), text, 0, text.length), word, end, word.length) & ((1 << HASH_BITS) - 1);

/** A lighter stem's rare slips rival nothing. */
const LEAST_WEIGHT_OF_A_RIVAL = 50;

/**
 * Adds the readings of one letter that `expandStems` left out, to the misspellings that it made. One that earns no
 * entry can still be nearly as likely as one that did. Most slips meet none, which a bit for each hash tells cheaply.
 */
export function addRareReadings(
  readingsOf: Readings,
  stems: ReadonlyMap<string, number>,
  model: SlipModel,
  leastOf: (stem: string) => number,
): void {
  const made = new Int32Array(1 << (HASH_BITS - 5));
  for (const typo of readingsOf.keys()) {
    const hash = hashOfSlip(typo, 0, 0, "");
    made[hash >> 5] = (made[hash >> 5] as number) | (1 << hash);
  }
  for (const [stem, weight] of stems) {
    if (weight < LEAST_WEIGHT_OF_A_RIVAL) continue;
    const least = leastOf(stem);
    model.eachSlip(
      stem,
      (kind, start, end, text) => {
        const hash = hashOfSlip(stem, start, end, text);
        if (((made[hash >> 5] as number) & (1 << hash)) === 0) return;
        const likelihood = weight * model.rate(stem, kind, start, end, text, 0);
        if (likelihood >= least) return;
        const typo = stem.slice(0, start) + text + stem.slice(end);
        if (readingsOf.has(typo)) addReading(readingsOf, typo, { stem, weight, kind, start, end, text }, likelihood);
      },
      (kind) => kind <= SWAP,
    );
  }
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
