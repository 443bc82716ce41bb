import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { isCounted, isInMinifiedFile, labelsOf, readRepositories } from "../../scripts/accuracy/corpus.js";
import { fixRows } from "../../scripts/accuracy/fixes.js";
import { distinctWords, median, missingFrom, withLabels } from "../../scripts/accuracy/precision.js";
import { output, parseTyposJson } from "../../scripts/accuracy/tools.js";

const at = (word: string, path: string, line: number, isReal = true) => ({
  repository: "r",
  path,
  line,
  word,
  corrections: [],
  isReal,
});

test("a line of JSON gives a finding in lower case", () => {
  const folder = resolve("checkout");
  const expected = [{ path: "a/b.c", line: 3, word: "wich", corrections: ["which", "witch"] }];
  const json = { type: "typo", path: "./a/b.c", line_num: 3, typo: "Wich", corrections: ["Which", "Witch"] };
  expect(parseTyposJson(`{"type":"binary_file"}\n${JSON.stringify(json)}\n`, folder)).toEqual(expected);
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

test("a finding without a label is counted apart, not as false", () => {
  const [known, unknown] = [at("teh", "a.md", 1), at("ba", "a.md", 1)];
  expect(withLabels([known, unknown], "r", labelsOf([["teh", "typo"]]))).toEqual({
    labelled: [known],
    unlabelled: [unknown],
  });
});

test("repositories that are not checked out are named", () => {
  const { repositories, absent } = readRepositories(join(tmpdir(), "no such checkouts"), "unseen");
  expect([repositories.length, absent.length]).toEqual([0, 10]);
});

test("a phrase has one label, however it is wrapped", () => {
  expect(labelsOf([["the the", "typo"]])(at("the\n  the", "a.md", 1))).toBe(true);
});

test("a distinct word is real only if most of its findings are", () => {
  expect(distinctWords([at("fo", "a", 1), at("fo", "a", 2, false)])).toEqual([false]);
  expect(distinctWords([at("fo", "a", 1), at("fo", "a", 2, false), at("fo", "a", 3)])).toEqual([true]);
});

test("a finding is kept only on its own line", () => {
  expect(missingFrom([at("teh", "a", 1)], [at("teh", "a", 1), at("teh", "a", 2)])).toEqual([at("teh", "a", 2)]);
});

test("a contraction keeps a finding of its first part", () => {
  expect(missingFrom([at("doens't", "a", 1)], [at("doens", "a", 1)])).toEqual([]);
});

test("the median of an even count lies between the middle two", () => {
  expect([median([9, 1, 2]), median([9, 1, 2, 4])]).toEqual([2, 3]);
});

test("findings in a file of 4 MiB or more are not counted, and phrases are", () => {
  const folder = mkdtempSync(join(tmpdir(), "accuracy-"));
  writeFileSync(join(folder, "small"), Buffer.alloc(4 * 2 ** 20 - 1));
  writeFileSync(join(folder, "large"), Buffer.alloc(4 * 2 ** 20));
  const counted = ["small", "large"].map((path) => isCounted(folder, at("wich", path, 1)));
  counted.push(isCounted(folder, at("the the", "small", 1)));
  rmSync(folder, { recursive: true });
  expect(counted).toEqual([true, false, true]);
});

test("a source map counts among the minified files, which a walk skips", () => {
  const folder = mkdtempSync(join(tmpdir(), "accuracy-"));
  const texts = { "a.js.map": '{"version":3}', "a.min.js": "a()", "a.js": "a()", "linker.map": "main 0x0" };
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(folder, name), text);
  const skipped = Object.keys(texts).filter((name) => isInMinifiedFile(folder, at("word", name, 1)));
  rmSync(folder, { recursive: true });
  expect(skipped).toEqual(["a.js.map", "a.min.js"]);
});

test("a finding counts as fixed if it has one correction and is not left", () => {
  const sole = (word, line, isReal) => ({ ...at(word, "a", line, isReal), corrections: ["right"] });
  const findings = [sole("one", 1, true), sole("two", 2, true), sole("name", 3, false), at("many", "a", 4, false)];
  const [words] = fixRows(findings, [findings[1], findings[3]]);
  expect(words).toEqual(["Words", "50.0% (1 of 2)", "50.0% (1 of 2)"]);
});
