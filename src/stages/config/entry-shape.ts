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

/** What to write in place of an entry that is not of the shape that its table matches. */
export function adviceFor(entry: string): string {
  const words = wordsOf(encode(entry)).map((word) => `\`${word}\``);
  const split = words.length > 1 ? `text is split into ${words.join(", ")}` : "it is not one word";
  if (shapeOf(entry) === "identifier") return `${split}; put it under extend-identifiers`;
  return `${split}; list the word that is flagged, or put a pattern in extend-ignore-re`;
}
