// typos:words recieve recievable architecure archictecture archictecure
// Slips that are built from the listed ones, which show where people stumble in each word.
import { type Splice, spliceBetween } from "../../src/core/dictionary/entry-codec.js";
import type { Slip } from "../../src/core/dictionary/slips.js";

/** Forms of one word agree in all but their last few letters, and in at least this many. */
const SHORTEST_ROOT = 5;
const LONGEST_ENDING = 3;
/** `un`, `re`, `sub` and `pre` leave a word's traps where they were. */
const PREFIX_LENGTHS = [0, 2, 3];
/** Only a long word is still itself, and nothing else, after two slips. */
const SHORTEST_FOR_TWO_SLIPS = 10;

const apply = (word: string, { start, end, text }: Splice): string => word.slice(0, start) + text + word.slice(end);

const isOneLetter = ({ start, end, text }: Splice): boolean => end - start <= 1 && text.length <= 1;

function addTo<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export interface AttestedSlips {
  /** A listed slip, made in another form of its word: `recieve` gives `recievable`. */
  readonly "listed-in-another-form": Slip;
  /** Two listed slips of one word at once: `archictecture` and `architecure` give `archictecure`. */
  readonly "two-listed": Slip;
}

export function attestedSlips(
  listed: ReadonlyMap<string, readonly string[]>,
  isWord: (text: string) => boolean,
): AttestedSlips {
  const ofRoot = new Map<string, Splice[]>();
  const ofWord = new Map<string, Splice[]>();
  for (const [typo, [word = ""]] of listed) {
    if (!isWord(word) || !/^[a-z]+$/.test(typo)) continue;
    const splice = spliceBetween(word, typo);
    const rootLength = Math.max(SHORTEST_ROOT, splice.end + 1, word.length - LONGEST_ENDING);
    if (rootLength <= word.length) addTo(ofRoot, word.slice(0, rootLength), splice);
    if (word.length >= SHORTEST_FOR_TWO_SLIPS && isOneLetter(splice) && splice.start > 0) addTo(ofWord, word, splice);
  }

  function inAnotherForm(word: string): string[] {
    const made: string[] = [];
    for (let length = SHORTEST_ROOT; length <= word.length; length++) {
      for (const splice of ofRoot.get(word.slice(0, length)) ?? []) made.push(apply(word, splice));
    }
    return made;
  }

  return {
    "listed-in-another-form": (word) =>
      PREFIX_LENGTHS.filter((length) => isWord(word.slice(length))).flatMap((length) =>
        inAnotherForm(word.slice(length)).map((typo) => word.slice(0, length) + typo),
      ),
    "two-listed": (word) => {
      const splices = ofWord.get(word) ?? [];
      return splices.flatMap((later) =>
        splices.filter(({ end }) => end < later.start).map((earlier) => apply(apply(word, later), earlier)),
      );
    },
  };
}
