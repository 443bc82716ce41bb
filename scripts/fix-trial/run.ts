// Runs a repository's build and tests, then each fixer's `-w` on a copy, then both again. Exits with 1 if any broke.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { causeOf } from "../../src/core/errors.js";
import type { Place } from "../../src/core/place/spot.js";
import { markdownTable } from "../accuracy/table.js";
import { Bench } from "./bench.js";
import { findingsOf, type PlacedFinding, runFixer } from "./findings.js";
import { type Outcome, regressions } from "./outcome.js";

const USAGE = `Usage: npm run fix-trial -- FOLDER [--build COMMAND] --test COMMAND --fixer NAME=COMMAND... [--work FOLDER]
The commands run in a shell, in a copy of the folder. A fixer must take -w and --format json.
--work keeps the logs, and spares a second trial what has been run already.`;
const PLACES: readonly Place[] = ["prose", "comment", "message", "key", "name", "path"];
const MOST_LISTED = 20;

function placeTable(found: readonly PlacedFinding[], left: readonly PlacedFinding[]): string {
  const row = (title: string, countIn: (places: readonly Place[]) => number): (string | number)[] => [
    title,
    ...PLACES.map((place) => countIn([place])),
    countIn(PLACES),
  ];
  const count = (findings: readonly PlacedFinding[], places: readonly Place[]): number =>
    findings.filter(({ place }) => places.includes(place)).length;
  const fixable = found.filter(({ hasOneCorrection }) => hasOneCorrection);
  return markdownTable(
    ["", ...PLACES, "all"],
    [
      row("findings", (places) => count(found, places)),
      row("with one correction", (places) => count(fixable, places)),
      row("fixed", (places) => count(found, places) - count(left, places)),
    ],
  );
}

/** Says whether all still works. */
function tryFixer(fixer: string, bench: Bench, before: Outcome, workFolder: string): boolean {
  const [, name = "", command = ""] = /^([\w.-]+)=(.+)$/s.exec(fixer) ?? [];
  if (!name) throw new Error(`--fixer takes NAME=COMMAND, not ${fixer}`);
  bench.reset();
  const found = findingsOf(command, bench.copy);
  writeFileSync(join(workFolder, `${name}.left.jsonl`), runFixer(command, "-w --format json", bench.copy));
  const left = findingsOf(command, bench.copy);
  const after = bench.outcome();
  const broken = regressions(before, after);
  console.log(`\n${name}: ${broken.length > 0 ? `${broken.length} broken` : "nothing broken"} (${after.log})`);
  for (const each of broken.slice(0, MOST_LISTED)) console.log(`- ${each}`);
  console.log(`\n${placeTable(found, left)}`);
  return broken.length === 0;
}

function main(): boolean {
  const text = { type: "string" } as const;
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { build: text, test: text, work: text, fixer: { ...text, multiple: true } },
  });
  const { build, test, fixer: fixers } = values;
  if (positionals.length !== 1 || !test || !fixers) throw new Error(USAGE);
  const folder = resolve(...positionals);
  const workFolder = resolve(values.work ?? mkdtempSync(join(tmpdir(), "fix-trial-")));
  if (join(folder, "/").startsWith(join(workFolder, "/"))) throw new Error("The folder must lie outside --work.");
  mkdirSync(workFolder, { recursive: true });
  const bench = new Bench(folder, workFolder, { build, test });
  bench.reset();
  const before = bench.outcome();
  if (!before.builds || (!before.testsPass && before.passed.length + before.failed.length === 0)) {
    throw new Error(`Nothing passes before any fix: see ${before.log}`);
  }
  console.log(
    `Before: the test command ${before.testsPass ? "passes" : "fails"}, and names ${before.passed.length} tests` +
      ` that pass and ${before.failed.length} that fail (${before.log})`,
  );
  return fixers.map((fixer) => tryFixer(fixer, bench, before, workFolder)).every(Boolean);
}

try {
  process.exitCode = main() ? 0 : 1;
} catch (error) {
  console.error(causeOf(error));
  process.exitCode = 64;
}
