import type { Kernel } from "../scan/kernel.js";
import { lengthIn } from "../text/positions.js";
import { LINE_FEED } from "../text/utf8.js";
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

  moveTo({ bytes, base }: Block, at: number): void {
    let from = this.byteOffset - base;
    const lineFeeds = this.kernel.countLineFeeds(bytes, from, at);
    if (lineFeeds > 0) {
      this.lineNumber += lineFeeds;
      this.byteColumn = 0;
      this.characterColumn = 0;
      from = bytes.lastIndexOf(LINE_FEED, at - 1) + 1;
    }
    this.byteColumn += at - from;
    this.characterColumn += lengthIn("utf-32", bytes, from, at);
    this.byteOffset = base + at;
  }
}
