// The compiled dictionary's file. All numbers are 32 bits, little-endian.
//
//   magic number, format version, checksum of all that follows, the length of each section, the sections
import { TyposError } from "../errors.js";
import type { Kernel } from "../scan/kernel.js";
import { concatBytes } from "../text/utf8.js";
import { DIALECTS } from "./entry.js";
import { readNumber } from "./trie.js";

const MAGIC = 0x4f505954;
/** Raise it with any change to the layout, the trie, the entries or the kernel's hash. */
const FORMAT_VERSION = 1;
const CHECKED_FROM = 12;

const SECTION_NAMES = [
  "filter",
  /** A trie to entry numbers. */
  "misspellings",
  /** Where each entry's text starts, and where the last one ends. */
  "entry offsets",
  "entries",
  /** For each dialect: a trie to entry numbers, and its keys with spaces between, to join the filter when chosen. */
  ...DIALECTS.flatMap((dialect) => [`${dialect} trie`, `${dialect} words`] as const),
] as const;

export type Sections = Record<(typeof SECTION_NAMES)[number], Uint8Array>;

export function packNumbers(numbers: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(numbers.length * 4));
  for (const [index, value] of numbers.entries()) view.setUint32(index * 4, value, true);
  return new Uint8Array(view.buffer);
}

export function numberAt(bytes: Uint8Array, index: number): number {
  return readNumber(bytes, index * 4, 4) >>> 0;
}

export function packSections(sections: Sections, kernel: Kernel): Uint8Array {
  const parts = SECTION_NAMES.map((name) => sections[name]);
  const body = concatBytes([packNumbers(parts.map((part) => part.length)), ...parts]);
  return concatBytes([packNumbers([MAGIC, FORMAT_VERSION, kernel.checksum(body)]), body]);
}

export function unpackSections(bytes: Uint8Array, kernel: Kernel): Sections {
  if (bytes.length < CHECKED_FROM || numberAt(bytes, 0) !== MAGIC) throw new TyposError("it is not a dictionary");
  if (numberAt(bytes, 1) !== FORMAT_VERSION) throw new TyposError("the dictionary is from another release");
  const body = bytes.subarray(CHECKED_FROM);
  if (numberAt(bytes, 2) !== kernel.checksum(body)) throw new TyposError("the dictionary is damaged");
  let end = SECTION_NAMES.length * 4;
  const entries = SECTION_NAMES.map((name, index) => {
    const start = end;
    end += numberAt(body, index);
    return [name, body.subarray(start, end)];
  });
  return Object.fromEntries(entries) as Sections;
}
