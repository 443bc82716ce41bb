// How far an entry can be trusted without a word from its surroundings.
import { isDemoted } from "../dictionary/entry.js";
import type { Use } from "./file-text.js";
import type { Hit } from "./hit.js";
import { isListed } from "./shape.js";
import { isSlipOfFingers } from "./slip.js";

/** Short words lie close together, so one slip from a short stem often lands on somebody's name for something. */
const LONGEST_DOUBTFUL_GUESS = 7;
const LONGEST_DOUBTFUL_LISTED = 5;

/** Neither another dialect's spelling nor a lost apostrophe or space. */
export const isSlipOfLetters = ({ entry }: Hit): boolean =>
  entry.kind !== "dialect" && !entry.corrections.some((each) => each.includes("'") || each.includes(" "));

/** The word is somebody's name for something about as often as it is a slip. */
export function isDoubtful(hit: Hit): boolean {
  const isShort = hit.word.length <= (isListed(hit) ? LONGEST_DOUBTFUL_LISTED : LONGEST_DOUBTFUL_GUESS);
  return (isShort || isDemoted(hit.entry)) && isSlipOfLetters(hit) && !isSlipOfFingers(hit);
}

export const usesOfWord = ({ fileText, lowerCase }: Hit): number => fileText.usesOf(lowerCase).length;

/** Whoever slips on a word has mostly written it right elsewhere in the file. */
export const usesOfCorrections = ({ entry, fileText }: Hit): number =>
  Math.max(...entry.corrections.map((correction) => fileText.usesOf(correction).length));

export function isInCode({ fileText }: Hit, use: Use): boolean {
  const { place } = fileText.spotOf(use);
  return place === "name" || place === "key";
}
