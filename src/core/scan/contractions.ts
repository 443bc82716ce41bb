// typos:words mightn
import { lazy } from "../lazy.js";
import { ASCII_IDENTIFIER, isIn, LOWER, runEnd, UPPER } from "./characters.js";

/** What stands before the `'t` of each negative contraction, commonest first. */
export const NEGATIVE_STEMS =
  "don doesn can isn won didn shouldn wasn aren couldn wouldn hasn haven weren hadn mustn needn ain shan mightn";

/** The typeset apostrophe, and the opening quote and the accent that people take for it; the quotes in Windows-1252 too. */
const BEYOND_ASCII = ["\xe2\x80\x99", "\xe2\x80\x98", "\xc2\xb4", "\x92", "\x91"];
/** Also as typed, and as strings and markup escape it. */
const APOSTROPHES = ["''", "'", "\\'", "&#39;", "&#x27;", "&apos;", "&rsquo;", ...BEYOND_ASCII];
const FIRST_BYTES = APOSTROPHES.map((apostrophe) => apostrophe.charCodeAt(0));
const APOSTROPHE = 0x27;
const LONGEST_ENDING = 3;

function has(bytes: Uint8Array, at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[at + index] !== text.charCodeAt(index)) return false;
  return true;
}

/** Where the apostrophe at `at` ends; 0 if there is none. */
export function apostropheEnd(bytes: Uint8Array, at: number): number {
  if (!FIRST_BYTES.includes(bytes[at] ?? 0)) return 0;
  for (const apostrophe of APOSTROPHES) if (has(bytes, at, apostrophe)) return at + apostrophe.length;
  return 0;
}

/** Where the letters end that an apostrophe joins to the word before `wordEnd`; else 0. `u't'` is a literal. */
export function contractionEnd(bytes: Uint8Array, wordEnd: number): number {
  const start = apostropheEnd(bytes, wordEnd);
  if (start === 0) return 0;
  const end = runEnd(bytes, start, start + LONGEST_ENDING, LOWER | UPPER);
  const isLiteral = start === wordEnd + 1 && bytes[end] === APOSTROPHE;
  return end === start || isLiteral || isIn(bytes[end], ASCII_IDENTIFIER) ? 0 : end;
}

/** Five bits tell letters apart and fold their case, so a short word fits a number. */
function packed(letterAt: ArrayLike<number>, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 32 + ((letterAt[at] ?? 0) & 31);
  return value;
}

const packedStems = lazy(
  () =>
    new Set(
      NEGATIVE_STEMS.split(" ").map((stem) =>
        packed(
          [...stem].map((letter) => letter.charCodeAt(0)),
          0,
          stem.length,
        ),
      ),
    ),
);

/** The word starts a negative contraction that is spelt right, as nearly all are. */
export function isSoundContraction(bytes: Uint8Array, wordStart: number, wordEnd: number): boolean {
  const letter = bytes[apostropheEnd(bytes, wordEnd)] ?? 0;
  return (letter | 32) === 0x74 && packedStems().has(packed(bytes, wordStart, wordEnd));
}
