import type { DictionarySource, Entry } from "../../src/core/dictionary/entry.js";
import { readDialects } from "./dialects.js";
import { generate } from "./generated.js";
import { readListed, readValidWords, wordsIn } from "./listed.js";
import { readKeys } from "./tables.js";

/**
 * Everything that the dictionary is compiled from, the same on every run; docs/dictionary.md describes the tables.
 * A correction is lower-case ASCII, and may hold a space, a hyphen or an apostrophe.
 */
export function loadDictionarySource(): DictionarySource {
  const valid = readValidWords();
  const abbreviations = new Set([...readKeys("abbreviations"), ...readKeys("demoted")]);
  for (const word of readKeys("unmistakable")) abbreviations.delete(word);
  const misspellings = new Map<string, Entry>();
  const listed = readListed(valid);
  const generated = generate(listed);
  // Corrections that we wrote ourselves are complete.
  const labelled = new Set([...readKeys("misspellings"), ...readKeys("repairs")]);
  for (const [typo, own] of listed) {
    const corrections = labelled.has(typo) ? own : generated.withRivals(typo, own);
    misspellings.set(typo, { kind: abbreviations.has(typo) ? "abbreviation" : "listed", corrections });
  }

  const corrections = [...misspellings.values()].flatMap((entry) => entry.corrections.flatMap(wordsIn));
  const notTypos = new Set([...valid, ...corrections, ...readKeys("vetoed")]);
  for (const [typo, entry] of generated.entries()) {
    if (misspellings.has(typo) || notTypos.has(typo)) continue;
    misspellings.set(typo, abbreviations.has(typo) ? { ...entry, kind: "abbreviation" } : entry);
  }
  return { misspellings, dialects: readDialects() };
}
