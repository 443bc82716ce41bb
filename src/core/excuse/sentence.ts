import { wordSet } from "../lazy.js";
import type { Sides } from "../place/wording.js";
import type { Hit } from "./hit.js";
import { nextLine, tail } from "./shape.js";
import { alsoEnglish, onlyEnglish } from "./vocabulary.js";

/** The plain words on either side of a word, nearest first and in lower case, up to the first sign of code. */
export interface Neighbours {
  readonly left: readonly string[];
  readonly right: readonly string[];
}

const MOST_NEIGHBOURS = 4;
const PLAIN_LEFT = /^(?:.*[\s"'(>*/#]|.*\\[nt])?([A-Za-z][a-z]*(?:['’-][a-z]+)?|[A-Z]{2,6}s?),?$/;
const PLAIN_RIGHT = /^([A-Za-z][a-z]*(?:['’-][a-z]+)?|[A-Z]{2,6}s?)(?:,|((?:\.(?!\w)|[!?:)"'\\<]).*))?$/;

export function neighboursOf(hit: Hit, sides: Sides = hit): Neighbours {
  const { before } = sides;
  const left: string[] = [];
  if (before.endsWith(" ")) {
    for (const token of tail(before, 64).slice(0, -1).split(" ").reverse()) {
      const word = PLAIN_LEFT.exec(token)?.[1];
      if (word === undefined) break;
      if (left.push(word.toLowerCase()) === MOST_NEIGHBOURS || !token.startsWith(word)) break;
    }
  }
  const wraps = left.length >= 2 && sides.after.trim() === "";
  const after = wraps ? nextLine(hit).replace(/^[\s*#/;>-]*/, " ") : sides.after;
  const right: string[] = [];
  if (after.startsWith(" ") || after.startsWith(", ")) {
    for (const token of after.slice(after.indexOf(" ") + 1, 64).split(" ")) {
      const [, word, end] = PLAIN_RIGHT.exec(token) ?? [];
      if (word === undefined) break;
      if (right.push(word.toLowerCase()) === MOST_NEIGHBOURS || end !== undefined) break;
    }
  }
  return { left, right };
}

/** Keywords of programming languages, which show no sentence. */
const keywords = wordSet("for in if not and or as is new from let use of this while using with set get where then do");

export const isGrammarWord = (word: string): boolean => onlyEnglish().has(word) || alsoEnglish().has(word);

/** One of the words shows a sentence. Code has runs of words too (`for color in colors`), but seldom with these. */
export const showsGrammar = (words: readonly string[]): boolean =>
  words.some((word) => isGrammarWord(word) && !keywords().has(word));

const OPENS_WORD = /(?:^|[\s"'(>]|\/\/|\/\*)$/;
const CLOSES_WORD = /^(?:$|\s|[.,;:!?)"']+(?:$|[\s"<\\;])|\\n|<\/)/;

/** Spaces or a sentence's punctuation set the word off: it is no part of a path, an option or an expression. */
export function isSetOff(hit: Hit, { before, after }: Sides = hit): boolean {
  return (hit.escape !== "" || OPENS_WORD.test(tail(before, 2))) && CLOSES_WORD.test(after);
}
