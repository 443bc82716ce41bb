import {
  ASCII_IDENTIFIER,
  ENDS_PHRASE,
  FOLLOWS_WORD,
  isIn,
  LOWER,
  NON_ASCII,
  PRECEDES_WORD,
  UPPER,
} from "../scan/characters.js";

/** From this length on, a demoted word can count inside a name or a compound. */
export const SHORTEST_LONG_WORD = 5;

/** And from this one where capitals set it apart. */
export const SHORTEST_IN_CAMEL_CASE = 4;

const HYPHEN = 0x2d;
const BACKSLASH = 0x5c;
const PERCENT = 0x25;

const joinsWords = (byte: number | undefined): boolean => byte === HYPHEN || isIn(byte, ASCII_IDENTIFIER | NON_ASCII);

/**
 * Tells from a few bytes that a word is in capitals, short and in a longer name, or next to a sign of code, where
 * the rule `abbreviation` always excuses it. Such words are most of the hits in code, and this spares them the tokenizer. A
 * test holds the two in step.
 */
export function isPlainlyCode(bytes: Uint8Array, start: number, end: number): boolean {
  if (isIn(bytes[start + 1], UPPER)) return true;
  if (end - start >= SHORTEST_LONG_WORD && (joinsWords(bytes[start - 1]) || joinsWords(bytes[end]))) return false;
  const mayBeInCamelCase = isIn(bytes[end], UPPER) || (isIn(bytes[start], UPPER) && isIn(bytes[start - 1], LOWER));
  if (end - start >= SHORTEST_IN_CAMEL_CASE && mayBeInCamelCase) return false;
  if (end < bytes.length && !isIn(bytes[end], FOLLOWS_WORD)) return true;
  if (end + 1 < bytes.length && isIn(bytes[end], ENDS_PHRASE) && isIn(bytes[end + 1], ASCII_IDENTIFIER)) return true;
  if (start === 0 || isIn(bytes[start - 1], PRECEDES_WORD)) return false;
  const mayFollowEscape =
    (start >= 2 && bytes[start - 2] === BACKSLASH) || (start >= 3 && bytes[start - 3] === PERCENT);
  return !mayFollowEscape;
}
