// typos:words accoun acount adress nessage rember repostitory seperate valuee visable widht
import { describe, expect, it } from "vitest";
import { likenessOf } from "../../scripts/data/likeness.js";
import { readKeys } from "../../scripts/data/tables.js";
import { editDistance } from "../../scripts/data/vetting/edit-distance.js";
import { placeOf, SLIPS, slipsOf } from "../../src/core/dictionary/slips.js";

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
    expect([...readKeys("slips")]).toEqual(Object.keys(SLIPS).sort());
  });
});

describe("likenessOf", () => {
  const words = new Set(["account", "read", "table", "result", "force"]);
  const parts = new Set(["read", "table", "io"]);
  const vocabulary = { isWord: (text) => words.has(text), isNamePart: (text) => parts.has(text) };

  it.each([
    ["accountid", "accounted", "name"],
    ["unforce", "enforce", "name"],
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
