// AssemblyScript. Where things lie in the kernel's memory. Threads share the dictionary, and each has a room of its own.

// What all threads share, by address.
export const LENGTH_MASKS: usize = 0;
export const BIT_PATTERNS: usize = 1024;
export const FILTER: usize = 4096;
/** From here on the memory is laid out as the dictionary's file is, which starts with a header. */
export const DICTIONARY: usize = FILTER - 40;
export const PAIRS: usize = FILTER + (8 << 18);
/** Of both filters: words, then pairs. */
export const FILTER_BYTES: usize = (8 << 18) + (8 << 15);
export const TABLES: usize = FILTER + FILTER_BYTES;

/** The address of this thread's room. */
export declare const ROOM: usize;

// What lies in a room, by its offset there.
/** 64 bits each: what stands before the `'t` of a contraction that is spelt right. */
export const SOUND_STEMS: usize = 3072;
export const WORD_STARTS: usize = 4096;
export const WORD_ENDS: usize = 8448;
/** Room for 32,767 bytes of text, which the bitmaps above also bound, and for padding. */
export const TEXT_IN_ROOM: usize = 16384;
/** 32 bits each: the offset in the text, the length from bit 16, and the traits from bit 24. */
export const CANDIDATES: usize = 65536;
export const TRIGGERS: usize = 196608;
/** 64 bits each: a word's hash, with its offset in the low 16, which no filter uses. A zero stands before the first. */
export const WORDS: usize = 327688;
/** 32 bits each: where in `WORDS` those are that passed a filter. */
export const STOPS: usize = 589824;
/** 16 bytes each, as `trie.ts` packs them. */
export const RECENT_WORDS: usize = 720896;
export const NEEDLE_IN_ROOM: usize = 786432;
export const NEEDLE_BYTES: usize = 16384;
/** Room for a MiB of text to search, with a zero before it and padding after it. */
export const HAYSTACK_IN_ROOM: usize = NEEDLE_IN_ROOM + NEEDLE_BYTES + 64;
/** What is left of the room is for the caller to read a file into. */
export const BLOCK: usize = 1900544;

export const TEXT: usize = ROOM + TEXT_IN_ROOM;
export const NEEDLE: usize = ROOM + NEEDLE_IN_ROOM;
export const HAYSTACK: usize = ROOM + HAYSTACK_IN_ROOM;
