// Rows for real words that are slips beside certain neighbours: `package manger`.
import { readFileSync } from "node:fs";
import { distance } from "fastest-levenshtein";
import { slipsOf } from "../../src/core/dictionary/slips.js";
import { LIKELY_RULES } from "../../src/core/phrases/terms.js";
import { type PairCounts, SIDES, type Side, type Tally, tallyIn } from "./pair-counts.js";

export interface Evidence {
  readonly counts: PairCounts;
  /** SCOWL's size of each English word. */
  readonly sizes: ReadonlyMap<string, number>;
  readonly smallWords: ReadonlySet<string>;
  /** `wrong`, `wrong>right`, or two words with a space between. */
  readonly rejected: ReadonlySet<string>;
}

/** The least share of a pair's future sightings that must be slips: if people fixed that slip, and if a rule made it. */
const LEAST_SHARE = { mined: 0.55, made: 0.75 };
/** From this share on, and if no other correction competes, `-w` applies the row. */
const CERTAIN_SHARE = 0.7;
/** Slips per use of the right word, where no history shows any. */
const BASE_RATE = { dropped: 3e-5, swapped: 1.5e-5, other: 3e-6 };
const SLIPS_PER_FIX = 0.8;
const SLIPS_PER_FIX_OF_PAIR = 0.3;
/** Below these numbers of expected slips in the corpus, a word or a pair is not worth its bytes. */
const LEAST_SLIPS = { word: 0.4, pair: 0.008 };
const LEAST_RIGHT_PAIRS = 12;
const MOST_WRONG_SHARE = 0.03;
const COMMON_WORDS = 3000;
const LARGEST_NEIGHBOUR_SIZE = 50;
const SHORTEST_MADE_SLIP = 4;
/** Shapes of the gamma priors: sound use comes in bursts, and slips come more evenly. */
const SHAPE = { sound: 0.15, slip: 2 };
const ENDING = /(?:ies|ied|ing|es|ed|ly|er|[sdeyrn])$/;
const PREFIX = /^(?:un|de|en|in|re|ex|im)/;

/** Forms of one word differ by grammar or meaning, which a neighbour seldom settles. */
function areRelated(a: string, b: string): boolean {
  const stems = (word: string): string[] => [word, word.replace(ENDING, ""), word.replace(PREFIX, "")];
  return Math.min(a.length, b.length) > 3 && stems(a).some((stem) => stems(b).includes(stem));
}

/** For each `wrong>right`, how often people fixed it: in all, as `*`, and beside each neighbour. */
function readFixes(path: string, { sizes }: Evidence): Map<string, Tally> {
  const fixes = new Map<string, Tally>();
  const seen = new Set<string>();
  for (const line of readFileSync(path, "utf8").toLowerCase().split("\n")) {
    const [clone, before = "", wrong = "", right = "", after = ""] = line.split("\t");
    const neighbours = [`before ${before.split(" ").at(-1)}`, `after ${after.split(" ")[0]}`];
    const isSlip = sizes.has(wrong) && sizes.has(right) && wrong !== right && distance(wrong, right) <= 2;
    const key = [clone, wrong, right, neighbours].join();
    if (!isSlip || seen.has(key)) continue;
    seen.add(key);
    for (const each of ["*", ...neighbours]) tallyIn(fixes, `${wrong}>${right}`).add(each, 1);
  }
  return fixes;
}

/** Of the pair's future sightings, the share that are slips, given both expectations and the sightings so far. */
function shareOfSlips(sound: number, slips: number, sightings: number): number {
  const weights = (mean: number, shape: number): number[] => {
    const list = [1];
    for (let n = 1; n <= sightings; n++) list.push(((list[n - 1] ?? 0) * (n - 1 + shape) * mean) / n / (mean + shape));
    return list;
  };
  const asSlips = weights(slips, SHAPE.slip);
  const splits = weights(sound, SHAPE.sound).map((weight, n) => weight * (asSlips[sightings - n] ?? 0));
  const soundSightings = splits.reduce((sum, weight, n) => sum + weight * n, 0) / splits.reduce((a, b) => a + b);
  return slips / (slips + (soundSightings + SHAPE.sound) / (1 + SHAPE.sound / sound));
}

function baseRate(wrong: string, right: string): number {
  if (wrong.length < right.length) return BASE_RATE.dropped;
  return [...wrong].sort().join() === [...right].sort().join() ? BASE_RATE.swapped : BASE_RATE.other;
}

interface Context {
  readonly wrong: string;
  readonly right: string;
  readonly side: Side;
  readonly neighbour: string;
  readonly slips: number;
  readonly share: number;
}

