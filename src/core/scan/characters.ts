import { latin1Text } from "../text/native.js";
import { characterSize, codePointAt } from "../text/utf8.js";

// Classes of ASCII bytes, as bits of one table.
export const LOWER = 1 << 0;
export const UPPER = 1 << 1;
export const DIGIT = 1 << 2;
export const UNDERSCORE = 1 << 3;
export const LOWER_HEX = 1 << 4;
export const UPPER_HEX = 1 << 5;
export const BASE64 = 1 << 6;
export const BASE64_URL = 1 << 7;
export const MAILBOX = 1 << 8;
export const HOST = 1 << 9;
export const SCHEME = 1 << 10;
export const URL_PATH = 1 << 11;
/** No token holds such a byte, so text can be cut there and each side tokenized alone. */
export const BREAK = 1 << 12;
export const AT_SIGN = 1 << 13;
export const NON_ASCII = 1 << 14;
/** What may stand next to a word of a sentence. */
export const PRECEDES_WORD = 1 << 15;
export const FOLLOWS_WORD = 1 << 16;
export const ENDS_PHRASE = 1 << 17;
/** All but a `BREAK`. */
export const IN_STRETCH = 1 << 18;
export const ALPHANUMERIC = LOWER | UPPER | DIGIT;
export const ASCII_IDENTIFIER = ALPHANUMERIC | UNDERSCORE;

const BESIDE_WORD = PRECEDES_WORD | FOLLOWS_WORD;
const CLASSES = new Int32Array(256).fill(NON_ASCII | BESIDE_WORD, 0x80).fill(BREAK | BESIDE_WORD, 0, 0x21);

function mark(characters: string, classes: number): void {
  for (let index = 0; index < characters.length; index++) {
    const byte = characters.charCodeAt(index);
    CLASSES[byte] = (CLASSES[byte] ?? 0) | classes;
  }
}

const IN_ANY_ADDRESS = BASE64 | BASE64_URL | MAILBOX | HOST | URL_PATH;
mark("abcdefghijklmnopqrstuvwxyz", LOWER | SCHEME | IN_ANY_ADDRESS);
mark("ABCDEFGHIJKLMNOPQRSTUVWXYZ", UPPER | IN_ANY_ADDRESS);
mark("0123456789", DIGIT | LOWER_HEX | UPPER_HEX | SCHEME | IN_ANY_ADDRESS);
mark("_", UNDERSCORE);
mark("abcdef", LOWER_HEX);
mark("ABCDEF", UPPER_HEX);
mark("+/", BASE64);
mark("-_", BASE64_URL);
mark("!#$%&'()*+-./=?^_`{|}~", MAILBOX);
mark("()-.", HOST);
mark("+-.", SCHEME);
mark("!#$%&'()*+,-./:;=?_~", URL_PATH);
mark('"<>[]', BREAK);
mark("@", AT_SIGN);
mark("\"'(>/*", PRECEDES_WORD);
mark("\\<", FOLLOWS_WORD);
mark(".,;:!?)\"'", FOLLOWS_WORD | ENDS_PHRASE);
for (let byte = 0; byte < CLASSES.length; byte++)
  if (!isIn(byte, BREAK)) CLASSES[byte] = (CLASSES[byte] ?? 0) | IN_STRETCH;

export function isIn(byte: number | undefined, classes: number): boolean {
  return ((CLASSES[byte ?? 0] ?? 0) & classes) !== 0;
}

/** A regex takes over from here, since base64 runs on for megabytes and this loop is seldom optimized. */
export const LONGEST_RUN_BY_LOOP = 512;
const LONGEST_SEARCHED_PIECE = 1 << 16;
const outsidersByClasses = new Map<number, RegExp>();

/** Matches a character of `latin1Text` that is not in `classes`. */
function outsiderOf(classes: number): RegExp {
  let outsider = outsidersByClasses.get(classes);
  if (!outsider) {
    let members = isIn(0x80, classes) ? "\\x80-\\uffff" : "";
    for (let byte = 0; byte < 0x80; byte++)
      if (isIn(byte, classes)) members += `\\x${byte.toString(16).padStart(2, "0")}`;
    outsider = new RegExp(`[^${members}]`);
    outsidersByClasses.set(classes, outsider);
  }
  return outsider;
}

function longRunEnd(bytes: Uint8Array, start: number, end: number, classes: number): number {
  let size = LONGEST_RUN_BY_LOOP;
  for (let at = start; at < end; at += size) {
    size = Math.min(2 * size, LONGEST_SEARCHED_PIECE, end - at);
    const length = latin1Text(bytes, at, at + size).search(outsiderOf(classes));
    if (length >= 0) return at + length;
  }
  return end;
}

/** Where the run of bytes in `classes` that starts at `start` ends. */
export function runEnd(bytes: Uint8Array, start: number, end: number, classes: number): number {
  let at = start;
  const loopEnd = end - start > LONGEST_RUN_BY_LOOP ? start + LONGEST_RUN_BY_LOOP : end;
  while (at < loopEnd && (CLASSES[bytes[at] ?? 0] ?? 0) & classes) at++;
  return at === loopEnd && at < end ? longRunEnd(bytes, at, Math.min(end, bytes.length), classes) : at;
}

/** Where the run of bytes in `classes` that ends at `end` starts, but not before `first`. */
export function runStart(bytes: Uint8Array, first: number, end: number, classes: number): number {
  let at = end;
  while (at > first && (CLASSES[bytes[at - 1] ?? 0] ?? 0) & classes) at--;
  return at;
}

/**
 * The quotes, dashes, spaces and marks of Windows-1252. Any other byte that is not UTF-8 may be a letter, or part of one,
 * in the file's unknown code page, so no word ends at it.
 */
const LEGACY_PUNCTUATION = [0x85, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97, 0x99, 0xa0, 0xa9, 0xab, 0xae, 0xbb];

let unicodeKinds: Uint8Array | undefined;
const KNOWN = 1 << 7;
const UNICODE_IDENTIFIER = 1 << 6;

/** `LOWER`, `UPPER` and `UNICODE_IDENTIFIER`, worked out once for each code point that is met. */
export function unicodeKind(bytes: Uint8Array, at: number, size: number): number {
  const codePoint = codePointAt(bytes, at, size);
  if (size === 1 && codePoint < 0xc0 && !LEGACY_PUNCTUATION.includes(codePoint)) return UNICODE_IDENTIFIER | LOWER;
  unicodeKinds ??= new Uint8Array(0x110000);
  const known = unicodeKinds[codePoint];
  if (known) return known;
  const character = String.fromCodePoint(codePoint);
  let kind = KNOWN;
  if (/\p{XID_Continue}/u.test(character)) kind |= UNICODE_IDENTIFIER;
  if (/\p{Lowercase}/u.test(character)) kind |= LOWER;
  else if (/\p{Uppercase}/u.test(character)) kind |= UPPER;
  unicodeKinds[codePoint] = kind;
  return kind;
}

/** The size of the identifier character at `at`, or 0 if there is none. */
export function identifierCharacterSize(bytes: Uint8Array, at: number, unicode: boolean): number {
  const byte = bytes[at] ?? 0;
  if (byte < 0x80) return isIn(byte, ASCII_IDENTIFIER) ? 1 : 0;
  if (!unicode) return 0;
  const size = characterSize(bytes, at);
  return unicodeKind(bytes, at, size) & UNICODE_IDENTIFIER ? size : 0;
}
