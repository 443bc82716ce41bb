// An entry is stored as edits to its misspelling, because many misspellings share an edit and few share a correction.
// The text is one digit for the kind, then a line for each correction: two characters that count the letters to keep
// and the letters to drop after them, then what to put in their place.
import { ENTRY_KINDS, type Entry, type EntryKind } from "./entry.js";

const COUNT_BASE = 0x30;

function editOf(typo: string, correction: string): string {
  const shorter = Math.min(typo.length, correction.length);
  let kept = 0;
  while (kept < shorter && typo[kept] === correction[kept]) kept++;
  let tail = 0;
  while (kept + tail < shorter && typo.at(-1 - tail) === correction.at(-1 - tail)) tail++;
  const counts = String.fromCharCode(COUNT_BASE + kept, COUNT_BASE + typo.length - kept - tail);
  return counts + correction.slice(kept, correction.length - tail);
}

function applyEdit(typo: string, edit: string): string {
  const kept = edit.charCodeAt(0) - COUNT_BASE;
  return typo.slice(0, kept) + edit.slice(2) + typo.slice(kept + edit.charCodeAt(1) - COUNT_BASE);
}

export function encodeEntry(typo: string, { kind, corrections }: Entry): string {
  return ENTRY_KINDS.indexOf(kind) + corrections.map((correction) => editOf(typo, correction)).join("\n");
}

export function kindIn(firstByte: number | undefined): EntryKind {
  return ENTRY_KINDS[(firstByte ?? 0) - COUNT_BASE] ?? "listed";
}

export function decodeEntry(typo: string, encoded: string): Entry {
  const edits = encoded.slice(1).split("\n");
  return { kind: kindIn(encoded.charCodeAt(0)), corrections: edits.map((edit) => applyEdit(typo, edit)) };
}
