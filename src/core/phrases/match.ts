// Tries the rows that two neighbouring words anchor.
import type { Choices, Form, Row, Slot } from "./row.js";
import { isWord, type Neighbour, type Sentence, type Word } from "./sentence.js";
import type { PhraseTable } from "./table.js";

export interface PhraseMatch {
  /** The number of the row. */
  readonly row: number;
  /** In `Sentence.text`. */
  readonly start: number;
  readonly end: number;
  readonly corrections: readonly string[];
  readonly isCertain: boolean;
}

type Casing = "lower" | "sentence" | "title" | "upper";

/** The first part of a name or a compound: `HTTP` of `HTTPServer`, `in` of `in-memory`. */
const HEAD = /^[^\w\u00c0-\u1fff]*([A-Z]+(?![a-z])|[A-Z]?[a-z]+)(?![a-z\u00c0-\u1fff]|['\u2019]\w\w)/;
const NUMBER = /^\d[\d.]*[a-z]{0,3}$/;
const REFERENCE = /\$(\d)(?::(\w+))?/g;

const isLower = (text: string): boolean => text === text.toLowerCase() || /^I(?:\W|$)/.test(text);
const isUpper = (text: string): boolean => text.length > 1 && text === text.toUpperCase() && !isLower(text);
const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const isCapitalized = (text: string): boolean => text === capitalized(text.toLowerCase());
const headOf = ({ written }: Word): string => HEAD.exec(written)?.[1]?.toLowerCase() ?? "";

class RowMatcher {
  constructor(
    private readonly table: PhraseTable,
    private readonly sentence: Sentence,
    private readonly row: Row,
  ) {}

  fitsAnchor(): boolean {
    return this.fits(this.row.anchor) && this.fits(this.row.anchor + 1);
  }

  /** For a row that fits at its anchor. */
  match(number: number): PhraseMatch | undefined {
    const { row, sentence } = this;
    const { slots, anchor, first, last, notEarlier } = row;
    for (let index = 0; index < slots.length; index++) {
      if (index !== anchor && index !== anchor + 1 && !this.fits(index)) return undefined;
    }
    const words = slots.slice(first, last + 1).map((_, index) => this.at(first + index) as Word);
    const { start } = words[0] as Word;
    const casing = this.casingOf(words);
    if (!casing) return undefined;
    if (notEarlier && sentence.wordsBefore(start).some((word) => this.isAmong(word, notEarlier))) return undefined;
    const corrections = row.corrections.map((parts) => this.corrected(parts, words, casing));
    return { row: number, start, end: (words.at(-1) as Word).end, corrections, isCertain: row.isCertain };
  }

  private at(index: number): Neighbour {
    return this.sentence.at(index - this.row.anchor);
  }

  private fits(index: number): boolean {
    const slot = this.row.slots[index] as Slot;
    return this.names(slot, index) !== slot.isNegated;
  }

  private names({ any, except, takesHead }: Slot, index: number): boolean {
    const neighbour = this.at(index);
    if (!isWord(neighbour)) return neighbour === "edge" && any.words.has(index < this.row.first ? "^" : "$");
    const word = takesHead ? headOf(neighbour) : neighbour.key;
    if (word === "" || this.isAmong(word, except)) return false;
    if (this.isAmong(word, any) || any.words.has("*")) return true;
    return any.words.has("=") ? word === (this.at(index - 1) as Word).key : any.words.has("#") && NUMBER.test(word);
  }

  private isAmong(word: string, { words, classes, prefixes }: Choices): boolean {
    if (words.has(word)) return true;
    if (prefixes.length > 0 && word.length > 2 && prefixes.some((prefix) => word.startsWith(prefix))) return true;
    return classes.length > 0 && this.table.isInAny(word, classes);
  }

  /** A capital marks a name, unless it starts a sentence or all the words of a heading have one. */
  private casingOf(words: readonly Word[]): Casing | undefined {
    const slots = this.row.slots.slice(this.row.first, this.row.last + 1);
    const [first = "", ...rest] = words.filter((_, index) => !slots[index]?.takesHead).map(({ written }) => written);
    const before = this.at(this.row.first - 1);
    if (rest.every(isLower)) {
      if (isLower(first)) return "lower";
      return isCapitalized(first) && before === "edge" ? "sentence" : undefined;
    }
    const around = [before, this.at(this.row.last + 1)].filter(isWord).map(({ written }) => written);
    if ([first, ...rest, ...around].every(isUpper)) return around.length > 0 ? "upper" : undefined;
    const isSetPhrase = slots.every(({ any }) => any.classes.length === 0 && !any.words.has("="));
    return isSetPhrase && [first, ...rest].every((word) => word.length > 3 && isCapitalized(word))
      ? "title"
      : undefined;
  }

  private corrected(parts: readonly string[], words: readonly Word[], casing: Casing): string {
    const texts = parts.map((part) =>
      part.replace(REFERENCE, (_, number: string, form: Form | undefined) => {
        const { key, written } = words[Number(number) - 1] as Word;
        if (form) return this.table.formOf(key, form);
        // The first word's capital belongs to the sentence, and is put back below.
        return casing === "title" || (casing === "sentence" && number === "1") ? key : written;
      }),
    );
    const text = (casing === "title" ? texts.map(capitalized) : texts).join(" ");
    const typeset = words.some(({ written }) => written.includes("\u2019")) ? text.replaceAll("'", "\u2019") : text;
    if (casing === "upper") return typeset.toUpperCase();
    return casing === "sentence" ? capitalized(typeset) : typeset;
  }
}

/** The match of the first row in the table that fits around the sentence's named word and the next. */
export function matchPhrase(table: PhraseTable, sentence: Sentence): PhraseMatch | undefined {
  const first = sentence.at(0);
  if (!isWord(first) || first.key === "") return undefined;
  const second = sentence.at(1);
  if (!isWord(second)) return undefined;
  const rows = table.anchoredBy(first, second, (row) => new RowMatcher(table, sentence, row).fitsAnchor());
  for (const index of rows) {
    const match = new RowMatcher(table, sentence, table.row(index)).match(index);
    if (match) return match;
  }
  return undefined;
}
