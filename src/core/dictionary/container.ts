// The compiled dictionary's file. All numbers are 32 bits, little-endian.
//
//   header   magic number, format version, then each part's length and checksum
//   filter   as the kernel holds it
//   tables   of words, of phrases and of English; in each, the length of each section, then the sections
//
// Most runs have no use for some of the tables, so each is verified by itself, on first need.
import { TyposError } from "../errors.js";
import { lazy } from "../lazy.js";
import type { Kernel } from "../scan/kernel.js";
import { dictionaryArea } from "../scan/memory.js";
import { concatBytes, decode, encode } from "../text/utf8.js";
import { DIALECTS } from "./entry.js";
import { readNumber } from "./trie.js";

const MAGIC = 0x4f505954;
/** Raise it with any change to the layout, the trie, the entries or the kernel's hash. */
const FORMAT_VERSION = 3;

const SECTION_NAMES = {
  words: [
    /** A trie to entry numbers. */
    "misspellings",
    /** Where each entry's text starts, and where the last one ends. */
    "entry offsets",
    "entries",
    /** For each dialect: a trie to entry numbers, and its keys with spaces between, to join the filter when chosen. */
    ...DIALECTS.flatMap((dialect) => [`${dialect} trie`, `${dialect} words`] as const),
  ],
  /** `phrases/table.ts` describes them. */
  phrases: ["words", "fact offsets", "facts", "row offsets", "rows"],
  /** A trie of valid words. It keeps them out of the slips of a user's terms, and no text is checked against it. */
  english: ["words"],
} as const;

type TableName = keyof typeof SECTION_NAMES;
export type Tables = { readonly [Name in TableName]: Record<(typeof SECTION_NAMES)[Name][number], Uint8Array> };
export type Sections = Tables["words"];
export type PhraseSections = Tables["phrases"];
export type TableReaders = { readonly [Name in TableName]: () => Tables[Name] };

const TABLE_NAMES: readonly TableName[] = ["words", "phrases", "english"];
const HEADER_BYTES = 8 + 8 * (1 + TABLE_NAMES.length);

/** No file can be checked after this, so it ends the run. */
export class DictionaryError extends TyposError {}

/** The file, which lies in the `dictionaryArea` of a memory. */
export interface DictionaryFile {
  readonly size: number;
  readonly memory: WebAssembly.Memory;
  /** Given to a further thread. The first has verified the filter and the words, and may have added to the filter. */
  readonly room?: number;
  /** The error to throw for a cause. */
  fault(cause: string): DictionaryError;
}

export function packNumbers(numbers: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(numbers.length * 4));
  for (const [index, value] of numbers.entries()) view.setUint32(index * 4, value, true);
  return new Uint8Array(view.buffer);
}

export function numberAt(bytes: Uint8Array, index: number): number {
  return readNumber(bytes, index * 4, 4) >>> 0;
}

/** Texts, as the two sections that `textAt` reads. */
export function packTexts(texts: readonly string[]): [offsets: Uint8Array, bytes: Uint8Array] {
  const parts = texts.map(encode);
  const offsets = [0];
  for (const { length } of parts) offsets.push((offsets.at(-1) ?? 0) + length);
  return [packNumbers(offsets), concatBytes(parts)];
}

export function textAt(offsets: Uint8Array, bytes: Uint8Array, index: number): string {
  return decode(bytes, numberAt(offsets, index), numberAt(offsets, index + 1));
}

/** The filter is the one that the kernel holds. */
export function packDictionary(tables: Tables, kernel: Kernel): Uint8Array {
  let end = 0;
  const packedTables = TABLE_NAMES.map((table) => {
    const sections = SECTION_NAMES[table].map(
      (name) => (tables[table] as Record<string, Uint8Array>)[name] as Uint8Array,
    );
    const packed = concatBytes([packNumbers(sections.map(({ length }) => length)), ...sections]);
    if (end + packed.length > kernel.tables.length) throw new Error("The tables have outgrown the kernel's memory.");
    kernel.tables.set(packed, end);
    end += packed.length;
    return kernel.tables.subarray(end - packed.length, end);
  });
  const parts = [kernel.filter, ...packedTables];
  const header = [MAGIC, FORMAT_VERSION, ...parts.flatMap((part) => [part.length, kernel.checksum(part)])];
  return concatBytes([packNumbers(header), ...parts]);
}

function sectionsIn(table: Uint8Array, names: readonly string[]): Record<string, Uint8Array> {
  let end = names.length * 4;
  const entries = names.map((name, index) => {
    const start = end;
    end += numberAt(table, index);
    return [name, table.subarray(start, end)];
  });
  return Object.fromEntries(entries);
}

/** Each table is verified when it is first asked for. */
export function openDictionary(file: DictionaryFile, kernel: Kernel): TableReaders {
  const header = dictionaryArea(file.memory, HEADER_BYTES);
  if (file.size < HEADER_BYTES || numberAt(header, 0) !== MAGIC) throw file.fault("it is not a dictionary");
  if (numberAt(header, 1) !== FORMAT_VERSION) throw file.fault("the dictionary is from another release");

  const isFirstThread = file.room === undefined;
  const verify = (part: Uint8Array, checksum: number): void => {
    if (kernel.checksum(part) !== checksum) throw file.fault("the dictionary is damaged");
  };
  let end = 0;
  const readers = TABLE_NAMES.map((name, index) => {
    const start = end;
    end += numberAt(header, 4 + 2 * index);
    const table = kernel.tables.subarray(start, end);
    const open = (): Record<string, Uint8Array> => {
      if (isFirstThread || name !== "words") verify(table, numberAt(header, 5 + 2 * index));
      return sectionsIn(table, SECTION_NAMES[name]);
    };
    return [name, lazy(open)];
  });
  const { length } = kernel.filter;
  const isWhole = numberAt(header, 2) === length && HEADER_BYTES + length + end === file.size;
  if (!isWhole) throw file.fault("the dictionary is damaged");
  if (isFirstThread) verify(kernel.filter, numberAt(header, 3));
  return Object.fromEntries(readers) as TableReaders;
}
