// The compiled dictionary's file. All numbers are 32 bits, little-endian.
//
//   header   magic number, format version, the filter's checksum, the tables' checksum, the file's length
//   filter   as the kernel holds it
//   tables   the length of each section, then the sections
//
// A run in which no word passes the filter has no use for the tables, so each part is read and verified by itself.
import { TyposError } from "../errors.js";
import type { Kernel } from "../scan/kernel.js";
import { concatBytes } from "../text/utf8.js";
import { DIALECTS } from "./entry.js";
import { readNumber } from "./trie.js";

const MAGIC = 0x4f505954;
/** Raise it with any change to the layout, the trie, the entries or the kernel's hash. */
const FORMAT_VERSION = 1;
const HEADER_BYTES = 20;

const SECTION_NAMES = [
  /** A trie to entry numbers. */
  "misspellings",
  /** Where each entry's text starts, and where the last one ends. */
  "entry offsets",
  "entries",
  /** For each dialect: a trie to entry numbers, and its keys with spaces between, to join the filter when chosen. */
  ...DIALECTS.flatMap((dialect) => [`${dialect} trie`, `${dialect} words`] as const),
] as const;

export type Sections = Record<(typeof SECTION_NAMES)[number], Uint8Array>;

/** No file can be checked after this, so it ends the run. */
export class DictionaryError extends TyposError {}

export interface DictionaryFile {
  readonly size: number;
  /** Fills `target` with the bytes from `position` on. */
  read(target: Uint8Array, position: number): void;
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

/** The filter is the one that the kernel holds. */
export function packDictionary(sections: Sections, kernel: Kernel): Uint8Array {
  const parts = SECTION_NAMES.map((name) => sections[name]);
  const packed = concatBytes([packNumbers(parts.map((part) => part.length)), ...parts]);
  if (packed.length > kernel.tables.length) throw new Error("The tables have outgrown the kernel's memory.");
  const { filter } = kernel;
  const tables = kernel.tables.subarray(0, packed.length);
  tables.set(packed);
  const size = HEADER_BYTES + filter.length + tables.length;
  const header = packNumbers([MAGIC, FORMAT_VERSION, kernel.checksum(filter), kernel.checksum(tables), size]);
  return concatBytes([header, filter, tables]);
}

/** Reads the filter into the kernel, and returns the function that reads the tables. */
export function openDictionary(file: DictionaryFile, kernel: Kernel): () => Sections {
  const header = new Uint8Array(HEADER_BYTES);
  if (file.size >= HEADER_BYTES) file.read(header, 0);
  if (numberAt(header, 0) !== MAGIC) throw file.fault("it is not a dictionary");
  if (numberAt(header, 1) !== FORMAT_VERSION) throw file.fault("the dictionary is from another release");
  if (numberAt(header, 4) !== file.size) throw file.fault("the dictionary is damaged");

  const readPart = (target: Uint8Array, position: number, checksum: number): void => {
    file.read(target, position);
    if (kernel.checksum(target) !== checksum) throw file.fault("the dictionary is damaged");
  };
  readPart(kernel.filter, HEADER_BYTES, numberAt(header, 2));

  return () => {
    const position = HEADER_BYTES + kernel.filter.length;
    const tables = kernel.tables.subarray(0, file.size - position);
    readPart(tables, position, numberAt(header, 3));
    let end = SECTION_NAMES.length * 4;
    const entries = SECTION_NAMES.map((name, index) => {
      const start = end;
      end += numberAt(tables, index);
      return [name, tables.subarray(start, end)];
    });
    return Object.fromEntries(entries) as Sections;
  };
}
