import { Kernel } from "../scan/kernel.js";
import { decode, encode } from "../text/utf8.js";
import {
  DictionaryError,
  type DictionaryFile,
  openDictionary,
  type PhraseSections,
  type Sections,
  type TableReaders,
  textAt,
} from "./container.js";
import type { Dialect, Entry, Locale } from "./entry.js";
import { decodeEntry } from "./entry-codec.js";
import { CachedTrie, findInTrie } from "./trie.js";

const MOST_RECENT_ENTRIES = 4096;

/** The compiled dictionary, used as read, and the kernel that holds its filter. */
export class Dictionary {
  readonly kernel: Kernel;
  private readonly tables: TableReaders;
  private misspellings: CachedTrie | undefined;
  private readonly recentEntries = new Map<string, { readonly index: number; readonly entry: Entry }>();
  private readonly dialectsInFilter = new Set<Dialect>();

  /** This and the first look-up throw a `DictionaryError` if the file is not this release's dictionary, whole. */
  constructor(file: DictionaryFile) {
    this.kernel = new Kernel(file.memory);
    this.tables = openDictionary(file, this.kernel);
  }

  /** Verifies all the bytes at once. */
  static fromBytes(bytes: Uint8Array): Dictionary {
    const dictionary = new Dictionary({
      size: bytes.length,
      read: (target, position) => target.set(bytes.subarray(position, position + target.length)),
      fault: (cause) => new DictionaryError(cause),
    });
    for (const read of Object.values(dictionary.tables)) read();
    return dictionary;
  }

  private get sections(): Sections {
    return this.tables.words();
  }

  phraseSections(): PhraseSections {
    return this.tables.phrases();
  }

  isEnglish(word: string): boolean {
    const bytes = encode(word);
    return findInTrie(this.tables.english().words, bytes, 0, bytes.length) >= 0;
  }

  /** Makes the kernel stop at the spellings that the locale flags. */
  prepareLocale(locale: Locale): void {
    if (locale === "en" || this.dialectsInFilter.has(locale)) return;
    this.dialectsInFilter.add(locale);
    this.kernel.addWords(this.sections[`${locale} words`], true);
  }

  has(text: Uint8Array, start: number, end: number): boolean {
    return this.indexOf(text, start, end) >= 0;
  }

  /** The entry for the word in `text[start..end]`, with its corrections spelled for the locale. */
  find(text: Uint8Array, start: number, end: number, locale: Locale): Entry | undefined {
    const entry = this.entryAt(this.indexOf(text, start, end), text, start, end);
    if (locale === "en") return entry;
    const dialect = this.sections[`${locale} trie`];
    if (!entry) return this.findIn(dialect, text, start, end);
    const respelled = entry.corrections.flatMap((correction) => {
      const bytes = encode(correction);
      return this.findIn(dialect, bytes, 0, bytes.length)?.corrections ?? correction;
    });
    return { kind: entry.kind, corrections: [...new Set(respelled)] };
  }

  private indexOf(text: Uint8Array, start: number, end: number): number {
    if (!this.misspellings) {
      const { misspellings, entries, "entry offsets": offsets } = this.sections;
      this.misspellings = new CachedTrie(misspellings);
      this.kernel.useTrie(misspellings, offsets, entries);
    }
    return this.misspellings.find(text, start, end);
  }

  private findIn(trie: Uint8Array, text: Uint8Array, start: number, end: number): Entry | undefined {
    return this.entryAt(findInTrie(trie, text, start, end), text, start, end);
  }

  private entryAt(index: number, text: Uint8Array, start: number, end: number): Entry | undefined {
    if (index < 0) return undefined;
    const typo = decode(text, start, end).toLowerCase();
    const known = this.recentEntries.get(typo);
    if (known?.index === index) return known.entry;
    const entry = decodeEntry(typo, textAt(this.sections["entry offsets"], this.sections.entries, index));
    if (this.recentEntries.size === MOST_RECENT_ENTRIES) this.recentEntries.clear();
    this.recentEntries.set(typo, { index, entry });
    return entry;
  }
}
