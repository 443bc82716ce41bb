import { TyposError } from "../errors.js";
import { CONTEXT_BYTES } from "../excuse/hit.js";
import { BREAK, isIn } from "../scan/characters.js";
import type { ByteReader } from "../text/encoding.js";
import { LINE_FEED } from "../text/utf8.js";
import { DIRECTIVE_BYTES } from "./directives.js";

/** The most text that is held at once: a whole file to fix or to match, a line, or one unbroken token. */
export const MAX_HELD_BYTES = 256 * 1024 * 1024;

export function tooLargeError(what: string): TyposError {
  return new TyposError(`${what} must fit in memory, and is over the limit of ${MAX_HELD_BYTES >> 20} MiB`);
}

/** Where a text may be cut into blocks. */
export type Cuts = "between tokens" | "between lines" | "nowhere";

const UNCUT: Record<Cuts, string> = {
  "between tokens": "a run of text without white space",
  "between lines": "with `extend-ignore-re`, each line",
  nowhere: "with `scopes`, or an `extend-ignore-re` that can span lines, the whole file",
};

/** A body of text to scan, with a margin on each side for whatever looks around a word. */
export interface Block {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  /** The offset of `bytes[0]` in the whole text. */
  readonly base: number;
  readonly isLast: boolean;
}

const MARGIN_BEFORE = CONTEXT_BYTES + 8;
const MARGIN_AFTER = Math.max(CONTEXT_BYTES, DIRECTIVE_BYTES) + 8;

/** Reads until the buffer is full or the text ends, and returns how much of the buffer is filled. */
export function fill(buffer: Uint8Array, filled: number, read: ByteReader): number {
  let total = filled;
  while (total < buffer.length) {
    const count = read(buffer, total);
    if (count === 0) break;
    total += count;
  }
  return total;
}

function lastCut(buffer: Uint8Array, start: number, cuts: Cuts): number {
  if (cuts === "nowhere") return start;
  for (let at = buffer.length - MARGIN_AFTER; at > start; at--) {
    if (cuts === "between lines" ? buffer[at - 1] === LINE_FEED : isIn(buffer[at - 1], BREAK)) return at;
  }
  return start;
}

/**
 * Visits a text block by block. `firstBuffer` is filled up to `firstFilled`, and if it is not full the text ended. The
 * first block takes in `headBytes` at least.
 */
export function forEachBlock(
  firstBuffer: Uint8Array,
  firstFilled: number,
  read: ByteReader,
  cuts: Cuts,
  headBytes: number,
  visit: (block: Block) => void,
): void {
  let buffer = firstBuffer;
  let filled = firstFilled;
  let start = 0;
  let base = 0;
  while (filled === buffer.length) {
    const end = lastCut(buffer, start, cuts);
    if (end > start && base + end >= headBytes) {
      visit({ bytes: buffer, start, end, base, isLast: false });
      const dropped = Math.max(0, end - MARGIN_BEFORE);
      buffer.copyWithin(0, dropped);
      base += dropped;
      filled -= dropped;
      start = end - dropped;
    } else {
      if (buffer.length > MAX_HELD_BYTES) throw tooLargeError(UNCUT[cuts]);
      const size = buffer.length * 4;
      const larger = new Uint8Array(size < MAX_HELD_BYTES ? size : MAX_HELD_BYTES + 1);
      larger.set(buffer);
      buffer = larger;
    }
    filled = fill(buffer, filled, read);
  }
  visit({ bytes: buffer.subarray(0, filled), start, end: filled, base, isLast: true });
}
