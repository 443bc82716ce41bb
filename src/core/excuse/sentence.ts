import { fileKind } from "./file-kind.js";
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
const PLAIN_RIGHT = /^([A-Za-z][a-z]*(?:['’-][a-z]+)?|[A-Z]{2,6}s?)(?:,|([.!?:)"'\\<].*))?$/;

export function neighboursOf(hit: Hit): Neighbours {
  const { before } = hit;
  const left: string[] = [];
  if (before.endsWith(" ")) {
    for (const token of tail(before, 64).slice(0, -1).split(" ").reverse()) {
      const word = PLAIN_LEFT.exec(token)?.[1];
      if (word === undefined) break;
      if (left.push(word.toLowerCase()) === MOST_NEIGHBOURS || !token.startsWith(word)) break;
    }
  }
  const wraps = left.length >= 2 && hit.after.trim() === "";
  const after = wraps ? nextLine(hit).replace(/^[\s*#/;>-]*/, " ") : hit.after;
  const right: string[] = [];
  if (/^,? /.test(after)) {
    for (const token of after.slice(after.indexOf(" ") + 1, 64).split(" ")) {
      const [, word, end] = PLAIN_RIGHT.exec(token) ?? [];
      if (word === undefined || (end !== undefined && /^\.\w/.test(end))) break;
      if (right.push(word.toLowerCase()) === MOST_NEIGHBOURS || end !== undefined) break;
    }
  }
  return { left, right };
}

/** Keywords of programming languages, which show no sentence. */
const KEYWORD = /^(?:for|in|if|not|and|or|as|is|new|from|let|use|of|this|while|using|with|set|get|where|then|do)$/;

export const isKeyword = (word: string): boolean => KEYWORD.test(word);

export const isGrammarWord = (word: string): boolean => onlyEnglish().has(word) || alsoEnglish().has(word);

const COMMENT_START = /(?:^|\s)(?:\/\/+!?|\/\*+|#+|--|<!--)\s|^\s*\*\s/;

export const isInComment = ({ before }: Hit): boolean => COMMENT_START.test(before.slice(before.lastIndexOf("*/") + 1));
/** A quote after a letter is an apostrophe, and one after `&` or `<` starts a lifetime. */
const OPEN_SINGLE_QUOTE = /(?:^|[\s(,=[:])'[^']*$/;

export const isInString = ({ before, after }: Hit): boolean =>
  before.split('"').length % 2 === 0 || (after.includes("'") && OPEN_SINGLE_QUOTE.test(before));
export const isInElement = ({ before, after }: Hit): boolean =>
  /^[^<>]*<\//.test(after) && before.lastIndexOf(">") >= before.lastIndexOf("<");

/** The word is where people write sentences: in a document, a comment, a string or an element of markup. */
export const isInWriting = (hit: Hit): boolean =>
  fileKind(hit.file).isDocument || isInComment(hit) || isInString(hit) || isInElement(hit);

/** Spaces or a sentence's punctuation set the word off: it is no part of a path, an option or an expression. */
export function isSetOff({ before, after, escape: sequence }: Hit): boolean {
  return (
    (sequence !== "" || /(?:^|[\s"'(>]|\/\/|\/\*)$/.test(tail(before, 2))) &&
    /^(?:$|\s|[.,;:!?)"']+(?:$|[\s"<\\;])|\\n|<\/)/.test(after)
  );
}
