import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { isGrammarWord, isInComment, isInElement, isInString, isKeyword, isSetOff, neighboursOf } from "./sentence.js";
import { standsAlone, tail } from "./shape.js";

/** Spellings that languages and their libraries fix. Nearly all are American, so `colour` in a name still counts. */
const API_SPELLING =
  /color|^center|^gr[ae]y|[iy]z(?:e[drs]?|ers|ing|able|ations?)$|^(?:licen[cs]e|dialog|catalog|analog|behavior|favorite|flavor|neighbor|honor|fiber|meter|miter|liter|artifact|program|fulfill|enroll|disk|check|draft)s?$|^(?:un)?(?:cancel|label|signal|marshal|dial|model|tunnel)l?(?:ed|ing|er|able|ation)$/;

function isInCodeOfDocument(hit: Hit): boolean {
  const isInSpan = hit.before.replaceAll("``", "`").split("`").length % 2 === 0;
  // Only an opening fence names a language, so a bare one may be closing.
  const fence = hit.textBefore.match(/^[ \t]*(?:```|~~~).*/gm)?.at(-1);
  return isInSpan || (fence !== undefined && /\w/.test(fence));
}

const CSS_DECLARATION = /(?:^|[{;"'])\s*[a-z-]+\s*:[^:;{}]*$/;

function isInProse(hit: Hit): boolean {
  const { before, after } = hit;
  if (!standsAlone(hit) || hit.inFileName) return false;
  const isDeclaration = /^[a-z-]*\s*:[^:]*;/.test(after) || (CSS_DECLARATION.test(before) && /^[^.]*[;}]/.test(after));
  if (isDeclaration) return false;
  if (fileKind(hit.file).isDocument) {
    const touchesCode = /(?:\w\.|[-=<$@/]-?|=["'])$/.test(tail(before, 2)) && !/[a-z]-$/i.test(tail(before, 2));
    return !touchesCode && !/^(?:\(| ?=|\.\w)/.test(after) && !isInCodeOfDocument(hit);
  }
  if (!isSetOff(hit)) return false;
  if (isInComment(hit)) return true;
  const { left, right } = neighboursOf(hit);
  const words = [...left, ...right];
  if (isInElement(hit)) return true;
  const isInLabel = isInString(hit) && /"[A-Z][^"]*$/.test(before + hit.word);
  if (isInLabel && words.length > 0) return true;
  // Code has runs of words too (`for color in colors`), but seldom with these.
  return words.some((word) => isGrammarWord(word) && !isKeyword(word));
}

/** A locale governs prose. `color`, `center` and `Serializable` in code are names that the author did not choose. */
export function isApiSpelling(hit: Hit): boolean {
  return hit.entry.kind === "dialect" && API_SPELLING.test(hit.word.toLowerCase()) && !isInProse(hit);
}
