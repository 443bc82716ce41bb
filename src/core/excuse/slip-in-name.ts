// typos:words dlimit regexs frst failurec pice
import type { Hit } from "./hit.js";
import { isFarOutnumbered } from "./outnumbered.js";
import { isGrammarWord } from "./sentence.js";
import { corrects, isCapitalised, isInCamelCase } from "./shape.js";
import { SHORTEST_IN_CAMEL_CASE, SHORTEST_LONG_WORD } from "./shortcut.js";
import { isAtEnd, slipOf } from "./slip.js";

/** Names cut a long word by several letters or not at all. A shorter word is one letter from many other things. */
const SHORTEST_CUT_BY_MISTAKE = 7;
const SHORTEST_SWAPPED = 6;
const SHORTEST_FULL_WORD = 4;
const OTHER_WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
const VOWEL = /[aeiouy]/i;

/** Whoever coins a name adds a letter at either end, joins two words or drops many letters. These slips do none of that. */
export function isClearSlip(hit: Hit): boolean {
  const { lowerCase } = hit;
  const slip = slipOf(hit);
  if (!slip || slip.kind === "added" || slip.kind === "replaced") return false;
  if (slip.kind === "swapped") return slip.index > 0 && lowerCase.length >= SHORTEST_SWAPPED;
  // `dlimit` is also a letter and a word, and `regexs` a name and an `s`.
  const isLetterAndWord = slip.index <= 1 || (slip.index === lowerCase.length - 1 && lowerCase.endsWith("s"));
  if (isLetterAndWord) return false;
  if (!isAtEnd(slip, lowerCase)) return true;
  return slip.kind === "dropped" && isInCamelCase(hit) && lowerCase.length >= SHORTEST_CUT_BY_MISTAKE;
}

/** The other words of the name have their vowels, so its author does not abbreviate. */
function isWrittenOut({ identifier, word }: Hit): boolean {
  const others = (identifier.match(OTHER_WORD) ?? []).filter((each) => each !== word);
  return (
    others.every((each) => VOWEL.test(each)) &&
    others.some((each) => each.length >= SHORTEST_FULL_WORD || isGrammarWord(each.toLowerCase()))
  );
}

const WORD_BEFORE = /(?:[A-Z]?[a-z]{2,}|[A-Z]{2,})_?$/;
const WORD_AFTER = /^_?[A-Z]?[a-z]{2,}/;

/** Other names have the correction beside the same word: `nextFrstChild` among `firstChild`s. */
function hasTwinName(hit: Hit): boolean {
  const { identifier, indexInIdentifier, word } = hit;
  const slip = slipOf(hit);
  if (!slip || slip.index === 0 || corrects(hit, word.slice(0, -1)) || corrects(hit, word.slice(1))) return false;
  const previous = WORD_BEFORE.exec(identifier.slice(0, indexInIdentifier))?.[0];
  const next = WORD_AFTER.exec(identifier.slice(indexInIdentifier + word.length))?.[0];
  const [correction = ""] = hit.entry.corrections;
  const { fileText } = hit;
  const holds = (neighbour: string, from: number): boolean =>
    fileText.find(neighbour.toLowerCase(), from, from + neighbour.length) >= 0;
  return fileText
    .usesOf(correction)
    .some(({ start, end }) => (previous && holds(previous, start - previous.length)) || (next && holds(next, end)));
}

/** A letter is dropped or swapped in a word that the file otherwise writes out: `onGotNewPice` among many a `piece`. */
function isSlipAmongRightWords(hit: Hit): boolean {
  const slip = slipOf(hit);
  return (
    slip !== undefined &&
    slip.index > 0 &&
    (slip.kind === "dropped" || slip.kind === "swapped") &&
    isFarOutnumbered(hit)
  );
}

/** A name may end in a letter of its own (`Printf`), but before another word it is a stray key: `OnFailurecCreated`. */
export const hasStrayLetter = ({ word, after, lowerCase, entry }: Hit): boolean =>
  isCapitalised(after) && isCapitalised(word) && entry.corrections[0] === lowerCase.slice(0, -1);

/** Whether a word that is also an abbreviation is a typo inside this name. */
export function isTypoInName(hit: Hit): boolean {
  if (hit.word.length < (isInCamelCase(hit) ? SHORTEST_IN_CAMEL_CASE : SHORTEST_LONG_WORD) || !isWrittenOut(hit))
    return false;
  return (hit.word.length >= SHORTEST_LONG_WORD && isClearSlip(hit)) || hasTwinName(hit) || isSlipAmongRightWords(hit);
}
