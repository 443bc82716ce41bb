import { sniffEncoding } from "./encoding.js";
import { lengthIn } from "./positions.js";
import { encode } from "./utf8.js";

/**
 * A string as bytes to check. Undefined if NULs make it look like UTF-16: it would be decoded a second time, and no
 * offset would fit the string.
 */
export function bytesOfString(text: string): Uint8Array | undefined {
  const bytes = encode(text);
  const encoding = sniffEncoding(bytes);
  return encoding === "utf-8" || encoding === "binary" ? bytes : undefined;
}

interface BytePlace {
  /** From 1. */
  readonly lineNumber: number;
  readonly byteOffset: number;
  readonly byteColumn: number;
}

/** Converts rising places in a string's UTF-8 bytes to its indexes. It skips whole lines, which is faster than a count. */
export function indexConverter(text: string, bytes: Uint8Array): (place: BytePlace) => number {
  if (text.length === bytes.length) return ({ byteOffset }) => byteOffset;
  let line = 1;
  let lastByteOffset = 0;
  let index = 0;
  return ({ lineNumber, byteOffset, byteColumn }) => {
    for (; line < lineNumber; line++) index = text.indexOf("\n", index) + 1;
    index += lengthIn("utf-16", bytes, Math.max(lastByteOffset, byteOffset - byteColumn), byteOffset);
    lastByteOffset = byteOffset;
    return index;
  };
}
