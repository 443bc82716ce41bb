// AssemblyScript. Hashes of words, and the Bloom filters that hold them.
// biome-ignore-all lint/correctness/noPrecisionLoss: integer literals have 64 bits in AssemblyScript
import { BIT_PATTERNS, FILTER, LENGTH_MASKS, PAIRS, ROOM, TEXT_IN_ROOM, TRIGGERS } from "./layout";
import { MAX_WORD_BYTES } from "./words";

const FILTER_CELL_BITS: u64 = 18;
const TRIGGER_CELL_BITS: u64 = 14;
const PAIR_CELL_BITS: u64 = 15;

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

/** Of the first 16 letters. The zeros after a shorter word stand for its length. Only the high half is well mixed. */
export function wordHash(start: usize, length: usize): u64 {
  const head = load<u64>(ROOM + start, TEXT_IN_ROOM) & load<u64>(length << 4, LENGTH_MASKS);
  const tail = load<u64>(ROOM + start, TEXT_IN_ROOM + 8) & load<u64>(length << 4, LENGTH_MASKS + 8);
  return head * 0x1e3779b97f4a7c15 + tail * 0x3f58476d1ce4e5b9;
}

/** The word itself as a number, if it has eight letters at most. */
export function lettersOf(word: usize, size: usize): u64 {
  return load<u64>(word) & load<u64>(size << 4, LENGTH_MASKS);
}

export function bitsOf(hash: u64): u64 {
  return rotl(load<u64>(<usize>(hash >> 29) & 0x7f8, BIT_PATTERNS), hash >> 40);
}

function cellOf(hash: u64, cellBits: u64): usize {
  return (<usize>(hash >> (64 - cellBits))) << 3;
}

export function wordCell(hash: u64): usize {
  return FILTER + inline.always(cellOf(hash, FILTER_CELL_BITS));
}

export function triggerCell(hash: u64): usize {
  return ROOM + TRIGGERS + cellOf(hash, TRIGGER_CELL_BITS);
}

/** The filter of pairs is asked with the bits of the second word, in a cell that both words choose. */
export function pairCell(first: u64, second: u64): usize {
  return PAIRS + inline.always(cellOf(second ^ (first << PAIR_CELL_BITS), PAIR_CELL_BITS));
}

export function holds(cell: usize, bits: u64): bool {
  return (load<u64>(cell) & bits) === bits;
}

/** Another thread may be adding to the same cell. */
export function add(cell: usize, bits: u64): void {
  atomic.or<u64>(cell, bits);
}
