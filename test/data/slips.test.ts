// typos:disable-file
import { describe, expect, it } from "vitest";
import { attestedSlips } from "../../scripts/data/attested.js";
import { letterModel } from "../../scripts/data/letters.js";
import { likenessOf } from "../../scripts/data/likeness.js";
import { slipModel } from "../../scripts/data/slip-model.js";
import { readKeys } from "../../scripts/data/tables.js";
import { editDistance } from "../../scripts/data/vetting/edit-distance.js";
import { placeOf, slipsOf } from "../../src/core/dictionary/slips.js";

describe("slip rules", () => {
  it.each([
    ["adress", "address", "drop-one-of-a-double", "middle"],
    ["widht", "width", "swap", "end"],
    ["valuee", "value", "double", "end"],
    ["visable", "visible", "confuse-spelling", "middle"],
    ["seperate", "separate", "replace-vowel", "middle"],
    ["nessage", "message", "replace-sound", "start"],
    ["windoq", "window", "replace-by-key-beside", "end"],
    ["repostitory", "repository", "add-nearby-letter", "middle"],
    ["rember", "remember", "drop-repeated-syllable", "middle"],
  ])("%s comes from %s by %s at the %s", (typo, word, rule, place) => {
    expect([slipsOf(word).get(typo), placeOf(typo, word)]).toEqual([rule, place]);
  });

  it("never give the word back", () => {
    expect(slipsOf("address").has("address")).toBe(false);
  });

  it("each have a measured rate", () => {
    expect([...readKeys("slips")]).toEqual([...slipModel(new Map(), new Map()).rules.keys()].sort());
  });
});

describe("slips built from listed ones", () => {
  const words = new Set(["receive", "receivable", "unreceivable", "architecture"]);
  const listed = new Map([
    ["recieve", ["receive"]],
    ["archictecture", ["architecture"]],
    ["architecure", ["architecture"]],
  ]);
  const slips = attestedSlips(listed, (text) => words.has(text));

  it("repeat a listed slip in other forms of its word", () => {
    expect(slips["listed-in-another-form"]("receivable")).toEqual(["recievable"]);
    expect(slips["listed-in-another-form"]("unreceivable")).toEqual(["unrecievable"]);
  });

  it("join two listed slips of a long word", () => {
    expect(slips["two-listed"]("architecture")).toEqual(["archictecure"]);
    expect(slips["two-listed"]("receive")).toEqual([]);
  });
});

it("takes letters in a familiar order for likelier", () => {
  const logChance = letterModel(["station", "nation", "motion"]);
  expect(logChance("notion")).toBeGreaterThan(logChance("ntoion"));
});

describe("likenessOf", () => {
  const words = new Set([
    "account",
    "read",
    "table",
    "result",
    "force",
    "scale",
    "scaling",
    "scored",
    "scoring",
    "shared",
    "sharing",
  ]);
  const parts = new Set(["read", "table", "io"]);
  const vocabulary = {
    isTerm: (text) => text === "href",
    isWord: (text) => words.has(text),
    isNamePart: (text) => parts.has(text),
  };

  it.each([
    ["accountid", "accounted", "name"],
    ["unforce", "enforce", "name"],
    ["unscale", "unscaled", "name"],
    ["rescored", "restored", "name"],
    ["sharees", "shares", "name"],
    ["herf", "href", "typo"],
    ["watchpoint", "watchpoints", "name"],
    ["sepc", "spec", "ambiguous"],
    ["memoise", "memoize", "name"],
    ["readtable", "readstable", "ambiguous"],
    ["rhef", "href", "ambiguous"],
    ["tbl", "tell", "name"],
    ["readtable", "readable", "ambiguous"],
    ["rresult", "result", "ambiguous"],
    ["accoun", "account", "ambiguous"],
    ["tible", "table", "ambiguous"],
    ["tbale", "table", "typo"],
    ["acount", "account", "typo"],
  ])("%s, a slip of %s, is %s", (typo, stem, likeness) => {
    expect(likenessOf(typo, stem, vocabulary)).toBe(likeness);
  });
});

it.each([
  ["word", "word", 0],
  ["wrod", "word", 1],
  ["wor", "word", 1],
  ["kitten", "sitting", 3],
  ["", "ab", 2],
])("%j is from %j %i edits away", (a, b, distance) => {
  expect(editDistance(a, b)).toBe(distance);
});
