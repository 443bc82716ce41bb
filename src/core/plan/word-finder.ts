import { lazy } from "../lazy.js";
import { Kernel } from "../scan/kernel.js";
import { byteString, decode, encode } from "../text/utf8.js";

/** Its filter only grows, which costs a few more candidates and no wrong result. */
export const sharedKernel = lazy(() => new Kernel());

const KERNEL_WORD = /[A-Z]?[a-z]{2,}|[A-Z][a-z]|[A-Z]{2,}(?![a-z])/g;

/** What to search for to meet every use of a text: its longest ASCII word, or else all of it. */
export function searchWordOf(text: string): string {
  const words = /^[ -~]*$/.test(text) ? (text.match(KERNEL_WORD) ?? []) : [];
  return (words.toSorted((a, b) => b.length - a.length)[0] ?? text).toLowerCase();
}

export interface FoundWord {
  /** In lower case. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

/** Finds words in any case and inside any name, also where a check would pass over them, as in a path. */
export class WordFinder {
  /** The kernel sees only ASCII, so these are searched for as bytes. */
  private readonly otherSpellings: (readonly [word: string, bytes: string])[] = [];

  constructor(private readonly words: ReadonlySet<string>) {
    sharedKernel().addWords(encode([...words].join(" ")), false);
    for (const word of words) {
      if (/^[a-z]{2,}$/.test(word)) continue;
      for (const spelling of new Set([word, word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)])) {
        this.otherSpellings.push([word, byteString(encode(spelling))]);
      }
    }
  }

  /** In order. */
  find(bytes: Uint8Array): FoundWord[] {
    const found: FoundWord[] = [];
    sharedKernel().findCandidates(bytes, 0, bytes.length, {
      candidate: (start, end) => {
        const word = decode(bytes, start, end).toLowerCase();
        if (this.words.has(word)) found.push({ word, start, end });
      },
    });
    if (this.otherSpellings.length === 0) return found;
    const text = byteString(bytes);
    for (const [word, spelling] of this.otherSpellings) {
      for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + 1)) {
        found.push({ word, start, end: start + spelling.length });
      }
    }
    return found.sort((a, b) => a.start - b.start);
  }
}
