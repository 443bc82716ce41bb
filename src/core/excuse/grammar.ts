// typos:disable-file
// Just enough English to tell whether a short correction fits between two words.
import { wordSet } from "../lazy.js";

const articles = wordSet("the a an its their our your every");
const pointers = wordSet("this that these those all each any some");
const prepositions = wordSet("of for to from with by via on in at into per without");
const conjunctions = wordSet("and or but if when while whether");
const auxiliaries = wordSet("is are was were has have will would should can could must may does");
const otherSmallWords = wordSet("be been not only also then than which what it we you they there just more well");

/** Whether grammar lets `correction` stand between the two words; undefined if it is no word of grammar. */
export function fitsBetween(correction: string, previous: string, next: string): boolean | undefined {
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

const setPhrases = wordSet(`
  number-of list-of lot-of one-of size-of length-of part-of instead-of out-of end-of kind-of sort-of type-of
  need-to needs-to want-to have-to has-to able-to how-to order-to due-to try-to trying-to failed-to unable-to
  can-be should-be must-be will-be may-be would-be`);

export const isArticle = (word: string): boolean => articles().has(word);
export const isPreposition = (word: string): boolean => prepositions().has(word);

/** A noun stands neither before an article nor in the place of "of" in "number of". */
export function rulesOutNoun(corrections: readonly string[], previous: string, next: string): boolean {
  if (articles().has(next)) return true;
  return corrections.some((correction) => setPhrases().has(`${previous}-${correction}`));
}
