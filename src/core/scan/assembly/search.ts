// AssemblyScript. Searches the text that is held in `HAYSTACK` for the bytes in `NEEDLE`, 32 places at a time.
import { byteAt, isLetter, isLower, isUpper } from "./bytes";
import { HAYSTACK, NEEDLE } from "./layout";

// How a needle is compared.
const EXACT: u32 = 0;
const ANY_CASE: u32 = 1;
/** It is in lower case, and must be a word of the text in any case: one that splitting a name gives. */
const AS_WORD: u32 = 2;

const CASE_BIT: u32 = 0x20;

function equals(at: usize, needle: usize, size: usize, foldsCase: bool): bool {
  for (let index: usize = 0; index < size; index++) {
    const byte = byteAt(at + index);
    if ((foldsCase && isUpper(byte) ? byte | CASE_BIT : byte) !== byteAt(needle + index)) return false;
  }
  return true;
}

function allAre(from: usize, to: usize, firstLetter: u32): bool {
  for (let at = from; at < to; at++) if (byteAt(at) - firstLetter >= 26) return false;
  return true;
}

function isWholeWord(start: usize, end: usize): bool {
  const before = byteAt(start - 1);
  const after = byteAt(end);
  if (isLower(after)) return false;
  if (!isUpper(byteAt(start))) return !isLetter(before) && allAre(start, end, 0x61);
  if (end - start > 1 && allAre(start + 1, end, 0x61)) return true;
  return !isUpper(before) && allAre(start, end, 0x41) && (!isUpper(after) || isLower(byteAt(end + 1)));
}

/** Of the 16 places from `at` on, those at which the needle's first, middle and last bytes stand. */
function likelyPlaces(at: usize, size: usize, first: v128, middle: v128, last: v128, fold: v128): v128 {
  const starts = i8x16.eq(v128.or(v128.load(at), fold), first);
  const goesOn = i8x16.eq(v128.or(v128.load(at + (size >> 1)), fold), middle);
  return v128.and(v128.and(starts, goesOn), i8x16.eq(v128.or(v128.load(at + size - 1), fold), last));
}

function firstMatch(needle: usize, size: usize, from: usize, to: usize, mode: u32): i32 {
  const fold = i8x16.splat(mode === EXACT ? 0 : <i8>CASE_BIT);
  const first = v128.or(v128.load8_splat(needle), fold);
  const middle = v128.or(v128.load8_splat(needle + (size >> 1)), fold);
  const last = v128.or(v128.load8_splat(needle + size - 1), fold);
  for (let block = HAYSTACK + from, end = HAYSTACK + to; block + size <= end; block += 32) {
    const low = inline.always(likelyPlaces(block, size, first, middle, last, fold));
    const high = inline.always(likelyPlaces(block + 16, size, first, middle, last, fold));
    if (!v128.any_true(v128.or(low, high))) continue;
    for (let places = i8x16.bitmask(low) | (i8x16.bitmask(high) << 16); places !== 0; places &= places - 1) {
      const at = block + <usize>ctz(places);
      if (at + size > end) return -1;
      const isMatch = equals(at, needle, size, mode !== EXACT) && (mode !== AS_WORD || isWholeWord(at, at + size));
      if (isMatch) return <i32>(at - HAYSTACK);
    }
  }
  return -1;
}

/** The offset of the first match that lies between `from` and `to`, or -1. Zeros surround the text. */
export function find(size: usize, from: usize, to: usize, mode: u32): i32 {
  return firstMatch(NEEDLE, size, from, to, mode);
}

/**
 * The first run of letters with that half of the needle, in any case, that is not the needle and is at most one letter
 * longer or shorter: its offset, and its length from bit 24. Else -1.
 */
export function findLookalike(size: usize, from: usize, to: usize, isLastHalf: bool): i32 {
  const half = (size - 1) >> 1;
  const piece = isLastHalf ? NEEDLE + size - half : NEEDLE;
  for (let at = firstMatch(piece, half, from, to, ANY_CASE); at >= 0; ) {
    let start = HAYSTACK + <usize>at;
    let end = start + half;
    while (end - start <= size + 1 && isLetter(byteAt(start - 1))) start--;
    while (end - start <= size + 1 && isLetter(byteAt(end))) end++;
    const length = end - start;
    const isLookalike =
      length === size ? !equals(start, NEEDLE, size, true) : length === size - 1 || length === size + 1;
    if (isLookalike) return <i32>((start - HAYSTACK) | (length << 24));
    at = firstMatch(piece, half, <usize>at + half, to, ANY_CASE);
  }
  return -1;
}
