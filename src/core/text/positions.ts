import { utf8Text } from "./native.js";
import { characterSize } from "./utf8.js";

/** The units that tools count in: bytes, JavaScript's code units, or code points. */
export type Unit = "utf-8" | "utf-16" | "utf-32";

const LONGEST_COUNTED_BY_LOOP = 4;
const LONGEST_DECODED = 1024;

/** The length of `bytes[start..end]` in a unit. */
export function lengthIn(unit: Unit, bytes: Uint8Array, start: number, end: number): number {
  if (unit === "utf-8") return end - start;
  if (end - start > LONGEST_COUNTED_BY_LOOP && end <= bytes.length && end - start <= LONGEST_DECODED) {
    // Only ASCII and stray bytes decode to one unit each.
    if (utf8Text(bytes, start, end).length === end - start) return end - start;
  }
  let length = 0;
  for (let at = start; at < end; ) {
    const size = characterSize(bytes, at);
    length += size === 4 && unit === "utf-16" ? 2 : 1;
    at += size;
  }
  return length;
}

/** Converts rising byte offsets to offsets in a unit, in time linear in the text. */
export function offsetConverter(unit: Unit, bytes: Uint8Array): (byteOffset: number) => number {
  let lastByteOffset = 0;
  let converted = 0;
  return (byteOffset) => {
    converted += lengthIn(unit, bytes, lastByteOffset, byteOffset);
    lastByteOffset = byteOffset;
    return converted;
  };
}

export function characterCount(text: string): number {
  return [...text].length;
}
