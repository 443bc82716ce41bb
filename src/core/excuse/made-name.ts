// typos:disable-file
// The ways in which code makes a new name that happens to be one slip from a word.
import { hasCorrectionInFile, isDoubtful, isInTellingFile, isSlipOfLetters, LONGEST_DOUBTFUL_GUESS } from "./doubt.js";
import type { Use } from "./file-text.js";
import type { Hit } from "./hit.js";
import { isLoneSlip } from "./lone-slip.js";
import { corrects, isAllCapitals, isInCamelCase, isListed } from "./shape.js";
import { isSlipOfFingers, slipOf } from "./slip.js";

const SHORTEST_HALF = 3;
/** Each letter, and the one beside it in a series of names: `optiona` and `optionb`, `LOCALX` and `LOCALY`. */
const SERIES: Readonly<Record<string, string>> = { a: "b", b: "a", c: "b", x: "y", y: "x", z: "y" };

export function isInCode({ fileText }: Hit, use: Use): boolean {
  const { place } = fileText.spotOf(use);
  return place === "name" || place === "key";
}

/** A known misspelling can be two words too, where the file keeps using it and has no use for the correction. */
function mayBeListedByChance(hit: Hit): boolean {
  if (hit.word.length > LONGEST_DOUBTFUL_GUESS || !isInTellingFile(hit) || isSlipOfFingers(hit)) return false;
  return isSlipOfLetters(hit) && hit.fileText.usesOf(hit.lowerCase).length > 1 && !hasCorrectionInFile(hit);
}

/** Small words that names start with (`nolock`) and end with (`userid`), and that no common slip looks like. */
const SHORT_FIRST_WORDS = ["no", "in", "do", "is"];
const SHORT_LAST_WORDS = ["id", "is", "as", "by", "to", "up"];

/**
 * The file has both halves as words of their own: `locfile`, beside `loc` and `file`. Where no capitals part a name's
 * words, the first half of a guess may also be a clipped word: `reccount`.
 */
function isRunTogether(hit: Hit, isCamelCase: boolean): boolean {
  const { fileText, lowerCase } = hit;
  const isGuess = !isListed(hit);
  if (!isGuess && (isCamelCase || !mayBeListedByChance(hit))) return false;
  for (let cut = 2; cut < lowerCase.length; cut++) {
    const [start, end] = [lowerCase.slice(0, cut), lowerCase.slice(cut)];
    const isSmallStart = SHORT_FIRST_WORDS.includes(start) && end.length > SHORTEST_HALF;
    if (cut < SHORTEST_HALF && !isSmallStart) continue;
    if (end.length < SHORTEST_HALF && !SHORT_LAST_WORDS.includes(end)) continue;
    const isClipped = isGuess && !isCamelCase && cut === SHORTEST_HALF && end.length > SHORTEST_HALF;
    if (fileText.has(end) && (isSmallStart || isClipped || fileText.has(start))) return true;
  }
  return false;
}

const DOER_ENDING = /er(s?)$/;

/** Code names a doer after any word of its own: `Auther` beside `auth`, in a file that has no `author`. */
function isDoerOfWord(hit: Hit): boolean {
  const { fileText, lowerCase } = hit;
  const stem = lowerCase.replace(DOER_ENDING, "");
  if (stem === lowerCase || !corrects(hit, lowerCase.replace(DOER_ENDING, "or$1"))) return false;
  return fileText.has(stem) && !hasCorrectionInFile(hit);
}

function isInSeries(hit: Hit): boolean {
  const letter = SERIES[hit.lowerCase.slice(-1)];
  const sibling = hit.lowerCase.slice(0, -1) + letter;
  return letter !== undefined && !corrects(hit, sibling) && hit.fileText.has(sibling);
}

/** Endings of English words, which a slip adds as readily as a coiner. */
const ENDING_LETTERS = "DERSY";

/** A constant is another one with a letter behind it, and code uses both: `OP_CHARI` beside `OP_CHAR`. */
function extendsConstant(hit: Hit): boolean {
  const { fileText, identifier, word, lowerCase } = hit;
  if (!isAllCapitals(word) || !identifier.endsWith(word) || ENDING_LETTERS.includes(word.slice(-1))) return false;
  const isNamed = (name: string) => (use: Use) => fileText.identifierOf(use) === name && isInCode(hit, use);
  const hasBase = (): boolean => fileText.usesOf(lowerCase.slice(0, -1)).some(isNamed(identifier.slice(0, -1)));
  return fileText.once(
    `extends ${identifier}`,
    () => hasBase() && fileText.usesOf(lowerCase).some(isNamed(identifier)),
  );
}

/** A file's name runs words together, and has no text that could show which: `pgutil.c`. */
const isRunOfFileName = (hit: Hit): boolean =>
  hit.inFileName && !isListed(hit) && !isInCamelCase(hit) && isDoubtful(hit);

const LONGEST_WITHOUT_VOWEL = 5;
const WORD_WITHOUT_VOWEL = /(?:^[b-df-hj-np-tv-xz]|[B-DF-HJ-NP-TV-XZ])[b-df-hj-np-tv-xz]{2,}(?![a-z])/;

/** Whoever drops the vowels of one word of a name drops those of the next: `TstSchma`. */
function isInNameWithoutVowels(hit: Hit): boolean {
  if (!isInCamelCase(hit) || !isDoubtful(hit)) return false;
  const slip = slipOf(hit);
  const dropsVowel = slip?.kind === "dropped" && "aeiou".includes(hit.entry.corrections[0]?.[slip.index] ?? "-");
  return (
    dropsVowel &&
    hit.word.length <= LONGEST_WITHOUT_VOWEL &&
    WORD_WITHOUT_VOWEL.test(hit.identifier.replace(hit.word, "_"))
  );
}

export function isMadeName(hit: Hit): boolean {
  if (isRunOfFileName(hit) || isInNameWithoutVowels(hit) || extendsConstant(hit)) return true;
  const { fileText, lowerCase } = hit;
  const isCamelCase = isInCamelCase(hit);
  const isMadeUp = (): boolean =>
    (!isCamelCase && isInSeries(hit)) || isRunTogether(hit, isCamelCase) || isDoerOfWord(hit);
  const isUsedInCode = (): boolean => fileText.usesOf(lowerCase).some((use) => isInCode(hit, use));
  return fileText.once(`coined ${lowerCase} ${isCamelCase}`, () => isMadeUp() && !isLoneSlip(hit) && isUsedInCode());
}
