// AssemblyScript, compiled to WebAssembly at build time. Finds the ASCII words of a text that may be in the
// dictionary, and the pairs of words that may be part of a phrase. It may name too many, never too few.
// biome-ignore-all lint/correctness/noPrecisionLoss: integer literals have 64 bits in AssemblyScript
import { clashesByLetter, endsNegation, isArticle, wholePairHash, wordAfterArticle, wordBeforeGap } from "./neighbours";

/** A longer word is reported as if it ended here; no entry is that long. */
const MAX_WORD_BYTES: u64 = 56;
const FILTER_CELL_BITS: u64 = 18;
const TRIGGER_CELL_BITS: u64 = 14;
const PAIR_CELL_BITS: u64 = 15;

// The kinds of candidate.
const WORD: u32 = 0;
const TRIGGER: u32 = 1;
const CONTRACTION: u32 = 2;
const PAIR: u32 = 3;

const LENGTH_MASKS: usize = 0;
const BIT_PATTERNS: usize = 1024;
const WORD_STARTS: usize = 4096;
const WORD_ENDS: usize = 8448;
/** Room for 33,000 bytes of text, which the bitmaps above also bound, and for padding. */
export const TEXT: usize = 16384;
/** 32 bits each: the offset in the text, the length from bit 16, and the kind from bit 24. */
export const CANDIDATES: usize = 65536;
const TRIGGERS: usize = 196608;
export const FILTER: usize = 327680;
const PAIRS: usize = FILTER + (8 << 18);
/** Of both filters: words, then pairs. */
export const FILTER_BYTES: usize = (8 << 18) + (8 << 15);
export const TABLES: usize = FILTER + FILTER_BYTES;

export function initialize(): void {
  for (let length: usize = 0; length <= <usize>MAX_WORD_BYTES; length++) {
    // Five bits tell the letters apart and fold their case.
    memory.fill(LENGTH_MASKS + length * 16, 0x1f, min(length, 16));
  }
  let random: u64 = 1;
  for (let index: usize = 0; index < 256; index++) {
    let pattern: u64 = 0;
    while (popcnt(pattern) < 7) {
      random = random * 6364136223846793005 + 1442695040888963407;
      pattern |= (<u64>1) << (random >> 58);
    }
    store<u64>(index * 8, pattern, BIT_PATTERNS);
  }
}

function inRange(bytes: v128, first: i32, count: i32): v128 {
  return i8x16.lt_s(i8x16.add(bytes, i8x16.splat(<i8>(128 - first))), i8x16.splat(<i8>(count - 128)));
}

function rangeMask(at: usize, first: i32, count: i32): u64 {
  return (
    <u64>i8x16.bitmask(inline.always(inRange(v128.load(at), first, count))) |
    ((<u64>i8x16.bitmask(inline.always(inRange(v128.load(at, 16), first, count)))) << 16) |
    ((<u64>i8x16.bitmask(inline.always(inRange(v128.load(at, 32), first, count)))) << 32) |
    ((<u64>i8x16.bitmask(inline.always(inRange(v128.load(at, 48), first, count)))) << 48)
  );
}

function escapeSigns(bytes: v128): v128 {
  return v128.or(i8x16.eq(bytes, i8x16.splat(0x5c)), i8x16.eq(bytes, i8x16.splat(0x25)));
}

/** The bytes that belong to an escape, not to a word: the `n` of `\n`, the `F` of `%2F`. */
function escapedMask(at: usize): u64 {
  return rangeMask(at - 1, 0x5c, 1) | (rangeMask(at - 2, 0x25, 1) & rangeMask(at - 1, 0x30, 10));
}

