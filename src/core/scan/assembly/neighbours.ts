// AssemblyScript. What the kernel reads byte by byte, once a filter has stopped it. Zeros surround the text.
// biome-ignore-all lint/correctness/noPrecisionLoss: integer literals have 64 bits in AssemblyScript
import { APOSTROPHE, BACKSLASH, byteAt, isAmong, isInIdentifier, isTypesetAt, SPACE } from "./bytes";

/** So much may part two words: a line end, indentation and a comment marker. */
const MAX_GAP_BYTES: usize = 96;
/** No word of a phrase is longer, which bounds the work for any text. */
const MAX_WHOLE_WORD_BYTES: usize = 32;
const MAX_MARKUP_BYTES: usize = 3;

const LINE_FEED: u32 = 0x0a;
const MOST_SPACES: usize = 2;
/** Bits by byte value: tab, line feed, return, space and `!#%'*-/;>`. */
const GAP_BYTES: u64 = 0x4800a4ab00002600;
/** `#$%&+.<=`: a word after one of these is code. */
const SIGNS_BEFORE: u64 = 0x3000487800000000;
/** `(-/=`: so is one before these. */
const SIGNS_AFTER: u64 = 0x2000a10000000000;
const AND_AND_SPACE: u32 = 0x20646e61;
/** Bits by letter, from bit 1 for `a`: `aeio`, and `bcdgjkpqtvwyz`, whose names start with a consonant too. */
const SURE_VOWELS: u32 = 0x8222;
const SURE_CONSONANTS: u32 = 0x6d30c9c;

/** 1 to 26 for a letter in either case, else 0. */
function letterAt(at: usize): u32 {
  const index = (byteAt(at) | 0x20) - 0x61;
  return index < 26 ? index + 1 : 0;
}

/** A quote, or what opens a code span, a link or emphasis. */
function opensMarkup(byte: u32): bool {
  return byte === 0x60 || byte === 0x5b || byte === 0x2a || byte === 0x22 || byte === APOSTROPHE;
}

/** The size of the apostrophe at `at`, if letters stand on both sides of it; else 0. */
function innerApostrophe(at: usize): usize {
  const size: usize = byteAt(at) === APOSTROPHE ? 1 : isTypesetAt(at) ? 3 : 0;
  return size > 0 && letterAt(at - 1) !== 0 && letterAt(at + size) !== 0 ? size : 0;
}

/** The start of the word, apostrophes included, that only spaces or a line end part from `second`; else 0. */
export function wordBeforeGap(second: usize): usize {
  let end = second;
  let isBlank = true;
  let endsLine = false;
  for (; second - end < MAX_GAP_BYTES && isAmong(byteAt(end - 1), GAP_BYTES); end--) {
    isBlank = isBlank && byteAt(end - 1) === SPACE;
    endsLine = endsLine || byteAt(end - 1) === LINE_FEED;
  }
  const isGap = endsLine ? byteAt(end) <= SPACE : isBlank && end < second && second - end <= MOST_SPACES;
  if (!isGap || letterAt(end - 1) === 0) return 0;
  let start = end;
  while (end - start < MAX_WHOLE_WORD_BYTES) {
    if (letterAt(start - 1) !== 0 || innerApostrophe(start - 1) === 1) start--;
    else if (innerApostrophe(start - 3) === 3) start -= 3;
    else return byteAt(start - 1) === BACKSLASH ? start + 1 : start;
  }
  return 0;
}

function withWholeWord(seed: u64, start: usize): u64 {
  let hash = seed;
  for (let at = start; at - start < MAX_WHOLE_WORD_BYTES; ) {
    const letter = letterAt(at);
    const size: usize = letter !== 0 ? 1 : innerApostrophe(at);
    if (size === 0) break;
    hash = (hash + <u64>letter + 1) * 0x1e3779b97f4a7c15;
    at += size;
  }
  return (hash ^ (hash >> 32)) * 0x3f58476d1ce4e5b9;
}

export function wholePairHash(first: usize, second: usize): u64 {
  return withWholeWord(withWholeWord(0, first), second);
}

/** A sign of code touches the word, or it is the start or the end of a name, so it is no word of a phrase. */
export function startsAsCode(word: usize): bool {
  const before = byteAt(word - 1);
  return isAmong(before, SIGNS_BEFORE) || (isInIdentifier(before) && letterAt(word - 1) === 0);
}

export function endsAsCode(word: usize, size: usize): bool {
  const after = byteAt(word + size);
  return isAmong(after, SIGNS_AFTER) || (isInIdentifier(after) && letterAt(word + size) === 0);
}

export function isArticle(at: usize, size: usize): bool {
  return letterAt(at) === 1 && (size === 1 || (size === 2 && letterAt(at + 1) === 14));
}

/** The first letter after an article, a gap and any opening markup; else 0. */
export function wordAfterArticle(article: usize, size: usize): usize {
  const end = article + size;
  if (byteAt(end) > SPACE) return 0;
  let at = end;
  while (at - end < MAX_GAP_BYTES && isAmong(byteAt(at), GAP_BYTES)) at++;
  for (const limit = at + MAX_MARKUP_BYTES; at < limit && opensMarkup(byteAt(at)); ) at++;
  return letterAt(at) !== 0 ? at : 0;
}

/** Nearly all words of three letters or more with this initial take the other article, so the filter need not list them. */
export function clashesByLetter(articleSize: usize, word: usize): bool {
  if (letterAt(word + 1) === 0 || letterAt(word + 2) === 0) return false;
  const isAnd = (load<u32>(word) | 0x202020) === AND_AND_SPACE;
  return !isAnd && ((1 << letterAt(word)) & (articleSize === 1 ? SURE_VOWELS : SURE_CONSONANTS)) !== 0;
}
