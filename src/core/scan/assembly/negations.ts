// AssemblyScript. Tells the negative contractions that may be misspelt from the many that are not.
import { APOSTROPHE, byteAt, isLetter, isTypesetAt } from "./bytes";
import { lettersOf } from "./filter";
import { ROOM, SOUND_STEMS } from "./layout";

const AMPERSAND: u32 = 0x26;
const SEMICOLON: u32 = 0x3b;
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

function followsEntity(end: usize): bool {
  if (byteAt(end - 1) !== SEMICOLON) return false;
  for (let at = end - 2; at >= end - LONGEST_ENTITY; at--) if (byteAt(at) === AMPERSAND) return true;
  return false;
}

/** It is `t` or `nt`, and an apostrophe may join it to the word before: plain, doubled, escaped, typeset or an entity. */
export function endsNegation(at: usize, size: usize): bool {
  const isEnding = (byteAt(at + size - 1) | 0x20) === 0x74 && (size === 1 || (byteAt(at) | 0x20) === 0x6e);
  if (!isEnding) return false;
  if (byteAt(at - 1) === APOSTROPHE) return isLetter(byteAt(at - 2)) || isLetter(byteAt(at - 3));
  return isTypesetAt(at - 3) || followsEntity(at);
}

/** A stem of the list, one plain or typeset apostrophe and a `t`. */
export function isSoundNegation(stem: usize, stemSize: usize, ending: usize, endingSize: usize): bool {
  const gap = ending - stem - stemSize;
  return endingSize === 1 && (gap === 1 || (gap === 3 && isTypesetAt(ending - 3))) && isSoundStem(stem, stemSize);
}