/** Fills two bitmaps: the first byte of each word, and the byte after its last. */
function markWords(length: usize): void {
  memory.fill(TEXT + length, 0, 192);
  let lowerCarry: u64 = 0;
  let upperCarry: u64 = 0;
  let escapeCarry = false;
  for (let offset: usize = 0; offset < length + 64; offset += 64) {
    const at = TEXT + offset;
    let lower = inline.always(rangeMask(at, 0x61, 26));
    let upper = inline.always(rangeMask(at, 0x41, 26));
    const hasEscape = v128.any_true(
      v128.or(
        v128.or(inline.always(escapeSigns(v128.load(at))), inline.always(escapeSigns(v128.load(at, 16)))),
        v128.or(inline.always(escapeSigns(v128.load(at, 32))), inline.always(escapeSigns(v128.load(at, 48)))),
      ),
    );
    if (hasEscape || escapeCarry) {
      const kept = ~escapedMask(at);
      lower &= kept;
      upper &= kept;
    }
    const afterLower = (lower << 1) | lowerCarry;
    const afterUpper = (upper << 1) | upperCarry;
    const beforeLower = (lower >> 1) | ((<u64>(<u32>(load<u8>(at, 64) - 0x61) < 26)) << 63);
    const letters = lower | upper;
    const afterLetter = afterLower | afterUpper;
    const starts = (letters & ~afterLetter) | (upper & (afterLower | (afterUpper & beforeLower)));
    store<u64>(offset >> 3, starts, WORD_STARTS);
    store<u64>(offset >> 3, afterLetter & (~letters | starts), WORD_ENDS);
    lowerCarry = lower >> 63;
    upperCarry = upper >> 63;
    escapeCarry = hasEscape;
  }
}

function wordLength(start: usize): usize {
  const ends = load<u64>(start >> 3, WORD_ENDS) >> <u64>(start & 7);
  return <usize>ctz((ends & ~1) | ((<u64>1) << MAX_WORD_BYTES));
}

/** Of the first 16 letters. The zeros after a shorter word stand for its length. Only the high half is well mixed. */
function wordHash(start: usize, length: usize): u64 {
  const head = load<u64>(start, TEXT) & load<u64>(length << 4, LENGTH_MASKS);
  const tail = load<u64>(start, TEXT + 8) & load<u64>(length << 4, LENGTH_MASKS + 8);
  return head * 0x1e3779b97f4a7c15 + tail * 0x3f58476d1ce4e5b9;
}

function bitsOf(hash: u64): u64 {
  return rotl(load<u64>(<usize>(hash >> 29) & 0x7f8, BIT_PATTERNS), hash >> 40);
}

function cellOf(hash: u64, cellBits: u64): usize {
  return (<usize>(hash >> (64 - cellBits))) << 3;
}

/** The filter of pairs is asked with the bits of the second word, in a cell that both words choose. */
function pairCell(first: u64, second: u64): usize {
  return PAIRS + inline.always(cellOf(second ^ (first << PAIR_CELL_BITS), PAIR_CELL_BITS));
}

function holds(cell: usize, bits: u64): bool {
  return (load<u64>(cell) & bits) === bits;
}

function add(cell: usize, bits: u64): void {
  store<u64>(cell, load<u64>(cell) | bits);
}

function isWordStart(offset: usize): bool {
  return (<u32>load<u8>(offset >> 3, WORD_STARTS) & (1 << (<u32>(offset & 7)))) !== 0;
}

let candidateCount = 0;
let lastPair: usize = 0;

function name(start: usize, size: usize, kind: u32): void {
  store<u32>(candidateCount++ << 2, <u32>start | ((<u32>size) << 16) | (kind << 24), CANDIDATES);
}

function namePair(first: usize): void {
  if (first !== lastPair) name(first - TEXT, 0, PAIR);
  lastPair = first;
}

/** The pieces on either side of a gap passed the filter. The whole words, hashed another way, must pass it too. */
function confirmPair(second: usize): void {
  const first = wordBeforeGap(second);
  if (first === 0) return;
  const hash = wholePairHash(first, second);
  if (holds(pairCell(0, hash), bitsOf(hash))) namePair(first);
}

function confirmArticle(start: usize, size: usize, hash: u64): void {
  const noun = wordAfterArticle(TEXT + start, size);
  if (noun === 0 || !isWordStart(noun - TEXT)) return;
  const nounHash = wordHash(noun - TEXT, wordLength(noun - TEXT));
  if (clashesByLetter(size, noun) || holds(pairCell(hash, nounHash), bitsOf(nounHash))) namePair(TEXT + start);
}

/** The filter holds `a`, `an`, `t` and `nt` only so that the scan stops to look at their neighbours. */
function confirmWord(start: usize, size: usize, hash: u64, previous: usize): void {
  const at = TEXT + start;
  const isTrigger = holds(TRIGGERS + cellOf(hash, TRIGGER_CELL_BITS), bitsOf(hash));
  if (size <= 2) {
    if (isArticle(at, size)) {
      confirmArticle(start, size, hash);
      if (!isTrigger) return;
    } else if (endsNegation(at, size) && previous < start) name(previous, wordLength(previous), CONTRACTION);
  }
  if (size > 1) name(start, size, isTrigger ? TRIGGER : WORD);
}

