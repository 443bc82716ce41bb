// AssemblyScript. Finds where the ASCII words of the text start and end, 64 bytes at a time.
import { ROOM, TEXT, TEXT_IN_ROOM, WORD_ENDS, WORD_STARTS } from "./layout";

/** A longer word is reported as if it ended here; no entry is that long. */
export const MAX_WORD_BYTES: u64 = 56;

function inRange(bytes: v128, first: i32, count: i32): v128 {
  return i8x16.lt_s(i8x16.add(bytes, i8x16.splat(<i8>(128 - first))), i8x16.splat(<i8>(count - 128)));
}

export function rangeMask(at: usize, first: i32, count: i32): u64 {
  return (
    <u64>i8x16.bitmask(inline.always(inRange(v128.load(at), first, count))) |
    ((<u64>i8x16.bitmask(inline.always(inRange(v128.load(at, 16), first, count)))) << 16) |
    ((<u64>i8x16.bitmask(inline.always(inRange(v128.load(at, 32), first, count)))) << 32) |
    ((<u64>i8x16.bitmask(inline.always(inRange(v128.load(at, 48), first, count)))) << 48)
  );
}

function escapeSigns(bytes: v128): v128 {
  return v128.or(i8x16.eq(bytes, i8x16.splat(0x5c)), i8x16.eq(bytes, i8x16.splat(0x25)));
}

/** The bytes that belong to an escape, not to a word: the `n` of `\n`, the `F` of `%2F`. */
function escapedMask(at: usize): u64 {
  return rangeMask(at - 1, 0x5c, 1) | (rangeMask(at - 2, 0x25, 1) & rangeMask(at - 1, 0x30, 10));
}

/** Fills two bitmaps: the first byte of each word, and the byte after its last. */
export function markWords(length: usize): void {
  memory.fill(TEXT + length, 0, 192);
  let lowerCarry: u64 = 0;
  let upperCarry: u64 = 0;
  let escapeCarry = false;
  for (let offset: usize = 0; offset < length + 64; offset += 64) {
    const at = ROOM + TEXT_IN_ROOM + offset;
    let lower = inline.always(rangeMask(at, 0x61, 26));
    let upper = inline.always(rangeMask(at, 0x41, 26));
    const hasEscape = v128.any_true(
      v128.or(
        v128.or(inline.always(escapeSigns(v128.load(at))), inline.always(escapeSigns(v128.load(at, 16)))),
        v128.or(inline.always(escapeSigns(v128.load(at, 32))), inline.always(escapeSigns(v128.load(at, 48)))),
      ),
    );
    if (hasEscape || escapeCarry) {
      const kept = ~escapedMask(at);
      lower &= kept;
      upper &= kept;
    }
    const afterLower = (lower << 1) | lowerCarry;
    const afterUpper = (upper << 1) | upperCarry;
    const beforeLower = (lower >> 1) | ((<u64>(<u32>(load<u8>(at, 64) - 0x61) < 26)) << 63);
    const letters = lower | upper;
    const afterLetter = afterLower | afterUpper;
    const starts = (letters & ~afterLetter) | (upper & (afterLower | (afterUpper & beforeLower)));
    store<u64>(ROOM + (offset >> 3), starts, WORD_STARTS);
    store<u64>(ROOM + (offset >> 3), afterLetter & (~letters | starts), WORD_ENDS);
    lowerCarry = lower >> 63;
    upperCarry = upper >> 63;
    escapeCarry = hasEscape;
  }
}

export function wordLength(start: usize): usize {
  const ends = load<u64>(ROOM + (start >> 3), WORD_ENDS) >> <u64>(start & 7);
  return <usize>ctz((ends & ~1) | ((<u64>1) << MAX_WORD_BYTES));
}

export function isWordStart(offset: usize): bool {
  return (<u32>load<u8>(ROOM + (offset >> 3), WORD_STARTS) & (1 << (<u32>(offset & 7)))) !== 0;
}

/** Where the word before the one at `start` starts; `start` if there is none. */
export function previousWordStart(start: usize): usize {
  let block = start & ~63;
  let starts = load<u64>(ROOM + (block >> 3), WORD_STARTS) & (((<u64>1) << (<u64>start)) - 1);
  while (starts === 0) {
    if (block === 0) return start;
    block -= 64;
    starts = load<u64>(ROOM + (block >> 3), WORD_STARTS);
  }
  return block + 63 - <usize>clz(starts);
}
