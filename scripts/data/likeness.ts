// typos:words xternal enqueu commited catchs ful ment herf
/**
 * How far a slip looks like something that a programmer would write on purpose. Vetting can only list the names
 * that it has seen, so these rules stand in for all the others.
 * - `name`: more likely meant than not, so never reported.
 * - `ambiguous`: a name among code but a typo among prose, so reported only in a sentence.
 * - `typo`: reported anywhere.
 */
export type Likeness = "name" | "ambiguous" | "typo";

export interface Vocabulary {
  isWord(text: string): boolean;
  /** A word or abbreviation that names are commonly joined from. */
  isNamePart(text: string): boolean;
  /** A programming word or a product. */
  isTerm(text: string): boolean;
}

const PREFIXES = "un re de pre sub non mis co in im dis anti auto inter multi over under".split(" ");
const SUFFIXES =
  "s er ers or ee ed ing able ly y ish less ness ful ment ity ize ify let id ids fd fs os js db io".split(" ");

/** Nearly every shorter string is somebody's abbreviation. */
const SHORTEST_TYPO = 4;
/** From this length on, a slip that looks like no name rarely is one. */
const SHORTEST_IN_CODE = 6;
/** From this length on, a slip seldom meets a name by chance. */
const LONG = 8;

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

/** `nresults`, `vectorp`: a word, and a letter for its type or role. */
const isWordWithLetter = (typo: string, { isWord }: Vocabulary): boolean =>
  isWord(typo.slice(1)) || isWord(typo.slice(0, -1));

/** A half of up to three letters must join a common word, or every slip would be a compound. */
const isHalf = (half: string, other: string, { isWord, isNamePart }: Vocabulary): boolean =>
  isNamePart(half) ? half.length > 3 || (isNamePart(other) && isWord(other)) : isNamePart(other) && isWord(half);

function splits(typo: string, shortestHalf: number, isPair: (head: string, tail: string) => boolean): boolean {
  for (let cut = shortestHalf; cut <= typo.length - shortestHalf; cut++) {
    if (isPair(typo.slice(0, cut), typo.slice(cut))) return true;
  }
  return false;
}

/** `readtable`, `ioports`. A long word splits by chance so often that a half of two letters says nothing there. */
const isCompound = (typo: string, vocabulary: Vocabulary): boolean =>
  splits(typo, typo.length >= LONG ? 3 : 2, (a, b) => isHalf(a, b, vocabulary) && isHalf(b, a, vocabulary));

/** `hotpath`: both halves are common in names, and one is a whole word. */
const isPlainCompound = (typo: string, { isWord, isNamePart }: Vocabulary): boolean =>
  splits(typo, 3, (a, b) => isNamePart(a) && isNamePart(b) && (isWord(a) || isWord(b)));

/** `watchpoint`: the corpus happens to have only the plural. */
const isSingular = (typo: string, stem: string, { isTerm }: Vocabulary): boolean =>
  stem === `${typo}s` && !isTerm(stem) && !/[eisu]$/.test(typo);

/** Where dialects differ, the word lists lack the other spelling of a programming word: `memoise`, `marshaled`. */
const DIALECT_LETTERS = /(?<=[iy])[sz](?=e|ing|ation|able)|(?<=[^l])ll?(?=ed$|ers?$|ing$|able$)/g;
const isOtherDialect = (typo: string, stem: string, { isTerm }: Vocabulary): boolean =>
  (isTerm(stem) || stem.includes("z") || typo.includes("z")) &&
  typo.replace(DIALECT_LETTERS, "_") === stem.replace(DIALECT_LETTERS, "_");

/** `xternal`, `enqueu`: cut at the start, or, in a short name, at the end. */
const isShortened = (typo: string, stem: string): boolean =>
  stem.endsWith(typo) || (typo.length < LONG && stem.startsWith(typo));

const hasDoubledLastLetter = (typo: string, stem: string): boolean => typo === stem + stem.at(-1);

/** Abbreviations drop vowels and keep consonants. */
function hasDroppedConsonant(typo: string, stem: string): boolean {
  let at = 0;
  while (at < typo.length && typo[at] === stem[at]) at++;
  return typo.length === stem.length - 1 && !"aeiou".includes(stem.charAt(at));
}

/** Given that the two are one slip apart, equal sums mean that letters were only moved. */
function isShuffled(typo: string, stem: string): boolean {
  let difference = 0;
  for (let at = 0; at < typo.length; at++) difference += typo.charCodeAt(at) - stem.charCodeAt(at);
  return typo.length === stem.length && difference === 0;
}

/** Of four letters, the first and the last are right: `herf`. */
const hasSwappedMiddle = (typo: string, stem: string): boolean =>
  isShuffled(typo, stem) && typo[0] === stem[0] && typo[3] === stem[3];

export function likenessOf(typo: string, stem: string, vocabulary: Vocabulary): Likeness {
  if (typo.length < SHORTEST_TYPO || isDerived(typo, stem, vocabulary) || isMadeFromVerb(typo, vocabulary))
    return "name";
  if (isOtherDialect(typo, stem, vocabulary) || isSingular(typo, stem, vocabulary)) return "name";
  if (typo.length === SHORTEST_TYPO)
    return vocabulary.isTerm(stem) && hasSwappedMiddle(typo, stem) ? "typo" : "ambiguous";
  if (typo.length >= SHORTEST_IN_CODE && hasDoubledLastLetter(typo, stem)) return "typo";
  if (isShortened(typo, stem) || isWordWithLetter(typo, vocabulary)) return "ambiguous";
  // Nobody makes a name in these two ways.
  if (isShuffled(typo, stem)) return "typo";
  if (hasDroppedConsonant(typo, stem)) return isPlainCompound(typo, vocabulary) ? "ambiguous" : "typo";
  return typo.length < SHORTEST_IN_CODE || isCompound(typo, vocabulary) ? "ambiguous" : "typo";
}
