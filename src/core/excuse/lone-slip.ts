// typos:words hanges
import type { Hit } from "./hit.js";
import { slipOf } from "./slip.js";

/** A shorter word is too often a name, unless its letters are only swapped. */
const SHORTEST = 5;
const LEAST_USES_OF_CORRECTION = 2;

/**
 * The file has the word just once, and its correction several times. A name is written again wherever it is used,
 * whereas a slip stands alone among the right spellings. A lost first letter says nothing: `[Cc]hanges`.
 */
export function isLoneSlip(hit: Hit): boolean {
  const { lowerCase, entry, fileText } = hit;
  const [correction = ""] = entry.corrections;
  if (correction.endsWith(lowerCase) || (lowerCase.length < SHORTEST && slipOf(hit)?.kind !== "swapped")) return false;
  return fileText.usesOf(lowerCase).length === 1 && fileText.usesOf(correction).length >= LEAST_USES_OF_CORRECTION;
}
