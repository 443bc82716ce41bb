// A unified diff, made from known edits: a diff library would search for what we already know, and needs strings.
import { sep } from "node:path";
import { concatBytes, encode, LINE_FEED } from "../../core/text/utf8.js";
import { systemPath, toKey } from "../../system/paths.js";
import { applyEdits, type Edit } from "./edits.js";

/** `git apply` refuses a hunk without context. */
const CONTEXT_LINES = 3;
const NO_FINAL_LINE_FEED = encode("\n\\ No newline at end of file\n");

interface ChangedLines {
  readonly first: number;
  last: number;
  readonly edits: Edit[];
}

function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}

/** Runs of changed lines, grouped into hunks. Lines count from 0. */
function hunksOf(edits: readonly Edit[], startOf: (line: number) => number): ChangedLines[][] {
  const hunks: ChangedLines[][] = [];
  let line = 0;
  for (const edit of edits) {
    while (startOf(line + 1) <= edit.start) line++;
    const first = line;
    while (startOf(line + 1) < edit.end) line++;
    const previous = hunks.at(-1)?.at(-1);
    if (previous && first <= previous.last + 1) {
      previous.last = line;
      previous.edits.push(edit);
    } else if (previous && first <= previous.last + 1 + 2 * CONTEXT_LINES) {
      hunks.at(-1)?.push({ first, last: line, edits: [edit] });
    } else {
      hunks.push([{ first, last: line, edits: [edit] }]);
    }
  }
  return hunks;
}

function hunkTexts(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array[] {
  const lines = linesOf(bytes);
  const startOf = (line: number): number =>
    (lines[line]?.byteOffset ?? bytes.byteOffset + bytes.length) - bytes.byteOffset;
  const span = (first: number, count: number): string => (count === 1 ? `${first + 1}` : `${first + 1},${count}`);
  let addedSoFar = 0;
  return hunksOf(edits, startOf).map((runs) => {
    const parts: Uint8Array[] = [];
    const show = (sign: string, shown: readonly Uint8Array[]): void => {
      for (const line of shown) {
        parts.push(encode(sign), line);
        if (line.at(-1) !== LINE_FEED) parts.push(NO_FINAL_LINE_FEED);
      }
    };
    const start = Math.max(0, (runs[0]?.first ?? 0) - CONTEXT_LINES);
    let at = start;
    let added = 0;
    for (const { first, last, edits: runEdits } of runs) {
      const fixed = linesOf(applyEdits(bytes, runEdits, startOf(first), startOf(last + 1)));
      show(" ", lines.slice(at, first));
      show("-", lines.slice(first, last + 1));
      show("+", fixed);
      added += fixed.length - (last + 1 - first);
      at = last + 1;
    }
    const end = Math.min(lines.length, at + CONTEXT_LINES);
    show(" ", lines.slice(at, end));
    const header = `@@ -${span(start, end - start)} +${span(start + addedSoFar, end - start + added)} @@\n`;
    addedSoFar += added;
    return concatBytes([encode(header), ...parts]);
  });
}

/** In C's style, as git and patch read it, if the path needs that. */
function quoted(path: string, alsoForSpaces = false): string {
  const plain = sep === "/" ? path : toKey(path);
  if (!/["\\\p{Cc}\p{Cs}]/u.test(plain) && !(alsoForSpaces && plain.includes(" "))) return plain;
  const bytes = [...Buffer.from(systemPath(plain))].map((byte) => {
    const character = String.fromCharCode(byte);
    if (byte < 0x20 || byte > 0x7e) return `\\${byte.toString(8).padStart(3, "0")}`;
    return /["\\]/.test(character) ? `\\${character}` : character;
  });
  return `"${bytes.join("")}"`;
}

/** A patch for `patch -p0`, or `git apply` where the paths start with `./`. Empty if there is nothing to do. */
export function patchFor(path: string, newPath: string, bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  let header = "";
  if (newPath !== path) {
    const [from, to] = [path, newPath].map((each) => quoted(each.replace(/^\.[\\/]/, "")));
    header = `diff --git ${quoted(path, true)} ${quoted(newPath, true)}\nrename from ${from}\nrename to ${to}\n`;
  }
  if (edits.length === 0) return encode(header);
  header += `--- ${quoted(path)}\toriginal\n+++ ${quoted(newPath)}\tfixed\n`;
  return concatBytes([encode(header), ...hunkTexts(bytes, edits)]);
}
