import { closeSync, constants, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { fill, MAX_HELD_BYTES, tooLargeError } from "../core/check/blocks.js";
import { errorCode, TyposError } from "../core/errors.js";
import { type ByteReader, decodeDocument, readerOf } from "../core/text/encoding.js";
import { concatBytes } from "../core/text/utf8.js";
import { systemPath } from "./paths.js";

export interface Readable {
  /** See `paths.ts`. */
  readonly key: string;
  /** Where the bytes come from if not from a regular file at `key`. */
  readonly source?: "stdin" | "pipe" | Uint8Array;
}

/** Tells later whether a file is still the one that was read. */
export type Stamp = string;

export function stampOf({ dev, ino, size, mtimeMs }: Stats): Stamp {
  return `${dev}:${ino}:${size}:${mtimeMs}`;
}

const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** Waits a moment for the other end of a pipe that does not block. */
export function pause(): void {
  Atomics.wait(sleeper, 0, 0, 1);
}

export function descriptorReader(descriptor: number): ByteReader {
  return (target, offset) => {
    for (;;) {
      try {
        return readSync(descriptor, target, offset, target.length - offset, null);
      } catch (error) {
        // Windows reports the end of a pipe as an error.
        if (errorCode(error) === "EOF") return 0;
        if (errorCode(error) !== "EAGAIN") throw error;
        pause();
      }
    }
  };
}

/** A named pipe without a writer reads as empty, which must not pass as clean. */
function pipeReader(descriptor: number): ByteReader {
  const read = descriptorReader(descriptor);
  let isFirst = true;
  return (target, offset) => {
    const count = read(target, offset);
    if (isFirst && count === 0 && fstatSync(descriptor).isFIFO()) throw new TyposError("nothing writes to this pipe");
    isFirst = false;
    return count;
  };
}

/** Opening never blocks, even if a pipe has taken the file's place. */
const READ_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** Hands `use` a reader of the task's bytes and, for a regular file, its descriptor. */
export function withReader<Result>(
  { key, source }: Readable,
  use: (read: ByteReader, descriptor?: number) => Result,
): Result {
  if (source instanceof Uint8Array) return use(readerOf(source));
  if (source === "stdin") return use(descriptorReader(0));
  const descriptor = openSync(systemPath(key), READ_FLAGS);
  try {
    return source === "pipe" ? use(pipeReader(descriptor)) : use(descriptorReader(descriptor), descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** All of a task's bytes, up to the limit of what is held in memory; `purpose` says what needs them. */
export function readWhole(task: Readable, purpose: string): { bytes: Uint8Array; stats?: Stats } {
  if (task.source instanceof Uint8Array) return { bytes: task.source };
  return withReader(task, (read, descriptor) => {
    const stats = descriptor === undefined ? undefined : fstatSync(descriptor);
    const pieces: Uint8Array[] = [];
    let total = 0;
    for (let size = (stats?.size ?? 65535) + 1; ; size = 1 << 20) {
      if (Math.max(total, size - 1) > MAX_HELD_BYTES) throw tooLargeError(`${purpose}, the whole text`);
      const piece = new Uint8Array(size);
      const filled = fill(piece, 0, read);
      if (filled < size && total === 0) return { bytes: piece.subarray(0, filled), stats };
      pieces.push(piece.subarray(0, filled));
      total += filled;
      if (filled < size) return { bytes: concatBytes(pieces), stats };
    }
  });
}

/** A file that only adds to what is known counts as empty if it is missing, unreadable, binary or no regular file. */
export function readOptionalText(key: string): string {
  try {
    if (!statSync(systemPath(key), { throwIfNoEntry: false })?.isFile()) return "";
    return decodeDocument(readWhole({ key }, "to be read").bytes) ?? "";
  } catch {
    return "";
  }
}

/** Whether this many more files can be open at once. */
export function canOpen(count: number): boolean {
  const opened: number[] = [];
  try {
    while (opened.length < count) opened.push(openSync(process.execPath, "r"));
    return true;
  } catch (error) {
    return errorCode(error) !== "EMFILE" && errorCode(error) !== "ENFILE";
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
