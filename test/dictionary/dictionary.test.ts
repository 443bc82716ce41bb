import fc from "fast-check";
import { expect, test } from "vitest";
import { compileDictionary } from "../../scripts/dictionary/compile.js";
import { buildTrie } from "../../scripts/dictionary/trie-builder.js";
import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { decodeEntry, encodeEntry } from "../../src/core/dictionary/entry-codec.js";
import { findInTrie } from "../../src/core/dictionary/trie.js";
import { DICTIONARY_BYTES, dictionary, SOURCE } from "../support/core.js";
import { property } from "../support/property.js";

const word = fc.stringMatching(/^[abcz]{1,7}$/);
const value = fc.constantFrom(0, 1, 2, 255, 256, 70_000);

property(
  "a trie equals a map",
  [fc.array(fc.tuple(word, value), { size: "large" }), fc.array(word)],
  (pairs, probes) => {
    const map = new Map(pairs);
    const words = [...map.keys()].sort();
    const trie = buildTrie(
      words,
      words.map((each) => map.get(each)),
    );
    for (const probe of [...words, ...probes, "", "a1", "é"]) {
      const bytes = Buffer.from(` ${probe.toUpperCase()} `);
      expect(findInTrie(trie, bytes, 1, bytes.length - 1)).toBe(map.get(probe) ?? -1);
    }
  },
);

property(
  "an entry survives being stored as edits",
  [word, fc.array(fc.stringMatching(/^[abc é']{1,8}$/), { minLength: 1 })],
  (typo, corrections) => {
    const entry = { kind: "generated", corrections };
    expect(decodeEntry(typo, encodeEntry(typo, entry))).toEqual(entry);
  },
);

test("a locale flags other dialects, and respells corrections", () => {
  const find = (text, locale) => dictionary.findWord(text, locale)?.corrections;
  expect([find("color", "en"), find("color", "en-us"), find("color", "en-gb")]).toEqual([
    undefined,
    undefined,
    ["colour"],
  ]);
  expect([find("colr", "en"), find("colr", "en-gb")]).toEqual([["color"], ["colour"]]);
});

test("the order of the source does not change the bytes", () => {
  const reversed = { ...SOURCE, misspellings: new Map([...SOURCE.misspellings].reverse()) };
  expect(Buffer.compare(compileDictionary(reversed), DICTIONARY_BYTES)).toBe(0);
});

property(
  "a changed or missing byte is noticed",
  [fc.nat(DICTIONARY_BYTES.length - 1), fc.integer({ min: 1, max: 255 })],
  (at, flip) => {
    const changed = DICTIONARY_BYTES.slice();
    changed[at] ^= flip;
    expect(() => Dictionary.fromBytes(changed)).toThrow(/dictionary/);
    expect(() => Dictionary.fromBytes(DICTIONARY_BYTES.subarray(0, at))).toThrow(/dictionary/);
  },
  60,
);
