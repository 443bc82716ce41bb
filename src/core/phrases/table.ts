// The compiled phrase table, used as read. A trie leads from each word that a row or a class names to a line of text:
//
//   its classes | the rows that it anchors as first word | as second word | its forms
//
// Spaces part the items. Classes and rows are numbers; a form is the count of letters to drop, then those to add.
// A row is its pattern, a tab and its correction.
import { type PhraseSections, textAt } from "../dictionary/container.js";
import { findInTrie } from "../dictionary/trie.js";
import { encode } from "../text/utf8.js";
import { FORMS, type Form, parseRow, type Row } from "./row.js";
import type { Word } from "./sentence.js";

export interface WordFacts {
  readonly classes: readonly string[];
  readonly rowsAsFirst: readonly number[];
  readonly rowsAsSecond: readonly number[];
  readonly forms: readonly string[];
}

const UNKNOWN: WordFacts = { classes: [], rowsAsFirst: [], rowsAsSecond: [], forms: [] };
const MOST_RECENT_WORDS = 4096;

/** The trie holds only letters, and no word has a doubled `q`. */
export const trieKey = (word: string): string => word.replaceAll("'", "qq");

function parseFacts(line: string): WordFacts {
  const [classes = [], first = [], second = [], forms = []] = line.split("|").map((part) => part.match(/\S+/g) ?? []);
  return { classes, rowsAsFirst: first.map(Number), rowsAsSecond: second.map(Number), forms };
}

export class PhraseTable {
  private readonly recentWords = new Map<string, WordFacts>();
  private readonly recentPairs = new Map<string, readonly number[]>();
  private readonly rows = new Map<number, Row>();

  constructor(private readonly sections: PhraseSections) {}

  /** `word` is in lower case. */
  factsOf(word: string): WordFacts {
    let facts = this.recentWords.get(word);
    if (!facts) {
      const { sections } = this;
      const key = encode(trieKey(word));
      const index = findInTrie(sections.words, key, 0, key.length);
      facts = index < 0 ? UNKNOWN : parseFacts(textAt(sections["fact offsets"], sections.facts, index));
      if (this.recentWords.size === MOST_RECENT_WORDS) this.recentWords.clear();
      this.recentWords.set(word, facts);
    }
    return facts;
  }

  isInAny(word: string, classes: readonly string[]): boolean {
    const own = this.factsOf(word).classes;
    for (let index = 0; index < own.length; index++) if (classes.includes(own[index] as string)) return true;
    return false;
  }

  /** The numbers of the rows whose anchor fits two words, in order. A text repeats its pairs, so they are kept. */
  anchoredBy(first: Word, second: Word, fits: (row: Row) => boolean): readonly number[] {
    const pair = `${first.written} ${second.key} ${second.written}`;
    let rows = this.recentPairs.get(pair);
    if (!rows) {
      const listed = this.factsOf(first.key).rowsAsFirst.concat(this.factsOf(second.key).rowsAsSecond);
      rows = listed.filter((index) => fits(this.row(index))).sort((a, b) => a - b);
      if (this.recentPairs.size === MOST_RECENT_WORDS) this.recentPairs.clear();
      this.recentPairs.set(pair, rows);
    }
    return rows;
  }

  /** The table was compiled so that each verb has the forms that its rows ask for. */
  formOf(word: string, form: Form): string {
    const change = this.factsOf(word).forms[FORMS.indexOf(form)] ?? "0";
    return word.slice(0, word.length - Number(change.charAt(0))) + change.slice(1);
  }

  row(index: number): Row {
    let row = this.rows.get(index);
    if (!row) {
      const [pattern = "", correction = ""] = textAt(this.sections["row offsets"], this.sections.rows, index).split(
        "\t",
      );
      row = parseRow(pattern, correction);
      this.rows.set(index, row);
    }
    return row;
  }
}
