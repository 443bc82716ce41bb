import type { DictionarySource, Entry, EntryKind } from "../../src/core/dictionary/entry.js";
import { readDialects } from "./dialects.js";
import { generate } from "./generated.js";
import { readListed, readValidWords, wordsIn } from "./listed.js";
import { readKeys, readTable } from "./tables.js";

/** The kinds of entry that the vetting and the labels set. Each table overrules those before it. */
function readVettedKinds(): Map<string, EntryKind | "vetoed"> {
  const kindOf = new Map<string, EntryKind | "vetoed">();
  for (const word of [...readKeys("abbreviations"), ...readKeys("demoted")]) kindOf.set(word, "abbreviation");
  for (const word of readKeys("vetoed")) kindOf.set(word, "vetoed");
  for (const [word, kind] of readTable("pardoned")) kindOf.set(word, kind as EntryKind);
  for (const word of readKeys("unmistakable")) kindOf.delete(word);
  return kindOf;
}

/**
 * Everything that the dictionary is compiled from, the same on every run; docs/dictionary.md describes the tables.
 * A correction is lower-case ASCII, and may hold a space, a hyphen or an apostrophe.
 */
export function loadDictionarySource(): DictionarySource {
  const valid = readValidWords();
  const vetted = readVettedKinds();
  const misspellings = new Map<string, Entry>();
  const listed = readListed(valid);
  const generated = generate(listed);
  // Corrections that we wrote ourselves are complete.
  const labelled = new Set([...readKeys("misspellings"), ...readKeys("repairs")]);
  for (const [typo, own] of listed) {
    const corrections = labelled.has(typo) ? own : generated.withRivals(typo, own);
    const kind = vetted.get(typo) ?? "listed";
    misspellings.set(typo, { kind: kind === "vetoed" ? "listed" : kind, corrections });
  }

  const corrections = [...misspellings.values()].flatMap((entry) => entry.corrections.flatMap(wordsIn));
  const notGenerated = new Set([...valid, ...corrections, ...listed.keys()]);
  for (const [typo, entry] of generated.entries()) {
    const kind = vetted.get(typo) ?? entry.kind;
    if (kind === "vetoed" || notGenerated.has(typo)) continue;
    // No verdict makes an entry surer than its shape allows.
    const vettedEntry = kind === entry.kind || entry.kind === "faint" ? entry : { ...entry, kind };
    // Most findings of these were false.
    if (vettedEntry.kind === "faint" && generated.looksCoined(typo)) continue;
    misspellings.set(typo, vettedEntry);
  }
  for (const [typo, ...corrections] of readTable("small-slips")) {
    if (!misspellings.has(typo) && !notGenerated.has(typo) && vetted.get(typo) !== "vetoed")
      misspellings.set(typo, { kind: "abbreviation", corrections });
  }
  return { misspellings, dialects: readDialects() };
}
