import { changedError } from "../../core/errors.js";
import type { TextEdit } from "../../core/plan/types.js";
import { encodeAs, sniffEncoding, toUtf8, unitBytes } from "../../core/text/encoding.js";
import { offsetConverter } from "../../core/text/positions.js";
import { concatBytes, decode } from "../../core/text/utf8.js";

/** A replacement in a file's own bytes and encoding. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly replacement: Uint8Array;
}

/** A plan's edits in the encoding of `bytes`. Throws if a text is not where its edit says. */
export function editsFor(bytes: Uint8Array, planned: readonly TextEdit[]): Edit[] {
  const sniffed = sniffEncoding(bytes);
  const encoding = sniffed === "binary" ? "utf-8" : sniffed;
  const utf8 = toUtf8(bytes, encoding);
  const unit = encoding === "utf-8" ? 1 : unitBytes(encoding);
  const unitsAt = offsetConverter(({ 1: "utf-8", 2: "utf-16", 4: "utf-32" } as const)[unit], utf8);
  return planned.map(({ byteOffset, byteLength, old, text }) => {
    if (decode(utf8, byteOffset, byteOffset + byteLength) !== old) throw changedError();
    const start = unitsAt(byteOffset) * unit;
    return { start, end: unitsAt(byteOffset + byteLength) * unit, replacement: encodeAs(text, encoding) };
  });
}

/** `bytes[start..end]` with the edits, which lie in that range, applied. */
export function applyEdits(bytes: Uint8Array, edits: readonly Edit[], start = 0, end = bytes.length): Uint8Array {
  const parts: Uint8Array[] = [];
  let at = start;
  for (const edit of edits) {
    parts.push(bytes.subarray(at, edit.start), edit.replacement);
    at = edit.end;
  }
  parts.push(bytes.subarray(at, end));
  return concatBytes(parts);
}
