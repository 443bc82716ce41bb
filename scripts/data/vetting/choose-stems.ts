// Adds to data/stems.csv and data/name-parts.csv: npx tsx scripts/data/vetting/choose-stems.ts CORPUS
// typos:words strlen
import { slipsOf } from "../../../src/core/dictionary/slips.js";
import { englishWords } from "../english.js";
import { readListed, readValidWords } from "../listed.js";
import { readKeys, readTable, writeTable } from "../tables.js";
import { corpusFolder, readFixes, readUsage, type Usage } from "./evidence.js";
import { lexicons } from "./lexicons.js";

const SHORTEST_STEM = 4;
const SHORTEST_TERM = 6;
const SHORTEST_SHARED_NAME = 7;
const SHORTEST_COINAGE = 8;
const SHORTEST_HALF = 3;
/** Enough for a letter to be dropped or swapped, which is most of what happens to a rare word. */
const LEAST_WEIGHT_OF_A_LONG_WORD = 25;
const TERM_LISTS = "en_us software-terms fullstack data-science k8s companies".split(" ");
const CODE_LISTS =
  `bash cpp csharp css dotnet filetypes git golang html java node npm php python ruby rust sql typescript`.split(" ");
/** A name from code is completed or copied more often than typed, and its rarer slips are other names. */
const MOST_WEIGHT_OF_A_NAME = 100;

const code = readUsage(corpusFolder("code"));
const messages = readUsage(corpusFolder("messages"));
const english = englishWords();
const listed = readListed(readValidWords());
const termLists = [...lexicons((name) => TERM_LISTS.includes(name))];
/** A name has many spellings, and all of them are right. */
const nameLists = [...lexicons((name) => name === "people-names")];
const codeLists = [
  ...termLists.filter(({ name }) => name !== "en_us"),
  ...lexicons((name) => CODE_LISTS.includes(name)),
];
const fixesOf = readFixes(corpusFolder("fixes"));
const weights = new Map(readTable("stems").map(([stem, weight]) => [stem, Number(weight)]));
const parts = readKeys("name-parts");

/** Rare English words mostly turn up in a corpus as names, as foreign words, or as typos themselves. */
const isOrdinary = (word: string, { projects, inSentences }: Usage): boolean =>
  (english.get(word) ?? Number.POSITIVE_INFINITY) <= 50
    ? inSentences >= 2 && projects >= 3
    : english.has(word) && inSentences >= 3 && projects >= 3;

/** A programming word that people use in sentences, as opposed to a name such as `strlen`, which has many siblings. */
const isTerm = (word: string, { projects, uses, inSentences }: Usage): boolean =>
  word.length >= SHORTEST_TERM &&
  projects >= 3 &&
  inSentences >= Math.max(word.length === SHORTEST_TERM ? 10 : 2, uses * 0.01) &&
  termLists.some((list) => list.has(word)) &&
  !nameLists.some((list) => list.has(word));

const isCommon = (word: string): boolean => (english.get(word) ?? Number.POSITIVE_INFINITY) <= 35;
const isHalf = (half: string): boolean => isCommon(half) && (half.length > SHORTEST_HALF || parts.has(half));
const PREFIX = /^(?:un|re|de|pre|sub|non|mis|auto|multi)(?=.{5})/;

function isJoined(word: string): boolean {
  for (let cut = SHORTEST_HALF; cut <= word.length - SHORTEST_HALF; cut++) {
    if (isHalf(word.slice(0, cut)) && isHalf(word.slice(cut))) return true;
  }
  return PREFIX.test(word) && english.has(word.replace(PREFIX, ""));
}

/** Joined from whole words, as `serverlist` and `unrequired` are, and arrived at by several projects. */
const isCoinage = (word: string, { projects, uses }: Usage): boolean =>
  word.length >= SHORTEST_COINAGE &&
  projects >= 4 &&
  uses >= 20 &&
  isJoined(word) &&
  ![...slipsOf(word).keys()].some((other) => isCommon(other));

/** A name that several projects share and a list of terms confirms. Histories correct a slip that spread so far. */
const isSharedName = (word: string, { projects, uses }: Usage): boolean =>
  word.length >= SHORTEST_SHARED_NAME &&
  projects >= 3 &&
  uses >= 20 &&
  !fixesOf.has(word) &&
  !english.has(word) &&
  codeLists.some((list) => list.has(word)) &&
  !nameLists.some((list) => list.has(word));

for (const [word, usage] of code) {
  if (listed.has(word)) continue;
  if (word.length <= 10 && usage.projects >= 40 && usage.uses - usage.inSentences >= 1500) parts.add(word);
  if (word.length < SHORTEST_STEM) continue;
  const isWord = isOrdinary(word, usage) || isTerm(word, usage) || isCoinage(word, usage);
  if (!isWord && !isSharedName(word, usage)) continue;
  const counted = Math.min(usage.weight + (messages.get(word)?.weight ?? 0), isWord ? Infinity : MOST_WEIGHT_OF_A_NAME);
  const weight = Math.max(counted, word.length >= SHORTEST_COINAGE ? LEAST_WEIGHT_OF_A_LONG_WORD : 0);
  // Two digits are enough, and keep the next run's diff small.
  const rounded = Number(Math.round(weight).toPrecision(2));
  if (rounded >= 3) weights.set(word, Math.max(rounded, weights.get(word) ?? 0));
}
writeTable(
  "stems",
  ["word,weight", "The weight is how much the word is typed. Written by choose-stems.ts."],
  [...weights].map(([stem, weight]) => [stem, String(weight)]),
);
writeTable(
  "name-parts",
  ["word", "What names in code are commonly joined from. Written by choose-stems.ts."],
  [...parts].map((part) => [part]),
);
