// Text is scanned as UTF-8 bytes. A byte that is no part of a valid sequence stands for its Latin-1 character, so
// that legacy 8-bit text is read without a guess at its code page, and `caf\xE9` stays one word.
import { latin1Text, utf8Text, writeUtf8 } from "./native.js";

const encoder = new TextEncoder();

export const LINE_FEED = 0x0a;
export const SPACE = 0x20;

export function isContinuation(byte: number | undefined): boolean {
  return ((byte ?? 0) & 0xc0) === 0x80;
}

/** How many bytes the character at `at` takes. */
export function characterSize(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const second = bytes[at + 1] ?? 0;
  if (!isContinuation(second)) return 1;
  if (lead < 0xe0) return 2;
  if (!isContinuation(bytes[at + 2])) return 1;
  if (lead < 0xf0) return (lead === 0xe0 && second < 0xa0) || (lead === 0xed && second > 0x9f) ? 1 : 3;
  if (!isContinuation(bytes[at + 3])) return 1;
  return (lead === 0xf0 && second < 0x90) || (lead === 0xf4 && second > 0x8f) ? 1 : 4;
}

export function codePointAt(bytes: Uint8Array, at: number, size: number): number {
  if (size === 1) return bytes[at] ?? 0;
  let codePoint = (bytes[at] ?? 0) & (0xff >> (size + 1));
  for (let index = 1; index < size; index++) codePoint = (codePoint << 6) | ((bytes[at + index] ?? 0) & 0x3f);
  return codePoint;
}

/** The start of the character that the byte at `at` belongs to. */
export function characterStart(bytes: Uint8Array, at: number): number {
  if (!isContinuation(bytes[at])) return at;
  for (let back = 1; back <= 3 && back <= at; back++) {
    if (characterSize(bytes, at - back) > back) return at - back;
  }
  return at;
}

export function decode(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const to = Math.min(end, bytes.length);
  if (to <= start) return "";
  const whole = utf8Text(bytes, start, to);
  if (!whole.includes("\ufffd")) return whole;
  let text = "";
  for (let at = start; at < to; ) {
    const size = characterSize(bytes, at);
    text += String.fromCodePoint(codePointAt(bytes, at, size));
    at += size;
  }
  return text;
}

/** Decodes with a `?` for each invalid byte, so that UTF-8 offsets in the result are offsets in `bytes`. */
export function decodeKeepingOffsets(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const text = utf8Text(bytes, start, end);
  if (!text.includes("\ufffd")) return text;
  const valid = new Uint8Array(bytes.subarray(start, end));
  for (let at = 0; at < valid.length; ) {
    const size = characterSize(valid, at);
    if (size === 1 && (valid[at] ?? 0) >= 0x80) valid[at] = 0x3f;
    at += size;
  }
  return utf8Text(valid, 0, valid.length);
}

export function isValidUtf8(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; ) {
    const size = characterSize(bytes, at);
    if (size === 1 && (bytes[at] ?? 0) >= 0x80) return false;
    at += size;
  }
  return true;
}

export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

/** As `encode`, but the result lies in `buffer` if it surely fits, which saves an allocation outside the heap. */
export function encodeInto(text: string, buffer: Uint8Array): Uint8Array {
  return text.length * 3 > buffer.length ? encode(text) : buffer.subarray(0, writeUtf8(text, buffer));
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** One character for each byte, so that a regex can search the text at its own offsets. Only ASCII keeps its meaning. */
export function byteString(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const to = Math.min(end, bytes.length);
  return start < to ? latin1Text(bytes, Math.max(0, start), to) : "";
}
