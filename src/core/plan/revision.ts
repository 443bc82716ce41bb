import { endOf } from "../check/finding.js";
import { firstIndexWhere } from "../text/lists.js";
import { decode, encode } from "../text/utf8.js";
import { editedBytes } from "./edited.js";
import type { TextEdit } from "./types.js";

interface Span {
  readonly start: number;
  end: number;
}

/** A text with some edits applied, which can tell where its parts came from. */
export class Revision {
  readonly bytes: Uint8Array;
  /** For each edit, the bounds of what it wrote. */
  private readonly written: (Span & { readonly edit: TextEdit })[];

  constructor(
    readonly original: Uint8Array,
    readonly edits: readonly TextEdit[],
  ) {
    this.bytes = editedBytes(original, edits);
    let shift = 0;
    this.written = edits.map((edit) => {
      const start = edit.byteOffset + shift;
      const length = encode(edit.text).length;
      shift += length - edit.byteLength;
      return { edit, start, end: start + length };
    });
  }

  /** Whether an edit wrote any of that part. */
  touches(start: number, end: number): boolean {
    return (this.written[this.countEndedBy(start)]?.start ?? end) < end;
  }

  /** For an offset that lies inside no edit. */
  originalOffset(offset: number): number {
    const last = this.written[this.countEndedBy(offset) - 1];
    return last ? endOf(last.edit) + offset - last.end : offset;
  }

  /** With `later`, which are edits of this revision, applied too. Edits that meet become one edit of the original. */
  revised(later: readonly TextEdit[]): Revision {
    const spans = [
      ...this.written,
      ...later.map((edit) => ({ start: edit.byteOffset, end: endOf(edit), later: edit })),
    ];
    const groups: (Span & { readonly later: TextEdit[] })[] = [];
    for (const span of spans.sort((a, b) => a.start - b.start)) {
      let group = groups.at(-1);
      if (!group || span.start > group.end) {
        group = { start: span.start, end: span.end, later: [] };
        groups.push(group);
      }
      group.end = Math.max(group.end, span.end);
      if ("later" in span) group.later.push(span.later);
    }
    const edits = groups.map((group) => {
      const [from, to] = [this.originalOffset(group.start), this.originalOffset(group.end)];
      const text = decode(editedBytes(this.bytes, group.later, group.start, group.end));
      return { byteOffset: from, byteLength: to - from, old: decode(this.original, from, to), text };
    });
    return new Revision(this.original, edits);
  }

  private countEndedBy(offset: number): number {
    return firstIndexWhere(this.written, ({ end }) => end > offset);
  }
}
