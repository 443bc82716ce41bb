import type { Hit } from "./hit.js";
import { isGrammarWord } from "./sentence.js";
import { follows, precedes, standsAlone, tail } from "./shape.js";

/** It looks back from the end, where a search from the start would try every position. */
const KEYWORDS_BEFORE = /(?<=((?:[\w.|-]+ ){1,6}))/y;
const KEYWORDS_AFTER = /^(?: [\w.|-]+){1,6}/;
/** Counted without the word itself. */
const FEWEST_IN_LIST = 4;
const FEWEST_IN_ANY_ORDERED_LIST = 6;

/** Those of `words` that go on from `first` in rising (1) or falling (-1) alphabetical order. */
function inOrder(first: string, words: readonly string[], direction: 1 | -1): string[] {
  const ordered: string[] = [];
  let last = first;
  for (const word of words) {
    if (direction === 1 ? word <= last : word >= last) break;
    ordered.push(word);
    last = word;
  }
  return ordered;
}

const wordsOf = (run: string | undefined): string[] => (run ? run.trim().toLowerCase().split(" ") : []);

/** Nearest first. */
function keywordsBefore(text: string): string[] {
  KEYWORDS_BEFORE.lastIndex = text.length;
  return wordsOf(KEYWORDS_BEFORE.exec(text)?.[1]).reverse();
}

/**
 * A list of keywords, as syntax highlighters have: seven words in alphabetical order, or five with the same initial.
 * Chance puts seven words of a sentence in order once in 5,000.
 */
export function isInSortedList(hit: Hit): boolean {
  if (!standsAlone(hit)) return false;
  const word = hit.lowerCase;
  const right = precedes(hit, " ") ? inOrder(word, wordsOf(KEYWORDS_AFTER.exec(hit.after)?.[0]), 1) : [];
  const left = follows(hit, " ") ? inOrder(word, keywordsBefore(tail(hit.before, 80)), -1) : [];
  if (left.length + right.length < FEWEST_IN_LIST) return false;
  const others = [...left, ...right];
  const telling = others.filter((each) => /^[a-z]/.test(each) && !isGrammarWord(each));
  return (
    telling.length >= FEWEST_IN_ANY_ORDERED_LIST ||
    telling.filter((each) => each[0] === word[0]).length >= FEWEST_IN_LIST
  );
}

const ALTERNATIVES_BEFORE = /(?:[^\s|]{1,30}\|)*[\w-]*$/;
const ALTERNATIVES_AFTER = /^[\w-]*(?:\|[^\s|]{1,30})*/;
const FEWEST_ALTERNATIVES = 8;

/** A regex that lists keywords, or the names that some other program knows. */
export function isInLongAlternation({ before, after }: Hit): boolean {
  if (!before.includes("|") && !after.includes("|")) return false;
  if (!/\|[\w-]*$/.test(tail(before, 30)) && !/^[\w-]*\|/.test(after)) return false;
  const run = `${ALTERNATIVES_BEFORE.exec(before)?.[0]}${ALTERNATIVES_AFTER.exec(after)?.[0]}`;
  return run.split("|").length >= FEWEST_ALTERNATIVES;
}

/** A parser lists each way to cut an option short: `--include | --includ | --inclu`. */
export function isAmongShortenings({ word, before, after }: Hit): boolean {
  if (!after.startsWith(" |") && !after.startsWith("|")) return false;
  const shorter = word.slice(0, -1);
  const longer = /([a-z]+) ?\| ?[\w-]*$/.exec(tail(before, 60))?.[1];
  return longer?.slice(0, -1) === word || /^ ?\| ?(?:[\w-]*-)?([a-z]+)/.exec(after)?.[1] === shorter;
}
