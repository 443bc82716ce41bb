import { decodeKeepingOffsets, LINE_FEED } from "../text/utf8.js";
import type { ByteRange, Pattern } from "./pattern.js";

function covers(ranges: readonly ByteRange[], offset: number): boolean {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return (ranges[low]?.start ?? Infinity) <= offset;
}

/** A part of the text, with the matches of each pattern in it, found on first need. */
class SearchedPart {
  private text: string | undefined;
  private readonly matches = new Map<Pattern, ByteRange[]>();

  constructor(
    private readonly bytes: Uint8Array,
    readonly start: number,
    readonly end: number,
  ) {}

  ignores(pattern: Pattern, start: number, end: number): boolean {
    let ranges = this.matches.get(pattern);
    if (!ranges) {
      this.text ??= decodeKeepingOffsets(this.bytes.subarray(this.start, this.end));
      ranges = pattern.rangesIn(this.text);
      this.matches.set(pattern, ranges);
    }
    return covers(ranges, start - this.start) || covers(ranges, end - 1 - this.start);
  }
}

/** Applies `extend-ignore-re`. `bytes` holds whole lines, or the whole text if any pattern can span lines. */
export class IgnoredSpans {
  private readonly whole: SearchedPart;
  private line: SearchedPart | undefined;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly patterns: readonly Pattern[],
  ) {
    this.whole = new SearchedPart(bytes, 0, bytes.length);
  }

  /** The first pattern with a match that covers the word's first or last byte. */
  patternOver(start: number, end: number): Pattern | undefined {
    return this.patterns.find((pattern) =>
      (pattern.staysWithinLine ? this.lineAt(start) : this.whole).ignores(pattern, start, end),
    );
  }

  private lineAt(offset: number): SearchedPart {
    if (!this.line || offset < this.line.start || offset >= this.line.end) {
      const end = this.bytes.indexOf(LINE_FEED, offset);
      const start = this.bytes.lastIndexOf(LINE_FEED, offset) + 1;
      this.line = new SearchedPart(this.bytes, start, end < 0 ? this.bytes.length : end);
    }
    return this.line;
  }
}
