// AssemblyScript. Looks a word up in the trie of misspellings, whose layout `dictionary/trie.ts` describes.
import { lettersOf } from "./filter";
import { RECENT_WORDS, ROOM } from "./layout";

const LABEL_MASK: u32 = 0x1f;
const LAST_EDGE: u32 = 0x80;
const LINK_IS_RELATIVE: u32 = 4;
const LINK_SHIFT: u32 = 3;
const ROOT_BYTES: usize = 3;
const ROOT_MASK: u32 = 0xffffff;
/** An entry's text starts with the digit of its kind; see `dictionary/entry-codec.ts`. */
const KIND_BASE: u32 = 0x30;
/** Bits by kind: `abbreviation` and `faint`, which never count in plain code; and those with `unsure`. */
export const KINDS_NOT_IN_CODE: u32 = 0b100100;
export const DEMOTED_KINDS: u32 = 0b110100;
/** So many letters fit the key of a recent word. */
const LONGEST_RECENT_WORD: usize = 8;

let trie: usize = 0;
let root: usize = 0;
let entryOffsets: usize = 0;
let entries: usize = 0;

export function useTrie(start: usize, length: usize, offsetsStart: usize, entriesStart: usize): void {
  trie = start;
  root = start + (load<u32>(start + length - ROOT_BYTES) & ROOT_MASK);
  entryOffsets = offsetsStart;
  entries = entriesStart;
}

export function hasTrie(): bool {
  return trie !== 0;
}

function walk(word: usize, size: usize): i32 {
  let node = root;
  let value = -1;
  for (let index: usize = 0; index <= size; index++) {
    const label: u32 = index === size ? 0 : <u32>load<u8>(word + index) & LABEL_MASK;
    let edge = node;
    // With the link's first byte, so that one load gives the edge's length.
    let head = <u32>load<u16>(edge);
    while ((head & LABEL_MASK) !== label) {
      if ((head & LAST_EDGE) !== 0 || (head & LABEL_MASK) > label) return -1;
      edge += 2 + ((head >> 8) & 3) + ((head >> 5) & 3);
      head = <u32>load<u16>(edge);
    }
    const furtherLinkBytes = (head >> 8) & 3;
    const width = (head >> 5) & 3;
    if (width > 0) value = <i32>(load<u32>(edge + furtherLinkBytes, 2) & ((1 << (width << 3)) - 1));
    const link = load<u32>(edge, 1) & (u32.MAX_VALUE >> (24 - (furtherLinkBytes << 3)));
    node = select<usize>(node - (link >> LINK_SHIFT), trie + (link >> LINK_SHIFT), (link & LINK_IS_RELATIVE) !== 0);
  }
  return value;
}

/**
 * The entry's number for `size` ASCII letters at `word`, or -1. Code repeats a few short hits, and a walk misses the
 * processor's cache at nearly every letter, so the last answer for each hash is kept: the letters, then the number.
 */
export function entryOf(word: usize, size: usize, hash: u64): i32 {
  if (size > LONGEST_RECENT_WORD) return walk(word, size);
  const letters = lettersOf(word, size);
  const slot = ROOM + ((<usize>(hash >> 52)) << 4);
  if (load<u64>(slot, RECENT_WORDS) !== letters) {
    // In this order, since a worker can be stopped during the walk, and its room is used again.
    store<i32>(slot, walk(word, size), RECENT_WORDS + 8);
    store<u64>(slot, letters, RECENT_WORDS);
  }
  return load<i32>(slot, RECENT_WORDS + 8);
}

export function kindBitOf(entry: i32): u32 {
  return 1 << (<u32>load<u8>(entries + load<u32>(entryOffsets + ((<usize>entry) << 2))) - KIND_BASE);
}
