// An entry is stored as edits to its misspelling, because many misspellings share an edit and few share a correction.
// The text is one digit for the kind, then a line for each correction: two characters that count the letters to keep
// and the letters to drop after them, then what to put in their place. There a digit stands for the letter so far into
// the dropped ones, so all swaps at one position are one edit.
import { ENTRY_KINDS, type Entry, type EntryKind } from "./entry.js";

const COUNT_BASE = 0x30;
const DIGITS = 10;
const DIGIT = /\d/g;

/** Puts `text` in place of the letters from `start` to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The shortest splice that turns one word into the other. */
export function spliceBetween(from: string, to: string): Splice {
  const shorter = Math.min(from.length, to.length);
  let start = 0;
  while (start < shorter && from[start] === to[start]) start++;
  let tail = 0;
  while (start + tail < shorter && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  return { start, end: from.length - tail, text: to.slice(start, to.length - tail) };
}

function editOf(typo: string, correction: string): string {
  const { start, end, text } = spliceBetween(typo, correction);
  const dropped = typo.slice(start, Math.min(end, start + DIGITS));
  let edit = String.fromCharCode(COUNT_BASE + start, COUNT_BASE + end - start);
  for (const letter of text) edit += dropped.includes(letter) ? dropped.indexOf(letter) : letter;
  return edit;
}

function applyEdit(typo: string, edit: string): string {
  const kept = edit.charCodeAt(0) - COUNT_BASE;
  const text = edit.slice(2).replace(DIGIT, (digit) => typo.charAt(kept + Number(digit)));
  return typo.slice(0, kept) + text + typo.slice(kept + edit.charCodeAt(1) - COUNT_BASE);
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
