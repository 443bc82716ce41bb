// AssemblyScript, compiled to WebAssembly at build time. Finds the ASCII words of a text that are in the dictionary, and
// the pairs of words that may be part of a phrase. It may name too many, never too few.
import { byteAt, isLetter } from "./bytes";
import { add, bitsOf, holds, pairCell, triggerCell, wordCell, wordHash } from "./filter";
import { CANDIDATES, ROOM, STOPS, TEXT, WORD_STARTS, WORDS } from "./layout";
import { addSoundStem, isSoundNegation, negatedStemEnd } from "./negations";
import {
  clashesByLetter,
  endsAsCode,
  isArticle,
  startsAsCode,
  wholePairHash,
  wordAfterArticle,
  wordBeforeGap,
} from "./neighbours";
import { isInEscape, isPieceOfWord, isPlainlyCode, mayBeInOriginal } from "./plain-code";
import { nameEnd, plainNameStart } from "./plain-names";
import { DEMOTED_KINDS, entryOf, hasTrie, KINDS_NOT_IN_CODE, kindBitOf } from "./trie";
import { isWordStart, MAX_WORD_BYTES, markWords, previousWordStart, wordLength } from "./words";

export { checksum } from "./checksum";
export { initialize } from "./filter";
export {
  BLOCK,
  CANDIDATES,
  DICTIONARY,
  FILTER,
  FILTER_BYTES,
  HAYSTACK,
  NEEDLE,
  NEEDLE_BYTES,
  TABLES,
  TEXT,
} from "./layout";
export { asciiLength, countLineFeeds, lastLineStart } from "./lines";
export { find, findLookalike } from "./search";
export { useTrie } from "./trie";

// The traits of a candidate, as bits. `scan/kernel.ts` describes them.
const TRIGGER: u32 = 1;
const CONTRACTION: u32 = 2;
const PAIR: u32 = 4;
const DEMOTED: u32 = 8;
const IDENTIFIER: u32 = 16;
const ONE_WORD: u32 = 32;

// What a scan may leave out, as bits.
const PLAIN_CODE: u32 = 1;
const PIECES_OF_WORDS: u32 = 2;
const PAIRS_OF_WORDS: u32 = 4;
const ESCAPES: u32 = 8;
const TOKENIZING: u32 = 16;

let leftOut: u32 = 0;
let candidateCount = 0;
let lastPair: usize = 0;

function name(start: usize, size: usize, traits: u32): void {
  store<u32>(ROOM + (candidateCount++ << 2), <u32>start | ((<u32>size) << 16) | (traits << 24), CANDIDATES);
}

function namePair(first: usize): void {
  if (first !== lastPair) name(first - TEXT, 0, PAIR);
  lastPair = first;
}

/** The pieces on either side of a gap passed the filter. The whole words, hashed another way, must pass that of words. */
function confirmPair(second: usize): void {
  const first = wordBeforeGap(second);
  if (first === 0 || startsAsCode(first)) return;
  // Only an article is judged by the first part of a name after it, and `confirmArticle` sees to those.
  if (endsAsCode(second, wordLength(second - TEXT))) return;
  const hash = wholePairHash(first, second);
  if (holds(wordCell(hash), bitsOf(hash))) namePair(first);
}

function confirmArticle(start: usize, size: usize, hash: u64): void {
  const noun = wordAfterArticle(TEXT + start, size);
  if (noun === 0 || !isWordStart(noun - TEXT) || startsAsCode(TEXT + start)) return;
  const nounHash = wordHash(noun - TEXT, wordLength(noun - TEXT));
  if (clashesByLetter(size, noun) || holds(pairCell(hash, nounHash), bitsOf(nounHash))) namePair(TEXT + start);
}

/** Without a trie, all that passes the filter may be a hit. */
function confirmHit(start: usize, size: usize, hash: u64): void {
  const at = TEXT + start;
  if ((leftOut & PIECES_OF_WORDS) !== 0 && isPieceOfWord(at, size)) return;
  const entry = hasTrie() ? entryOf(at, size, hash) : 0;
  if (entry < 0) return;
  const kind = hasTrie() && (leftOut & PLAIN_CODE) !== 0 ? kindBitOf(entry) : 0;
  if ((kind & KINDS_NOT_IN_CODE) !== 0 && isPlainlyCode(at, size)) return;
  if ((leftOut & ESCAPES) !== 0 && isInEscape(at)) return;
  const traits = (kind & DEMOTED_KINDS) !== 0 && !mayBeInOriginal(at) ? DEMOTED : 0;
  const nameStart = (leftOut & TOKENIZING) !== 0 ? plainNameStart(at, size) : 0;
  const nameSize = nameStart !== 0 ? nameEnd(at) - nameStart : 0;
  if (nameStart === 0) name(start, size, traits);
  else name(nameStart - TEXT, nameSize, traits | IDENTIFIER | (nameSize === size ? ONE_WORD : 0));
}

