// typos:words hanges iinclude classl
import type { Spot } from "../place/spot.js";
import type { Hit } from "./hit.js";
import { slipOf } from "./slip.js";

/** A shorter word is often a name, unless its letters are only swapped. */
const SHORTEST_PLAIN_SLIP = 5;
const FEW_USES = 2;
/** So many right spellings speak even against a short word or a common abbreviation. */
export const MANY_USES = 8;

export const isUsedOnce = ({ fileText, lowerCase }: Hit): boolean => fileText.usesOf(lowerCase).length === 1;

export const isInRunningText = ({ place, isMention }: Spot): boolean =>
  (place === "comment" || place === "prose") && !isMention;

/**
 * The file has the word just once, and its correction several times. A name is written again wherever it is used,
 * whereas a slip stands alone among the right spellings. A lost first letter says nothing: `[Cc]hanges`.
 */
export function isLoneSlip(hit: Hit, leastUsesOfCorrection = FEW_USES): boolean {
  const { lowerCase, entry, fileText } = hit;
  const [correction = ""] = entry.corrections;
  const isShort = lowerCase.length < SHORTEST_PLAIN_SLIP && slipOf(hit)?.kind !== "swapped";
  if (correction.endsWith(lowerCase) || (isShort && leastUsesOfCorrection < MANY_USES)) return false;
  if (!isUsedOnce(hit) || fileText.usesOf(correction).length < leastUsesOfCorrection) return false;
  // Outside a sentence, a letter before or behind a word makes a name: `-Iinclude`, `classl`.
  const extendsWord = lowerCase.startsWith(correction) || lowerCase.endsWith(correction);
  return !extendsWord || isInRunningText(hit.spot);
}