const pairOf = (word: string, side: Side, neighbour: string): string =>
  side === "before" ? `${neighbour} ${word}` : `${word} ${neighbour}`;

function* contextsOf(wrong: string, right: string, fixes: Tally, evidence: Evidence): Generator<Context> {
  const { counts, sizes, smallWords, rejected } = evidence;
  const uses = counts.words.of(right);
  const inAll = Math.min(fixes.of("*") * SLIPS_PER_FIX + uses * baseRate(wrong, right), counts.words.of(wrong) + 1);
  if (inAll < LEAST_SLIPS.word) return;
  for (const side of SIDES) {
    for (const [neighbour, rightPairs] of counts.beside(right, side)) {
      const isPlain =
        smallWords.has(neighbour) ||
        (neighbour.length > 2 && (sizes.get(neighbour) ?? Infinity) <= LARGEST_NEIGHBOUR_SIZE);
      const byRate = (inAll * rightPairs) / uses;
      if (!isPlain || neighbour === wrong || rightPairs < LEAST_RIGHT_PAIRS || byRate < LEAST_SLIPS.pair) continue;
      const sightings = counts.beside(wrong, side).of(neighbour);
      if (sightings > rightPairs * MOST_WRONG_SHARE || rejected.has(pairOf(wrong, side, neighbour))) continue;
      const slips = byRate + SLIPS_PER_FIX_OF_PAIR * fixes.of(`${side} ${neighbour}`);
      const share = shareOfSlips(counts.expected(wrong, side, neighbour), slips, sightings);
      if (share > LEAST_SHARE[fixes.size > 0 ? "mined" : "made"]) yield { wrong, right, side, neighbour, slips, share };
    }
  }
}

/** People seldom get the first letter wrong, unless they drop it. */
const isLikely = (wrong: string, right: string): boolean => wrong[0] === right[0] || wrong === right.slice(1);

/** What people fixed, and what the slip rules make of common words. */
function confusions(path: string, evidence: Evidence): Map<string, Tally> {
  const fixes = readFixes(path, evidence);
  const common = [...evidence.counts.words].sort((a, b) => b[1] - a[1]).slice(0, COMMON_WORDS);
  for (const [right] of common) {
    for (const wrong of slipsOf(right, LIKELY_RULES).keys()) {
      if (wrong.length >= SHORTEST_MADE_SLIP && evidence.sizes.has(wrong) && isLikely(wrong, right))
        tallyIn(fixes, `${wrong}>${right}`);
    }
  }
  return fixes;
}

export interface SlipRow {
  readonly pattern: string;
  readonly correction: string;
  /** Each pair that the row holds, commonest first, with its correction. */
  readonly examples: readonly (readonly [wrong: string, right: string])[];
}

export function minedSlips(editsPath: string, evidence: Evidence): SlipRow[] {
  const { rejected, smallWords } = evidence;
  const rivals = new Map<string, Context[]>();
  for (const [confusion, fixes] of confusions(editsPath, evidence)) {
    const [wrong = "", right = ""] = confusion.split(">");
    const isGrammar = !smallWords.has(wrong) && !smallWords.has(right) && areRelated(wrong, right);
    if (isGrammar || wrong.length < 2 || rejected.has(wrong) || rejected.has(confusion)) continue;
    for (const context of contextsOf(wrong, right, fixes, evidence)) {
      const key = pairOf(`[${wrong}]`, context.side, context.neighbour);
      rivals.set(key, [...(rivals.get(key) ?? []), context]);
    }
  }
  const rows = new Map<string, Context[]>();
  for (const contexts of rivals.values()) {
    const best = contexts.reduce((a, b) => (b.slips > a.slips ? b : a));
    const isCertain = contexts.length === 1 && best.share > CERTAIN_SHARE && !smallWords.has(best.wrong);
    const key = `${best.wrong} ${best.right} ${best.side} ${isCertain ? "" : "?"}`;
    rows.set(key, [...(rows.get(key) ?? []), best]);
  }
  return [...rows]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, contexts]) => {
      const { wrong, right, side } = contexts[0] as Context;
      const neighbours = contexts.sort((a, b) => b.slips - a.slips).map(({ neighbour }) => neighbour);
      return {
        pattern: `[${pairOf(wrong, side, neighbours.join("/"))}]`,
        correction: pairOf(right, side, side === "before" ? "$1" : "$2") + (key.endsWith("?") ? "?" : ""),
        examples: neighbours.map((each) => [pairOf(wrong, side, each), pairOf(right, side, each)] as const),
      };
    });
}
