// typos:words hanges iinclude classl
// A name is written again wherever it is used, whereas a slip stands alone among the right spellings.
import { usesOfCorrections, usesOfWord } from "./doubt.js";
import type { Hit } from "./hit.js";
import { isSetOff } from "./sentence.js";
import { corrects, endsCorrection, follows, isAllCapitals, isInCamelCase, standsAlone } from "./shape.js";
import { SHORTEST_IN_CAMEL_CASE, SHORTEST_LONG_WORD } from "./shortcut.js";
import { isAtEdge, slipOf } from "./slip.js";
import { isClearSlip } from "./slip-in-name.js";

/** A slip can be copied a few times. */
const MOST_USES_OF_SLIP = 3;
export const FEW_USES = 2;
/** So many right spellings speak even against a short word or a common abbreviation. */
const MANY_USES = 8;

function isInRunningText(hit: Hit): boolean {
  const { place, isMention } = hit.spot;
  return (place === "comment" || place === "prose") && !isMention;
}

/**
 * The file has the word once, and its correction so often. A sign may have taken a first letter (`[Cc]hanges`), and outside
 * a sentence a letter before or behind a word makes a name: `-Iinclude`, `classl`.
 */
export function isAloneAmong(hit: Hit, rightUses: number): boolean {
  const { word } = hit;
  if ((endsCorrection(hit) && !follows(hit, " _")) || usesOfWord(hit) !== 1 || usesOfCorrections(hit) < rightUses)
    return false;
  return !(corrects(hit, word.slice(1)) || corrects(hit, word.slice(0, -1))) || isInRunningText(hit);
}

/** The file has the word a few times at most, and its correction more than twice as often. */
export function isFarOutnumbered(hit: Hit): boolean {
  const uses = usesOfWord(hit);
  return uses <= MOST_USES_OF_SLIP && usesOfCorrections(hit) > 2 * uses;
}

/** For an entry that is rare in code. Names are made by cutting a word or adding to it, so any other slip needs little. */
function isRareWordOutnumbered(hit: Hit): boolean {
  const slip = slipOf(hit);
  if (slip?.kind !== "swapped" && hit.word.length < SHORTEST_LONG_WORD)
    return slip?.kind === "dropped" && isAloneAmong(hit, MANY_USES);
  if (slip && slip.kind !== "swapped" && slip.kind !== "replaced" && (slip.index <= 1 || isAtEdge(hit)))
    return isAloneAmong(hit, FEW_USES);
  const uses = usesOfWord(hit);
  return uses > 0 && uses <= MOST_USES_OF_SLIP && usesOfCorrections(hit) >= uses;
}

/** Whether the file's right spellings show a demoted word to be a slip. Most count only where words are written out. */
export function isOutnumbered(hit: Hit): boolean {
  if (hit.entry.kind === "unsure" && isRareWordOutnumbered(hit)) return true;
  if (hit.word.length < SHORTEST_IN_CAMEL_CASE || isAllCapitals(hit.word)) return false;
  if (!(standsAlone(hit) ? isSetOff(hit) : isInCamelCase(hit))) return false;
  const isClear = hit.word.length >= SHORTEST_LONG_WORD && isClearSlip(hit);
  return isAloneAmong(hit, isClear ? 1 : MANY_USES) && (!standsAlone(hit) || isInRunningText(hit));
}
