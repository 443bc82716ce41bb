import { automaticCorrection, type Finding } from "../../core/check/finding.js";
import { changedError } from "../../core/errors.js";
import { encodeAs, sniffEncoding, toUtf8, unitBytes } from "../../core/text/encoding.js";
import { offsetConverter } from "../../core/text/positions.js";
import { concatBytes, decode, encode, isValidUtf8 } from "../../core/text/utf8.js";

/** A replacement in a file's own bytes and encoding. */
export interface Edit {
  readonly finding: Finding;
  readonly start: number;
  readonly end: number;
  readonly replacement: Uint8Array;
}

/**
 * The edits for the findings, in order, that have an automatic correction. A correction that the file's encoding may
 * not hold gets `heldBack`. Throws if a typo is not where its finding says.
 */
export function editsFor(bytes: Uint8Array, findings: readonly Finding[]): Edit[] {
  const sniffed = sniffEncoding(bytes);
  const encoding = sniffed === "binary" ? "utf-8" : sniffed;
  const text = toUtf8(bytes, encoding);
  const unit = encoding === "utf-8" ? 1 : unitBytes(encoding);
  const unitsAt = offsetConverter(({ 1: "utf-8", 2: "utf-16", 4: "utf-32" } as const)[unit], text);
  let isLegacy: boolean | undefined;
  const edits: Edit[] = [];
  for (const finding of findings) {
    const correction = automaticCorrection(finding);
    if (correction === undefined) continue;
    const { byteOffset, byteLength, typo } = finding;
    if (decode(text, byteOffset, byteOffset + byteLength) !== typo) throw changedError();
    if (/[^ -~]/.test(correction)) {
      isLegacy ??= !isValidUtf8(text);
      if (isLegacy) {
        finding.heldBack = "the file is not UTF-8, and its code page is unknown";
        continue;
      }
    }
    const start = unitsAt(byteOffset) * unit;
    edits.push({
      finding,
      start,
      end: unitsAt(byteOffset + byteLength) * unit,
      replacement: encodeAs(correction, encoding),
    });
  }
  return edits;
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

/** Applies the automatic corrections to a string. It is never decoded again, so even a lone surrogate survives. */
export function correctedText(text: string, findings: readonly Finding[]): string {
  const indexOf = offsetConverter("utf-16", encode(text));
  let corrected = "";
  let at = 0;
  for (const finding of findings) {
    const correction = automaticCorrection(finding);
    if (correction === undefined) continue;
    corrected += text.slice(at, indexOf(finding.byteOffset)) + correction;
    at = indexOf(finding.byteOffset + finding.byteLength);
  }
  return corrected + text.slice(at);
}
