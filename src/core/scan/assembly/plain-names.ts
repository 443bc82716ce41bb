// AssemblyScript. Finds the identifier around a word where the tokenizer would have nothing else to say: no address,
// data, number or escape can hold it. Property tests hold it to the tokenizer. Zeros surround the text.
// biome-ignore-all lint/correctness/noPrecisionLoss: integer literals have 64 bits in AssemblyScript
import { BACKSLASH, byteAt, isAmong, isInIdentifier, isLetter, SPACE } from "./bytes";

/** Shorter than base64 without any sign, as `skips.ts` has it. */
const LONGEST_STRETCH: usize = 80;
const COLON: u32 = 0x3a;
/** Bits by byte value, below 64. `"<>`, which end a stretch as white space and square brackets do. */
const BREAKS: u64 = 0x5000000400000000;
/** `%+/=`, and the zero beyond what the kernel sees. */
const SIGNS_OF_TOKENS: u64 = 0x2000882000000001;
/** `eyJ`, which starts a web token, as three bytes of a little-endian number. */
const TOKEN_HEADER: u32 = 0x4a7965;
/** `urn`, likewise. */
const URN: u32 = 0x6e7275;

function isBreak(byte: u32): bool {
  return byte - 1 < SPACE || isAmong(byte, BREAKS) || byte === 0x5b || byte === 0x5d;
}

function mayBeInToken(at: usize): bool {
  const byte = byteAt(at);
  if (byte === COLON) return load<u32>(at - 4) >> 8 === URN;
  const isSign = byte >= 0x80 || byte === 0x40 || byte === BACKSLASH || isAmong(byte, SIGNS_OF_TOKENS);
  return isSign || (load<u32>(at) & 0xffffff) === TOKEN_HEADER;
}

function isPlainStretch(word: usize): bool {
  let start = word;
  for (; !isBreak(byteAt(start - 1)); start--)
    if (word - start > LONGEST_STRETCH || mayBeInToken(start - 1)) return false;
  for (let at = word; !isBreak(byteAt(at)); at++) if (at - start > LONGEST_STRETCH || mayBeInToken(at)) return false;
  return true;
}

function isHexadecimal(word: usize, size: usize): bool {
  for (let at = word; at < word + size; at++) if ((byteAt(at) | 0x20) > 0x66) return false;
  return true;
}

/** Where the word's identifier starts; 0 if only the tokenizer can tell. */
export function plainNameStart(word: usize, size: usize): usize {
  if (isHexadecimal(word, size) || !isPlainStretch(word)) return 0;
  let start = word;
  while (isInIdentifier(byteAt(start - 1))) start--;
  return isLetter(byteAt(start)) ? start : 0;
}

export function nameEnd(word: usize): usize {
  let end = word;
  while (isInIdentifier(byteAt(end))) end++;
  return end;
}
