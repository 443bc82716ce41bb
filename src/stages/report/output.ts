import { type BigIntStats, fstatSync, statSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { causeOf, EXIT, errorCode, TyposError } from "../../core/errors.js";
import { isSameEntry } from "../../system/paths.js";
import { pause } from "../../system/read.js";

/** The reader has gone away. The run ends without a word. */
export class ClosedPipe extends Error {}

export interface Writer {
  write(text: string): void;
}

const FLUSH_CHARACTERS = 1 << 16;

/** Standard output or error. Writes block, so a slow reader slows the run down and nothing piles up. */
export class Output implements Writer {
  private pending = "";
  private knownTerminal: boolean | undefined;
  private knownTarget: BigIntStats | undefined;

  /** `beforeWrite` can clear a progress line out of the way. */
  constructor(
    private readonly descriptor: 1 | 2,
    private readonly beforeWrite?: () => void,
  ) {}

  get isTerminal(): boolean {
    // Loading `node:tty` takes longer than checking a small file.
    this.knownTerminal ??= mayBeTerminal(this.descriptor) && isatty(this.descriptor);
    return this.knownTerminal;
  }

  /** Whether the output is redirected into this file. */
  goesTo(path: string | Buffer): boolean {
    try {
      this.knownTarget ??= fstatSync(this.descriptor, { bigint: true });
      return this.knownTarget.isFile() && isSameEntry(this.knownTarget, statSync(path, { bigint: true }));
    } catch {
      return false;
    }
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= FLUSH_CHARACTERS) this.flush();
  }

  writeBytes(bytes: Uint8Array): void {
    this.flush();
    this.send(bytes);
  }

  flush(): void {
    const text = this.pending;
    this.pending = "";
    if (text !== "") this.send(Buffer.from(text));
  }

  private send(bytes: Uint8Array): void {
    this.beforeWrite?.();
    // A Windows console shows raw bytes in its own code page; the stream converts them.
    if (process.platform === "win32" && this.isTerminal) {
      (this.descriptor === 1 ? process.stdout : process.stderr).write(bytes);
      return;
    }
    for (let at = 0; at < bytes.length; ) {
      try {
        at += writeSync(this.descriptor, bytes, at);
      } catch (error) {
        const code = errorCode(error);
        if (code === "EAGAIN") pause();
        else if (this.descriptor === 2) return;
        else if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") throw new ClosedPipe();
        else throw new TyposError(`could not write the output: ${causeOf(error)}`, EXIT.io);
      }
    }
  }
}

function mayBeTerminal(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    return stats.isCharacterDevice() && (process.platform === "win32" || stats.rdev !== statSync("/dev/null").rdev);
  } catch {
    return false;
  }
}
