// Writes data/small-slips.csv: npx tsx scripts/data/vetting/list-small-slips.ts CORPUS
// The slips of small words are too short for the slip model, since most such letters are somebody's name. But a
// sentence shows where a small word fits, so those that the corpus hardly uses can count there.
import { slipsOf } from "../../../src/core/dictionary/slips.js";
import { readListed, readValidWords } from "../listed.js";
import { readStems } from "../slip-model.js";
import { type Row, writeTable } from "../tables.js";
import { corpusFolder, noUsage, readUsage } from "./evidence.js";

const SMALL_WORDS = `the to is of and for in that this be it with if not are as on or by can you we will from when an
  use has all but have only was its any into one than then they also must may how out our new see does your which`.split(
  /\s+/,
);
const SLIPS_OF_FINGERS = [
  "swap",
  "double",
  "drop-vowel",
  "drop-consonant",
  "replace-by-key-beside",
  "replace-by-key-above-or-below",
  "add-key-beside",
  "add-nearby-letter",
];
const LENGTHS = [3, 4];
/** More uses in one project make a name, and so does a habit of many projects. Each use also costs a look. */
const MOST_USES_IN_PROJECT = 150;
const MOST_WRITERS = 12;
const MOST_SENTENCES_OF_WRITER = 1.5;
/** Any other short word that makes the same slip is offered too, if sentences use it nearly as much. */
const LEAST_SHARE_OF_RIVAL = 0.02;
const MOST_CORRECTIONS = 3;

const valid = readValidWords();
const taken = new Set([...valid, ...readListed(valid).keys(), ...readStems().keys()]);
const usageOf = readUsage(corpusFolder("code"));

function isRare(typo: string): boolean {
  const { mostUses, writers, inSentences } = usageOf.get(typo) ?? noUsage();
  return (
    mostUses <= MOST_USES_IN_PROJECT && writers <= MOST_WRITERS && inSentences <= writers * MOST_SENTENCES_OF_WRITER
  );
}

const sentencesOf = (word: string): number => usageOf.get(word)?.inSentences ?? 0;
const shortWords = [...valid].filter((word) => word.length <= Math.max(...LENGTHS) + 1 && sentencesOf(word) > 0);

const sourcesOf = new Map<string, string[]>();
for (const word of shortWords.sort((a, b) => sentencesOf(b) - sentencesOf(a))) {
  for (const typo of slipsOf(word, SLIPS_OF_FINGERS).keys()) {
    if (LENGTHS.includes(typo.length) && !taken.has(typo) && isRare(typo))
      sourcesOf.set(typo, [...(sourcesOf.get(typo) ?? []), word]);
  }
}

const rows: Row[] = [];
for (const [typo, sources] of sourcesOf) {
  const [commonest = ""] = sources;
  const likely = sources.filter((word) => sentencesOf(word) >= sentencesOf(commonest) * LEAST_SHARE_OF_RIVAL);
  if (SMALL_WORDS.includes(commonest)) rows.push([typo, ...likely.slice(0, MOST_CORRECTIONS)]);
}
writeTable(
  "small-slips",
  ["typo,corrections", "Slips of small words that the corpus hardly uses. Written by list-small-slips.ts."],
  rows,
);
