// typos:disable-file
import { describe, expect, it } from "vitest";
import { attestedSlips } from "../../scripts/data/attested.js";
import { likenessOf } from "../../scripts/data/likeness.js";
import { editDistance } from "../../scripts/data/vetting/edit-distance.js";
import { slipsOf } from "../../src/core/dictionary/slips.js";

describe("slip rules", () => {
  it.each([
    ["adress", "address", "drop-one-of-a-double"],
    ["widht", "width", "swap"],
    ["valuee", "value", "double"],
    ["visable", "visible", "confuse-spelling"],
    ["seperate", "separate", "replace-vowel"],
    ["nessage", "message", "replace-sound"],
    ["windoq", "window", "replace-by-key-beside"],
    ["repostitory", "repository", "add-nearby-letter"],
    ["rember", "remember", "drop-repeated-syllable"],
  ])("%s comes from %s by %s", (typo, word, rule) => {
    expect(slipsOf(word).get(typo)).toBe(rule);
  });

  it("never give the word back", () => {
    expect(slipsOf("address").has("address")).toBe(false);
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

describe("likenessOf", () => {
  const words = new Set([
    "account",
    "applies",
    "applying",
    "baseline",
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
  const vocabulary = {
    isTerm: (text) => text === "href",
    isWord: (text) => words.has(text),
  };

  it.each([
    ["accountid", "accounted", "name"],
    ["unforce", "enforce", "name"],
    ["unscale", "unscaled", "name"],
    ["unapplies", "unapplied", "name"],
    ["rescored", "restored", "name"],
    ["sharees", "shares", "name"],
    ["baselined", "baselines", "name"],
    ["noforce", "nonforce", "name"],
    ["herf", "href", "mistyped"],
    ["watchpoint", "watchpoints", "name"],
    ["sepc", "spec", "ambiguous"],
    ["memoise", "memoize", "name"],
    ["rhef", "href", "ambiguous"],
    ["tbl", "tell", "name"],
    ["ccount", "account", "ambiguous"],
    ["thrdpool", "threadpool", "ambiguous"],
    ["thredpool", "threadpool", "typo"],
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