function confirmNegation(ending: usize, endingSize: usize): void {
  const stemEnd = negatedStemEnd(ending, endingSize);
  if (stemEnd === 0) return;
  const stem = previousWordStart(stemEnd - TEXT);
  const stemSize = stemEnd - TEXT - stem;
  if (!isSoundNegation(TEXT + stem, stemSize, endingSize))
    name(stem, min(stemSize, <usize>MAX_WORD_BYTES), CONTRACTION);
}

/** The filter holds `a`, `an`, `t` and `nt` only so that the scan stops to look at their neighbours. */
function confirmWord(start: usize, hash: u64): void {
  const at = TEXT + start;
  const size = wordLength(start);
  const isTrigger = holds(triggerCell(hash), bitsOf(hash));
  if (size <= 2) {
    if (isArticle(at, size)) {
      if ((leftOut & PAIRS_OF_WORDS) === 0) confirmArticle(start, size, hash);
      if (!isTrigger) return;
    } else confirmNegation(at, size);
  }
  if (size === 1) return;
  if (isTrigger) name(start, size, TRIGGER);
  else confirmHit(start, size, hash);
}

// The two hot loops. Each is short, calls nothing and has no branch on a filter, so that the processor has many words
// under way at once.

/** Fills `WORDS`, and gives their end. */
function hashWords(length: usize): usize {
  let word = ROOM;
  for (let offset: usize = 0; offset < length; offset += 64) {
    for (let starts = load<u64>(ROOM + (offset >> 3), WORD_STARTS); starts !== 0; starts &= starts - 1) {
      const start = offset + <usize>ctz(starts);
      store<u64>(word, inline.always(wordHash(start, inline.always(wordLength(start)))), WORDS);
      store<u16>(word, start, WORDS);
      word += 8;
    }
  }
  return word;
}

/** Fills `STOPS` with each word that passes a filter, alone or with the word before, and gives their end. */
function probeWords(end: usize): usize {
  let stop = ROOM;
  let previous: u64 = 0;
  for (let word = ROOM; word < end; word += 8) {
    const hash = load<u64>(word, WORDS);
    const bits = inline.always(bitsOf(hash));
    const passesAlone = inline.always(holds(inline.always(wordCell(hash)), bits));
    const passesInPair = inline.always(holds(inline.always(pairCell(previous, hash)), bits));
    store<u32>(stop, word, STOPS);
    stop += (<usize>passesAlone | <usize>passesInPair) << 2;
    previous = hash;
  }
  return stop;
}

/** Writes `CANDIDATES`, those of each kind in order, and returns how many there are. */
export function findCandidates(length: usize, mayLeaveOut: u32): i32 {
  markWords(length);
  leftOut = mayLeaveOut;
  candidateCount = 0;
  lastPair = 0;
  for (let stop = ROOM, end = probeWords(hashWords(length)); stop < end; stop += 4) {
    const word = <usize>load<u32>(stop, STOPS);
    const start = <usize>load<u16>(word, WORDS);
    const hash = load<u64>(word, WORDS);
    const bits = bitsOf(hash);
    const wantsPairs = (leftOut & PAIRS_OF_WORDS) === 0;
    if (wantsPairs && holds(pairCell(load<u64>(word, WORDS - 8), hash), bits)) confirmPair(TEXT + start);
    if (holds(wordCell(hash), bits)) confirmWord(start, hash);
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
      add(wordCell(wholeHash), bitsOf(wholeHash));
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
    for (let starts = load<u64>(ROOM + (offset >> 3), WORD_STARTS); starts !== 0; starts &= starts - 1) {
      const start = offset + <usize>ctz(starts);
      const hash = wordHash(start, wordLength(start));
      add(wordCell(hash), bitsOf(hash));
      if (asTriggers) add(triggerCell(hash), bitsOf(hash));
    }
  }
}

/** The number of the entry for the bytes in `TEXT`, or -1. */
export function lookUp(size: usize): i32 {
  for (let index: usize = 0; index < size; index++) if (!isLetter(byteAt(TEXT + index))) return -1;
  const hash = wordHash(0, size);
  return holds(wordCell(hash), bitsOf(hash)) ? entryOf(TEXT, size, hash) : -1;
}

export function addSoundStems(length: usize): void {
  markWords(length);
  for (let start: usize = 0; start < length; start++) {
    if (isWordStart(start)) addSoundStem(TEXT + start, wordLength(start));
  }
}

export function copy(target: usize, source: usize, length: usize): void {
  memory.copy(target, source, length);
}
