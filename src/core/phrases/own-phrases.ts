// The user's phrases. They may hold any characters, so each is found by one of its words, and confirmed by a regex.
import { GAP, phraseKey, runsOnThroughout } from "./gaps.js";
import { LETTER, type Sentence } from "./sentence.js";

/** Letters that the kernel takes for one word, in any case that has no humps. */
const ASCII_WORD = /[a-z]{2,}/g;
const PART_OF_NAME = /[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+/g;
const STANDS_APART_BEFORE = String.raw`(?<!${LETTER}[-./'\u2019]?|[$@]|\s-)`;
const STANDS_APART_AFTER = `(?![-./]?${LETTER}|[/(])`;

export const partsOfName = (name: string): string[] => name.match(PART_OF_NAME) ?? [];

/** The longest word is the rarest, as a rule. None if the kernel can see no word of the phrase. */
export function triggerWordOf(phrase: string): string | undefined {
  return phrase
    .toLowerCase()
    .match(ASCII_WORD)
    ?.reduce((longest, word) => (word.length > longest.length ? word : longest));
}

/** Finds a phrase in any letter case, also over a line end. */
export class PhrasePattern {
  readonly key: string;
  private regex: RegExp | undefined;

  constructor(phrase: string) {
    this.key = phraseKey(phrase);
  }

  /** The bounds in `sentence.text` of the occurrence that holds the sentence's named word. */
  around({ text, origin }: Sentence): readonly [start: number, end: number] | undefined {
    this.regex ??= this.compile();
    for (const { 0: written, index } of text.matchAll(this.regex)) {
      const end = index + written.length;
      if (index <= origin && origin < end && runsOnThroughout(text, index, end)) return [index, end];
    }
    return undefined;
  }

  private compile(): RegExp {
    const escaped = this.key.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const words = escaped.replaceAll("'", "['\u2019]").replaceAll(" ", () => GAP);
    return new RegExp(STANDS_APART_BEFORE + words + STANDS_APART_AFTER, "gi");
  }
}

/** A phrase that the user corrects or forbids, or a term, which is wrong in every letter case but its own. */
export interface OwnPhrase {
  readonly pattern: PhrasePattern;
  readonly corrections: readonly string[];
  readonly isTerm: boolean;
}

/** The words at which the kernel must stop for a phrase: its longest, whole and as its spellings split it. */
function triggersOf({ pattern, corrections, isTerm }: OwnPhrase, spelling: string): string[] {
  const word = triggerWordOf(pattern.key) ?? "";
  // A wrong capital may split a term anywhere.
  if (isTerm) return [word.slice(1), ...[...word].map((_, index) => word.slice(0, index + 1))];
  const parts = [spelling, ...corrections].flatMap(partsOfName).map((part) => part.toLowerCase());
  return [word, ...parts.filter((part) => word.includes(part))];
}

export class OwnPhrases {
  private readonly byTrigger = new Map<string, Set<OwnPhrase>>();
  readonly allowed: PhrasePattern[] = [];

  flag(spelling: string, corrections: readonly string[], isTerm: boolean): void {
    const phrase = { pattern: new PhrasePattern(spelling), corrections, isTerm };
    for (const trigger of triggersOf(phrase, spelling)) {
      this.byTrigger.set(trigger, (this.byTrigger.get(trigger) ?? new Set<OwnPhrase>()).add(phrase));
    }
  }

  get triggers(): string[] {
    return [...this.byTrigger.keys()];
  }

  /** `word` is in lower case. */
  triggeredBy(word: string): Iterable<OwnPhrase> | undefined {
    return this.byTrigger.get(word);
  }
}
