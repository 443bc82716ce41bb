import type { Hit } from "./hit.js";
import { isDigit, isLetter, previousLine } from "./shape.js";

/** How far a token is followed on either side: enough to judge it, and a bound on the work. */
const REACH = 48;
/** Chance makes a dictionary word of this length about once in 100 MB of base64. */
const LONGEST_CHANCE_WORD = 8;

/** The letters of hex, base32, base58 and both base64 alphabets. */
function isTokenCharacter(code: number): boolean {
  return isLetter(code) || isDigit(code) || code === 43 || code === 45 || code === 47 || code === 95;
}

function tokenAround({ before, word, after }: Hit): string {
  let start = before.length;
  while (start > before.length - REACH && isTokenCharacter(before.charCodeAt(start - 1))) start--;
  let end = 0;
  while (end < REACH && isTokenCharacter(after.charCodeAt(end))) end++;
  return before.slice(start) + word + after.slice(0, end);
}

const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const UNSPEAKABLE = /^[^aeiouy]+$|[^aeiouy]{5}|q[^ul]|[jvwxz][^aeiouyhnprst]|[^aeioubdnr]j|(.)\1\1/i;

interface Texture {
  /** Letters and digits. */
  readonly length: number;
  /** Changes of case, or between letter and digit, with no separator between. */
  readonly seams: number;
  /** Letters in pieces that could be words. */
  readonly speakable: number;
}

function textureOf(token: string): Texture {
  let length = 0;
  let seams = 0;
  let speakable = 0;
  let previousEnd = -1;
  for (const { 0: piece, index } of token.matchAll(PIECE)) {
    if (index === previousEnd) seams++;
    previousEnd = index + piece.length;
    length += piece.length;
    if (piece.length >= 3 && !isDigit(piece.charCodeAt(0)) && !UNSPEAKABLE.test(piece)) speakable += piece.length;
  }
  return { length, seams, speakable };
}

/** Base64 has a seam at every second character and a quarter of it is speakable; a name has one in five, and most. */
function looksRandom(token: string, wordLength: number): boolean {
  const { length, seams, speakable } = textureOf(token);
  const speakableShare = Math.max(0, speakable - wordLength) / (length - wordLength);
  // The longer the word, the less likely that chance made it, and the more evidence it takes.
  const fewestSeams = wordLength <= 4 ? 3 : 2 * wordLength - 4;
  if (seams < fewestSeams) return false;
  if (length >= 40)
    return (seams >= length * 0.1 && speakableShare < 0.3) || (seams >= length * 0.3 && speakableShare < 0.65);
  return seams >= length * 0.25 && speakableShare < (seams >= length * 0.35 ? 0.55 : 0.35);
}

const HEX_WORD = /^[a-f]+$/i;
const HEX_WITH_DIGIT = /^(?=.*\d)(?:[\da-f]{5,}|[\dA-F]{5,})$/;
const HEX_GROUP_BEFORE = /(?:^|[^a-z\d])(?=[a-f]*\d)[\da-f]{2,8}[:. -]{1,2}$/i;
const HEX_GROUP_AFTER = /^[:. -]{1,2}(?=[a-f]*\d)[\da-f]{2,8}(?![a-z\d])/i;

/** A short hash, a colour, or a group of a fingerprint, an IPv6 address or a hex dump. */
export function isHexadecimal(hit: Hit): boolean {
  if (!HEX_WORD.test(hit.word)) return false;
  if (hit.identifier.split("_").some((part) => part.includes(hit.word) && HEX_WITH_DIGIT.test(part))) return true;
  if (hit.identifier.length !== 2 && hit.identifier.length !== 4) return false;
  const groupBefore = HEX_GROUP_BEFORE.exec(hit.before.slice(-12))?.[0];
  const groupAfter = HEX_GROUP_AFTER.exec(hit.after)?.[0];
  // In a sentence a number can stand on one side.
  return Boolean(groupBefore && groupAfter) || /:$|^:/.test(groupBefore ?? groupAfter ?? "");
}

const FULL_BASE64_LINE = /^[\s"'#*>]*([\w+/-]{40,})(?:\\r)?(?:\\n)?["',+\\ ]*$/;

/** The last line of wrapped base64 can be too short to judge, but the line above it is not. */
function endsWrappedBase64(hit: Hit): boolean {
  if (!/^[\s"'#*>]*[\w+/-]*$/.test(hit.before) || !/^[\w+/-]*=*(?:\\r)?(?:\\n)?["',;)+ ]*$/.test(hit.after))
    return false;
  const above = FULL_BASE64_LINE.exec(previousLine(hit))?.[1];
  return above !== undefined && looksRandom(above.slice(-2 * REACH), 0);
}

/** An id, a key or a piece of base64, in any alphabet. */
export function isInRandomToken(hit: Hit): boolean {
  const { word } = hit;
  if (word.length > LONGEST_CHANCE_WORD) return false;
  const token = tokenAround(hit);
  // `F0900_P2_CAR2S2_ALPH_M` is full of digits, but somebody set this word apart.
  const isSetApart = !/[a-z\d]/i.test(hit.before.slice(-1) + hit.after.slice(0, 1));
  if (isSetApart && !(/[a-z]/.test(token) && /[A-Z]/.test(token))) return false;
  if (token.length >= word.length + 3 && looksRandom(token, word.length)) return true;
  return word.length <= 5 && (token.length > word.length || hit.after.startsWith("=")) && endsWrappedBase64(hit);
}
