import { triggerWordOf } from "../../core/phrases/own-phrases.js";
import { TokenText } from "../../core/scan/skips.js";
import { forEachWord } from "../../core/scan/words.js";
import { decode, encode } from "../../core/text/utf8.js";

export type EntryShape = "word" | "identifier" | "neither";

function wordsOf(bytes: Uint8Array): string[] {
  const words: string[] = [];
  forEachWord(bytes, 0, bytes.length, (start, end) => words.push(decode(bytes, start, end)));
  return words;
}

/** The smallest unit of text that an entry can equal. */
export function shapeOf(entry: string): EntryShape {
  if (/^(?:[A-Z]?[a-z]+|[A-Z]+)$/.test(entry)) return "word";
  const bytes = encode(entry);
  if (entry === "" || new TokenText(bytes, true).identifierEnd(0) < bytes.length) return "neither";
  return wordsOf(bytes)[0] === entry ? "word" : "identifier";
}

/** Why an entry of `extend-phrases` can never match, if it cannot. */
export function phraseFault(entry: string): string | undefined {
  const shape = shapeOf(entry.trim());
  if (shape !== "neither") return `it is one ${shape}; put it under extend-${shape}s`;
  return triggerWordOf(entry) ? undefined : "a phrase needs a word of two ASCII letters or more";
}

/** What to write in place of an entry that is not of the shape that its table matches. */
export function adviceFor(entry: string): string {
  const words = wordsOf(encode(entry)).map((word) => `\`${word}\``);
  const split = words.length > 1 ? `text is split into ${words.join(", ")}` : "it is not one word";
  if (shapeOf(entry) === "identifier") return `${split}; put it under extend-identifiers`;
  return `${split}; list the word that is flagged, or put a pattern in extend-ignore-re`;
}
