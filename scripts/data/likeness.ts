// typos:words xternal commited catchs ful ment herf
/**
 * What the shape of a slip says, whatever its odds against being a name (name-model.ts).
 * - `name`: a word that English derives freely, or another dialect's, so never reported.
 * - `ambiguous`: reported only in a sentence.
 * - `typo`: its odds decide.
 */
export type Likeness = "name" | "ambiguous" | "typo";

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
const VERB_SUFFIX = /(?:ees?|ers?|able)$/;

/** A form of a verb, known by its having a form in -ing. */
function isVerb(text: string, { isWord }: Vocabulary): boolean {
  const root = text.replace(/(?:e|e?s|ed|ing)$/, "");
  return isWord(text) && (isWord(`${root}ing`) || isWord(`${text}ing`) || isWord(`${text}${text.at(-1)}ing`));
}

/** `unscale`, `rescored`, `sharees`: English makes these freely, so they are words even beside `upscale` and `restored`. */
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

/** Of four letters, the first and the last are right: `herf`. */
const hasSwappedMiddle = (typo: string, stem: string): boolean =>
  typo === stem.charAt(0) + stem.charAt(2) + stem.charAt(1) + stem.slice(3);

export function likenessOf(typo: string, stem: string, vocabulary: Vocabulary): Likeness {
  if (typo.length < SHORTEST_TYPO || isDerived(typo, stem, vocabulary) || isMadeFromVerb(typo, vocabulary))
    return "name";
  if (isCoined(typo, stem, vocabulary) || isOtherDialect(typo, stem, vocabulary) || isSingular(typo, stem, vocabulary))
    return "name";
  if (typo.length === SHORTEST_TYPO)
    return vocabulary.isTerm(stem) && hasSwappedMiddle(typo, stem) ? "typo" : "ambiguous";
  return lacksFirstLetter(typo, stem) ? "ambiguous" : "typo";
}
