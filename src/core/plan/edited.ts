import { endOf, type Finding } from "../check/finding.js";
import { offsetConverter } from "../text/positions.js";
import { concatBytes, encode } from "../text/utf8.js";
import { editOf } from "./draft.js";
import type { TextEdit } from "./types.js";

/** `bytes[start..end]` with the edits, which lie in that range and in order, applied. */
export function editedBytes(bytes: Uint8Array, edits: readonly TextEdit[], start = 0, end = bytes.length): Uint8Array {
  const parts: Uint8Array[] = [];
  let at = start;
  for (const edit of edits) {
    parts.push(bytes.subarray(at, edit.byteOffset), encode(edit.text));
    at = endOf(edit);
  }
  return concatBytes([...parts, bytes.subarray(at, end)]);
}

/** Applies edits to a string. It is never decoded again, so even a lone surrogate survives. */
export function editedText(text: string, edits: readonly TextEdit[]): string {
  const indexOf = offsetConverter("utf-16", encode(text));
  let edited = "";
  let at = 0;
  for (const edit of edits) {
    edited += text.slice(at, indexOf(edit.byteOffset)) + edit.text;
    at = indexOf(endOf(edit));
  }
  return edited + text.slice(at);
}

/** A part of a file, which stands at `byteOffset`, with those of its findings fixed that are to be. */
export function withFixes(part: string, byteOffset: number, findings: readonly Finding[]): string {
  const edits = findings.flatMap((finding) => editOf(finding) ?? []);
  return editedText(
    part,
    edits.map((edit) => ({ ...edit, byteOffset: edit.byteOffset - byteOffset })),
  );
}
