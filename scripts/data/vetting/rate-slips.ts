// Writes data/slips.csv: npx tsx scripts/data/vetting/rate-slips.ts CORPUS
// It counts only the fixes that the base list lacks, because those are what the generated entries must find.
import { PLACES, placeOf } from "../../../src/core/dictionary/slips.js";
import { readBaseList } from "../base.js";
import { readValidWords } from "../listed.js";
import { readStems, slipModel, slipsBy } from "../slip-model.js";
import { type Row, writeTable } from "../tables.js";
import { corpusFolder, readFixes } from "./evidence.js";

/** In shorter words most changed letters are no slips but renamed abbreviations. */
const SHORTEST_STEM = 6;

const fixesOf = readFixes(corpusFolder("fixes"));
const weights = readStems();
// Our own misspellings were mined from the same histories, so rules that borrowed from them would rate too high.
const base = readBaseList();
const known = new Set([...readValidWords(), ...base.keys(), ...weights.keys()]);
const { rules, stems } = slipModel(weights, base);
const chances = new Map<string, number>();
const made = new Map<string, number>();
for (const { stem, exposure, camouflage } of stems) {
  if (stem.length < SHORTEST_STEM) continue;
  for (const [typo, rule] of slipsBy(rules, stem)) {
    if (known.has(typo)) continue;
    const key = `${rule} ${placeOf(typo, stem)}`;
    chances.set(key, (chances.get(key) ?? 0) + exposure * camouflage(typo));
    if (fixesOf.get(typo)?.has(stem)) made.set(key, (made.get(key) ?? 0) + 1);
  }
}

const allMade = [...made.values()].reduce((a, b) => a + b, 0);
const rateOf = (key: string): number => Math.round(((made.get(key) ?? 0) / allMade / (chances.get(key) ?? 1)) * 1e12);
writeTable(
  "slips",
  [`rule,${PLACES.join(",")}`, "The share of all mined fixes per trillion chances. Written by rate-slips.ts."],
  [...rules.keys()].map((rule): Row => [rule, ...PLACES.map((place) => String(rateOf(`${rule} ${place}`)))]),
);
