import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { isCounted, labelsOf } from "../../scripts/accuracy/corpus.js";
import { distinctWords, missingFrom } from "../../scripts/accuracy/precision.js";
import { inIdentifier, measureRecall } from "../../scripts/accuracy/recall.js";
import { output, parseCodespell, parseTyposJson } from "../../scripts/accuracy/tools.js";

const at = (word: string, path: string, line: number, isReal = true) => ({
  repository: "r",
  path,
  line,
  word,
  corrections: [],
  isReal,
});

test("both peers' output gives the same finding", () => {
  const folder = resolve("checkout");
  const expected = [{ path: "a/b.c", line: 3, word: "wich", corrections: ["which", "witch"] }];
  const json = { type: "typo", path: "./a/b.c", line_num: 3, typo: "Wich", corrections: ["Which", "Witch"] };
  expect(parseTyposJson(`{"type":"binary_file"}\n${JSON.stringify(json)}\n`, folder)).toEqual(expected);
  expect(parseCodespell(`${join(folder, "a/b.c")}:3: Wich ==> Which, Witch  | a reason\n`, folder)).toEqual(expected);
});

test("a tool that fails is an error, not a clean run", () => {
  expect(() => output([process.execPath, "-e", "process.exit(1)"], ".", [0, 2])).toThrow(/ended with 1/);
});

test("the narrowest label wins, and a word without one has none", () => {
  const labelOf = labelsOf([
    ["fo", "false"],
    ["fo", "typo", "a.md"],
    ["fo", "false", "a.md:2"],
  ]);
  const findings = [at("fo", "b.c", 1), at("fo", "a.md", 1), at("fo", "a.md", 2), at("ba", "a.md", 1)];
  expect(findings.map(labelOf)).toEqual([false, true, false, undefined]);
});

test("a distinct word is real only if most of its findings are", () => {
  expect(distinctWords([at("fo", "a", 1), at("fo", "a", 2, false)])).toEqual([false]);
  expect(distinctWords([at("fo", "a", 1), at("fo", "a", 2, false), at("fo", "a", 3)])).toEqual([true]);
});

test("a finding is kept only on its own line", () => {
  expect(missingFrom([at("teh", "a", 1)], [at("teh", "a", 1), at("teh", "a", 2)])).toEqual([at("teh", "a", 2)]);
});

test("recall counts found rows, and wrong corrections only where they stand alone", () => {
  const known = { Teh: ["the"], Wich: ["witch", "with"], Widht: ["wide"] };
  const check = (folder: string) =>
    readdirSync(folder).flatMap((path) =>
      Object.entries(known)
        .filter(([word]) => readFileSync(join(folder, path), "utf8").includes(word))
        .map(([word, corrections]) => ({ path, line: 1, word: word.toLowerCase(), corrections })),
    );
  const fixes = Object.entries({ teh: "the", wich: "which", widht: "width", lenght: "length" });
  const rows = fixes.map(([typo, fix]) => ({ typo, fix }));
  expect(measureRecall({ name: "", version: "", check }, rows, inIdentifier)).toEqual({ found: 3, wronglyFixed: 1 });
});

test("findings in a file of 4 MiB or more are not counted", () => {
  const folder = mkdtempSync(join(tmpdir(), "accuracy-"));
  writeFileSync(join(folder, "small"), Buffer.alloc(4 * 2 ** 20 - 1));
  writeFileSync(join(folder, "large"), Buffer.alloc(4 * 2 ** 20));
  const counted = ["small", "large"].map((path) => isCounted(folder, at("wich", path, 1)));
  rmSync(folder, { recursive: true });
  expect(counted).toEqual([true, false]);
});
