// AssemblyScript. Measures lines and columns, 64 bytes at a time.
import { TEXT } from "./layout";
import { rangeMask } from "./words";

let lastLine: usize = 0;

export function countLineFeeds(length: usize): i32 {
  memory.fill(TEXT + length, 0, 64);
  let count: u64 = 0;
  let lastOffset: usize = 0;
  let lastMask: u64 = 0;
  for (let offset: usize = 0; offset < length; offset += 64) {
    const mask = inline.always(rangeMask(TEXT + offset, 0x0a, 1));
    count += popcnt(mask);
    lastOffset = mask !== 0 ? offset : lastOffset;
    lastMask = mask !== 0 ? mask : lastMask;
  }
  lastLine = lastOffset + 64 - <usize>clz(lastMask);
  return <i32>count;
}

/** The offset after the last line feed that was counted. */
export function lastLineStart(): usize {
  return lastLine;
}

/** How many bytes come before the first that is not ASCII. */
export function asciiLength(length: usize): usize {
  memory.fill(TEXT + length, 0x80, 16);
  let offset: usize = 0;
  while (i8x16.bitmask(v128.load(TEXT + offset)) === 0) offset += 16;
  return offset + <usize>ctz(i8x16.bitmask(v128.load(TEXT + offset)));
}
