import { latin1Text, writeUtf8 } from "../text/native.js";

export interface SearchExports {
  readonly NEEDLE: WebAssembly.Global;
  readonly NEEDLE_BYTES: WebAssembly.Global;
  readonly HAYSTACK: WebAssembly.Global;
  find(size: number, from: number, to: number, mode: number): number;
  findLookalike(size: number, from: number, to: number, isLastHalf: boolean): number;
}

/** How a needle is compared. For the last two it is in lower case. */
export const MATCH = { exact: 0, anyCase: 1, asWord: 2 } as const;
export type Match = (typeof MATCH)[keyof typeof MATCH];

export const MOST_SEARCHED_BYTES = 1024 * 1024;
/** The kernel reads so far beyond a match. */
const BYTES_AFTER_WORD = 2;
const LENGTH_SHIFT = 24;
const OFFSET_MASK = (1 << LENGTH_SHIFT) - 1;

/** The SIMD search of `assembly/search.ts`. It spares a text the making of strings, and is ten times as fast as theirs. */
export class Search {
  private readonly needle: Uint8Array;
  private readonly haystack: Uint8Array;
  private heldText: Uint8Array | undefined = undefined;
  private heldNeedle = "";
  private needleSize = 0;

  constructor(
    private readonly wasm: SearchExports,
    buffer: ArrayBufferLike,
    private readonly copy: (target: Uint8Array, bytes: Uint8Array) => void,
  ) {
    const { NEEDLE, NEEDLE_BYTES, HAYSTACK } = wasm;
    this.needle = new Uint8Array(buffer, NEEDLE.value, NEEDLE_BYTES.value);
    this.haystack = new Uint8Array(buffer, HAYSTACK.value, MOST_SEARCHED_BYTES + BYTES_AFTER_WORD);
  }

  /**
   * The offset of the first match from `from` to `to`, or -1. `text` is copied once for any run of searches in it, so
   * changed bytes need a new view. The needle is not empty, and no longer than a hit's surroundings.
   */
  find(text: Uint8Array, needle: string, match: Match, from = 0, to = text.length): number {
    this.hold(text, needle);
    return this.wasm.find(this.needleSize, from, to, match);
  }

  /**
   * Each other word from `from` to `to` that may be one slip from `word`, which is three or more small letters. One slip
   * leaves a word's first or last half whole, and changes its length by one at most.
   */
  lookalikesOf(text: Uint8Array, word: string, from: number, to: number): Set<string> {
    this.hold(text, word);
    const found = new Set<string>();
    for (const isLastHalf of [false, true]) {
      for (let packed = this.wasm.findLookalike(word.length, from, to, isLastHalf); packed >= 0; ) {
        const start = packed & OFFSET_MASK;
        const end = start + (packed >> LENGTH_SHIFT);
        found.add(latin1Text(text, start, end).toLowerCase());
        packed = this.wasm.findLookalike(word.length, end, to, isLastHalf);
      }
    }
    return found;
  }

  private hold(text: Uint8Array, needle: string): void {
    if (this.heldText !== text) {
      this.heldText = text;
      this.copy(this.haystack, text);
      this.haystack.fill(0, text.length, text.length + BYTES_AFTER_WORD);
    }
    if (this.heldNeedle !== needle) {
      this.heldNeedle = needle;
      this.needleSize = writeUtf8(needle, this.needle);
    }
  }
}
