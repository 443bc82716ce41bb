// Reads the words on either side of one, as far as a phrase asks for them.
import { lazy } from "../lazy.js";
import { characterStart, decodeKeepingOffsets, encode } from "../text/utf8.js";
import { GAP, runsOn } from "./gaps.js";

/** No phrase looks further than this from the word that the kernel named. */
export const SENTENCE_BYTES = 240;

/** A word with all that clings to it, so that `in-memory` and `size()` never pass for `in` and `size`. */
export interface Word {
  /** In `Sentence.text`. */
  readonly start: number;
  readonly end: number;
  readonly written: string;
  /** In lower case, with plain apostrophes. Empty if a sign of code touches it or markup surrounds it. */
  readonly key: string;
}

/** `edge`: punctuation or a paragraph's bound. `other`: code, a sign, or the end of a string. */
export type Neighbour = Word | "edge" | "other";

/** The source of a regex: what words are made of. */
export const LETTER = String.raw`[\w\u00c0-\u1fff]`;
const WORD = String.raw`${LETTER}+(?:[-./'\u2019:=@\\$%&+#]${LETTER}+)*`;
const MARKUP_OPENING = "[`[*\"']{1,3}";

const wordHere = lazy(() => new RegExp(WORD, "y"));
const gapAndWord = lazy(() => new RegExp(`(${GAP})(?:${WORD}|(${MARKUP_OPENING})${WORD}(\`+|\\*+|["'\\]])?)`, "y"));
const wordAndGap = lazy(() => new RegExp(`(?<=(${WORD})(${GAP}))`, "y"));
/** These four look at one offset, so each is sticky. */
const SIGN_BEFORE = /(?<=[\w$@%.#&{<=+~|`\u00c0-\u1fff]|[^-]-|\w[:'\u2019]|&'|[^/]\/|\\)(?<!\\[nrt])/y;
const SIGN_AFTER = /[-([{=/`@]|::/y;
const EDGE_BEFORE = /(?<=(?:[.!?:;,] |\(|[\s(,=]["'`]|(?:^|\n)[\s/*#;>!-]*|\s(?:\/\/|\/\*|#) |\\n|<\w+>)[ \t]*)/y;
const EDGE_AFTER = /[.,;:!?)](?![\w(])|[ \t]*(?:\r?\n[\s/*#]*?(?:\n|$)|\*\/|$)|<\/|\\n["']/y;
const ESCAPE_LETTER = /^[nrt]./;
const SENTENCE_END = /[.!?;:](?:\s|$)|\n[\s/*#]*\n/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function holdsAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function keyOf(written: string): string {
  const lowerCase = written.toLowerCase();
  return lowerCase.includes("\u2019") ? lowerCase.replaceAll("\u2019", "'") : lowerCase;
}

export const isWord = (neighbour: Neighbour): neighbour is Word => typeof neighbour !== "string";

export class Sentence {
  readonly text: string;
  /** Where in `text` the word starts that the kernel named. */
  readonly origin: number;
  private readonly isAscii: boolean;
  private readonly byteOrigin: number;
  private readonly known = new Map<number, Neighbour>();

  constructor(bytes: Uint8Array, at: number) {
    const from = characterStart(bytes, Math.max(0, at - SENTENCE_BYTES));
    const to = characterStart(bytes, Math.min(bytes.length, at + SENTENCE_BYTES));
    this.text = decodeKeepingOffsets(bytes, from, to);
    this.isAscii = this.text.length === to - from;
    this.origin = this.isAscii ? at - from : decodeKeepingOffsets(bytes, from, at).length;
    this.byteOrigin = from;
  }

  byteOffset(index: number): number {
    return this.byteOrigin + (this.isAscii ? index : encode(this.text.slice(0, index)).length);
  }

  /** The word that is so many words after the named one, or before it. What ends the words repeats from there on. */
  at(distance: number): Neighbour {
    let neighbour = this.known.get(distance);
    if (neighbour === undefined) {
      neighbour = distance === 0 ? this.first() : this.beside(this.at(distance - Math.sign(distance)), distance > 0);
      this.known.set(distance, neighbour);
    }
    return neighbour;
  }

  /** The words of the sentence before an offset, in lower case, whatever punctuation parts them. */
  wordsBefore(index: number): string[] {
    const opening = this.text.slice(0, index).split(SENTENCE_END).at(-1) ?? "";
    return opening.toLowerCase().match(/[a-z']+/g) ?? [];
  }

  private first(): Neighbour {
    const written = matchAt(wordHere(), this.text, this.origin)?.[0];
    return written ? this.word(this.origin, this.origin + written.length) : "other";
  }

  private beside(neighbour: Neighbour, isAfter: boolean): Neighbour {
    if (!isWord(neighbour)) return neighbour;
    return isAfter ? this.after(neighbour) : this.before(neighbour);
  }

  private after({ end, key }: Word): Neighbour {
    const { text } = this;
    const match = matchAt(gapAndWord(), text, end);
    const gap = match?.[1] ?? "";
    const start = end + gap.length;
    if (!match || !runsOn(text, end, start)) return holdsAt(EDGE_AFTER, text, end) ? "edge" : "other";
    const word = this.word(start, end + match[0].length);
    const isInMarkup = match[2] !== undefined;
    return isInMarkup ? (key === "" ? "other" : { ...word, key: "" }) : word;
  }

  private before({ start }: Word): Neighbour {
    const { text } = this;
    const match = matchAt(wordAndGap(), text, start);
    const written = match?.[1];
    const end = start - (match?.[2]?.length ?? 0);
    if (!written || !runsOn(text, end, start)) return holdsAt(EDGE_BEFORE, text, start) ? "edge" : "other";
    const wordStart = end - written.length;
    return this.word(text[wordStart - 1] === "\\" && ESCAPE_LETTER.test(written) ? wordStart + 1 : wordStart, end);
  }

  private word(start: number, end: number): Word {
    const { text } = this;
    const written = text.slice(start, end);
    const isTouched =
      (text[start - 1] !== " " && holdsAt(SIGN_BEFORE, text, start)) ||
      (text[end] !== " " && holdsAt(SIGN_AFTER, text, end));
    return { start, end, written, key: isTouched ? "" : keyOf(written) };
  }
}
