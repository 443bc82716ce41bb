import fc from "fast-check";
import { expect, test } from "vitest";
import { addedLinesIn, includesLine } from "../../src/stages/git/diff-ranges.js";
import { gluedFrom, property } from "../support/property.js";

const NAMES = [
  ["b/a.txt", "a.txt"],
  ["b/with space.txt\t", "with space.txt"],
  ['"b/caf\\303\\251 \\"q\\"\\t.txt"', 'café "q"\t.txt'],
  ["b/日本.txt", "日本.txt"],
];
const content = fc.constantFrom("text", "++ b/evil", "-- a/evil", "@@ -1 +900,5 @@", "diff --git a/x b/x", "\r", "");
const hunk = fc.record({ gap: fc.integer({ min: 1, max: 9 }), removed: fc.array(content), added: fc.array(content) });

property(
  "reads the added lines, whatever they hold",
  [fc.subarray(NAMES), fc.array(fc.array(hunk))],
  (names, hunksByFile) => {
    const lines = [];
    const expected = new Map();
    for (const [index, [header, path]] of names.entries()) {
      const added = new Set();
      lines.push("diff --git a/x b/x", "index 1..2 100644", "--- a/x", `+++ ${header}`);
      let line = 0;
      for (const each of hunksByFile[index] ?? []) {
        line += each.gap;
        lines.push(
          `@@ -1,${each.removed.length} +${line}${each.added.length === 1 ? "" : `,${each.added.length}`} @@ f() +3 @@`,
        );
        lines.push(
          ...each.removed.map((text) => `-${text}`),
          ...each.added.map((text) => `+${text}`),
          "\\ No newline at end of file",
        );
        for (const _ of each.added) added.add(line++);
      }
      expected.set(path, [...added]);
    }
    const everyLine = Array.from({ length: 1000 }, (_, index) => index);
    const files = [...addedLinesIn(Buffer.from(lines.join("\n")))];
    expect(
      new Map(files.map(([path, ranges]) => [path, everyLine.filter((line) => includesLine(ranges, line))])),
    ).toEqual(expected);
  },
);

const PIECES = [
  "diff ",
  "+++ ",
  "--- ",
  "@@ ",
  "-1",
  " +",
  "2",
  ",",
  "0",
  " @@",
  '"',
  "b/",
  "\\",
  "377",
  "é",
  "\n",
  "\n",
  "/dev/null",
];

property("any text gives well-formed ranges", [gluedFrom(PIECES)], (text) => {
  for (const [first, last] of [...addedLinesIn(Buffer.from(text)).values()].flat())
    expect(first).toBeLessThanOrEqual(last);
});

test("a deleted file has no lines", () => {
  expect(addedLinesIn(Buffer.from("diff --git a/x b/x\n--- a/x\n+++ /dev/null\n@@ -1 +0,0 @@\n-a\n")).size).toBe(0);
});
