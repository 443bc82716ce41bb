// Writes data/corrected.csv: npx tsx scripts/data/vetting/list-corrected.ts CORPUS
// Most of what histories change by a letter is no typo, so a pair must look like one, and veto.ts still judges it.
import { readListed, readValidWords } from "../listed.js";
import { readStems } from "../slip-model.js";
import { type Row, writeTable } from "../tables.js";
import { editDistance } from "./edit-distance.js";
import { corpusFolder, readFixes } from "./evidence.js";

const SHORTEST = 4;
const SHORTEST_WITH_TWO_SLIPS = 7;
/** A fix that fewer of a typo's projects made is no rival of the commonest. */
const LEAST_SHARE = 0.2;

const valid = readValidWords();
const listed = readListed(valid);
const stems = readStems();

/** Beside a listed correction, a fix that is two slips away is a rewording. */
function isNear(typo: string, fix: string): boolean {
  const mayHaveTwoSlips = Math.min(typo.length, fix.length) >= SHORTEST_WITH_TWO_SLIPS && !listed.has(typo);
  return editDistance(typo, fix) <= (mayHaveTwoSlips ? 2 : 1);
}

const rows: Row[] = [];
for (const [typo, projectsOf] of readFixes(corpusFolder("fixes"))) {
  if (typo.length < SHORTEST || valid.has(typo) || stems.has(typo)) continue;
  const most = Math.max(...projectsOf.values());
  const fixes = [...projectsOf]
    .filter(([fix, projects]) => stems.has(fix) && isNear(typo, fix) && projects >= most * LEAST_SHARE)
    .sort((a, b) => b[1] - a[1])
    .map(([fix]) => fix);
  if (fixes.some((fix) => !listed.get(typo)?.includes(fix))) rows.push([typo, ...fixes]);
}
writeTable(
  "corrected",
  [
    "typo,what authors put in its place",
    "Pairs from the corpus's histories that the lists lack. Written by list-corrected.ts.",
  ],
  rows,
);
