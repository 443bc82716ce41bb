// typos:words recieve doin
import type { Hit } from "./hit.js";
import { isGrammarWord, neighboursOf } from "./sentence.js";
import { standsAlone } from "./shape.js";

const CORRECTION_FOLLOWS = /^["'`]? ?(?:-+>|=>|→|to|with|should be) ?["'`]?([A-Za-z]+)/;

/** A changelog that names the typo it fixed: `Fix typo: recieve -> receive`. */
export function isQuotedWithCorrection(hit: Hit): boolean {
  const correction = CORRECTION_FOLLOWS.exec(hit.after)?.[1];
  return (
    correction !== undefined &&
    hit.entry.corrections.includes(correction.toLowerCase()) &&
    /typo|spell|\bfix|renam/i.test(hit.before)
  );
}

/** An apostrophe stands for the missing letter: `doin'`. */
export function hasDroppedLetter(hit: Hit): boolean {
  if (!hit.word.endsWith("in") || !/^['’](?!\w)/.test(hit.after) || !standsAlone(hit)) return false;
  // An opening quote earlier in the line makes this one a closing quote.
  return hit.entry.corrections.includes(`${hit.word.toLowerCase()}g`) && !/(?:^|[^a-z])['‘`]/i.test(hit.before);
}

/** A list of keywords, as syntax highlighters have: five words in alphabetical order, all with the same initial. */
export function isInWordList(hit: Hit): boolean {
  const word = hit.word.toLowerCase();
  if (hit.after[0] !== " " || hit.after[1]?.toLowerCase() !== word[0]) return false;
  const { left, right } = neighboursOf(hit);
  const words = [...left.slice(0, 2).reverse(), word, ...right.slice(0, 2)];
  if (words.filter(isGrammarWord).length > 1) return false;
  return words.length === 5 && words.every((each, index) => each[0] === word[0] && each > (words[index - 1] ?? ""));
}
