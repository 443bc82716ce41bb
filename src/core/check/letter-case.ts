/** A correction in the case of the word that it replaces. One for a lower-case word keeps its own capitals. */
export function matchCase(word: string, correction: string): string {
  if (word === word.toLowerCase()) return correction;
  if (word === word.toUpperCase()) return correction.toUpperCase();
  const [first = ""] = correction;
  return first.toUpperCase() + correction.slice(first.length);
}
