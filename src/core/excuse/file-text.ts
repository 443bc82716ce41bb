import type { Spot } from "../place/spot.js";
import { ASCII_IDENTIFIER, runEnd, runStart } from "../scan/characters.js";
import { MATCH, type Search } from "../scan/search.js";
import { byteString, decode } from "../text/utf8.js";
import { Verdicts } from "./verdicts.js";

/** Where a word stands in a `FileText`. */
export interface Use {
  readonly start: number;
  readonly end: number;
}

/** The ASCII words that splitting a name gives. */
const WORD = /(?<![A-Za-z])[a-z]+|[A-Z][a-z]+|(?<![A-Z])[A-Z]+(?![a-z])/g;
/** So many uses of a word tell all that more could. */
const MOST_USES = 32;
/** An index costs about as much as this many searches, and keeps a file of many different hits linear. */
export const SEARCHES_BEFORE_INDEX = 500;
/** How far a name is read on either side of a word in it. */
const NAME_REACH = 64;

/** A file's first MiB, or a later word's surroundings, for the rules that ask how else the file uses a word. */
export class FileText extends Verdicts {
  private readonly uses = new Map<string, Use[]>();
  private isIndexed = false;

  /** Offsets count bytes, and the strings that it gives have one character for each. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly search: Search,
    readonly spotOf: (use: Use) => Spot,
    /** Where `bytes` starts in its block. */
    readonly origin = 0,
  ) {
    super();
  }

  get length(): number {
    return this.bytes.length;
  }

  /** A copy of all of it, which the other methods spare. */
  get text(): string {
    return this.once("text", () => byteString(this.bytes));
  }

  slice(start: number, end: number): string {
    return byteString(this.bytes, start, end);
  }

  /** Unlike `slice`, it reads the bytes as UTF-8. */
  decoded(start: number, end: number): string {
    return decode(this.bytes.subarray(start, end));
  }

  /** In this very case. */
  includes(text: string): boolean {
    return this.search.find(this.bytes, text, MATCH.exact) >= 0;
  }

  /** Where a lower-case text first stands from `from` to `to`, in any case; else -1. */
  find(text: string, from: number, to: number): number {
    return this.search.find(this.bytes, text, MATCH.anyCase, Math.max(0, from), Math.min(to, this.length));
  }

  /** In lower case, the words from `from` to `to` among which are all that one slip parts from `word`. */
  lookalikesOf(word: string, from: number, to: number): Set<string> {
    return this.search.lookalikesOf(this.bytes, word, Math.max(0, from), Math.min(to, this.length));
  }

  /** The first uses of a lower-case word, in any case, alone or inside a name. */
  usesOf(word: string): readonly Use[] {
    const known = this.uses.get(word);
    if (known || this.isIndexed) return known ?? [];
    if (this.uses.size === SEARCHES_BEFORE_INDEX) this.index();
    else this.uses.set(word, this.findUses(word));
    return this.uses.get(word) ?? [];
  }

  has(word: string): boolean {
    return this.usesOf(word).length > 0;
  }

  /** The whole identifier around a use, as far as a name is ever long. */
  identifierOf({ start, end }: Use): string {
    const { bytes } = this;
    const from = runStart(bytes, start - NAME_REACH, start, ASCII_IDENTIFIER);
    return decode(bytes, from, runEnd(bytes, end, end + NAME_REACH, ASCII_IDENTIFIER));
  }

  private findUses(word: string): Use[] {
    const uses: Use[] = [];
    for (let from = 0; word !== "" && uses.length < MOST_USES; ) {
      const start = this.search.find(this.bytes, word, MATCH.asWord, from);
      if (start < 0) break;
      from = start + word.length;
      uses.push({ start, end: from });
    }
    return uses;
  }

  private index(): void {
    this.isIndexed = true;
    this.uses.clear();
    for (const { 0: written, index: start } of this.text.matchAll(WORD)) {
      const word = written.toLowerCase();
      const uses = this.uses.get(word) ?? [];
      if (uses.length === 0) this.uses.set(word, uses);
      if (uses.length < MOST_USES) uses.push({ start, end: start + word.length });
    }
  }
}
