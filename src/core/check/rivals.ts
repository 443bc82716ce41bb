// typos:words detacted
import type { Dictionary } from "../dictionary/dictionary.js";
import type { Locale } from "../dictionary/entry.js";
import { slipBetween } from "../excuse/slip.js";
import type { WordInContext } from "./surroundings.js";

/** A shorter word is one slip from too many others for a file's words to tell. */
const SHORTEST_WITH_RIVALS = 6;
/** How far from a typo's first finding a rival is looked for, which bounds the work for each word. */
const REACH = 8 * 1024;
const LETTERS = /^[a-z]+$/;

function wordsOneSlipAway({ fileText, lowerCase, start, end }: WordInContext): string[] {
  const lookalikes = fileText.lookalikesOf(lowerCase, start - fileText.origin - REACH, end - fileText.origin + REACH);
  return [...lookalikes].filter((word) => slipBetween(lowerCase, word));
}

/** The dictionary lists no right words, but it knows one by correcting a swap of its letters to it. */
function isRightWord(word: string, dictionary: Dictionary, locale: Locale): boolean {
  for (let at = 1; at + 1 < word.length; at++) {
    const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
    if (dictionary.findWord(swapped, locale)?.corrections.includes(word)) return true;
  }
  return false;
}

/** `users` is no rival of `user`: a file that speaks of one thing has it in several forms. */
function isFormOf(word: string, correction: string): boolean {
  const [shorter = "", longer = ""] = [word, correction].sort((a, b) => a.length - b.length);
  return longer.startsWith(shorter.slice(0, -1));
}

/** The text near the hit has the correction, and not just as a part of the typo. */
function isUsedNear({ fileText, lowerCase, start, end }: WordInContext, correction: string): boolean {
  const to = end - fileText.origin + REACH;
  let at = fileText.find(correction, start - fileText.origin - REACH, to);
  if (!lowerCase.includes(correction)) return at >= 0;
  const overlap = lowerCase.length - 1;
  while (at >= 0 && fileText.find(lowerCase, at - overlap, at + correction.length + overlap) >= 0) {
    at = fileText.find(correction, at + 1, to);
  }
  return at >= 0;
}

function withRivals(hit: WordInContext, isRight: (word: string) => boolean): readonly string[] {
  const { corrections } = hit.entry;
  const used = corrections.filter((correction) => isUsedNear(hit, correction));
  if (used.length > 0) return [...new Set([...used, ...corrections])];
  const isRival = (word: string): boolean =>
    !corrections.some((correction) => isFormOf(word, correction)) && isRight(word);
  return [...wordsOneSlipAway(hit).filter(isRival), ...corrections];
}

/**
 * The hit's corrections, those that its file uses first. A file that says "detached" and never "detected" has both
 * offered for `detacted`, so neither is applied without asking.
 */
export function correctionsInFile(hit: WordInContext, dictionary: Dictionary, locale: Locale): readonly string[] {
  const { lowerCase } = hit;
  const { kind, corrections } = hit.entry;
  if (kind === "dialect" || lowerCase.length < SHORTEST_WITH_RIVALS) return corrections;
  const find = (): readonly string[] =>
    corrections.every((correction) => LETTERS.test(correction))
      ? withRivals(hit, (word) => isRightWord(word, dictionary, locale))
      : corrections;
  return hit.fileVerdicts.once("rivals", find, lowerCase);
}
