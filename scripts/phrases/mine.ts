// Lists the small edits that people made to sentences, in commits that speak of typos or grammar.
//
//   tsx scripts/phrases/mine.ts CLONE... > edits.tsv
//
// A row is: the clone, the three words before, the old words, the new words, the three words after, and the old line.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

const SPEAKS_OF_LANGUAGE =
  "typo|spelling|misspel|gramma|proofread|english|wording|(duplicated?|repeated|doubled?) word";
const WORD = /[A-Za-z]+(?:'[a-z]+)?|[^\sA-Za-z]+/g;
const MOST_CHANGED_WORDS = 2;
const CONTEXT_WORDS = 3;
const LONGEST_LINE = 400;

/** The cells of a row, if the lines differ in one short stretch of words. */
function editBetween(oldLine: string, newLine: string): string[] | undefined {
  const [before = [], after = []] = [oldLine, newLine].map((line): string[] => line.match(WORD) ?? []);
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const end = before.length - tail;
  const changed = [before.slice(head, end), after.slice(head, after.length - tail)];
  const isSmall = changed.every((words) => words.length <= MOST_CHANGED_WORDS);
  if (!isSmall || !/^[A-Za-z']+$/.test(changed.flat().join(""))) return undefined;
  const parts = [
    before.slice(Math.max(0, head - CONTEXT_WORDS), head),
    ...changed,
    before.slice(end, end + CONTEXT_WORDS),
  ];
  return [...parts.map((words) => words.join(" ")), oldLine.trim().replaceAll("\t", " ")];
}

async function mine(clone: string): Promise<void> {
  const flags = ["--no-merges", "--no-renames", "--diff-filter=M", "-i", "-E", "-p", "-U0", "--format="];
  const git = spawn("git", ["-C", clone, "log", ...flags, `--grep=${SPEAKS_OF_LANGUAGE}`], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const rows = new Set<string>();
  let removed: string[] = [];
  let added: string[] = [];
  const endHunk = (): void => {
    for (const [index, line] of removed.length === added.length ? removed.entries() : []) {
      const edit = line.length <= LONGEST_LINE && editBetween(line, added[index] ?? "");
      if (edit) rows.add(`${[clone, ...edit].join("\t")}\n`);
    }
    removed = [];
    added = [];
  };
  for await (const line of createInterface({ input: git.stdout })) {
    if (line.startsWith("-")) removed.push(line.slice(1));
    else if (line.startsWith("+")) added.push(line.slice(1));
    else endHunk();
  }
  endHunk();
  process.stdout.write([...rows].join(""));
}

for (const clone of process.argv.slice(2)) await mine(clone);
