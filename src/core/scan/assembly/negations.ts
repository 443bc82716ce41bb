// AssemblyScript. Tells the negative contractions that may be misspelt from the many that are not.
import { APOSTROPHE, byteAt } from "./bytes";
import { lettersOf } from "./filter";
import { SOUND_STEMS } from "./layout";

const SEMICOLON: u32 = 0x3b;
/** Of U+2019. */
const LAST_BYTE_OF_TYPESET: u32 = 0x99;
const LONGEST_STEM: usize = 8;
const MOST_STEMS: usize = 32;

let stemCount: usize = 0;

function isSoundStem(word: usize, size: usize): bool {
  const letters = size <= LONGEST_STEM ? lettersOf(word, size) : 0;
  for (let index: usize = 0; index < stemCount; index++) {
    if (load<u64>(index << 3, SOUND_STEMS) === letters) return true;
  }
  return false;
}

export function addSoundStem(word: usize, size: usize): void {
  if (stemCount === MOST_STEMS || size > LONGEST_STEM || isSoundStem(word, size)) return;
  store<u64>(stemCount++ << 3, lettersOf(word, size), SOUND_STEMS);
}

/** It is `t` or `nt` after an apostrophe, which may be typeset or an entity. */
export function endsNegation(at: usize, size: usize): bool {
  const before = byteAt(at - 1);
  const isEnding = (byteAt(at + size - 1) | 0x20) === 0x74 && (size === 1 || (byteAt(at) | 0x20) === 0x6e);
  return isEnding && (before === APOSTROPHE || before === LAST_BYTE_OF_TYPESET || before === SEMICOLON);
}

/** A stem of the list, one plain apostrophe and a `t`. */
export function isSoundNegation(stem: usize, stemSize: usize, ending: usize, endingSize: usize): bool {
  return endingSize === 1 && stem + stemSize + 1 === ending && isSoundStem(stem, stemSize);
}
