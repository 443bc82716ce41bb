import fc from "fast-check";
import { expect, test } from "vitest";
import { entryKey, formatBaseline, parseBaseline } from "../../src/stages/baseline/format.js";
import { gluedFrom, property } from "../support/property.js";

const HEADER = "# typos-ts baseline, format 1\n";
const key = fc
  .tuple(fc.constantFrom("teh", "Über", "a_1"), fc.stringMatching(/^[0-9a-f]{12}$/))
  .map((parts) => entryKey(...parts));
const counts = fc.array(fc.tuple(key, fc.integer({ min: 1 })), { minLength: 1 }).map((pairs) => new Map(pairs));
const path = fc.oneof(fc.string({ unit: "binary", minLength: 1 }), fc.string({ minLength: 1 }));

property("what is written is read back", [fc.array(fc.tuple(path, counts))], (files) => {
  const entries = new Map(files);
  const text = formatBaseline(entries);
  expect(parseBaseline(text, "b")).toEqual(entries);
  expect(formatBaseline(parseBaseline(text.replaceAll("\n", " \r\n").replaceAll("\t", "  "), "b"))).toBe(text);
});

const PIECES = [
  HEADER,
  "#",
  "a.txt",
  '"',
  "\\",
  "\t",
  " ",
  "teh",
  "0123456789ab",
  "1",
  "\n",
  "\r",
  "<<<<<<<",
  "\ufeff",
  "\0",
];

property("any text is read, or refused by name", [gluedFrom(PIECES, 20)], (text) => {
  let entries;
  try {
    entries = parseBaseline(HEADER + text, "known.txt");
  } catch (error) {
    expect(error).toMatchObject({ exitCode: 78, message: expect.stringMatching(/^known\.txt:\d+: /) });
    return;
  }
  expect(parseBaseline(formatBaseline(entries), "b")).toEqual(entries);
});

test("a merge that repeats an entry does not raise its count", () => {
  const entries = parseBaseline(`${HEADER}a teh 0123456789ab 2\n${HEADER}a teh 0123456789ab 1\n`, "b");
  expect([...entries.get("a").values()]).toEqual([2]);
});

test.each([
  ["# typos-ts baseline, format 2\n", /later release/],
  ["# My notes\n", /not a baseline/],
  [`${HEADER}<<<<<<< HEAD\n`, /b:2: a merge conflict/],
])("refuses %j", (text, message) => {
  expect(() => parseBaseline(text, "b")).toThrow(message);
});
