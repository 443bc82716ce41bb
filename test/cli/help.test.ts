import { expect, test } from "vitest";
import { counted } from "../../src/core/text/counted.js";
import { parseArguments } from "../../src/front/cli/arguments.js";
import { sandbox } from "../support/sandbox.js";

function helpLines(flag, COLUMNS) {
  const box = sandbox();
  const { status, stdout } = box.run([flag], { env: { ...box.env, COLUMNS, LANG: "de_DE.UTF-8" } });
  expect(status).toBe(0);
  return stdout.trimEnd().split("\n");
}

const widest = (lines) => Math.max(...lines.map((line) => line.length));

test("-h fits a screen, and leads to --help", () => {
  const lines = helpLines("-h", "");
  expect(lines.length).toBeLessThan(24);
  expect(widest(lines)).toBeLessThanOrEqual(80);
  expect(lines.join("\n")).toMatch(/-w, --write-changes.*typos --help/s);
});

test.each([60, 110])("--help has examples, and wraps to %i columns", (columns) => {
  const lines = helpLines("--help", String(columns));
  expect(lines).toContain("Examples:");
  expect(widest(lines)).toBeLessThanOrEqual(columns);
  expect(widest(lines)).toBeGreaterThan(columns - 10);
});

test.each([
  [["--skip=*.po"], "--exclude"],
  [["-L", "foo"], "extend-words"],
  [["-Iwords.txt"], "word-lists"],
  [["--check-hidden"], "--hidden"],
  [["--ignore-regex", "x"], "extend-ignore-re"],
])("codespell's %j is answered with %s", (argv, counterpart) => {
  expect(() => parseArguments(argv)).toThrow(new RegExp(`a flag of codespell; use \`?${counterpart}`));
});

test("a count has its plural", () => {
  const counts = [counted(0, "file"), counted(1, "entry", "entries"), counted(1024, "entry", "entries")];
  expect(counts).toEqual(["0 files", "1 entry", "1,024 entries"]);
});
