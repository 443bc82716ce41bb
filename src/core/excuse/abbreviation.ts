// typos:words ba fo nd iformat mcopy cachep loadb

import { wordSet } from "../lazy.js";
import type { Hit } from "./hit.js";
import { isGrammarWord, isInWriting, isKeyword, isSetOff, type Neighbours, neighboursOf } from "./sentence.js";
import { isAllCapitals, isCapitalised, isLetter, isLower, isUpper, standsAlone } from "./shape.js";

const articles = wordSet("the a an its their our your every");
const pointers = wordSet("this that these those all each any some");
const prepositions = wordSet("of for to from with by via on in at into per without");
const conjunctions = wordSet("and or but if when while whether");
const auxiliaries = wordSet("is are was were has have will would should can could must may does");
const otherSmallWords = wordSet("be been not only also then than which what it we you they there just more well");

/** Whether grammar lets `correction` stand between the two words; undefined if it is no word of grammar. */
function fitsBetween(correction: string, previous: string, next: string): boolean | undefined {
  const opensPhrase = prepositions().has(previous) || conjunctions().has(previous);
  const closesPhrase = next === "" || prepositions().has(next) || conjunctions().has(next);
  if (articles().has(previous)) return isSmallWord(correction) ? correction === "only" : undefined;
  if (articles().has(correction)) return !closesPhrase && !auxiliaries().has(next) && !articles().has(next);
  if (prepositions().has(correction)) return !opensPhrase && !closesPhrase && !auxiliaries().has(next);
  if (conjunctions().has(correction)) return !opensPhrase && !/^(?:|is)$/.test(next) && !conjunctions().has(next);
  if (auxiliaries().has(correction)) return previous !== "" && !opensPhrase && !auxiliaries().has(previous);
  if (correction === "be") return previous === "to" || previous === "not" || auxiliaries().has(previous);
  if (correction === "not") return auxiliaries().has(previous) || /^(?:do|did|or|if|but)$/.test(previous);
  return isSmallWord(correction) ? !prepositions().has(previous) || pointers().has(correction) : undefined;
}

function isSmallWord(word: string): boolean {
  return [articles, pointers, prepositions, conjunctions, auxiliaries, otherSmallWords].some((set) => set().has(word));
}

/** The text holds `written` as code does: in capitals, in a longer name, or next to an operator. */
function usesAsName(text: string, written: string): boolean {
  for (let start = text.indexOf(written); start >= 0; start = text.indexOf(written, start + 1)) {
    const end = start + written.length;
    const previous = text.charCodeAt(start - 1);
    const next = text.charCodeAt(end);
    const startsWord = !isLetter(previous) || (isLower(previous) && isUpper(written.charCodeAt(0)));
    const endsWord = !isLetter(next) || (isUpper(next) && !isAllCapitals(written));
    if (!startsWord || !endsWord) continue;
    const isInSentence = /^\s?$/.test(text.charAt(start - 1)) && /^(?:\s[a-z]|\r?\n)/i.test(text.slice(end, end + 2));
    if (!isInSentence || isAllCapitals(written)) return true;
  }
  return false;
}

function isNameNearby(hit: Hit): boolean {
  const lower = hit.word.toLowerCase();
  const upper = lower.toUpperCase();
  const spellings = [lower, upper, upper.charAt(0) + lower.slice(1)];
  const isNameIn = (text: string): boolean => spellings.some((written) => usesAsName(text, written));
  return isNameIn(hit.file.path) || isNameIn(hit.textBefore) || isNameIn(hit.textAfter);
}

const objects = wordSet("them these those");
const setPhrases = wordSet(`
  number-of list-of lot-of one-of size-of length-of part-of instead-of out-of end-of kind-of sort-of type-of
  need-to needs-to want-to have-to has-to able-to how-to order-to due-to try-to trying-to failed-to unable-to
  can-be should-be must-be will-be may-be would-be`);

/** An abbreviation is a noun, which stands neither before an article nor in the place of "of" in "number of". */
function isPlainSlip({ entry }: Hit, previous: string, next: string): boolean {
  if (articles().has(next) || objects().has(next)) return true;
  return entry.corrections.some((correction) => setPhrases().has(`${previous}-${correction}`));
}

/** A letter in front of a word makes a name (`iformat`, `mcopy`) more often than a slip, unless it only doubles. */
function hasLetterInFront({ word, entry }: Hit): boolean {
  const rest = word.slice(1);
  return entry.corrections[0] === rest && word[0]?.toLowerCase() !== rest[0] && !isGrammarWord(rest);
}

/** So does a consonant behind a short word (`cachep`, `loadb`), unless it doubles or could start an ending. */
function hasLetterBehind({ word, entry }: Hit): boolean {
  const rest = word.slice(0, -1);
  return (
    rest.length <= 5 &&
    entry.corrections.includes(rest) &&
    !/(?:[aeioudnrsty]|(.)\1)$/.test(word) &&
    !isGrammarWord(rest)
  );
}

/** Longer entries of this kind are slips far more often than names, so any run of words makes a sentence for them. */
const LONGEST_SHORT_WORD = 4;

/** A quoted or compound name from code, which takes the place of a noun. */
const NAME_FOLLOWS = /^ (?:[`'"]+\w|\{@|[A-Z]{7}|[A-Za-z]+(?:_|[a-z][A-Z]|\(\)))/;

function readsAsTypo(hit: Hit, { left, right }: Neighbours): boolean {
  const words = [...left, ...right];
  const isShort = hit.word.length <= LONGEST_SHORT_WORD;
  if (words.length < (isShort ? 2 : 1)) return false;
  const [previous = ""] = left;
  const [next = NAME_FOLLOWS.test(hit.after) ? "name" : ""] = right;
  const hasGrammar = words.some((word) => isGrammarWord(word) && !isKeyword(word));
  if (!isShort)
    return (hasGrammar || isInWriting(hit)) && !hasLetterInFront(hit) && !hasLetterBehind(hit) && !isNameNearby(hit);
  if (isCapitalised(hit.word) && previous !== "") return false;
  const fits = hit.entry.corrections.map((correction) => fitsBetween(correction, previous, next));
  if (fits.includes(true) && hit.after.startsWith(" ") && isPlainSlip(hit, previous, next)) return true;
  // "The ser object" is how a sentence brings a name in.
  if (hit.word.length <= 3 && articles().has(previous) && !prepositions().has(next) && !fits.includes(true))
    return false;
  const isSentence = fits.includes(true)
    ? hasGrammar || (isInWriting(hit) && (words.some(isGrammarWord) || (previous !== "" && next !== "")))
    : fits.includes(undefined) && words.length >= 3 && (hasGrammar || (isInWriting(hit) && words.some(isGrammarWord)));
  return isSentence && !isNameNearby(hit);
}

/**
 * Words such as `ba`, `fo` and `nd` make most raw hits in code, nearly all of them names. One counts only in an English
 * sentence, where its correction would be grammatical, and when the code around does not use it as a name.
 */
export function isAbbreviation(hit: Hit): boolean {
  if (hit.entry.kind !== "abbreviation") return false;
  if (!standsAlone(hit) || isAllCapitals(hit.word) || !isSetOff(hit)) return true;
  return !readsAsTypo(hit, neighboursOf(hit));
}
