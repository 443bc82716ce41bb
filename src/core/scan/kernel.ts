import { KERNEL_BYTES } from "./kernel.generated.js";

interface KernelExports {
  readonly memory: WebAssembly.Memory;
  readonly TEXT: WebAssembly.Global;
  readonly CANDIDATES: WebAssembly.Global;
  readonly FILTER: WebAssembly.Global;
  readonly FILTER_BYTES: WebAssembly.Global;
  readonly TABLES: WebAssembly.Global;
  initialize(): void;
  findCandidates(length: number): number;
  addWords(length: number, asTriggers: boolean): void;
  countLineFeeds(length: number): number;
  checksum(start: number, length: number): number;
}

export interface CandidateSink {
  /** A trigger is a word that was added at run time: it must be looked at even if the trie lacks it. */
  candidate(start: number, end: number, isTrigger: boolean): void;
}

/** Text is copied in pieces that stay in the processor's cache, so the module's memory never grows. */
const PIECE_BYTES = 32768;
/** Enough to see the `%2` before a letter that starts no word, and the end of the longest word that is hashed. */
const LOOK_BEHIND = 4;
const LOOK_AHEAD = 64;

/** The SIMD scan of `assembly/kernel.ts`, with its Bloom filter. */
export class Kernel {
  readonly filter: Uint8Array;
  /** Room for the rest of the dictionary. What is not touched takes no memory. */
  readonly tables: Uint8Array;
  private readonly wasm: KernelExports;
  private readonly text: Uint8Array;
  private readonly candidates: Uint32Array;

  constructor() {
    this.wasm = new WebAssembly.Instance(new WebAssembly.Module(KERNEL_BYTES)).exports as unknown as KernelExports;
    const { memory, TEXT, CANDIDATES, FILTER, FILTER_BYTES, TABLES } = this.wasm;
    this.text = new Uint8Array(memory.buffer, TEXT.value, LOOK_BEHIND + PIECE_BYTES + LOOK_AHEAD);
    this.candidates = new Uint32Array(memory.buffer, CANDIDATES.value, PIECE_BYTES);
    this.filter = new Uint8Array(memory.buffer, FILTER.value, FILTER_BYTES.value);
    this.tables = new Uint8Array(memory.buffer, TABLES.value);
    this.wasm.initialize();
  }

  /** Names, in order, each word from `start` to `end` that passes the filter. The sink may call the kernel. */
  findCandidates(bytes: Uint8Array, start: number, end: number, sink: CandidateSink): void {
    for (let from = start; from < end; from += PIECE_BYTES) {
      const to = Math.min(end, from + PIECE_BYTES);
      const origin = Math.max(start, from - LOOK_BEHIND);
      const count = this.wasm.findCandidates(this.load(bytes, origin, Math.min(end, to + LOOK_AHEAD)));
      for (let index = 0; index < count; index++) {
        const packed = this.candidates[index] ?? 0;
        const wordStart = origin + (packed & 0xffff);
        if (wordStart < from || wordStart >= to) continue;
        sink.candidate(wordStart, wordStart + ((packed >> 16) & 0xff), packed >> 24 !== 0);
      }
    }
  }

  /** Adds each ASCII word of two letters or more. */
  addWords(bytes: Uint8Array, asTriggers: boolean): void {
    for (let from = 0; from < bytes.length; ) {
      let to = Math.min(bytes.length, from + PIECE_BYTES);
      const lastSpace = to < bytes.length ? bytes.lastIndexOf(0x20, to) : -1;
      if (lastSpace > from) to = lastSpace;
      this.wasm.addWords(this.load(bytes, from, to), asTriggers);
      from = to;
    }
  }

  countLineFeeds(bytes: Uint8Array, start: number, end: number): number {
    let count = 0;
    for (let from = start; from < end; from += PIECE_BYTES) {
      count += this.wasm.countLineFeeds(this.load(bytes, from, Math.min(end, from + PIECE_BYTES)));
    }
    return count;
  }

  /** Of a part of `filter` or `tables`. It detects accidental damage, and is no defence against tampering. */
  checksum(part: Uint8Array): number {
    return this.wasm.checksum(part.byteOffset, part.length) >>> 0;
  }

  private load(bytes: Uint8Array, start: number, end: number): number {
    this.text.set(bytes.subarray(start, end));
    return end - start;
  }
}
