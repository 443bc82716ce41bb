import { SPACE } from "../text/utf8.js";
import { ASCII_IDENTIFIER, ENDS_PHRASE, isIn, LOWER, runEnd, UPPER } from "./characters.js";

const LETTER = LOWER | UPPER;
const SLASH = 0x2f;
const HYPHEN = 0x2d;
const COMMA = 0x2c;
const OPENING_PARENTHESIS = 0x28;
/** More than a few alternatives are a path, and the limit keeps base64 out. */
const MOST_WORDS = 4;
const LONGEST_WORD = 24;

/** A word and a space stand before `at`, or a word, a comma and a space. */
function followsWord(bytes: Uint8Array, at: number): boolean {
  return bytes[at - 1] === SPACE && isIn(bytes[bytes[at - 2] === COMMA ? at - 3 : at - 2], LETTER);
}

function endsWord(bytes: Uint8Array, at: number): boolean {
  if ((bytes[at] ?? 0) <= SPACE) return true;
  return isIn(bytes[at], ENDS_PHRASE) && !isIn(bytes[at + 1], ASCII_IDENTIFIER) && bytes[at + 1] !== SLASH;
}

/**
 * Where the words end that slashes join at `at`, as in "one send/receive buffer"; else 0. They have the shape of a
 * relative path, so they count only with a plain word beside them. The rule `path` has the last word.
 */
export function joinedWordsEnd(bytes: Uint8Array, at: number): number {
  const start = bytes[at - 1] === OPENING_PARENTHESIS ? at - 1 : at;
  if ((bytes[start - 1] ?? 0) > SPACE) return 0;
  let end = at - 1;
  let hasSlash = false;
  for (let words = 0; words === 0 || bytes[end] === SLASH || bytes[end] === HYPHEN; words++) {
    hasSlash ||= words > 0 && bytes[end] === SLASH;
    const wordStart = end + 1;
    end = runEnd(bytes, wordStart, wordStart + LONGEST_WORD, LETTER);
    if (end === wordStart || words === MOST_WORDS) return 0;
  }
  const precedesWord = bytes[end] === SPACE && isIn(bytes[end + 1], LETTER);
  return hasSlash && endsWord(bytes, end) && (precedesWord || followsWord(bytes, start)) ? end : 0;
}
