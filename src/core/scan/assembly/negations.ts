// AssemblyScript. Tells the negative contractions that may be misspelt from the many that are not.
import { APOSTROPHE, byteAt, isLetter } from "./bytes";
import { lettersOf } from "./filter";
import { ROOM, SOUND_STEMS } from "./layout";

const AMPERSAND: u32 = 0x26;
const SEMICOLON: u32 = 0x3b;
const FIRST_BEYOND_ASCII: u32 = 0x80;
const MIDDLE_OF_QUOTE: u32 = 0x80;
const LONGEST_ENTITY: usize = 7;
const LONGEST_STEM: usize = 8;
const MOST_STEMS: usize = 32;

let stemCount: usize = 0;

function isSoundStem(word: usize, size: usize): bool {
  const letters = size <= LONGEST_STEM ? lettersOf(word, size) : 0;
  for (let index: usize = 0; index < stemCount; index++) {
    if (load<u64>(ROOM + (index << 3), SOUND_STEMS) === letters) return true;
  }
  return false;
}

export function addSoundStem(word: usize, size: usize): void {
  if (stemCount === MOST_STEMS || size > LONGEST_STEM || isSoundStem(word, size)) return;
  store<u64>(ROOM + (stemCount++ << 3), lettersOf(word, size), SOUND_STEMS);
}

/** Each of `BEYOND_ASCII` in `scan/contractions.ts` ends in one of these bytes. */
function mayEndApostrophe(byte: u32): bool {
  return byte === 0x99 || byte === 0x98 || byte === 0xb4 || byte === 0x92 || byte === 0x91;
}

/** By the byte before its last: a sign has one byte in Windows-1252, and in UTF-8 the quotes have three, the accent two. */
function signSize(byteBeforeLast: u32): usize {
  if (byteBeforeLast < FIRST_BEYOND_ASCII) return 1;
  return byteBeforeLast === MIDDLE_OF_QUOTE ? 3 : 2;
}

/** Where an apostrophe may start that ends at `end`: plain, doubled, escaped, beyond ASCII, or an entity; else 0. */
function apostropheBefore(end: usize): usize {
  if (byteAt(end - 1) === APOSTROPHE) return isLetter(byteAt(end - 2)) ? end - 1 : end - 2;
  if (mayEndApostrophe(byteAt(end - 1))) return end - signSize(byteAt(end - 2));
  if (byteAt(end - 1) !== SEMICOLON) return 0;
  for (let at = end - 2; at >= end - LONGEST_ENTITY; at--) if (byteAt(at) === AMPERSAND) return at;
  return 0;
}

/** If the word is `t` or `nt`, and an apostrophe joins it to letters: where those end. Else 0. */
export function negatedStemEnd(at: usize, size: usize): usize {
  const isEnding = (byteAt(at + size - 1) | 0x20) === 0x74 && (size === 1 || (byteAt(at) | 0x20) === 0x6e);
  const end = isEnding ? apostropheBefore(at) : 0;
  return end !== 0 && isLetter(byteAt(end - 1)) ? end : 0;
}

export function isSoundNegation(stem: usize, stemSize: usize, endingSize: usize): bool {
  return endingSize === 1 && isSoundStem(stem, stemSize);
}
