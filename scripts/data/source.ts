import type { DictionarySource, Entry } from "../../src/dictionary/entry.js";
import { readDialects } from "./dialects.js";
import { readListed, readValidWords } from "./listed.js";
import { readKeys } from "./tables.js";

/**
 * Everything that the dictionary is compiled from, the same on every run; docs/dictionary.md describes the tables.
 * A correction is lower-case ASCII, and may hold a space, a hyphen or an apostrophe.
 */
export function loadDictionarySource(): DictionarySource {
  const abbreviations = readKeys("abbreviations");
  const misspellings = new Map<string, Entry>();
  for (const [typo, corrections] of readListed(readValidWords())) {
    misspellings.set(typo, { kind: abbreviations.has(typo) ? "abbreviation" : "listed", corrections });
  }
  return { misspellings, dialects: readDialects() };
}
