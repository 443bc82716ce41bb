import type { Hit } from "./hit.js";
import { isGrammarWord } from "./sentence.js";
import { follows, isDigit, isLetter, precedes, standsAlone, startsCorrection, tail } from "./shape.js";

const MOST_ON_EACH_SIDE = 6;
/** Counted without the word itself. */
const FEWEST_IN_LIST = 4;
const FEWEST_IN_ANY_ORDERED_LIST = 6;

/** Also `_`, `.`, `|` and `-`. */
const isInKeyword = (code: number): boolean =>
  isLetter(code) || isDigit(code) || code === 95 || code === 46 || code === 124 || code === 45;

/** The words of `text` that go on from `first` in alphabetical order: rising after it (1), or falling before it (-1). */
function inOrder(first: string, text: string, direction: 1 | -1): string[] {
  const ordered: string[] = [];
  let gap = direction === 1 ? 0 : text.length - 1;
  for (let last = first; ordered.length < MOST_ON_EACH_SIDE && text[gap] === " "; ordered.push(last)) {
    let next = gap + direction;
    while (isInKeyword(text.charCodeAt(next))) next += direction;
    const word = text.slice(Math.min(gap, next) + 1, Math.max(gap, next)).toLowerCase();
    if (word === "" || (direction === 1 ? word <= last : word >= last)) break;
    last = word;
    gap = next;
  }
  return ordered;
}

/**
 * A list of keywords, as syntax highlighters have: seven words in alphabetical order, or five with the same initial.
 * Chance puts seven words of a sentence in order once in 5,000.
 */
export function isInSortedList(hit: Hit): boolean {
  if (!standsAlone(hit)) return false;
  const word = hit.lowerCase;
  const right = precedes(hit, " ") ? inOrder(word, hit.after, 1) : [];
  const left = follows(hit, " ") ? inOrder(word, tail(hit.before, 80), -1) : [];
  if (left.length + right.length < FEWEST_IN_LIST) return false;
  const others = [...left, ...right];
  const telling = others.filter((each) => isLetter(each.charCodeAt(0)) && !isGrammarWord(each));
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
  if ((before + after).split("|").length < FEWEST_ALTERNATIVES) return false;
  const run = `${ALTERNATIVES_BEFORE.exec(before)?.[0]}${ALTERNATIVES_AFTER.exec(after)?.[0]}`;
  return run.split("|").length >= FEWEST_ALTERNATIVES;
}

/** A parser lists each way to cut an option short: `--include | --includ | --inclu`. */
export const isAmongShortenings = (hit: Hit): boolean =>
  hit.before.includes("--") && (hit.before + hit.after).includes(" | -") && startsCorrection(hit);

const COLUMN_BYTES = 120;
const LINES_OF_COLUMN = 20;

/** Line after line holds one short word and nothing else, as in a list of passwords or of names. */
export function isInColumnOfWords(hit: Hit): boolean {
  if (hit.word !== hit.lowerCase || hit.before.includes(" ") || hit.after.includes(" ")) return false;
  const text = hit.around(COLUMN_BYTES);
  const lines = text.split("\n").length;
  return lines >= LINES_OF_COLUMN && text.split(" ").length * 4 < lines && !text.includes("\t") && !text.includes("_");
}
