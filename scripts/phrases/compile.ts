// Writes the tables that `src/core/phrases/table.ts` reads, and fills the kernel's filter of pairs.
import { packTexts, type Tables } from "../../src/core/dictionary/container.js";
import { type Choices, FORMS, parseRow, type Row, type Slot } from "../../src/core/phrases/row.js";
import { trieKey } from "../../src/core/phrases/table.js";
import { ARTICLES, type Kernel } from "../../src/core/scan/kernel.js";
import { encode } from "../../src/core/text/utf8.js";
import { buildTrie } from "../dictionary/trie-builder.js";
import type { VerbForms } from "./verbs.js";

export interface SourceRow {
  readonly place: string;
  readonly pattern: string;
  readonly correction: string;
  /** A sentence in which the row must be found, and one in which nothing may be. */
  readonly wrong: string;
  readonly right: string;
}

export interface PhraseSource {
  readonly rows: readonly SourceRow[];
  readonly wordsOf: (className: string) => ReadonlySet<string>;
  readonly verbs: readonly VerbForms[];
  readonly english: readonly string[];
}

export const NO_PHRASES: PhraseSource = { rows: [], wordsOf: () => new Set(), verbs: [], english: [] };

/** With more, the filter passes too many pairs that it does not hold. */
const MOST_PAIRS = 130_000;
const CLASS_NAME = /@([a-z:-]+)/g;
const PLAIN_WORD = /^[a-z]+(?:'[a-z]+)?$/;

interface Facts {
  readonly classes: number[];
  readonly rowsAsFirst: number[];
  readonly rowsAsSecond: number[];
  forms: string[];
}

function changeBetween(word: string, form: string): string {
  let shared = 0;
  while (shared < word.length && word[shared] === form[shared]) shared++;
  return `${word.length - shared}${form.slice(shared)}`;
}

function wordsIn({ any, except }: Slot, { wordsOf }: PhraseSource): string[] {
  const all = ({ words, classes }: Choices): string[] => [...words, ...classes.flatMap((name) => [...wordsOf(name)])];
  const excepted = new Set(all(except));
  return [...new Set(all(any))].filter((word) => !excepted.has(word));
}

function faultOf({ slots, first, last, anchor, corrections }: Row, anchored: readonly string[]): string | undefined {
  const [left, right] = [slots[anchor], slots[anchor + 1]];
  if (first < 0 || last <= first) return "put two words or more in brackets";
  if (!left || !right || anchor > last || anchor + 1 < first) return "the anchor must touch the brackets";
  const words = [left, right, ...slots.slice(first, last + 1)];
  if (words.some(({ isNegated, any }) => isNegated || any.words.has("^") || any.words.has("$"))) {
    return "only words can be reported or be the anchor";
  }
  const unseen = anchored.find((word) => !PLAIN_WORD.test(word) && !(right.takesHead && word.endsWith("..")));
  if (unseen !== undefined) return `the kernel cannot look for \`${unseen}\`; choose another anchor with +`;
  return corrections.flat().includes("") ? "a correction is empty" : undefined;
}

/** The pairs of words that the kernel must stop at, and the words under which the row is listed. */
export function anchorOf(source: PhraseSource, { place, pattern, correction }: SourceRow) {
  const row = parseRow(pattern, correction);
  const [left, right] = [row.slots[row.anchor], row.slots[row.anchor + 1]];
  const isRepeat = right?.any.words.has("=") === true;
  const firsts = left ? wordsIn(left, source) : [];
  const seconds = right && !isRepeat ? wordsIn(right, source) : [];
  const fault = faultOf(row, [...firsts, ...seconds]);
  if (fault) throw new Error(`${place}: ${fault}.`);
  const pairs = firsts.flatMap((first) => (isRepeat ? [first] : seconds).map((second) => `${first} ${second}`));
  // Few words keep the table small, and a long word is a rare one, with few rows to try.
  const weight = (words: readonly string[]): number => words.length - (words[0]?.length ?? 0) / 100;
  const isUnderFirst = isRepeat || right?.takesHead || weight(firsts) <= weight(seconds);
  return { pairs, isUnderFirst, listed: isUnderFirst ? firsts : seconds };
}

export function compilePhrases(source: PhraseSource, kernel: Kernel): Pick<Tables, "phrases" | "english"> {
  const factsByWord = new Map<string, Facts>();
  const factsOf = (word: string): Facts => {
    const facts = factsByWord.get(trieKey(word)) ?? { classes: [], rowsAsFirst: [], rowsAsSecond: [], forms: [] };
    factsByWord.set(trieKey(word), facts);
    return facts;
  };

  const classNames: string[] = [];
  const numberOf = (name: string): number => {
    if (classNames.includes(name)) return classNames.indexOf(name);
    for (const word of source.wordsOf(name)) factsOf(word).classes.push(classNames.length);
    return classNames.push(name) - 1;
  };

  const pairs = new Set<string>();
  const rows = source.rows.map((row, index) => {
    const anchor = anchorOf(source, row);
    for (const pair of anchor.pairs) pairs.add(pair);
    for (const word of anchor.listed) factsOf(word)[anchor.isUnderFirst ? "rowsAsFirst" : "rowsAsSecond"].push(index);
    return `${row.pattern.replace(CLASS_NAME, (_, name: string) => `@${numberOf(name)}`)}\t${row.correction}`;
  });
  const count = kernel.addPairs(encode([...pairs].join()));
  if (count > MOST_PAIRS) throw new Error(`The rows anchor ${count} pairs of words, and only ${MOST_PAIRS} fit.`);
  if (rows.length > 0) kernel.addWords(encode(ARTICLES), false);

  for (const verb of source.verbs) {
    for (const word of Object.values(verb)) factsOf(word).forms = FORMS.map((form) => changeBetween(word, verb[form]));
  }

  const words = [...factsByWord.keys()].sort();
  const numbers = new Map<string, number>();
  const values = words.map((word) => {
    const { classes, rowsAsFirst, rowsAsSecond, forms } = factsByWord.get(word) as Facts;
    const line = [classes, rowsAsFirst, rowsAsSecond, forms].map((items) => items.join(" ")).join("|");
    if (!numbers.has(line)) numbers.set(line, numbers.size);
    return numbers.get(line) ?? 0;
  });
  const [factOffsets, facts] = packTexts([...numbers.keys()]);
  const [rowOffsets, rowBytes] = packTexts(rows);
  return {
    phrases: {
      words: buildTrie(words, values),
      "fact offsets": factOffsets,
      facts,
      "row offsets": rowOffsets,
      rows: rowBytes,
    },
    english: { words: buildTrie(source.english.toSorted(), []) },
  };
}
