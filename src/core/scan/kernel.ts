import { lazy } from "../lazy.js";
import { bytesOfBase64, writeUtf8 } from "../text/native.js";
import { lengthIn } from "../text/positions.js";
import { characterSize, LINE_FEED, SPACE } from "../text/utf8.js";
import { KERNEL_BASE64, MEMORY_FLAGS_OFFSET } from "./kernel.generated.js";
import { FIRST_ROOM, newMemory, ROOM_BYTES } from "./memory.js";
import { Search, type SearchExports } from "./search.js";

interface KernelExports extends SearchExports {
  readonly BLOCK: WebAssembly.Global;
  readonly TEXT: WebAssembly.Global;
  readonly CANDIDATES: WebAssembly.Global;
  readonly FILTER: WebAssembly.Global;
  readonly FILTER_BYTES: WebAssembly.Global;
  readonly TABLES: WebAssembly.Global;
  initialize(): void;
  copy(target: number, source: number, length: number): void;
  findCandidates(length: number, mayLeaveOut: number): number;
  useTrie(start: number, length: number, offsetsStart: number, entriesStart: number): void;
  addWords(length: number, asTriggers: boolean): void;
  addPairs(length: number): number;
  addSoundStems(length: number): void;
  lookUp(size: number): number;
  countLineFeeds(length: number): number;
  lastLineStart(): number;
  asciiLength(length: number): number;
  checksum(start: number, length: number): number;
}

export interface CandidateSink {
  /** `traits` are bits of `TRAIT`. */
  candidate(start: number, end: number, traits: number): void;
  /** The word comes before `'nt`, or before `'t` and is no sound stem. */
  contraction?(start: number, end: number): void;
  /** The word that starts there and the next one may be part of a phrase. */
  pair?(start: number): void;
}

export const TRAIT = {
  /** The word was added at run time: it must be looked at even if the trie lacks it. */
  trigger: 1,
  /** Its entry is demoted, and it is in no English original of a translation. This is told only where plain code is left out. */
  demoted: 8,
  /** The offsets are not the word's but its identifier's, which the tokenizer would visit, with no escape before it. */
  identifier: 16,
  /** That identifier is the word alone. */
  oneWord: 32,
} as const;
const CONTRACTION = 2;
const PAIR = 4;

/** What a scan may leave out, as bits: see `assembly/plain-code.ts` and `assembly/plain-names.ts`. */
export const LEAVE_OUT = { plainCode: 1, piecesOfWords: 2, pairs: 4, escapes: 8, tokenizing: 16 } as const;

/** With these in its filter the kernel looks for contractions, and for articles that clash with the next word. */
export const CONTRACTION_ENDINGS = "t nt";
export const ARTICLES = "a an";

/** Text is copied in pieces that stay in the processor's cache. With what is seen around it, a piece has offsets of 15 bits. */
export const PIECE_BYTES = 32512;
/** Enough to see the `%2` before a letter that starts no word, and the end of the longest pair that is hashed. */
const LOOK_BEHIND = 8;
const LOOK_AHEAD = 168;

/** Up to this length a loop is cheaper than a copy into the kernel. */
const SHORT_COUNT_BYTES = 64;
/** Text that is not ASCII cuts each leap short, and a longer copy would be wasted. */
const LONGEST_LEAP_BYTES = 4096;

/** In letters. The kernel measures no longer word. */
const LONGEST_ENTRY = 56;

const COMMA = 0x2c;

/** A module must say whether its memory is shared, which takes one bit. */
const IS_SHARED = 2;

function compileKernel(memoryFlags: number): WebAssembly.Module {
  const bytes = bytesOfBase64(KERNEL_BASE64);
  bytes[MEMORY_FLAGS_OFFSET] = (bytes[MEMORY_FLAGS_OFFSET] ?? 0) | memoryFlags;
  return new WebAssembly.Module(bytes);
}

const moduleForOwnMemory = lazy(() => compileKernel(0));
const moduleForSharedMemory = lazy(() => compileKernel(IS_SHARED));

/** The SIMD scan of `assembly/kernel.ts`, with its Bloom filters. */
export class Kernel {
  readonly filter: Uint8Array;
  /** For the rest of the dictionary. */
  readonly tables: Uint8Array;
  /** Text that is read into this is the cheapest to scan and to search. */
  readonly block: Uint8Array;
  readonly search: Search;
  private readonly wasm: KernelExports;
  private readonly buffer: ArrayBufferLike;
  private readonly text: Uint8Array;
  private readonly candidates: Uint32Array;

  constructor(memory = newMemory(false), room = FIRST_ROOM) {
    const { buffer } = memory;
    const module = buffer instanceof ArrayBuffer ? moduleForOwnMemory() : moduleForSharedMemory();
    const imports = { env: { memory }, layout: { ROOM: room } };
    this.wasm = new WebAssembly.Instance(module, imports).exports as unknown as KernelExports;
    const { BLOCK, TEXT, CANDIDATES, FILTER, FILTER_BYTES, TABLES } = this.wasm;
    this.buffer = buffer;
    this.block = new Uint8Array(buffer, room + BLOCK.value, ROOM_BYTES - BLOCK.value);
    this.text = new Uint8Array(buffer, TEXT.value, LOOK_BEHIND + PIECE_BYTES + LOOK_AHEAD);
    this.candidates = new Uint32Array(buffer, room + CANDIDATES.value, 1 << 15);
    this.filter = new Uint8Array(buffer, FILTER.value, FILTER_BYTES.value);
    this.tables = new Uint8Array(buffer, TABLES.value, FIRST_ROOM - TABLES.value);
    this.search = new Search(this.wasm, buffer, (target, bytes) => this.copy(target, bytes, 0, bytes.length));
    this.wasm.initialize();
  }

