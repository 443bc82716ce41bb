import type { Hit } from "./hit.js";

/** The one edit that makes a word of its correction. */
export interface Slip {
  readonly kind: "dropped" | "added" | "doubled" | "swapped" | "replaced";
  /** Where the two first differ. */
  readonly index: number;
}

/** Undefined if the two are equal, or more than one edit apart. Both are in lower case. */
export function slipBetween(word: string, correction: string): Slip | undefined {
  let index = 0;
  while (index < word.length && word[index] === correction[index]) index++;
  const restsAgree = (inWord: number, inCorrection: number): boolean =>
    word.slice(index + inWord) === correction.slice(index + inCorrection);
  if (word.length === correction.length - 1) return restsAgree(0, 1) ? { kind: "dropped", index } : undefined;
  if (word.length === correction.length + 1) {
    return restsAgree(1, 0) ? { kind: word[index] === word[index - 1] ? "doubled" : "added", index } : undefined;
  }
  if (word.length !== correction.length || index === word.length) return undefined;
  if (restsAgree(1, 1)) return { kind: "replaced", index };
  const isSwap = word[index] === correction[index + 1] && word[index + 1] === correction[index] && restsAgree(2, 2);
  return isSwap ? { kind: "swapped", index } : undefined;
}

/** The slip from the hit's likeliest correction. A lost apostrophe or space is none. */
export function slipOf({ lowerCase, entry }: Hit): Slip | undefined {
  const [correction = ""] = entry.corrections;
  return correction.includes("'") || correction.includes(" ") ? undefined : slipBetween(lowerCase, correction);
}

/** Fingers swap and double letters. Few names are made so. */
export function isSlipOfFingers(hit: Hit): boolean {
  const kind = slipOf(hit)?.kind;
  return kind === "swapped" || kind === "doubled";
}

/** The slip touches the word's last letter, or cuts it off. */
export const isAtEnd = ({ kind, index }: Slip, word: string): boolean =>
  index >= word.length - (kind === "dropped" ? 0 : 1);

/** The slip touches the word's first or last letter, as cutting a word or adding to it does. */
export function isAtEdge(hit: Hit): boolean {
  const slip = slipOf(hit);
  if (!slip || slip.kind === "swapped") return false;
  return slip.index <= (slip.kind === "doubled" ? 1 : 0) || isAtEnd(slip, hit.lowerCase);
}

const INFLECTIONS = ["ing", "ed", "es", "s"];
const SHORTEST_STEM = 5;

/** The word without its inflection, where that still holds the slip. All forms of a project's own term start so. */
export function oddStemOf({ lowerCase, entry }: Hit): string {
  const stem = lowerCase.slice(
    0,
    lowerCase.length - (INFLECTIONS.find((each) => lowerCase.endsWith(each))?.length ?? 0),
  );
  return stem.length < SHORTEST_STEM || entry.corrections.some((each) => each.includes(stem)) ? lowerCase : stem;
}
