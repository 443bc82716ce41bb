import { indexOfByte } from "./native.js";
import { concatBytes, decode, encode } from "./utf8.js";

/** `utf-8` also stands for legacy 8-bit text: see `utf8.ts`. */
export type Encoding = "utf-8" | WideEncoding;
export type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** Fills `target` from `offset` on, as far as it can at once. Returns the count, which is 0 only at the end. */
export type ByteReader = (target: Uint8Array, offset: number) => number;

/** How much of a file's start tells its encoding. */
export const SNIFF_BYTES = 1024;

export function readerOf(bytes: Uint8Array): ByteReader {
  let at = 0;
  return (target, offset) => {
    const piece = bytes.subarray(at, at + target.length - offset);
    target.set(piece, offset);
    at += piece.length;
    return piece.length;
  };
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

export function startsWithUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Without a byte order mark, UTF-16 shows as mostly ASCII units with no control characters among them. */
function isUnmarkedUtf16(head: Uint8Array, littleEndian: boolean): boolean {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  let ascii = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    const unit = view.getUint16(at, littleEndian);
    if (unit < 0x09 || (unit > 0x0d && unit < 0x20)) return false;
    if (unit < 0x7f) ascii++;
  }
  return head.length % 2 === 0 && ascii >= 4 && ascii * 3 >= head.length;
}

export function sniffEncoding(bytes: Uint8Array): Encoding | "binary" {
  const head = bytes.length > SNIFF_BYTES ? bytes.subarray(0, SNIFF_BYTES) : bytes;
  const first = head[0];
  if (first === 0xff && head[1] === 0xfe) return head[2] === 0 && head[3] === 0 ? "utf-32le" : "utf-16le";
  if (first === 0xfe && head[1] === 0xff) return "utf-16be";
  if (first === 0 && startsWith(head, 0, 0, 0xfe, 0xff)) return "utf-32be";
  const isPdf = first === 0x25 && startsWith(head, 0x25, 0x50, 0x44, 0x46);
  const isPng = first === 0x89 && startsWith(head, 0x89, 0x50, 0x4e, 0x47);
  if (isPdf || isPng) return "binary";
  if (indexOfByte(head, 0) < 0) return "utf-8";
  if (isUnmarkedUtf16(head, true)) return "utf-16le";
  return isUnmarkedUtf16(head, false) ? "utf-16be" : "binary";
}

export function unitBytes(encoding: WideEncoding): 2 | 4 {
  return encoding.startsWith("utf-16") ? 2 : 4;
}

/** Decodes piece by piece; an empty piece ends the text. Each bad unit becomes one U+FFFD, so offsets map back. */
function wideDecoder(encoding: WideEncoding): (piece: Uint8Array) => string {
  if (unitBytes(encoding) === 2) {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    return (piece) => decoder.decode(piece, { stream: piece.length > 0 });
  }
  let rest: Uint8Array = new Uint8Array(0);
  return (piece) => {
    const bytes = concatBytes([rest, piece]);
    const view = new DataView(bytes.buffer);
    const characters: string[] = [];
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
      const unit = view.getUint32(at, encoding === "utf-32le");
      characters.push(String.fromCodePoint(unit > 0x10ffff || unit >> 11 === 0x1b ? 0xfffd : unit));
    }
    rest = bytes.subarray(characters.length * 4);
    return characters.join("");
  };
}

/** Reads wide text as UTF-8: first `head`, which was read already, then the rest. */
export function transcodingReader(encoding: WideEncoding, head: Uint8Array, readRest: ByteReader): ByteReader {
  const decodePiece = wideDecoder(encoding);
  const scratch = new Uint8Array(1 << 16);
  let readDecoded = readerOf(encode(decodePiece(head)));
  let ended = false;
  return (target, offset) => {
    for (;;) {
      const count = readDecoded(target, offset);
      if (count > 0 || ended) return count;
      const piece = scratch.subarray(0, readRest(scratch, 0));
      ended = piece.length === 0;
      readDecoded = readerOf(encode(decodePiece(piece)));
    }
  };
}

/** The bytes that the scanner sees, and that findings' offsets refer to. */
export function toUtf8(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  return encoding === "utf-8" ? bytes : encode(wideDecoder(encoding)(bytes));
}

export function encodeAs(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return encode(text);
  const size = unitBytes(encoding);
  const characters = size === 2 ? text.split("") : [...text];
  const view = new DataView(new ArrayBuffer(characters.length * size));
  characters.forEach((character, index) => {
    const write = size === 2 ? view.setUint16 : view.setUint32;
    write.call(view, index * size, character.codePointAt(0) ?? 0, encoding.endsWith("le"));
  });
  return new Uint8Array(view.buffer);
}

/** A whole small file as text, without its byte order mark; undefined if it is binary. */
export function decodeDocument(bytes: Uint8Array): string | undefined {
  const encoding = sniffEncoding(bytes);
  return encoding === "binary" ? undefined : decode(toUtf8(bytes, encoding)).replace(/^\ufeff+/, "");
}
