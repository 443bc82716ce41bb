import { nameOf } from "../text/path-parts.js";
import type { Hit } from "./hit.js";

export const isLower = (code: number): boolean => code >= 97 && code <= 122;
export const isUpper = (code: number): boolean => code >= 65 && code <= 90;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isLetter = (code: number): boolean => isLower(code | 32);

export const isAllCapitals = (word: string): boolean => isUpper(word.charCodeAt(1));
export const isCapitalised = (word: string): boolean => isUpper(word.charCodeAt(0)) && isLower(word.charCodeAt(1));

/** The word is a whole identifier, not a part of one. */
export const standsAlone = (hit: Hit): boolean => hit.word.length === hit.identifier.length;

/** People were seen to make this misspelling. Any other entry is a guess, or has another use. */
export const isListed = (hit: Hit): boolean => hit.entry.kind === "listed";

/** A capital sets the word apart in its name, so it is not two words run together. */
export function isInCamelCase({ word, identifier, indexInIdentifier }: Hit): boolean {
  if (isAllCapitals(word)) return false;
  const end = indexInIdentifier + word.length;
  const endsAtCapital = isUpper(identifier.charCodeAt(end)) && isLower(identifier.charCodeAt(end + 1));
  return endsAtCapital || (isCapitalised(word) && isLower(identifier.charCodeAt(indexInIdentifier - 1)));
}

export const corrects = (hit: Hit, text: string): boolean => hit.entry.corrections.includes(text.toLowerCase());

/** The word, and `more` after it, is a correction with its end missing. */
export const startsCorrection = (hit: Hit, more = ""): boolean =>
  hit.entry.corrections.some((correction) => correction.startsWith(hit.lowerCase + more.toLowerCase()));

/** The word, and `more` before it, is a correction with its start missing. */
export const endsCorrection = (hit: Hit, more = ""): boolean =>
  hit.entry.corrections.some((correction) => correction.endsWith(more.toLowerCase() + hit.lowerCase));

/** In lower case. A test of it with a set or `includes` spares each run the compiling of a regex. */
export const fileNameOf = ({ file }: Hit): string => nameOf(file.path).toLowerCase();

/** The last `length` characters. A pattern that ends in `$` gets only these, which bounds its work. */
export const tail = (text: string, length: number): string => (text.length > length ? text.slice(-length) : text);

/** The line from its start up to the word, or undefined if the start is out of sight. */
export function lineStart(hit: Hit): string | undefined {
  if (hit.seesLineStart) return hit.before;
  const lineEnd = hit.textBefore.lastIndexOf("\n");
  return lineEnd < 0 ? undefined : hit.textBefore.slice(lineEnd + 1);
}

/** The line above the word's, as far as it is in sight. */
export function previousLine(hit: Hit): string {
  const text = hit.textBefore;
  const end = text.lastIndexOf("\n");
  return end <= 0 ? "" : text.slice(text.lastIndexOf("\n", end - 1) + 1, end).trimEnd();
}

/** The line below the word's, as far as it is in sight. */
export function nextLine(hit: Hit): string {
  return hit.textAfter.split("\n", 2)[1]?.trimEnd() ?? "";
}

// A regex is compiled at its first use, which costs as much as a thousand hits. These spare most regexes any use.

export function holdsAny(text: string, pieces: readonly string[]): boolean {
  for (let index = 0; index < pieces.length; index++) if (text.includes(pieces[index] as string)) return true;
  return false;
}

/** Whether one of `signs` directly follows the word. */
export const precedes = ({ after }: Hit, signs: string): boolean => after !== "" && signs.includes(after.charAt(0));

/** Whether one of `signs` directly precedes the word. */
export const follows = ({ before }: Hit, signs: string): boolean =>
  before !== "" && signs.includes(before.charAt(before.length - 1));