/** Writes `CANDIDATES`, those of each kind in order, and returns how many there are. */
export function findCandidates(length: usize): i32 {
  markWords(length);
  candidateCount = 0;
  lastPair = 0;
  let previous = length;
  let previousHash: u64 = 0;
  for (let offset: usize = 0; offset < length; offset += 64) {
    for (let starts = load<u64>(offset >> 3, WORD_STARTS); starts !== 0; starts &= starts - 1) {
      const start = offset + <usize>ctz(starts);
      const size = inline.always(wordLength(start));
      const hash = inline.always(wordHash(start, size));
      const bits = inline.always(bitsOf(hash));
      if (inline.always(holds(inline.always(pairCell(previousHash, hash)), bits))) confirmPair(TEXT + start);
      if ((load<u64>(inline.always(cellOf(hash, FILTER_CELL_BITS)), FILTER) & bits) === bits) {
        confirmWord(start, size, hash, previous);
      }
      previous = start;
      previousHash = hash;
    }
  }
  return candidateCount;
}

/** Adds each two words of the text that a space parts, and returns how many pairs took room in the filter. */
export function addPairs(length: usize): i32 {
  markWords(length);
  let count = 0;
  let previousHash: u64 = 0;
  for (let start: usize = 0; start < length; start++) {
    if (!isWordStart(start)) continue;
    const second = TEXT + start;
    const hash = wordHash(start, wordLength(start));
    const first = wordBeforeGap(second);
    const firstSize = second - first - 1;
    if (first !== 0 && !(isArticle(first, firstSize) && clashesByLetter(firstSize, second))) {
      const wholeHash = wholePairHash(first, second);
      add(pairCell(previousHash, hash), bitsOf(hash));
      add(pairCell(0, wholeHash), bitsOf(wholeHash));
      count++;
    }
    previousHash = hash;
  }
  return count;
}

/** Adds each word of the text to the filter and, if asked, to the triggers. */
export function addWords(length: usize, asTriggers: bool): void {
  markWords(length);
  for (let offset: usize = 0; offset < length; offset += 64) {
    for (let starts = load<u64>(offset >> 3, WORD_STARTS); starts !== 0; starts &= starts - 1) {
      const start = offset + <usize>ctz(starts);
      const hash = wordHash(start, wordLength(start));
      add(FILTER + cellOf(hash, FILTER_CELL_BITS), bitsOf(hash));
      if (asTriggers) add(TRIGGERS + cellOf(hash, TRIGGER_CELL_BITS), bitsOf(hash));
    }
  }
}

export function countLineFeeds(length: usize): i32 {
  memory.fill(TEXT + length, 0, 64);
  let count: u64 = 0;
  for (let offset: usize = 0; offset < length; offset += 64) {
    count += popcnt(inline.always(rangeMask(TEXT + offset, 0x0a, 1)));
  }
  return <i32>count;
}

function mix(sum: u64, value: u64): u64 {
  return rotl((sum ^ value) * 0x1e3779b97f4a7c15, 29);
}

/** Fletcher's two sums, in four lanes: the first sees any changed bit, and the second sees bytes that moved. */
export function checksum(start: usize, length: usize): u32 {
  let plain = i32x4.splat(0);
  let weighted = i32x4.splat(0);
  let at = start;
  for (const end = start + (length & ~63); at < end; at += 64) {
    const first = i32x4.add(plain, v128.load(at));
    const second = i32x4.add(first, v128.load(at, 16));
    const third = i32x4.add(second, v128.load(at, 32));
    plain = i32x4.add(third, v128.load(at, 48));
    weighted = i32x4.add(i32x4.add(weighted, i32x4.add(first, second)), i32x4.add(third, plain));
  }
  let sum = mix(mix(<u64>length, i64x2.extract_lane(plain, 0)), i64x2.extract_lane(plain, 1));
  sum = mix(mix(sum, i64x2.extract_lane(weighted, 0)), i64x2.extract_lane(weighted, 1));
  for (; at < start + length; at++) sum = mix(sum, load<u8>(at));
  return <u32>((sum * 0x3f58476d1ce4e5b9) >> 32);
}
