import { closest } from "fastest-levenshtein";

/** Ends a message about an unknown name with the nearest valid one. */
export function didYouMean(unknown: string, valid: readonly string[]): string {
  return `did you mean \`${closest(unknown, valid)}\`?`;
}
