import { packDictionary, packTexts, type Sections } from "../../src/core/dictionary/container.js";
import { DIALECTS, type DictionarySource, type Entry } from "../../src/core/dictionary/entry.js";
import { encodeEntry } from "../../src/core/dictionary/entry-codec.js";
import { CONTRACTION_ENDINGS, Kernel } from "../../src/core/scan/kernel.js";
import { encode } from "../../src/core/text/utf8.js";
import { compilePhrases, NO_PHRASES } from "../phrases/compile.js";
import { buildTrie } from "./trie-builder.js";

interface WordTable {
  readonly words: string[];
  readonly encodedEntries: string[];
}

function tableOf(keys: Iterable<string>, entryOf: (word: string) => Entry | undefined): WordTable {
  const words = [...keys].sort();
  const encodedEntries = words.map((word) => {
    const entry = entryOf(word);
    if (!/^[a-z]{2,48}$/.test(word)) throw new Error(`"${word}" is not 2 to 48 lower-case ASCII letters.`);
    if (!entry?.corrections.length) throw new Error(`"${word}" has no correction.`);
    return encodeEntry(word, entry);
  });
  return { words, encodedEntries };
}

/** The commonest entries come first, because small numbers take fewer bytes in a trie. Ties go by text, which packs better. */
function distinctEntries(tables: readonly WordTable[]): string[] {
  const counts = new Map<string, number>();
  for (const { encodedEntries } of tables) {
    for (const entry of encodedEntries) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).map(([entry]) => entry);
}

/** The same source always gives the same bytes. */
export function compileDictionary({ misspellings, dialects }: DictionarySource, phrases = NO_PHRASES): Uint8Array {
  const misspellingTable = tableOf(misspellings.keys(), (word) => misspellings.get(word));
  const dialectTables = DIALECTS.map((dialect) => ({
    dialect,
    ...tableOf(dialects[dialect].keys(), (word) => ({
      kind: "dialect",
      corrections: dialects[dialect].get(word) ?? [],
    })),
  }));
  const entries = distinctEntries([misspellingTable, ...dialectTables]);
  const numbers = new Map(entries.map((entry, index) => [entry, index]));
  const trieOf = ({ words, encodedEntries }: WordTable): Uint8Array =>
    buildTrie(
      words,
      encodedEntries.map((entry) => numbers.get(entry) ?? 0),
    );

  const [entryOffsets, entryBytes] = packTexts(entries);

  const kernel = new Kernel();
  kernel.addWords(encode(misspellingTable.words.join(" ")), false);
  kernel.addWords(encode(CONTRACTION_ENDINGS), false);
  const dialectSections = dialectTables.flatMap((table) => [
    [`${table.dialect} trie`, trieOf(table)],
    [`${table.dialect} words`, encode(table.words.join(" "))],
  ]);
  const sections: Sections = {
    misspellings: trieOf(misspellingTable),
    "entry offsets": entryOffsets,
    entries: entryBytes,
    ...Object.fromEntries(dialectSections),
  };
  return packDictionary({ words: sections, ...compilePhrases(phrases, kernel) }, kernel);
}
