import type { Spot } from "../place/spot.js";

/** Where a word stands in a `FileText`. */
export interface Use {
  readonly start: number;
  readonly end: number;
}

/** The ASCII words that splitting a name gives. */
const WORD = /(?<![A-Za-z])[a-z]+|[A-Z][a-z]+|(?<![A-Z])[A-Z]+(?![a-z])/g;
const WORD_HERE = new RegExp(WORD.source, "y");
/** So many uses of a word tell all that more could. */
const MOST_USES = 32;
/** An index costs about as much as this many searches, and keeps a file of many different hits linear. */
const SEARCHES_BEFORE_INDEX = 100;

/** A file's first MiB, or a later word's surroundings, for the rules that ask how else the file uses a word. */
export class FileText {
  private lowered: string | undefined;
  private readonly uses = new Map<string, Use[]>();
  private isIndexed = false;
  private readonly verdicts = new Map<string, unknown>();

  /** `text` has one character for each byte. */
  constructor(
    readonly text: string,
    readonly spotOf: (use: Use) => Spot,
    /** Where `text` starts in its block. */
    readonly origin = 0,
  ) {}

  get lowerCase(): string {
    this.lowered ??= this.text.toLowerCase();
    return this.lowered;
  }

  /** The first uses of a lower-case word, in any case, alone or inside a name. */
  usesOf(word: string): readonly Use[] {
    if (!this.isIndexed && this.uses.size === SEARCHES_BEFORE_INDEX) this.index();
    if (!this.isIndexed && !this.uses.has(word)) this.uses.set(word, this.search(word));
    return this.uses.get(word) ?? [];
  }

  has(word: string): boolean {
    return this.usesOf(word).length > 0;
  }

  /** The whole identifier around a use, as far as a name is ever long. */
  identifierOf({ start, end }: Use): string {
    const before = /\w*$/.exec(this.text.slice(Math.max(0, start - 64), start))?.[0] ?? "";
    return before + this.text.slice(start, end) + (/^\w*/.exec(this.text.slice(end, end + 64))?.[0] ?? "");
  }

  /** Works a verdict out once for the file, so it is cheap, and the same for all of a word's uses. */
  once<Verdict>(question: string, answer: () => Verdict): Verdict {
    if (!this.verdicts.has(question)) this.verdicts.set(question, answer());
    return this.verdicts.get(question) as Verdict;
  }

  private search(word: string): Use[] {
    const { lowerCase, text } = this;
    const uses: Use[] = [];
    let start = word === "" ? -1 : lowerCase.indexOf(word);
    for (; start >= 0 && uses.length < MOST_USES; start = lowerCase.indexOf(word, start + 1)) {
      WORD_HERE.lastIndex = start;
      const end = start + word.length;
      if (WORD_HERE.test(text) && WORD_HERE.lastIndex === end) uses.push({ start, end });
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
