// typos:disable-file
import { lazy } from "../lazy.js";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const VOWELS = "aeiou";
const COMMON_CONSONANTS = "clnrst";
const KEY_ROWS = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];

function keysAt(letter: string, offsets: readonly (readonly [row: number, column: number])[]): string {
  const row = KEY_ROWS.findIndex((keys) => keys.includes(letter));
  const column = KEY_ROWS[row]?.indexOf(letter) ?? 0;
  return offsets.map(([down, right]) => KEY_ROWS[row + down]?.[column + right] ?? "").join("");
}

const byLetter = (lettersFor: (letter: string) => string): ((letter: string) => string) => {
  const table = lazy(() => new Map([...ALPHABET].map((letter) => [letter, lettersFor(letter)])));
  return (letter) => table().get(letter) ?? "";
};

const keysBeside = byLetter((letter) =>
  keysAt(letter, [
    [0, -1],
    [0, 1],
  ]),
);
const keysAboveAndBelow = byLetter((letter) =>
  keysAt(letter, [
    [-1, 0],
    [-1, 1],
    [1, -1],
    [1, 0],
  ]),
);
const soundAlikes = byLetter((letter) =>
  "cs ck ct dt gj gq iy sz st bp fv mn il"
    .split(" ")
    .filter((pair) => pair.includes(letter))
    .join("")
    .replaceAll(letter, ""),
);
const isVowel = (letter: string): boolean => letter !== "" && VOWELS.includes(letter);

/** Spellings that people confuse, as `right>wrong`; `$` is the end of the word. */
const confusions = lazy(() =>
  `able>ible ible>able able>eable abl>abel ance>ence ence>ance ent>ant ant>ent tion>sion sion>tion ssion>tion
  tion>ion tion>tin ation>tion ation>aion ition>tion ies$>ys$ ies$>yes$ ied$>yed$ ily$>yly$ ier>yer ying>ing ing$>eing$
  ally$>ly$ ely$>ly$ ly$>ally$ ly$>ely$ ous>us ious>ous eous>ious ph>f que>ke ce>se se>ce le$>el$ ction>xion cc>x ou>o
  age>adge ege>edge`
    .split(/\s+/)
    .map((pair) => pair.split(">") as [string, string]),
);

/** Lists what one kind of slip makes of a word. It may repeat itself, and may give the word back. */
export type Slip = (word: string) => string[];

/** At each letter, puts each of the texts that `edit` gives in place of the `length` letters that start there. */
const splicing =
  (length: number, edit: (word: string, at: number) => Iterable<string>): Slip =>
  (word) => {
    const made: string[] = [];
    for (let at = 0; at + length <= word.length; at++) {
      for (const text of edit(word, at)) made.push(word.slice(0, at) + text + word.slice(at + length));
    }
    return made;
  };

const dropping = (length: number, applies: (word: string, at: number) => boolean): Slip =>
  splicing(length, (word, at) => (applies(word, at) ? [""] : []));
const replacing = (letters: (letter: string) => string): Slip => splicing(1, (word, at) => letters(word.charAt(at)));
const adding = (letters: (word: string, at: number) => string): Slip => splicing(0, letters);
const lettersAround = (word: string, at: number, offsets: readonly number[]): string =>
  offsets.map((offset) => word.charAt(at + offset)).join("");

const undoubled = dropping(1, (word, at) => word[at] === word[at + 1]);
const doubled = adding((word, at) => word.charAt(at));

/** The slip rules, most specific first: a misspelling belongs to the first rule that makes it. */
export const SLIPS: Readonly<Record<string, Slip>> = {
  "drop-one-of-a-double": undoubled,
  "drop-vowel": dropping(1, (word, at) => isVowel(word.charAt(at))),
  "drop-consonant": dropping(1, (word, at) => !isVowel(word.charAt(at))),
  swap: splicing(2, (word, at) => [lettersAround(word, at, [1, 0])]),
  double: doubled,
  "confuse-spelling": (word) =>
    confusions()
      .filter(([right]) => `${word}$`.includes(right))
      .map(([right, wrong]) => `${word}$`.replace(right, () => wrong).slice(0, -1)),
  "replace-vowel": replacing((letter) => (isVowel(letter) ? VOWELS : "")),
  "replace-sound": replacing(soundAlikes),
  "replace-by-key-beside": replacing(keysBeside),
  "add-nearby-letter": adding((word, at) => lettersAround(word, at, [-2, 1])),
  "add-farther-letter": adding((word, at) => lettersAround(word, at, [-3, 2])),
  "add-e-or-i": adding(() => "ei"),
  "add-key-beside": adding((word, at) => keysBeside(word.charAt(at - 1)) + keysBeside(word.charAt(at))),
  "add-other-vowel": adding(() => VOWELS),
  "add-common-consonant": adding(() => COMMON_CONSONANTS),
  "replace-by-nearby-letter": splicing(1, (word, at) => lettersAround(word, at, [-2, -1, 1, 2])),
  "replace-by-key-above-or-below": replacing(keysAboveAndBelow),
  "replace-by-common-consonant": replacing((letter) => (isVowel(letter) ? "" : COMMON_CONSONANTS)),
  "drop-repeated-syllable": dropping(2, (word, at) => word[at] === word[at + 2] || word[at - 1] === word[at + 1]),
  "drop-two": dropping(2, () => true),
  "double-two": splicing(0, (word, at) => [word.slice(at, at + 2)]),
  "swap-across": splicing(3, (word, at) => [lettersAround(word, at, [2, 1, 0])]),
  "move-by-two": splicing(3, (word, at) => [lettersAround(word, at, [1, 2, 0]), lettersAround(word, at, [2, 0, 1])]),
  "add-any": adding(() => ALPHABET),
  "replace-by-any": replacing(() => ALPHABET),
};

/** Each misspelling that the given rules make of a word, once, with its rule. */
export function slipsOf(word: string, rules: readonly string[] = Object.keys(SLIPS)): Map<string, string> {
  const ruleOf = new Map<string, string>();
  for (const rule of rules) {
    for (const typo of (SLIPS[rule] as Slip)(word)) if (!ruleOf.has(typo)) ruleOf.set(typo, rule);
  }
  ruleOf.delete(word);
  return ruleOf;
}