  /** Names what starts from `start` to `end` and passes a filter, each kind in order. The sink may call the kernel. */
  findCandidates(bytes: Uint8Array, start: number, end: number, sink: CandidateSink, mayLeaveOut = 0): void {
    for (let from = start; from < end; from += PIECE_BYTES) {
      const to = Math.min(end, from + PIECE_BYTES);
      const origin = Math.max(start, from - LOOK_BEHIND);
      const count = this.wasm.findCandidates(
        this.load(bytes, origin, Math.min(bytes.length, to + LOOK_AHEAD)),
        mayLeaveOut,
      );
      for (let index = 0; index < count; index++) {
        const packed = this.candidates[index] ?? 0;
        const wordStart = origin + (packed & 0xffff);
        if (wordStart < from || wordStart >= to) continue;
        const wordEnd = wordStart + ((packed >> 16) & 0xff);
        const traits = packed >> 24;
        if (traits === PAIR) sink.pair?.(wordStart);
        else if (traits === CONTRACTION) sink.contraction?.(wordStart, wordEnd);
        else sink.candidate(wordStart, wordEnd, traits);
      }
    }
  }

  /** False if `findCandidates` would name nothing in a short text, such as a file's name. */
  mayNameAny(text: string, mayLeaveOut: number): boolean {
    const length = writeUtf8(text, this.text);
    return length > PIECE_BYTES || this.wasm.findCandidates(length, mayLeaveOut) > 0;
  }

  /** The number of a word's entry in the trie, or -1. */
  lookUp(word: string): number {
    return word.length > LONGEST_ENTRY ? -1 : this.wasm.lookUp(writeUtf8(word, this.text));
  }

  /** From now on a word is named only if it is a trigger or is in this trie. All three lie in `tables`. */
  useTrie(trie: Uint8Array, entryOffsets: Uint8Array, entries: Uint8Array): void {
    this.wasm.useTrie(trie.byteOffset, trie.length, entryOffsets.byteOffset, entries.byteOffset);
  }

  /** Adds each ASCII word. One of a single letter is never named. */
  addWords(bytes: Uint8Array, asTriggers: boolean): void {
    this.loadInPieces(bytes, SPACE, (length) => this.wasm.addWords(length, asTriggers));
  }

  /** One of these words before `'t` is not named as a contraction. */
  addSoundStems(bytes: Uint8Array): void {
    this.loadInPieces(bytes, SPACE, (length) => this.wasm.addSoundStems(length));
  }

  /** Commas part the pairs, and a space the words of each. Returns how many took room in the filter. */
  addPairs(bytes: Uint8Array): number {
    let count = 0;
    this.loadInPieces(bytes, COMMA, (length) => {
      count += this.wasm.addPairs(length);
    });
    return count;
  }

  /** The line feeds from `start` to `end`, and where the last line starts. */
  measureLines(bytes: Uint8Array, start: number, end: number): { lineFeeds: number; lastLineStart: number } {
    const lines = { lineFeeds: 0, lastLineStart: start };
    if (end - start <= SHORT_COUNT_BYTES) {
      for (let at = start; at < end; at++) {
        if (bytes[at] !== LINE_FEED) continue;
        lines.lineFeeds++;
        lines.lastLineStart = at + 1;
      }
      return lines;
    }
    for (let from = start; from < end; from += PIECE_BYTES) {
      const count = this.wasm.countLineFeeds(this.load(bytes, from, Math.min(end, from + PIECE_BYTES)));
      lines.lineFeeds += count;
      if (count > 0) lines.lastLineStart = from + this.wasm.lastLineStart();
    }
    return lines;
  }

  /** As `lengthIn("utf-32", ...)`, but it leaps over ASCII, of which a minified line has megabytes. */
  countCharacters(bytes: Uint8Array, start: number, end: number): number {
    let count = 0;
    let at = start;
    while (end - at > SHORT_COUNT_BYTES) {
      const ascii = this.wasm.asciiLength(this.load(bytes, at, Math.min(end, at + LONGEST_LEAP_BYTES)));
      count += ascii;
      at += ascii;
      if (ascii === LONGEST_LEAP_BYTES) continue;
      for (const until = Math.min(end, at + SHORT_COUNT_BYTES); at < until; at += characterSize(bytes, at)) count++;
    }
    return count + lengthIn("utf-32", bytes, at, end);
  }

  /** Of a part of `filter` or `tables`. It detects accidental damage, and is no defence against tampering. */
  checksum(part: Uint8Array): number {
    return this.wasm.checksum(part.byteOffset, part.length) >>> 0;
  }

  private loadInPieces(bytes: Uint8Array, separator: number, use: (length: number) => void): void {
    for (let from = 0; from < bytes.length; ) {
      let to = Math.min(bytes.length, from + PIECE_BYTES);
      const lastSeparator = to < bytes.length ? bytes.lastIndexOf(separator, to) : -1;
      if (lastSeparator > from) to = lastSeparator;
      use(this.load(bytes, from, to));
      from = to;
    }
  }

  private load(bytes: Uint8Array, start: number, end: number): number {
    this.copy(this.text, bytes, start, end);
    return end - start;
  }

  /** JavaScript copies shared bytes one by one, and must make a view first. */
  private copy(target: Uint8Array, bytes: Uint8Array, start: number, end: number): void {
    if (bytes.buffer === this.buffer) this.wasm.copy(target.byteOffset, bytes.byteOffset + start, end - start);
    else target.set(bytes.subarray(start, end));
  }
}
