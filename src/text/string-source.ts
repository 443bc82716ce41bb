import { sniffEncoding } from "./encoding.js";
import { decode, encode } from "./utf8.js";

/**
 * A string as bytes to check. Undefined if NULs make it look like UTF-16: it would be decoded a second time, and no
 * offset would fit the string.
 */
export function bytesOfString(text: string): Uint8Array | undefined {
  const bytes = encode(text);
  const encoding = sniffEncoding(bytes);
  return encoding === "utf-8" || encoding === "binary" ? bytes : undefined;
}

/** Converts rising offsets in a string's UTF-8 bytes to its indexes. Decoding is faster than `offsetConverter`'s count. */
export function indexConverter(text: string, bytes: Uint8Array): (byteOffset: number) => number {
  if (text.length === bytes.length) return (byteOffset) => byteOffset;
  let lastByteOffset = 0;
  let index = 0;
  return (byteOffset) => {
    index += decode(bytes, lastByteOffset, byteOffset).length;
    lastByteOffset = byteOffset;
    return index;
  };
}
