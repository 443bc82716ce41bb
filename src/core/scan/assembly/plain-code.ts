// AssemblyScript. Tells from the bytes beside a word that it can be no finding. Zeros surround the text. Property tests
// hold each test here to the tokenizer or the rule that it stands for.
import { BACKSLASH, byteAt, isAmong, isInIdentifier, isLower, isUpper, SPACE } from "./bytes";

/** As in `excuse/shortcut.ts`: from these lengths on, a demoted word can count in a compound, or in camel case. */
const SHORTEST_LONG_WORD: usize = 5;
const SHORTEST_IN_CAMEL_CASE: usize = 4;

const HYPHEN: u32 = 0x2d;
const PERCENT: u32 = 0x25;
/** As two bytes of a little-endian number. */
const SPACE_AND_EQUALS: u32 = 0x3d20;
// Bits by byte value, below 64. White space and control characters may stand on either side of a sentence's word.
const BLANKS: u64 = ((<u64>1) << 33) - 1;
/** `"'(*` and `/>` */
const PRECEDES_WORD: u64 = BLANKS | ((<u64>0x40008584) << 32);
/** `!"'),.:;?` */
const ENDS_PHRASE: u64 = (<u64>0x8c005286) << 32;
/** Those, and `<` */
const FOLLOWS_WORD: u64 = BLANKS | ENDS_PHRASE | ((<u64>1) << 0x3c);

function joinsWords(byte: u32): bool {
  return byte === HYPHEN || byte >= 0x80 || isInIdentifier(byte);
}

/** It is in capitals, short and in a longer name, assigned to, or next to a sign of code, where the rule `abbreviation` excuses it. */
export function isPlainlyCode(word: usize, size: usize): bool {
  const before = byteAt(word - 1);
  const after = byteAt(word + size);
  if (isUpper(byteAt(word + 1))) return true;
  if (size >= SHORTEST_LONG_WORD && (joinsWords(before) || joinsWords(after))) return false;
  if (<u32>load<u16>(word + size) === SPACE_AND_EQUALS && !joinsWords(before)) return true;
  if (size >= SHORTEST_IN_CAMEL_CASE && (isUpper(after) || (isUpper(byteAt(word)) && isLower(before)))) return false;
  if (after < 0x80 && after !== BACKSLASH && !isAmong(after, FOLLOWS_WORD)) return true;
  if (isAmong(after, ENDS_PHRASE) && isInIdentifier(byteAt(word + size + 1))) return true;
  if (before >= 0x80 || isAmong(before, PRECEDES_WORD)) return false;
  return byteAt(word - 2) !== BACKSLASH && byteAt(word - 3) !== PERCENT;
}

/** The letter from U+00C0 to U+017F whose two bytes start at `at`; else 0. */
function latinLetterAt(at: usize): u32 {
  const lead = byteAt(at);
  const trail = byteAt(at + 1);
  if (lead - 0xc3 > 2 || (trail & 0xc0) !== 0x80) return 0;
  const letter = ((lead & 0x1f) << 6) | (trail & 0x3f);
  const isSign = letter === 0xd7 || letter === 0xf7;
  return isSign ? 0 : letter;
}

/** Beyond U+00FF capitals and small letters take turns, in runs that start on an even or an odd number. */
function isSmallLatin(letter: u32): bool {
  if (letter < 0x100) return letter >= 0xdf;
  const isSmallIfEven = letter - 0x138 < 17 || letter >= 0x178;
  return letter !== 0x178 && ((letter & 1) === 0) === isSmallIfEven;
}

/** An accented letter goes on with it, so it is only a piece of a word. Translations are full of these. */
export function isPieceOfWord(word: usize, size: usize): bool {
  return isSmallLatin(latinLetterAt(word + size)) || (isLower(byteAt(word)) && latinLetterAt(word - 2) !== 0);
}

/** An identifier is sought only so far back, which bounds the work for any text. */
const LONGEST_ESCAPE: usize = 64;

/** A backslash takes the identifier after it along, unless that starts as `\n`, `\r` or `\t` does. */
export function isInEscape(word: usize): bool {
  let start = word;
  while (word - start < LONGEST_ESCAPE && isInIdentifier(byteAt(start - 1))) start--;
  const first = byteAt(start);
  return byteAt(start - 1) === BACKSLASH && first !== 0x6e && first !== 0x72 && first !== 0x74;
}

/** As `CONTEXT_BYTES` in `excuse/hit.ts`. */
const ORIGINAL_REACH: usize = 1024;
const TAB: u32 = 0x09;
const LINE_FEED: u32 = 0x0a;
const RETURN: u32 = 0x0d;
const QUOTE: u32 = 0x22;
/** The starts of `msgid` and `<source>`, as four bytes of a little-endian number. */
const GETTEXT_ORIGINAL: u32 = 0x6967736d;
const QT_ORIGINAL: u32 = 0x756f733c;

/** A line that starts with a quote goes on with the one above. */
function startsEntry(at: usize): bool {
  const previous = byteAt(at - 1);
  return (previous === LINE_FEED || (previous === RETURN && byteAt(at) !== LINE_FEED)) && byteAt(at) !== QUOTE;
}

/** It is in a `msgid` or a `<source>`, which a translation keeps in English, or its line starts out of sight. */
export function mayBeInOriginal(word: usize): bool {
  let at = word;
  for (; word - at < ORIGINAL_REACH && !startsEntry(at); at--) if (byteAt(at - 1) === 0) return true;
  while (byteAt(at) === SPACE || byteAt(at) === TAB) at++;
  return load<u32>(at) === GETTEXT_ORIGINAL || load<u32>(at) === QT_ORIGINAL;
}
