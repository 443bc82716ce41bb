// Which slips a word can suffer, and how often each is made. vetting/rate-slips.ts fits the factors to mined fixes.
import { spliceBetween } from "../../src/core/dictionary/entry-codec.js";
import { SLIPS, type Slip } from "../../src/core/dictionary/slips.js";
import { attestedSlips } from "./attested.js";
import { Factors, step } from "./factors.js";
import { LetterModel, SYMBOLS, symbolAt } from "./letters.js";
import { readKeys, readTable } from "./tables.js";

const ALPHABET = [..."abcdefghijklmnopqrstuvwxyz"];
const OF_ONE_LETTER = ["drop", "add", "replace", "swap"] as const;
const OF_SEVERAL = ["drop-two", "double-two", "swap-across", "move-by-two", "confuse-spelling"] as const;
const BORROWED = ["listed-in-another-form", "two-listed"] as const;
export const SLIP_KINDS = [...OF_ONE_LETTER, ...OF_SEVERAL, ...BORROWED];
export const [DROP, ADD, REPLACE, SWAP] = [0, 1, 2, 3];

/** The first letter, the second, the middle, the last but one, the last. */
export const PLACES = 5;
const LENGTHS = 14;
const LOOKS = 12;
/** How much of the log-chance of a word's spelling is lost from one step of `looks` to the next. */
const LOSS_PER_LOOK = 1.5;

/** Why a finger would type this letter here: the first of these rules that makes the slip. */
const CAUSES = ["replace-vowel", "replace-sound", "replace-by-key-beside", "replace-by-key-above-or-below"];
const [TWIN, TWO_AWAY, THREE_AWAY, NO_CAUSE] = [0, 1, 2, 3].map((index) => CAUSES.length + index) as [
  number,
  number,
  number,
  number,
];

/** Each is a row of factors for each kind of slip. Those of letters are left out for slips of several. */
const TRAITS = { rate: 1, place: PLACES, length: LENGTHS, looks: LOOKS };
const TRAITS_OF_LETTERS = { cause: NO_CAUSE + 1, letter: SYMBOLS, before: SYMBOLS ** 2, after: SYMBOLS ** 2 };
/** `looks` costs the most to work out, so it comes last. */
const TRAIT_NAMES = ["rate", "place", "length", ...Object.keys(TRAITS_OF_LETTERS), "looks"];
const LOOKS_AT = TRAIT_NAMES.length - 1;

export function slipFactors(): Factors {
  const rowsOf = (kind: string, index: number): [string, number][] =>
    Object.entries(index <= SWAP ? { ...TRAITS, ...TRAITS_OF_LETTERS } : TRAITS).map(([trait, size]) => [
      `${kind} ${trait}`,
      size,
    ]);
  return new Factors(new Map([["none", 1], ...SLIP_KINDS.flatMap(rowsOf)]));
}

/** Enough for most letters of a term to be dropped or swapped, even if the corpus lacks it. */
const LEAST_WEIGHT_OF_A_TERM = 300;

/** The words that slips are made from, each with how many fixes it can expect, in thousandths. */
export function readStems(): Map<string, number> {
  const stems = new Map(readTable("stems").map(([stem, weight]) => [stem, Number(weight)]));
  for (const term of readKeys("terms")) stems.set(term, Math.max(stems.get(term) ?? 0, LEAST_WEIGHT_OF_A_TERM));
  return stems;
}

/** Is told that `text` takes the place of `word[start..end]`. `kind` is an index into `SLIP_KINDS`. */
export type SlipVisitor = (kind: number, start: number, end: number, text: string) => void;

export function placeOf(word: string, start: number, end: number): number {
  if (start === 0) return 0;
  if (end === word.length) return PLACES - 1;
  if (end === word.length - 1) return PLACES - 2;
  return start === 1 ? 1 : 2;
}

/** For each pair of symbols, the cause for which the second is typed in place of the first. */
function causesOfPairs(): Uint8Array {
  const causes = new Uint8Array(SYMBOLS ** 2).fill(NO_CAUSE);
  for (const [cause, rule] of [...CAUSES.entries()].reverse()) {
    for (const letter of ALPHABET) {
      for (const other of (SLIPS[rule] as Slip)(letter))
        causes[symbolAt(letter, 0) * SYMBOLS + symbolAt(other, 0)] = cause;
    }
  }
  return causes;
}

/** Tens of millions of slips are rated in a build, so none becomes a string or an object here. */
export class SlipModel {
  readonly letters: LetterModel;
  private readonly causes = causesOfPairs();
  private readonly rules: readonly Slip[];
  /** For each kind, where the row of each trait starts. */
  private readonly rows: readonly Int32Array[];
  private readonly bestLooks: readonly number[];
  private readonly traits = new Int32Array(TRAIT_NAMES.length);

