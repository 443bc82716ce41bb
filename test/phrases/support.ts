import { compileDictionary } from "../../scripts/dictionary/compile.js";
import { loadPhraseSource } from "../../scripts/phrases/source.js";
import { Checker } from "../../src/core/check/checker.js";
import { automaticCorrection, replacementOf } from "../../src/core/check/finding.js";
import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { PhraseTable } from "../../src/core/phrases/table.js";
import { SOURCE, subject } from "../support/core.js";

/** The real phrases, with the tests' own few words. */
export const source = loadPhraseSource();
export const dictionary = Dictionary.fromBytes(compileDictionary(SOURCE, source));
export const table = new PhraseTable(dictionary.phraseSections());
export const checker = new Checker(dictionary);

export function findingsIn(text, path = "a.md", settings = {}, options = {}) {
  return checker.checkBytes(Buffer.from(text), subject(settings, path), options).findings;
}

export const typosIn = (...given) => findingsIn(...given).map(({ typo }) => typo);

/** The text with each certain correction applied. */
export function fixed(text, path, settings) {
  let bytes = Buffer.from(text);
  for (const finding of findingsIn(text, path, settings).reverse()) {
    const correction = automaticCorrection(finding);
    if (correction === undefined) continue;
    const { old, text: replacement } = replacementOf(finding, correction);
    const end = finding.byteOffset + Buffer.byteLength(old);
    if (String(bytes.subarray(finding.byteOffset, end)) !== old) throw new Error(`${old} is not in its place`);
    bytes = Buffer.concat([bytes.subarray(0, finding.byteOffset), Buffer.from(replacement), bytes.subarray(end)]);
  }
  return String(bytes);
}
