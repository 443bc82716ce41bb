import type { Hit } from "./hit.js";
import { isDigit, isLetter, previousLine, tail } from "./shape.js";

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
/** Pairs of letters that English words seldom hold: half of all pairs, so random letters soon show one. */
const ODD_PAIR =
  /a(?=[aehjoqz])|b(?=[cdfghkmnpqvwxz])|c(?=[bdfgjmnpqvwxz])|d(?=[bcfhjkmnpqtwxz])|e(?=[hjkz])|f(?=[bcdghjkmnpqvwxz])|g(?=[bcdfjkpqvwxz])|h(?=[bcdfghjklnpqvwxz])|i(?=[hijquwy])|j(?=[^aeosu])|k(?=[^aeinsu])|l(?=[bcghjkmnqrwxz])|m(?=[cdfghjkqrtvwxz])|n(?=[bhjqrwxz])|o(?=[hjqz])|p(?=[bcfgjkmnqvwxz])|q(?=[^ul])|r(?=[hjqxz])|s(?=[bdfgjqrvxz])|t(?=[bdgjknqvxz])|u(?=[hjkoquvwxyz])|v(?=[^aeio])|w(?=[^aehinors])|x(?=[^aceipt])|y(?=[^belmnopst])|z(?=[^aeio])/gi;

interface Texture {
  /** Letters and digits. */
  readonly length: number;
  /** Changes of case, or between letter and digit, with no separator between. */
  readonly seams: number;
  readonly oddPairs: number;
  /** Letters in pieces that could be words. */
  readonly speakable: number;
}

function textureOf(token: string): Texture {
  const texture = { length: 0, seams: 0, oddPairs: 0, speakable: 0 };
  let previousEnd = -1;
  for (const { 0: piece, index } of token.matchAll(PIECE)) {
    if (index === previousEnd) texture.seams++;
    previousEnd = index + piece.length;
    texture.length += piece.length;
    if (isDigit(piece.charCodeAt(0))) continue;
    const oddPairs = piece.match(ODD_PAIR)?.length ?? 0;
    texture.oddPairs += oddPairs;
    if (oddPairs === 0 && piece.length >= 3 && /[aeiouy]/i.test(piece)) texture.speakable += piece.length;
  }
  return texture;
}

/** Random text has a seam or an odd pair at two characters in three, and little of it is speakable; a name, the reverse. */
function looksRandom(token: string, word: string): boolean {
  const { length, seams, oddPairs, speakable } = textureOf(token);
  const own = textureOf(word);
  const surprises = seams + oddPairs - own.oddPairs;
  // The longer the word, the less likely that chance made it, and the more evidence it takes.
  if (seams < 2 || surprises < Math.max(3, 2 * word.length - 5)) return false;
  const rest = length - word.length;
  const speakableShare = (speakable - own.speakable) / rest;
  // Encoded binary data has long runs of `A`, which have few seams.
  if (length >= 40 && surprises >= rest * 0.2 && speakableShare < 0.2) return true;
  const isPlainlyRandom = surprises >= rest * (length >= 16 ? 0.5 : 0.6);
  return surprises >= rest * 0.4 && speakableShare < (isPlainlyRandom ? 0.5 : 0.3);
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
  return above !== undefined && looksRandom(above.slice(-2 * REACH), "");
}

/** Base85 and generated passwords mix in punctuation, so only white space ends them. */
function isInRandomRun({ before, word, after }: Hit): boolean {
  const run = `${/\S*$/.exec(tail(before, REACH))?.[0]}${word}${/^\S*/.exec(after)?.[0].slice(0, REACH)}`;
  if (run.length < REACH) return false;
  const { length, seams, speakable } = textureOf(run);
  return seams >= length * 0.3 && speakable - word.length < length * 0.2;
}

/** An id, a key or a piece of base64, in any alphabet. */
export function isInRandomToken(hit: Hit): boolean {
  const { word } = hit;
  if (word.length > LONGEST_CHANCE_WORD) return false;
  const token = tokenAround(hit);
  // `F0900_P2_CAR2S2_ALPH_M` is full of digits, but somebody set this word apart.
  const isSetApart = !/[a-z\d]/i.test(hit.before.slice(-1) + hit.after.slice(0, 1));
  if (isSetApart && !(/[a-z]/.test(token) && /[A-Z]/.test(token))) return false;
  if (token.length >= word.length + 3 && looksRandom(token, word)) return true;
  if (word.length > 5) return false;
  return isInRandomRun(hit) || ((token.length > word.length || hit.after.startsWith("=")) && endsWrappedBase64(hit));
}
