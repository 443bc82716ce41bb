// typos:words commited catchs ful ment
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
}

const PREFIXES = "un re de pre sub non mis co in im dis anti auto inter multi over under".split(" ");
const SUFFIXES =
  "s er ers or ee ed ing able ly y ish less ness ful ment ity ize ify let id ids fd fs os js db io".split(" ");

/** Nearly every shorter string is somebody's abbreviation. */
const SHORTEST_TYPO = 4;
/** From this length on, a slip that looks like no name rarely is one. */
const SHORTEST_IN_CODE = 6;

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

/** `nresults`, `vectorp`: a word, and a letter for its type or role. */
const isWordWithLetter = (typo: string, { isWord }: Vocabulary): boolean =>
  isWord(typo.slice(1)) || isWord(typo.slice(0, -1));

/** `readtable`, `ioports`, `chanlen`. A short half must join a word, or every slip would be a compound. */
function isCompound(typo: string, { isWord, isNamePart }: Vocabulary): boolean {
  const isHalf = (half: string, other: string): boolean =>
    isNamePart(half) ? half.length > 3 || (isWord(other) && isNamePart(other)) : isWord(half) && isNamePart(other);
  for (let cut = 2; cut <= typo.length - 2; cut++) {
    const [head, tail] = [typo.slice(0, cut), typo.slice(cut)];
    if (isHalf(head, tail) && isHalf(tail, head)) return true;
  }
  return false;
}

/** `subscrip`, `xternal`: cut at either end. */
const isShortened = (typo: string, stem: string): boolean => stem.startsWith(typo) || stem.endsWith(typo);

const hasSameLetters = (a: string, b: string): boolean => [...a].sort().join() === [...b].sort().join();

export function likenessOf(typo: string, stem: string, vocabulary: Vocabulary): Likeness {
  if (typo.length < SHORTEST_TYPO || isDerived(typo, stem, vocabulary)) return "name";
  if (typo.length === SHORTEST_TYPO || isShortened(typo, stem) || isWordWithLetter(typo, vocabulary))
    return "ambiguous";
  // Nobody makes a name by shuffling a word's letters.
  if (typo.length === stem.length && hasSameLetters(typo, stem)) return "typo";
  const isAmbiguous = typo.length < SHORTEST_IN_CODE || isCompound(typo, vocabulary);
  return isAmbiguous ? "ambiguous" : "typo";
}
