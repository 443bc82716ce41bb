import { expect, test } from "vitest";
import { Pattern } from "../../src/core/check/pattern.js";
import { checker, findingsIn, subject, typosIn } from "../support/core.js";

const corrections = (...args) => findingsIn(...args).map((finding) => finding.corrections.join("|"));

test("a correction takes the typo's case", () => {
  expect(corrections("teh Teh TEH Wich")).toEqual(["the", "The", "THE", "Which|Witch"]);
  expect(corrections("Uber UBER", { "extend-words": { uber: "über" } })).toEqual(["Über", "ÜBER"]);
});

test("a correction that changes nothing is no finding", () => {
  expect(corrections("github Github GITHUB GitHub", { "extend-words": { github: "GitHub" } })).toEqual([
    "GitHub",
    "GitHub",
  ]);
});

test.each([
  [{ "extend-words": { TEH: "TEH" } }, "Teh recieve", ["1:recieve"]],
  [{ "extend-words": { hack: "", constructor: ["a", "b"] } }, "hack constructor", ["1:hack", "1:constructor"]],
  [{ "extend-identifiers": { getLenght: "getLenght" } }, "getLenght GetLenght", ["1:Lenght"]],
  [{ "extend-identifiers": { tehName: "x" }, "extend-words": { tehname: "tehname" } }, "tehName", ["1:tehName"]],
  [{ "extend-ignore-words-re": ["^[A-Z]+$"] }, "TEH teh", ["1:teh"]],
  [{ "extend-ignore-identifiers-re": ["_v\\d$"] }, "teh_v1 teh_vx", ["1:teh"]],
  [{ "extend-ignore-re": ["(?Rm)^.*# skip$"] }, "teh # skip\r\nrecieve", ["2:recieve"]],
  [{ "extend-ignore-re": ["(?s)<<.*?>>"] }, "日本 <<\nteh\n>> recieve", ["3:recieve"]],
  [{ "extend-ignore-re": ["^teh"] }, "teh\nteh", ["2:teh"]],
  [{ "extend-ignore-re": ["ciev"] }, "recieve", ["1:recieve"]],
  [{ "min-word-length": 4, "extend-words": { ab: "" } }, "teh wich ab", ["1:wich", "1:ab"]],
  [{}, "int fo;", []],
  [{ "context-rules": false }, "int fo; \\nteh", ["1:fo"]],
  [{ "extend-words": { fo: "of" } }, "int fo;", ["1:fo"]],
])("%j on %j", (settings, text, expected) => {
  expect(typosIn(text, settings)).toEqual(expected);
});

test("patterns hold after bytes that are not UTF-8", () => {
  expect(typosIn(Buffer.from("©©©©©© teh KEEP recieve", "latin1"), { "extend-ignore-re": [".*KEEP"] })).toEqual([
    "1:recieve",
  ]);
});

test.each([
  ["(?m)^.*x$", true],
  ["\\b[0-9a-f]{7,}\\b", true],
  ["a\\s*b", false],
  ["(?s)a.b", false],
  ["a|[^b]", false],
  ["a$", false],
])("%s stays within a line: %s", (source, expected) => {
  const pattern = new Pattern(source);
  expect(pattern.staysWithinLine).toBe(expected);
  pattern.free();
});

test.each([
  ["(foo|bar)?x", "x"],
  ["(?i)word", "WORD"],
  ["a(bcd|)e", "ae"],
  ["(one|two)+é", "twoé"],
])("the search for required text lets %s match %s", (source, text) => {
  const pattern = new Pattern(source);
  expect(pattern.matches(text)).toBe(true);
  pattern.free();
});

test("an own entry right after an escape is reported, but not fixed blindly", () => {
  expect(findingsIn("\\text", { "extend-words": { ext: "extension" } })).toMatchObject([
    { heldBack: expect.any(String) },
  ]);
});

test.each([
  ["app.min.js", "teh", "minified"],
  ["bundle.js", "var teh=f(1);".repeat(500), "minified"],
  ["app.js.map", '{"version":3,"names":["teh"]}', "source map"],
  ["memory.map", "teh", undefined],
  ["data.js", `const text = "${"teh words ".repeat(500)}";`, undefined],
  ["notes.md", "teh; (words) ".repeat(500), undefined],
])("a walk takes %s for what it is", (path, text, expected) => {
  const check = (settings, walked) =>
    checker.checkBytes(Buffer.from(text), { ...subject(settings, path), walked }).skipped;
  expect([check({}, true), check({}, false), check({ "context-rules": false }, true)]).toEqual([
    expected,
    undefined,
    undefined,
  ]);
});
