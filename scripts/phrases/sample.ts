// Draws a random sample of the phrase findings in some clones, to be labelled, and says which ones `-w` applies.
//
//   tsx scripts/phrases/sample.ts SIZE CLONE... > sample.tsv
//
// A line is: the clone, the path, the line, the words, their corrections, `applied` or `left`, and the line's text.
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { onOneLine } from "../../src/core/text/one-line.js";
import { output } from "../accuracy/tools.js";

interface Reported {
  readonly type: string;
  readonly path: string;
  readonly line_num: number;
  readonly typo: string;
  readonly corrections: readonly string[];
}

function phrasesIn(folder: string, flags: readonly string[]): Reported[] {
  const command = [process.execPath, resolve("dist/typos.cjs"), "--isolated", "--format", "json", ...flags];
  const lines = output(command, folder, [0, 2]).match(/.+/g) ?? [];
  return lines
    .map((line) => JSON.parse(line) as Reported)
    .filter(({ type, typo }) => type === "typo" && /\s/.test(typo));
}

const keyOf = ({ path, line_num, typo }: Reported): string => [path, line_num, typo].join();

function rowsOf(clone: string): string[] {
  const copy = mkdtempSync(join(tmpdir(), "typos-phrases-"));
  try {
    cpSync(clone, copy, { recursive: true, verbatimSymlinks: true });
    const found = phrasesIn(copy, []);
    const left = new Set(phrasesIn(copy, ["--write-changes"]).map(keyOf));
    return found.map((each) => {
      const lines = readFileSync(join(clone, each.path), "utf8").split("\n");
      const text = lines.slice(each.line_num - 1, each.line_num - 1 + each.typo.split("\n").length).join(" ");
      const fate = left.has(keyOf(each)) ? "left" : "applied";
      const cells = [
        basename(clone),
        each.path,
        each.line_num,
        onOneLine(each.typo),
        each.corrections.join("/"),
        fate,
        text,
      ];
      return cells.map((cell) => `${cell}`.replace(/\s+/g, " ").trim()).join("\t");
    });
  } finally {
    rmSync(copy, { recursive: true });
  }
}

const [size, ...clones] = process.argv.slice(2);
const rows = clones.flatMap(rowsOf);
// The order of the hashes is random, and the same on every run.
const hashes = new Map(rows.map((row) => [createHash("sha256").update(row).digest("hex"), row]));
const sample = [...hashes.keys()].sort().slice(0, Number(size));
console.log(sample.map((hash) => hashes.get(hash)).join("\n"));
console.error(`${sample.length} of ${rows.length} findings`);
