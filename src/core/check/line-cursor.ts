import type { Kernel } from "../scan/kernel.js";
import type { Block } from "./blocks.js";

/** Knows the line and column of a place that only moves forward, across blocks. */
export class LineCursor {
  lineNumber = 1;
  byteColumn = 0;
  characterColumn = 0;
  private byteOffset = 0;

  constructor(private readonly kernel: Kernel) {}

  copy(): LineCursor {
    return Object.assign(new LineCursor(this.kernel), this);
  }

  /** Saves counting what another cursor in the same text has counted. */
  catchUpWith(other: LineCursor): void {
    if (other.byteOffset > this.byteOffset) Object.assign(this, other);
  }

  moveTo({ bytes, base }: Block, at: number): void {
    const { lineFeeds, lastLineStart } = this.kernel.measureLines(bytes, this.byteOffset - base, at);
    if (lineFeeds > 0) {
      this.lineNumber += lineFeeds;
      this.byteColumn = 0;
      this.characterColumn = 0;
    }
    this.byteColumn += at - lastLineStart;
    this.characterColumn += this.kernel.countCharacters(bytes, lastLineStart, at);
    this.byteOffset = base + at;
  }
}
