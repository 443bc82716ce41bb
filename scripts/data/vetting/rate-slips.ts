// Writes data/slips.csv: npx tsx scripts/data/vetting/rate-slips.ts CORPUS
// It counts only the fixes that the base list lacks, because those are what the generated entries must find.

import { PLACES, placeOf, SLIPS, slipsOf } from "../../../src/core/dictionary/slips.js";
import { readBaseList } from "../base.js";
import { readStems } from "../generated.js";
import { readValidWords } from "../listed.js";
import { type Row, writeTable } from "../tables.js";
import { corpusFolder, readFixes } from "./evidence.js";

/** In shorter words most changed letters are no slips but renamed abbreviations. */
const SHORTEST_STEM = 6;

const fixesOf = readFixes(corpusFolder("fixes"));
const known = new Set([...readValidWords(), ...readBaseList().keys()]);
const chances = new Map<string, number>();
const made = new Map<string, number>();
for (const [stem, weight] of readStems()) {
  if (stem.length < SHORTEST_STEM) continue;
  for (const [typo, rule] of slipsOf(stem)) {
    if (known.has(typo)) continue;
    const key = `${rule} ${placeOf(typo, stem)}`;
    chances.set(key, (chances.get(key) ?? 0) + weight);
    if (fixesOf.get(typo)?.has(stem)) made.set(key, (made.get(key) ?? 0) + 1);
  }
}

const rateOf = (key: string): number => Math.round(((made.get(key) ?? 0) / (chances.get(key) ?? 1)) * 1e9);
writeTable(
  "slips",
  [`rule,${PLACES.join(",")}`, "Mined fixes per billion units of stem weight. Written by rate-slips.ts."],
  Object.keys(SLIPS).map((rule): Row => [rule, ...PLACES.map((place) => String(rateOf(`${rule} ${place}`)))]),
);
