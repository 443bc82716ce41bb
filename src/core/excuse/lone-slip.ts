// typos:words hanges iinclude classl
import type { Spot } from "../place/spot.js";
import type { Hit } from "./hit.js";
import { slipOf } from "./slip.js";

/** A shorter word is too often a name, unless its letters are only swapped. */
const SHORTEST = 5;
const LEAST_USES_OF_CORRECTION = 2;

const isInRunningText = ({ place, isMention }: Spot): boolean =>
  (place === "comment" || place === "prose") && !isMention;

/**
 * The file has the word just once, and its correction several times. A name is written again wherever it is used,
 * whereas a slip stands alone among the right spellings. A lost first letter says nothing: `[Cc]hanges`.
 */
export function isLoneSlip(hit: Hit): boolean {
  const { lowerCase, entry, fileText } = hit;
  const [correction = ""] = entry.corrections;
  if (correction.endsWith(lowerCase) || (lowerCase.length < SHORTEST && slipOf(hit)?.kind !== "swapped")) return false;
  if (fileText.usesOf(lowerCase).length !== 1 || fileText.usesOf(correction).length < LEAST_USES_OF_CORRECTION)
    return false;
  // Outside a sentence, a letter before or behind a word makes a name: `-Iinclude`, `classl`.
  const extendsWord = lowerCase.startsWith(correction) || lowerCase.endsWith(correction);
  return !extendsWord || isInRunningText(hit.spot);
}
