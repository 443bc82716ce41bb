import { readBaseList } from "./base.js";
import { englishWords } from "./english.js";
import { readKeys, readTable } from "./tables.js";

/** The words that are never misspellings: English in any dialect, bar a few obscure words, and the allowed ones. */
export function readValidWords(): Set<string> {
  const valid = new Set([...englishWords().keys(), ...readKeys("allowed")]);
  for (const word of readKeys("obscure-words")) valid.delete(word);
  return valid;
}

export const wordsIn = (correction: string): string[] => correction.split(/[^a-z]+/);

/** The misspellings that people were seen to make: the base list, repaired and vetted, and our own. */
export function readListed(valid: ReadonlySet<string>): Map<string, string[]> {
  const listed = readBaseList();
  for (const [typo, ...corrections] of [...readTable("misspellings"), ...readTable("repairs")]) {
    listed.set(typo, corrections);
  }
  for (const word of valid) listed.delete(word);

  // A fix must not leave a new finding behind.
  const isSound = (correction: string): boolean =>
    correction !== "" && !wordsIn(correction).some((word) => listed.has(word));
  return new Map(
    [...listed]
      .map(([typo, corrections]): [string, string[]] => [typo, corrections.filter(isSound)])
      .filter(([, corrections]) => corrections.length > 0),
  );
}
