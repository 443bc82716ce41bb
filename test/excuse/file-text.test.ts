import fc from "fast-check";
import { expect } from "vitest";
import { FileText, SEARCHES_BEFORE_INDEX } from "../../src/core/excuse/file-text.js";
import { slipBetween } from "../../src/core/excuse/slip.js";
import { Kernel } from "../../src/core/scan/kernel.js";
import { gluedFrom, property } from "../support/property.js";

const { search } = new Kernel();
const fileTextOf = (text) => new FileText(Buffer.from(text), search);
const texts = gluedFrom(["aba", "Aba", "ABA", "ab", "a", "A", "B", "_", " ", "1", "\x7f", "é"], 30);

property(
  "the kernel's search gives the uses that the index gives",
  [texts, fc.constantFrom("aba", "a", "ab")],
  (text, word) => {
    const indexed = fileTextOf(text);
    for (let other = 0; other <= SEARCHES_BEFORE_INDEX; other++) indexed.has(`word${other}`);
    expect(fileTextOf(text).usesOf(word)).toEqual(indexed.usesOf(word));
  },
);

property(
  "the kernel finds a text where a string does",
  [texts, texts, fc.nat(40), fc.nat(80)],
  (text, pieces, from, to) => {
    const needle = pieces.slice(0, 3) || "a";
    expect(fileTextOf(text).includes(needle)).toBe(text.includes(needle));
    const lowered = Buffer.from(text.toLowerCase()).subarray(0, to);
    expect(fileTextOf(text).find(needle.toLowerCase(), from, to)).toBe(lowered.indexOf(needle.toLowerCase(), from));
  },
);

property(
  "the kernel's lookalikes hold each word that is one slip away",
  [gluedFrom(["aba", "Bab", "ab", "a", "B", "c", " ", "_", "é"], 40), fc.constantFrom("ababab", "abacaba", "aabbab")],
  (text, word) => {
    const fileText = fileTextOf(text);
    const oneSlipAway = (words) => new Set([...words].filter((each) => slipBetween(word, each)));
    expect(oneSlipAway(fileText.lookalikesOf(word, 0, fileText.length))).toEqual(
      oneSlipAway(text.toLowerCase().match(/[a-z]+/g) ?? []),
    );
  },
);
