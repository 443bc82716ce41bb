// Shows what each row of data/phrases matches in present text, so that a row is kept only if it is nearly always right.
//
//   tsx scripts/phrases/vet.ts FILE... > matches.tsv
//
// Every file is read as prose. A line is: the row's place, the words, their corrections, and the text around them.
// Pairs that the kernel names in vain cost time, so they are shown too.
import { readFileSync } from "node:fs";
import { matchPhrase } from "../../src/core/phrases/match.js";
import { Sentence } from "../../src/core/phrases/sentence.js";
import { compileAlone } from "./phrases-alone.js";
import { loadPhraseSource } from "./source.js";

const SHOWN_CHARACTERS = 45;
const TWO_WORDS = /^\S+\s+[\w']*/;

const source = loadPhraseSource();
const { table, kernel } = compileAlone(source);

function lineFor(sentence: Sentence): string {
  const { text, origin } = sentence;
  const match = matchPhrase(table, sentence);
  const { start, end } = match ?? {
    start: origin,
    end: origin + (TWO_WORDS.exec(text.slice(origin))?.[0].length ?? 0),
  };
  const words = text.slice(start, end);
  const around = `${text.slice(0, start).slice(-SHOWN_CHARACTERS)}«${words}»${text.slice(end, end + SHOWN_CHARACTERS)}`;
  const cells = [
    (match && source.rows[match.row]?.place) ?? "no row",
    words,
    match?.corrections.join("/") ?? "",
    around,
  ];
  return `${cells.map((cell) => cell.replace(/\s+/g, " ")).join("\t")}\n`;
}

for (const path of process.argv.slice(2)) {
  const bytes = readFileSync(path);
  const lines: string[] = [];
  const pair = (at: number): void => void lines.push(lineFor(new Sentence(bytes, at)));
  kernel.findCandidates(bytes, 0, bytes.length, { candidate() {}, pair });
  process.stdout.write(lines.join(""));
}
