// Counts how one project uses each word: npx tsx scripts/data/vetting/count-words.ts PROJECT OUT.tsv [--messages]
// With --messages it counts the repository's commit messages, which are rich in real typos, in place of its files.
import { writeFileSync } from "node:fs";
import { git } from "../../replay/git.js";
import { type TextFile, textFiles, WORD } from "./corpus.js";

interface Tally {
  uses: number;
  files: number;
  inSentences: number;
  lastFile: number;
  example: string;
}

const LONGEST_LINE = 1000;
/** Hashes, base64 and addresses hold accidents, not words. */
const NOT_WORDS = /:\/\/\S+|[A-Za-z0-9+/]{60,}|\b(?=[a-f]*\d)[0-9a-f]{7,}\b/g;
const ENGLISH = /\b(?:the|and|that|this|with|from|when|should|are|not|which|be|it|is|to|of|for)\s+[a-z]/;

const isLetterBeyondAscii = (code: number): boolean => code > 127;

function isInSentence(line: string, start: number, end: number): boolean {
  return (
    /[A-Za-z,] $/.test(line.slice(Math.max(0, start - 2), start)) &&
    /^(?:[,.]? [A-Za-z]|\.?\r?$)/.test(line.slice(end, end + 3)) &&
    line.charCodeAt(end - 1) >= 97
  );
}

function count(files: Iterable<TextFile>): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  let file = 0;
  for (const { text } of files) {
    file++;
    for (const rawLine of new Set(text.split("\n"))) {
      if (rawLine.length > LONGEST_LINE) continue;
      const line = rawLine.replace(NOT_WORDS, " ");
      const isEnglish = ENGLISH.test(line);
      for (let match = WORD.exec(line); match; match = WORD.exec(line)) {
        const [start, end] = [match.index, WORD.lastIndex];
        if (end - start < 2 || end - start > 30) continue;
        if (isLetterBeyondAscii(line.charCodeAt(start - 1)) || isLetterBeyondAscii(line.charCodeAt(end))) continue;
        const word = match[0].toLowerCase();
        let tally = tallies.get(word);
        if (!tally) {
          // The copy lets go of the file that the slice would keep alive.
          const example = Buffer.from(line.slice(Math.max(0, start - 25), end + 20), "latin1").toString("latin1");
          tally = { uses: 0, files: 0, inSentences: 0, lastFile: 0, example };
          tallies.set(Buffer.from(word).toString(), tally);
        }
        tally.uses++;
        if (tally.lastFile !== file) tally.files++;
        tally.lastFile = file;
        if (isEnglish && isInSentence(line, start, end)) tally.inSentences++;
      }
    }
  }
  return tallies;
}

const messagesOf = (repository: string): TextFile[] =>
  git(repository, ["log", "-z", "--no-merges", "--format=%B", "-n", "60000"])
    .toString("latin1")
    .split("\0")
    .map((text) => ({ path: "", text }));

const [project, out, mode] = process.argv.slice(2);
if (!project || !out) throw new Error("usage: count-words.ts PROJECT OUT.tsv [--messages]");
const lines = [...count(mode === "--messages" ? messagesOf(project) : textFiles(project))].map(
  ([word, { uses, files, inSentences, example }]) =>
    `${word}\t${uses}\t${files}\t${inSentences}\t${example.replace(/[^!-~]+/g, " ").trim()}\n`,
);
writeFileSync(out, lines.join(""));
