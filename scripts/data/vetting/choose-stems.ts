// Writes data/stems.csv and data/name-parts.csv: npx tsx scripts/data/vetting/choose-stems.ts CORPUS
import { englishWords } from "../english.js";
import { readListed, readValidWords } from "../listed.js";
import { type Row, writeTable } from "../tables.js";
import { corpusFolder, readUsage, type Usage } from "./evidence.js";
import { lexicons } from "./lexicons.js";

const SHORTEST_STEM = 4;
const SHORTEST_TERM = 7;

const code = readUsage(corpusFolder("code"));
const messages = readUsage(corpusFolder("messages"));
const english = englishWords();
const listed = readListed(readValidWords());
const termLists = [...lexicons((name) => ["en_us", "software-terms"].includes(name))];
/** A name has many spellings, and all of them are right. */
const nameLists = [...lexicons((name) => name === "people-names")];

/** A programming word that people use in sentences, as opposed to a name such as `strlen`, which has many siblings. */
const isTerm = (word: string, { projects, uses, inSentences }: Usage): boolean =>
  word.length >= SHORTEST_TERM &&
  projects >= 8 &&
  inSentences >= Math.max(15, uses * 0.03) &&
  termLists.some((list) => list.has(word)) &&
  !nameLists.some((list) => list.has(word));

/** Rare English words mostly turn up in a corpus as names, as foreign words, or as typos themselves. */
const isOrdinary = (word: string, { projects, inSentences }: Usage): boolean =>
  (english.get(word) ?? Number.POSITIVE_INFINITY) <= 50
    ? projects >= 2
    : english.has(word) && inSentences >= 10 && projects >= 5;

const stems: Row[] = [];
const parts: Row[] = [];
for (const [word, usage] of code) {
  if (listed.has(word)) continue;
  if (word.length <= 10 && usage.projects >= 40 && usage.uses - usage.inSentences >= 1500) parts.push([word]);
  if (word.length < SHORTEST_STEM || !(isOrdinary(word, usage) || isTerm(word, usage))) continue;
  const weight = usage.weight + (messages.get(word)?.weight ?? 0);
  // Two digits are enough, and keep the next run's diff small.
  if (weight >= 3) stems.push([word, String(Number(Math.round(weight).toPrecision(2)))]);
}
writeTable("stems", ["word,weight", "The weight is how much the word is typed. Written by choose-stems.ts."], stems);
writeTable("name-parts", ["word", "What names in code are commonly joined from. Written by choose-stems.ts."], parts);
