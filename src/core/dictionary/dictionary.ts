import { Kernel } from "../scan/kernel.js";
import { dictionaryArea, newMemory } from "../scan/memory.js";
import { encode } from "../text/utf8.js";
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
import { findInTrie } from "./trie.js";

const MOST_RECENT_ENTRIES = 4096;

/** The compiled dictionary, used as read, and the kernel that holds its filter. */
export class Dictionary {
  readonly kernel: Kernel;
  private readonly tables: TableReaders;
  private readonly recentEntries = new Map<string, Entry>();
  private readonly dialectsInFilter = new Set<Dialect>();

  /** This and the first use of phrases or of English throw a `DictionaryError` if the file is not this release's dictionary, whole. */
  constructor(file: DictionaryFile) {
    this.kernel = new Kernel(file.memory, file.room);
    this.tables = openDictionary(file, this.kernel);
    const { misspellings, entries, "entry offsets": offsets } = this.sections;
    this.kernel.useTrie(misspellings, offsets, entries);
  }

  /** Verifies all the bytes at once. */
  static fromBytes(bytes: Uint8Array): Dictionary {
    const memory = newMemory(false);
    const area = dictionaryArea(memory, bytes.length);
    area.set(bytes.subarray(0, area.length));
    const dictionary = new Dictionary({ size: bytes.length, memory, fault: (cause) => new DictionaryError(cause) });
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

  /** The entry for a word in any case, with its corrections spelled for the locale. */
  findWord(word: string, locale: Locale): Entry | undefined {
    const entry = this.findMisspelling(word);
    if (locale === "en") return entry;
    if (!entry) return this.findInDialect(word, locale);
    const respelled = entry.corrections.flatMap((each) => this.findInDialect(each, locale)?.corrections ?? each);
    return { ...entry, corrections: [...new Set(respelled)] };
  }

  private findMisspelling(word: string): Entry | undefined {
    let entry = this.recentEntries.get(word);
    if (entry) return entry;
    entry = this.entryAt(this.kernel.lookUp(word), word);
    if (this.recentEntries.size === MOST_RECENT_ENTRIES) this.recentEntries.clear();
    if (entry) this.recentEntries.set(word, entry);
    return entry;
  }

  private findInDialect(word: string, dialect: Dialect): Entry | undefined {
    const bytes = encode(word);
    return this.entryAt(findInTrie(this.sections[`${dialect} trie`], bytes, 0, bytes.length), word);
  }

  private entryAt(index: number, word: string): Entry | undefined {
    if (index < 0) return undefined;
    return decodeEntry(word.toLowerCase(), textAt(this.sections["entry offsets"], this.sections.entries, index));
  }
}
