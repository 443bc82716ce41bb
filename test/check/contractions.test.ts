import { expect, test } from "vitest";
import { findingsIn } from "../support/core.js";

// An entry that the kernel cannot see sends all text through the tokenizer.
const SETTINGS = [{}, { "extend-words": { ж: "" } }];
const found = (text, settings) => findingsIn(text, settings).map(({ typo, corrections }) => [typo, ...corrections]);

test.each([
  ["dosen't", "doesn't"],
  ["Doens’t", "Doesn’t"],
  ["doens´t", "doesn´t"],
  ["shoudn‘t", "shouldn‘t"],
  ["DOES'T", "DOESN'T"],
  ["does'nt", "doesn't"],
  ["doesnt't", "doesn't"],
  ["shoudn\\'t", "shouldn\\'t"],
  ["coudn&#39;t", "couldn&#39;t"],
  ["havn't", "haven't"],
  ["din't", "didn't", "don't"],
  ["dind't", "didn't"],
  ["cann't", "can't"],
  ["wan't", "want", "wasn't", "won't"],
])("%s is one word", (...expected) => {
  for (const settings of SETTINGS) {
    const [[typo, ...corrections], ...others] = found(`So it ${expected[0]} work.`, settings);
    expect([typo, corrections.sort(), others]).toEqual([expected[0], expected.slice(1).sort(), []]);
  }
});

test.each(["doesn't", "Won’t", "AIN'T", "isn\\'t", "oughtn't", "they're", "do't'", "Zoe's", "posa't"])(
  "%s is left",
  (word) => {
    for (const settings of SETTINGS) expect(found(`So it ${word} work.`, settings)).toEqual([]);
  },
);

test("the apostrophe of Windows-1252 joins too, and is corrected to one that any encoding has", () => {
  const text = Buffer.from("So it doens\x92t work, and isn\x92t done.", "latin1");
  for (const settings of SETTINGS) expect(found(text, settings)).toEqual([["doens\x92t", "doesn't"]]);
});

test("a typo before a possessive is a word of its own", () => {
  expect(found("The adress's end.")).toEqual([["adress", "address"]]);
});

test("an allowance for the first part still holds", () => {
  expect(found("So it dosen't work.", { "extend-words": { dosen: "dosen" } })).toEqual([]);
});
