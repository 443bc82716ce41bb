// AssemblyScript. Where things lie in the kernel's memory.

export const LENGTH_MASKS: usize = 0;
export const BIT_PATTERNS: usize = 1024;
export const WORD_STARTS: usize = 4096;
export const WORD_ENDS: usize = 8448;
/** Room for 32,767 bytes of text, which the bitmaps above also bound, and for padding. */
export const TEXT: usize = 16384;
/** 32 bits each: the offset in the text, the length from bit 16, and the kind from bit 24. */
export const CANDIDATES: usize = 65536;
export const TRIGGERS: usize = 196608;
/** 32 bits each, as `kernel.ts` packs them. */
export const STOPS: usize = 327680;
/** 16 bytes each, as `trie.ts` packs them. */
export const RECENT_WORDS: usize = 524288;
export const FILTER: usize = 589824;
export const PAIRS: usize = FILTER + (8 << 18);
/** Of both filters: words, then pairs. */
export const FILTER_BYTES: usize = (8 << 18) + (8 << 15);
export const TABLES: usize = FILTER + FILTER_BYTES;
