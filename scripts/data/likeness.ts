// typos:words xternal commited catchs ful ment herf aratio execed pathd dduration routeable thrdpool
import { spliceBetween } from "../../src/core/dictionary/entry-codec.js";

/**
 * What the shape of a slip says, whatever its odds against being a name (name-model.ts).
 * - `name`: a word that English derives freely, or another dialect's, so never reported.
 * - `ambiguous`: reported only in a sentence.
 * - `typo`: its odds decide.
 * - `mistyped`: nobody respells a programming word so, and even odds are enough.
 */
export type Likeness = "name" | "ambiguous" | "typo" | "mistyped";

export interface Vocabulary {
  isWord(text: string): boolean;
  /** A programming word or a product. */
  isTerm(text: string): boolean;
}

const PREFIXES = "un re de pre sub non mis co in im dis anti auto inter multi over under".split(" ");
const SUFFIXES =
  "s er ers or ee ed ing able ly y ish less ness ful ment ity ize ify let id ids fd fs os js db io".split(" ");

/** Nearly every shorter string is somebody's abbreviation. */
const SHORTEST_TYPO = 4;

/** `unforce`, `lowerer`, `relationals`, `accountid`, `watchos`; but `commited` and `catchs` are spelled wrong. */
function isDerived(typo: string, stem: string, { isWord }: Vocabulary): boolean {
  if (
    PREFIXES.some((prefix) => typo.startsWith(prefix) && !stem.startsWith(prefix) && isWord(typo.slice(prefix.length)))
  ) {
    return true;
  }
  return SUFFIXES.some(
    (suffix) => typo.endsWith(suffix) && !stem.endsWith(suffix) && isWord(typo.slice(0, -suffix.length)),
  );
}

/** The verbs that shorter nouns make are in the word lists already. */
const SHORTEST_COINED_VERB = 7;

/** `baselined`, `nolocking`: a noun made a verb, and a switch's name. */
const isCoined = (typo: string, stem: string, { isWord }: Vocabulary): boolean =>
  (typo.endsWith("ed") && !stem.endsWith("d") && typo.length >= SHORTEST_COINED_VERB && isWord(typo.slice(0, -1))) ||
  (typo.startsWith("no") && isWord(typo.slice(2)));

/** These go with any verb. */
const VERB_PREFIX = /^(?:un|re|de|pre|mis|over|auto)(?=.{4})/;
const VERB_SUFFIX = /(?:ees?|ers?|e?able)$/;

/** A form of a verb, known by its having a form in -ing. */
function isVerb(text: string, { isWord }: Vocabulary): boolean {
  const root = text.replace(/ie[sd]$/, "y").replace(/(?:e|e?s|ed|ing)$/, "");
  return isWord(text) && (isWord(`${root}ing`) || isWord(`${text}ing`) || isWord(`${text}${text.at(-1)}ing`));
}

/** `unscale`, `rescored`, `sharees`, `routeable`: English makes these freely, so they are words even beside `upscale` and `restored`. */
function isMadeFromVerb(typo: string, vocabulary: Vocabulary): boolean {
  if (VERB_PREFIX.test(typo) && isVerb(typo.replace(VERB_PREFIX, ""), vocabulary)) return true;
  if (!VERB_SUFFIX.test(typo)) return false;
  const root = typo.replace(VERB_SUFFIX, "");
  return root.length > 2 && vocabulary.isWord(`${root}ing`) && vocabulary.isWord(`${root}ed`);
}

/** `watchpoint`: the corpus happens to have only the plural. */
const isSingular = (typo: string, stem: string, { isTerm }: Vocabulary): boolean =>
  stem === `${typo}s` && !isTerm(stem) && !/[eisu]$/.test(typo);

/** Where dialects differ, the word lists lack the other spelling of a programming word: `memoise`, `marshaled`. */
const DIALECT_LETTERS = /(?<=[iy])[sz](?=e|ing|ation|able)|(?<=[^l])ll?(?=ed$|ers?$|ing$|able$)/g;
const isOtherDialect = (typo: string, stem: string, { isTerm }: Vocabulary): boolean =>
  (isTerm(stem) || stem.includes("z") || typo.includes("z")) &&
  typo.replace(DIALECT_LETTERS, "_") === stem.replace(DIALECT_LETTERS, "_");

/** `xternal`: an escape or a class of letters in a pattern often takes a word's first letter from it. */
const lacksFirstLetter = (typo: string, stem: string): boolean => stem.endsWith(typo);

const VOWELS = /[aeiou]/g;

/** `thrdpool`: fingers miss one letter, but whoever shortens a name leaves several vowels out. */
const isShortened = (typo: string, stem: string): boolean =>
  stem.length - typo.length > 1 && typo.replace(VOWELS, "") === stem.replace(VOWELS, "");

/** Two letters have changed places, and neither is the first or the last: `herf`. */
function hasSwapInside(typo: string, stem: string): boolean {
  const { start, end, text } = spliceBetween(stem, typo);
  return start > 0 && end === start + 2 && end < stem.length && text === stem.charAt(start + 1) + stem.charAt(start);
}

const VERB_ENDING = /(?:e?d|ing)$/;

/** `aratio`, `execed`, `pathd`: how programmers make a name or a verb. A doubled letter is not: `dduration`. */
export function looksCoined(typo: string, { isWord }: Vocabulary): boolean {
  const ending = VERB_ENDING.exec(typo);
  if (ending && isWord(typo.slice(0, ending.index))) return true;
  return typo[0] !== typo[1] && isWord(typo.slice(1));
}

/** `reresolve`: any verb takes these, even one that starts so already. */
const hasFreePrefix = (typo: string, stem: string): boolean =>
  typo === `re${stem}` || (typo === `un${stem}` && !stem.startsWith("un"));

/** Nobody cares how these are spelt, and a test varies them on purpose. */
const PLACEHOLDER = /^(?:foo|ba[rz]|qu+x|asdf|blah|qwert[yz])+s?$/;

export function likenessOf(typo: string, stem: string, vocabulary: Vocabulary): Likeness {
  if (PLACEHOLDER.test(stem) || hasFreePrefix(typo, stem)) return "name";
  if (typo.length < SHORTEST_TYPO || isDerived(typo, stem, vocabulary) || isMadeFromVerb(typo, vocabulary))
    return "name";
  if (isCoined(typo, stem, vocabulary) || isOtherDialect(typo, stem, vocabulary) || isSingular(typo, stem, vocabulary))
    return "name";
  if (vocabulary.isTerm(stem) && hasSwapInside(typo, stem)) return "mistyped";
  const isAmbiguous = typo.length === SHORTEST_TYPO || lacksFirstLetter(typo, stem) || isShortened(typo, stem);
  return isAmbiguous ? "ambiguous" : "typo";
}
