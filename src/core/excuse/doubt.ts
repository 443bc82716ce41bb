// How far an entry can be trusted without a word from its surroundings.
import { isDemoted } from "../dictionary/entry.js";
import type { Hit } from "./hit.js";
import { isAllCapitals, isListed } from "./shape.js";
import { isSlipOfFingers } from "./slip.js";

/** Short words lie close together, so one slip from a short stem often lands on somebody's name for something. */
export const LONGEST_DOUBTFUL_GUESS = 8;
const LONGEST_DOUBTFUL_LISTED = 5;
/** A smaller file has too few words for the lack of one to mean anything. */
const SMALLEST_TELLING_BYTES = 1024;

/** Neither another dialect's spelling nor a lost apostrophe or space. */
export const isSlipOfLetters = ({ entry }: Hit): boolean =>
  entry.kind !== "dialect" && !entry.corrections.some((each) => each.includes("'") || each.includes(" "));

/** The word is somebody's name for something about as often as it is a slip. Capitals run words together at any length. */
export function isDoubtful(hit: Hit): boolean {
  const { word, entry } = hit;
  const isShort = word.length <= (isListed(hit) ? LONGEST_DOUBTFUL_LISTED : LONGEST_DOUBTFUL_GUESS);
  const mayBeName = isShort || isDemoted(entry) || (!isListed(hit) && isAllCapitals(word));
  return mayBeName && isSlipOfLetters(hit) && !isSlipOfFingers(hit);
}

export const isInTellingFile = (hit: Hit): boolean => hit.bytesSeen >= SMALLEST_TELLING_BYTES;

/** Whoever slips on a word has mostly written it right elsewhere in the file. */
export const hasCorrectionInFile = ({ entry, fileText }: Hit): boolean =>
  entry.corrections.some((correction) => fileText.has(correction));
