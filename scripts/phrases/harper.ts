// Harper beside us, on the replay. It gets each fix's line alone, as plain text.
//
//   tsx scripts/phrases/harper.ts HARPER REPLAY_FOLDER flags.tsv
//
// HARPER is the folder of an installed harper.js. Every flag is written to flags.tsv, to draw a sample from.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Finding } from "../accuracy/tools.js";
import { readReplay } from "../replay/folder.js";
import { summary } from "../replay/report.js";
import { outcomesOf } from "../replay/score.js";

interface Lint {
  lint_kind(): string;
  get_problem_text(): string;
  suggestions(): readonly { get_replacement_text(): string }[];
}

const [home = "", folder = "", flagsPath = ""] = process.argv.slice(2);
const load = (name: string) => import(pathToFileURL(join(home, "dist", name)).href);
const linter = new (await load("index.js")).LocalLinter({ binary: (await load("binaryInlined.js")).binaryInlined });

const fixes = readReplay(folder);
const findings: Finding[] = [];
const flags: string[] = [];
for (const { path, line } of fixes) {
  const text = readFileSync(join(folder, path), "utf8").split("\n")[line - 1]?.trim() ?? "";
  for (const lint of (await linter.lint(text, { language: "plaintext" })) as Lint[]) {
    const word = lint.get_problem_text().toLowerCase();
    const corrections = lint.suggestions().map((each) => each.get_replacement_text().toLowerCase());
    findings.push({ path, line, word, corrections });
    const cells = [path, `${line}`, lint.lint_kind(), word, corrections.join("/"), text];
    flags.push(`${cells.map((cell) => cell.replace(/\s/g, " ")).join("\t")}\n`);
  }
}
writeFileSync(flagsPath, flags.join(""));
console.log(summary(new Map([["Harper", outcomesOf(fixes, findings)]])));
