import { characterSize, decode } from "../text/utf8.js";
import { DIGIT, identifierCharacterSize, isIn, LOWER_HEX, UPPER_HEX } from "./characters.js";
import { joinedWordsEnd } from "./joined-words.js";
import { skippedTokenEnd, type TokenText } from "./skips.js";

/** `escape` is the `\n`, `\r`, `\t` or `%20` that directly precedes the identifier, else empty. */
export type IdentifierVisitor = (start: number, end: number, escapeBefore: string) => void;

const BACKSLASH = 0x5c;
const PERCENT = 0x25;
const HASH_SIGN = 0x23;

/** Where the escape at `at` ends if a word may follow it at once; else 0. */
function separatingEscapeEnd(bytes: Uint8Array, at: number): number {
  const first = bytes[at + 1];
  if (bytes[at] === BACKSLASH) return first === 0x6e || first === 0x72 || first === 0x74 ? at + 2 : 0;
  const second = bytes[at + 2];
  const isHexPair = isIn(first, LOWER_HEX | UPPER_HEX) && isIn(second, LOWER_HEX | UPPER_HEX);
  return isHexPair && (isIn(first, DIGIT) || isIn(second, DIGIT)) ? at + 3 : 0;
}

/** Passes over punctuation, up to the next byte that can start a token. */
function punctuationEnd({ bytes, unicode }: TokenText, start: number, end: number): number {
  let at = start;
  while (at < end) {
    const byte = bytes[at];
    if (byte === BACKSLASH || byte === PERCENT || byte === HASH_SIGN) break;
    if (identifierCharacterSize(bytes, at, unicode) > 0) break;
    at += characterSize(bytes, at);
  }
  return at;
}

/**
 * The reference tokenizer: visits each identifier that is checked. `start` and `end` are ends of the text or lie at
 * `BREAK` bytes, so any such part gives what the whole text gives there.
 */
export function forEachIdentifier(text: TokenText, start: number, end: number, visit: IdentifierVisitor): void {
  const { bytes } = text;
  let escapeBefore = "";
  let wordsEnd = 0;
  let at = punctuationEnd(text, start, end);
  while (at < end) {
    const tokenEscape = escapeBefore;
    escapeBefore = "";
    const skippedEnd = at < wordsEnd ? 0 : skippedTokenEnd(text, at);
    if (skippedEnd > 0) wordsEnd = joinedWordsEnd(bytes, at);
    if (skippedEnd > 0 && wordsEnd === 0) {
      at = skippedEnd;
    } else if (bytes[at] === BACKSLASH || bytes[at] === PERCENT) {
      // An escape or a printf format takes the letters after it along.
      const escapeEnd = separatingEscapeEnd(bytes, at);
      if (escapeEnd > 0) escapeBefore = decode(bytes, at, escapeEnd);
      at = escapeEnd || text.identifierEnd(at + 1);
    } else {
      const identifierEnd = text.identifierEnd(at);
      if (identifierEnd > at) visit(at, identifierEnd, tokenEscape);
      at = identifierEnd > at ? identifierEnd : punctuationEnd(text, at + characterSize(bytes, at), end);
    }
  }
}