  constructor(
    readonly factors: Factors,
    stems: ReadonlyMap<string, unknown>,
    listed: ReadonlyMap<string, readonly string[]>,
  ) {
    this.letters = new LetterModel(stems.keys());
    const attested = attestedSlips(listed, (text) => stems.has(text));
    this.rules = [...OF_SEVERAL.map((rule) => SLIPS[rule] as Slip), ...BORROWED.map((rule) => attested[rule])];
    this.rows = SLIP_KINDS.map((kind, index) =>
      Int32Array.from(TRAIT_NAMES, (trait) =>
        factors.startOf(index <= SWAP || trait in TRAITS ? `${kind} ${trait}` : "none"),
      ),
    );
    this.bestLooks = SLIP_KINDS.map((kind) => {
      const start = factors.startOf(`${kind} looks`);
      return Math.max(...factors.values.subarray(start, start + LOOKS));
    });
  }

  /** What the usual slip of a kind rates. */
  usualRate(kind: number): number {
    return this.factors.values[this.rows[kind]?.[0] ?? 0] as number;
  }

  /** Slips of several letters come first, and one of those may come again under another kind. */
  eachSlip(word: string, visit: SlipVisitor, isWanted = (_kind: number) => true): void {
    for (const [index, rule] of this.rules.entries()) {
      const kind = OF_ONE_LETTER.length + index;
      for (const typo of isWanted(kind) ? new Set(rule(word)) : []) {
        const { start, end, text } = spliceBetween(word, typo);
        if (typo !== word) visit(kind, start, end, text);
      }
    }
    const [adds, replaces] = [isWanted(ADD), isWanted(REPLACE)];
    for (let at = 0; at <= word.length; at++) {
      const [previous, own, next] = [word.charAt(at - 1), word.charAt(at), word.charAt(at + 1)];
      if (own && own !== previous) visit(DROP, at, at + 1, "");
      if (next && next !== own) visit(SWAP, at, at + 2, next + own);
      if (adds) for (const letter of ALPHABET) if (letter !== previous) visit(ADD, at, at, letter);
      if (replaces && own) for (const letter of ALPHABET) if (letter !== own) visit(REPLACE, at, at + 1, letter);
    }
  }

  /** How often the slip is made for each unit of its stem's weight, or 0 if that is sure to be under `least`. */
  rate(word: string, kind: number, start: number, end: number, text: string, least: number): number {
    const plain = this.factors.product(this.plainTraits(word, kind, start, end, text), 0, LOOKS_AT);
    if (plain * (this.bestLooks[kind] as number) < least) return 0;
    return plain * (this.factors.values[this.looksOf(word, kind, start, end, text)] as number);
  }

  /** The slip's factors, until the next call. */
  traitsOf(word: string, kind: number, start: number, end: number, text: string): Int32Array {
    const traits = this.plainTraits(word, kind, start, end, text);
    traits[LOOKS_AT] = this.looksOf(word, kind, start, end, text);
    return traits;
  }

  private plainTraits(word: string, kind: number, start: number, end: number, text: string): Int32Array {
    const { traits } = this;
    const rows = this.rows[kind] as Int32Array;
    traits[0] = 0;
    traits[1] = placeOf(word, start, end);
    traits[2] = step(word.length - 3, LENGTHS);
    if (kind <= SWAP) {
      const letter = kind === DROP ? symbolAt(word, start) : symbolAt(text, 0);
      // For a letter that is replaced or overtaken, "before" is the letter that belongs in its place.
      const before = symbolAt(word, kind === DROP || kind === ADD ? start - 1 : start);
      const after = symbolAt(word, end);
      traits[3] = this.causeOf(word, start, end, letter, before, kind === ADD ? after : before);
      traits[4] = letter;
      traits[5] = before * SYMBOLS + letter;
      traits[6] = letter * SYMBOLS + after;
    } else traits.fill(0, 3);
    for (let at = 0; at < LOOKS_AT; at++) traits[at] = (traits[at] as number) + (rows[at] as number);
    return traits;
  }

  /** A slip that still looks like a word is seen less easily, so more of those stay in a text. */
  private looksOf(word: string, kind: number, start: number, end: number, text: string): number {
    const right = this.letters.logChanceAround(word, start, end, word.slice(start, end));
    const loss = right - this.letters.logChanceAround(word, start, end, text);
    return (this.rows[kind]?.[LOOKS_AT] as number) + step(loss / LOSS_PER_LOOK + 2, LOOKS);
  }

  private causeOf(word: string, start: number, end: number, letter: number, one: number, other: number): number {
    if (symbolAt(word, start - 1) === letter || symbolAt(word, end) === letter) return TWIN;
    if (symbolAt(word, start - 2) === letter || symbolAt(word, end + 1) === letter) return TWO_AWAY;
    const ofPair = Math.min(
      this.causes[one * SYMBOLS + letter] as number,
      this.causes[other * SYMBOLS + letter] as number,
    );
    if (ofPair !== NO_CAUSE) return ofPair;
    return symbolAt(word, start - 3) === letter || symbolAt(word, end + 2) === letter ? THREE_AWAY : NO_CAUSE;
  }
}
