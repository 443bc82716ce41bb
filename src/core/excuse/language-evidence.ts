import { lazy } from "../lazy.js";
import { isUpper } from "./shape.js";
import { alsoEnglish, onlyEnglish, otherLanguages } from "./vocabulary.js";

/** What a text's small words say of its language. A word that only one side has weighs `SURE_WORD`. */
export interface Evidence {
  english: number;
  other: number;
}

export const SURE_WORD = 1;
/** Two letters, or a mere ending, may be an abbreviation or a name. */
export const LIKELY_WORD = 0.75;
/** An accent in a word with a capital, which may be a person's name. Beside English it is taken for one. */
const ACCENTED_NAME = 0.5;
/** English that other languages share. */
export const SHARED_WORD = 0.25;
const SHORTEST_WITH_ENDING = 6;

const OTHER_ENDING =
  /(?:ungen|[hk]eit|liche?[nrs]?|ische?[nrs]?|ierung|ieren|iert|zion[ei]|ciones|mente|ment[oi]s?|[ai]d[oa]s|[ae]ndo|ateurs?|lijke?|ingen|ningar|owa[a-z]{2,3}|nya)$/;
const ELIDED_ARTICLES = ["l", "d", "j", "qu", "dell", "nell"];

/** Latin letters beyond ASCII, and combining marks. */
const ACCENTED = String.raw`\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0300-\u037f\u1e00-\u1eff`;
const LETTER = `[A-Za-z${ACCENTED}]`;
const PLAIN_WORD = `[A-Za-z](?![A-Z])[A-Za-z]*(?!${LETTER})`;
/**
 * The words that can tell: one with an accent, one that may be an elided article, and one that a space joins to another
 * while no sign of code touches it, since code is full of `de` and `el`.
 */
const tellingWord = lazy(() => {
  const accented = `(?<!${LETTER})[A-Za-z]*[${ACCENTED}]${LETTER}*`;
  const elided = `(?<= )[A-Za-z]+(?=')`;
  const beforeWord = `(?<![^ \\n\\t"'(>])${PLAIN_WORD}(?= ${LETTER})`;
  const afterWord = `(?<=${LETTER} )${PLAIN_WORD}(?! ${LETTER})(?=$|[ \\r\\n"<!?,:]|\\.(?![A-Za-z]))`;
  return new RegExp(`${accented}|${elided}'|${beforeWord}|${afterWord}`, "g");
});
const HAS_ACCENT = /[^\0-\x7f]/;

/** Above zero for another language, below for English. */
const knownWeights = lazy(
  () =>
    new Map<string, number>([
      ...[...otherLanguages()].map((word) => [word, word.length > 2 ? SURE_WORD : LIKELY_WORD] as const),
      ...[...alsoEnglish()].map((word) => [word, word.length > 1 ? -SHARED_WORD : 0] as const),
      ...[...onlyEnglish()].map((word) => [word, -SURE_WORD] as const),
    ]),
);

const weightOf = (word: string): number =>
  knownWeights().get(word) ?? (word.length >= SHORTEST_WITH_ENDING && OTHER_ENDING.test(word) ? LIKELY_WORD : 0);

/** Counts each telling word once. */
export function weigh(text: string): Evidence {
  const evidence = { english: 0, other: 0 };
  const mayHaveAccent = HAS_ACCENT.test(text);
  const counted = new Set<string>();
  let accentedNames = 0;
  for (const written of text.match(tellingWord()) ?? []) {
    const mayElide = written.endsWith("'");
    const word = (mayElide ? written.slice(0, -1) : written).toLowerCase();
    let weight = mayElide && ELIDED_ARTICLES.includes(word) ? SURE_WORD : weightOf(word);
    if (mayHaveAccent && HAS_ACCENT.test(written))
      weight = word.length === 1 || isUpper(written.charCodeAt(0)) ? ACCENTED_NAME : SURE_WORD;
    if (weight === 0 || counted.has(word)) continue;
    counted.add(word);
    if (weight === ACCENTED_NAME) accentedNames += weight;
    else if (weight > 0) evidence.other += weight;
    else evidence.english -= weight;
  }
  if (evidence.english < SURE_WORD || evidence.other > evidence.english) evidence.other += accentedNames;
  return evidence;
}

const SMALL_WORDS = /[a-z]{2,9}/g;

/** Far cheaper than `weigh`. Without such a word, nothing weighs surely for English. */
export const hasEnglishWord = (text: string): boolean =>
  text
    .toLowerCase()
    .match(SMALL_WORDS)
    ?.some((word) => onlyEnglish().has(word)) === true;
