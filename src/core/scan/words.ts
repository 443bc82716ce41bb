import { characterSize } from "../text/utf8.js";
import { DIGIT, isIn, LOWER, UPPER, unicodeKind } from "./characters.js";

function kindAt(bytes: Uint8Array, at: number, size: number): number {
  const byte = bytes[at] ?? 0;
  if (byte >= 0x80) return unicodeKind(bytes, at, size) & (LOWER | UPPER);
  if (isIn(byte, LOWER)) return LOWER;
  if (isIn(byte, UPPER)) return UPPER;
  return isIn(byte, DIGIT) ? DIGIT : 0;
}

/**
 * Splits an identifier at case changes, digits and characters that have no case: `First10HTMLTokens` gives First, 10,
 * HTML and Tokens. An acronym gives up its last letter only where that and the next are ASCII, as in the kernel.
 */
export function forEachWord(
  bytes: Uint8Array,
  start: number,
  end: number,
  visit: (start: number, end: number) => void,
): void {
  let wordStart = start;
  let previous = 0;
  for (let at = start; at < end; ) {
    const size = characterSize(bytes, at);
    const kind = kindAt(bytes, at, size);
    const endsAcronym = isIn(bytes[at], UPPER) && at + 1 < end && isIn(bytes[at + 1], LOWER);
    const continues = kind === previous ? !endsAcronym : previous === UPPER && kind === LOWER;
    if (!continues) {
      if (previous !== 0) visit(wordStart, at);
      wordStart = at;
    }
    previous = kind;
    at += size;
  }
  if (previous !== 0) visit(wordStart, end);
}
