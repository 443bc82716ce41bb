import { ASCII_IDENTIFIER, isIn, UPPER } from "../scan/characters.js";

const BACKSLASH = 0x5c;
const PERCENT = 0x25;

/**
 * Tells from a few bytes that a word is in capitals or part of a longer name, where `isAbbreviation` always excuses it.
 * Such words are most of the hits in code, and this spares them the tokenizer. A test holds the two in step.
 */
export function isPlainlyCode(bytes: Uint8Array, start: number, end: number): boolean {
  if (isIn(bytes[start + 1], UPPER) || isIn(bytes[end], ASCII_IDENTIFIER)) return true;
  const mayFollowEscape = bytes[start - 2] === BACKSLASH || bytes[start - 3] === PERCENT;
  return isIn(bytes[start - 1], ASCII_IDENTIFIER) && !mayFollowEscape;
}
