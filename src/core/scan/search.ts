import { writeUtf8 } from "../text/native.js";

export interface SearchExports {
  readonly NEEDLE: WebAssembly.Global;
  readonly NEEDLE_BYTES: WebAssembly.Global;
  readonly HAYSTACK: WebAssembly.Global;
  find(size: number, from: number, to: number, mode: number): number;
}

/** How a needle is compared. For the last two it is in lower case. */
export const MATCH = { exact: 0, anyCase: 1, asWord: 2 } as const;
export type Match = (typeof MATCH)[keyof typeof MATCH];

export const MOST_SEARCHED_BYTES = 1024 * 1024;
/** The kernel reads so far beyond a match. */
const BYTES_AFTER_WORD = 2;

/** The SIMD search of `assembly/search.ts`. It spares a text the making of strings, and is ten times as fast as theirs. */
export class Search {
  private readonly needle: Uint8Array;
  private readonly haystack: Uint8Array;
  private held: Uint8Array | undefined;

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
    if (this.held !== text) {
      this.held = text;
      this.copy(this.haystack, text);
      this.haystack.fill(0, text.length, text.length + BYTES_AFTER_WORD);
    }
    return this.wasm.find(writeUtf8(needle, this.needle), from, to, match);
  }
}
