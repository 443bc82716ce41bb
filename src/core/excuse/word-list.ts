import type { Hit } from "./hit.js";
import { isGrammarWord } from "./sentence.js";
import { isDigit, isLetter, isListed, standsAlone, startsCorrection } from "./shape.js";

const MOST_ON_EACH_SIDE = 6;
/** Counted without the word itself. */
const FEWEST_IN_LIST = 4;
const FEWEST_IN_ANY_ORDERED_LIST = 6;

/** Also `_`, `.`, `|` and `-`. */
const isInKeyword = (code: number): boolean =>
  isLetter(code) || isDigit(code) || code === 95 || code === 46 || code === 124 || code === 45;

/** Where the keyword ends that goes on at `at`, rightwards (1) or leftwards (-1). */
function keywordBound(text: string, at: number, direction: 1 | -1): number {
  let bound = at;
  while (bound >= 0 && bound < text.length && isInKeyword(text.charCodeAt(bound))) bound += direction;
  return bound;
}

/**
 * The keywords of `text` that go on from `first` in alphabetical order, with only `gaps` between them: rising after it
 * (1), or falling before it (-1).
 */
function inOrder(first: string, text: string, direction: 1 | -1, gaps: string): string[] {
  const ordered: string[] = [];
  let at = direction === 1 ? 0 : text.length - 1;
  for (let last = first; ordered.length < MOST_ON_EACH_SIDE; ordered.push(last)) {
    while (at >= 0 && at < text.length && gaps.includes(text.charAt(at))) at += direction;
    const from = at;
    at = keywordBound(text, at, direction);
    const word = (direction === 1 ? text.slice(from, at) : text.slice(at + 1, from + 1)).toLowerCase();
    if (word === "" || (direction === 1 ? word <= last : word >= last)) break;
    last = word;
  }
  return ordered;
}

const BETWEEN_QUOTED = "\"', \t\r\n";
/** Code also sorts its own names, and a long one that people are known to misspell is one of those. */
const LONGEST_LISTED_KEYWORD = 7;

/**
 * A list of keywords, as syntax highlighters have: seven words in alphabetical order, or five with the same initial.
 * Chance puts seven words of a sentence in order once in 5,000. Quoted ones may have a line each.
 */
export function isInSortedList(hit: Hit): boolean {
  const start = keywordBound(hit.before, hit.before.length - 1, -1) + 1;
  const end = keywordBound(hit.after, 0, 1);
  const lead = hit.before.slice(start);
  const isQuoted = hit.after.startsWith("',", end) || hit.after.startsWith('",', end);
  const mayBeKeyword = !isListed(hit) || hit.word.length <= LONGEST_LISTED_KEYWORD || startsCorrection(hit);
  if (isQuoted ? !mayBeKeyword : !standsAlone(hit)) return false;
  const before = isQuoted ? hit.textBefore : hit.before;
  const after = isQuoted ? hit.textAfter : hit.after;
  const gaps = isQuoted ? BETWEEN_QUOTED : " ";
  const word = (lead + hit.word + hit.after.slice(0, end)).toLowerCase();
  const others = inOrder(word, after.slice(end), 1, gaps).concat(
    inOrder(word, before.slice(0, before.length - lead.length), -1, gaps),
  );
  if (others.length < FEWEST_IN_LIST) return false;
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
  if (!before.includes("|") && !after.includes("|")) return false;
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
