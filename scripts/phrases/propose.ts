// Writes the tables of data/phrases that come from counts.
//
//   tsx scripts/phrases/propose.ts edits.tsv pairs.tsv
//
// The files are those of mine.ts and count-pairs.ts. Read what vet.ts shows of the result, list what is sound in
// data/phrases/rejected.txt, and run this again.
import { writeFileSync } from "node:fs";
import { matchPhrase } from "../../src/core/phrases/match.js";
import { Sentence } from "../../src/core/phrases/sentence.js";
import { encode } from "../../src/core/text/utf8.js";
import { englishWords } from "../data/english.js";
import { readTable } from "../data/tables.js";
import { type Evidence, minedSlips, type SlipRow } from "./mined-slips.js";
import { PairCounts } from "./pair-counts.js";
import { compileAlone } from "./phrases-alone.js";
import { FOLDER, linesOf, loadPhraseSource } from "./source.js";

const SLIPS = "8-mined-slips.txt";
const SPACES = "9-mined-spaces.txt";
const SPLIT_WORDS = 100;
const SHIFTED_PAIRS = 150;
const MOST_SIGHTINGS_OF_SPLIT = 3;

/** A space inside a common word, or one letter away from its place between two. */
function minedSpaces({ counts, sizes, rejected }: Evidence): SlipRow[] {
  const commonest = (entries: [string, number][], count: number): string[] =>
    entries
      .filter(([text]) => /^[a-z][a-z ]+[a-z]$/.test(text))
      .sort((a, b) => b[1] - a[1])
      .slice(0, count)
      .map(([text]) => text);
  const words = commonest([...counts.words], SPLIT_WORDS);
  const pairs = [...counts.words.keys()].flatMap((first) =>
    [...counts.beside(first, "after")].map(([second, count]): [string, number] => [`${first} ${second}`, count]),
  );
  const rights = new Map<string, string>();
  const add = (right: string, at: number): void => {
    const letters = right.replace(" ", "");
    const [first, second] = [letters.slice(0, at), letters.slice(at)];
    const wrong = `${first} ${second}`;
    const isRare = counts.beside(first, "after").of(second) <= MOST_SIGHTINGS_OF_SPLIT;
    // Two short pieces may be abbreviations or variables, and two words may be meant.
    const isOdd = letters.length > 2 && [first, second].some((piece) => !sizes.has(piece) || piece.length === 1);
    if (first && second && isRare && isOdd && !rejected.has(wrong) && !rights.has(wrong)) rights.set(wrong, right);
  };
  for (const word of words) for (const at of [1, word.length - 1]) add(word, at);
  for (const pair of commonest(pairs, SHIFTED_PAIRS)) for (const step of [-1, 1]) add(pair, pair.indexOf(" ") + step);
  return [...rights].sort().map(([wrong, right]) => ({
    pattern: `* [${wrong}]`,
    correction: right,
    examples: [[`see ${wrong}`, `see ${right}`]],
  }));
}

const [editsPath = "", pairsPath = ""] = process.argv.slice(2);
const source = loadPhraseSource();
const smallWords = new Set([...source.wordsOf("small"), ..."more most other such same one two it's".split(" ")]);
const rejected = new Set([
  ...linesOf("rejected.txt").flatMap(({ text }) => text.split(/, ?/)),
  ...readTable("dialects").flatMap((spellings) => spellings.flatMap((a) => spellings.map((b) => `${a}>${b}`))),
]);
const evidence = { counts: new PairCounts(pairsPath, smallWords), sizes: englishWords(), smallWords, rejected };
const proposed = new Map([
  [SLIPS, minedSlips(editsPath, evidence)],
  [SPACES, minedSpaces(evidence)],
]);

// A row is kept with an example that no earlier row takes, and whose correction no row flags.
const written = source.rows.filter(({ place }) => ![...proposed.keys()].some((name) => place.includes(name)));
const all = [...proposed.values()].flat();
const { table } = compileAlone({
  ...source,
  rows: [...written, ...all.map((row) => ({ ...row, place: "proposed", wrong: "", right: "" }))],
});
const rowAt = (text: string): number | undefined =>
  [...text.matchAll(/\S+/g)].map(({ index }) => matchPhrase(table, new Sentence(encode(text), index))).find(Boolean)
    ?.row;
const numbers = new Map(all.map((row, index) => [row, written.length + index]));

for (const [name, rows] of proposed) {
  const lines = rows.flatMap((row) => {
    const example = row.examples.find(
      ([wrong, right]) => rowAt(wrong) === numbers.get(row) && rowAt(right) === undefined,
    );
    return example ? [[row.pattern, row.correction, ...example].join(" | ")] : [];
  });
  writeFileSync(new URL(name, FOLDER), `# Written by scripts/phrases/propose.ts.\n${lines.join("\n")}\n`);
}
