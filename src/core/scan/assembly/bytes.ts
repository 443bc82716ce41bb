// AssemblyScript. Classes of single bytes.

export const SPACE: u32 = 0x20;
export const APOSTROPHE: u32 = 0x27;
export const BACKSLASH: u32 = 0x5c;
const UNDERSCORE: u32 = 0x5f;

export function byteAt(at: usize): u32 {
  return <u32>load<u8>(at);
}

/** `bits` has one bit for each byte value below 64. */
export function isAmong(byte: u32, bits: u64): bool {
  return byte < 64 && ((bits >> <u64>byte) & 1) !== 0;
}

export function isUpper(byte: u32): bool {
  return byte - 0x41 < 26;
}

export function isLower(byte: u32): bool {
  return byte - 0x61 < 26;
}

export function isLetter(byte: u32): bool {
  return isLower(byte | 0x20);
}

export function isInIdentifier(byte: u32): bool {
  return isLetter(byte) || byte - 0x30 < 10 || byte === UNDERSCORE;
}

/** The typeset apostrophe, U+2019. */
export function isTypesetAt(at: usize): bool {
  return (load<u32>(at) & 0xffffff) === 0x9980e2;
}
