// typos:words recieve doin reresolve
import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { isGrammarWord } from "./sentence.js";
import { standsAlone, tail } from "./shape.js";

const CORRECTION_FOLLOWS = /^\w*(?:\(\))?["'`]* ?(?:-+>|=>|→|to|with|should be) ?["'`]*([\w:.#-]+)/;

/** A changelog that names the typo it fixed: `Fix typo: recieve -> receive`, `the "recieve" typo`. */
export function isQuotedWithCorrection(hit: Hit): boolean {
  if (/^["'`] typo\b/.test(hit.after) && /["'`]$/.test(hit.before)) return true;
  const name = CORRECTION_FOLLOWS.exec(hit.after)?.[1]?.toLowerCase();
  return (
    name !== undefined &&
    hit.entry.corrections.some((correction) =>
      standsAlone(hit) ? name.startsWith(correction) : name.includes(correction),
    ) &&
    /typo|spell|\bfix|renam|\bchange/i.test(hit.before)
  );
}

/** An apostrophe stands for the missing letter: `doin'`. */
export function hasDroppedLetter(hit: Hit): boolean {
  if (!hit.word.endsWith("in") || !/^['’](?!\w)/.test(hit.after) || !standsAlone(hit)) return false;
  // An opening quote earlier in the line makes this one a closing quote.
  return hit.entry.corrections.includes(`${hit.word.toLowerCase()}g`) && !/(?:^|[^a-z])['‘`]/i.test(hit.before);
}

/** Any verb takes `re`, so `reresolve` is a coinage, unless people are known to write it by mistake. */
export function hasPrefix({ word, entry }: Hit): boolean {
  return entry.kind !== "listed" && /^re/i.test(word) && entry.corrections.includes(word.slice(2).toLowerCase());
}

const KEYWORDS_BEFORE = /(?:[\w.|-]+ ){1,6}$/;
const KEYWORDS_AFTER = /^(?: [\w.|-]+){1,6}/;
const FEWEST_IN_LIST = 4;

/** Those of `words` that go on from `first` in rising (1) or falling (-1) alphabetical order. */
function inOrder(first: string, words: readonly string[], direction: 1 | -1): string[] {
  const ordered: string[] = [];
  let last = first;
  for (const word of words) {
    if (direction === 1 ? word <= last : word >= last) break;
    ordered.push(word);
    last = word;
  }
  return ordered;
}

const wordsOf = (run: string | undefined): string[] => (run ? run.trim().toLowerCase().split(" ") : []);

/**
 * A list of keywords, as syntax highlighters have: seven words in alphabetical order, or five with the same initial.
 * Chance puts seven words of a sentence in order once in 5,000.
 */
export function isInWordList(hit: Hit): boolean {
  if (!standsAlone(hit)) return false;
  const word = hit.word.toLowerCase();
  const right = inOrder(word, wordsOf(KEYWORDS_AFTER.exec(hit.after)?.[0]), 1);
  const runBefore = hit.before.endsWith(" ") ? KEYWORDS_BEFORE.exec(tail(hit.before, 80))?.[0] : undefined;
  const left = inOrder(word, wordsOf(runBefore).reverse(), -1);
  if (left.length + right.length < FEWEST_IN_LIST) return false;
  const others = [...left, ...right];
  const telling = others.filter((each) => /^[a-z]/.test(each) && !isGrammarWord(each));
  return telling.length >= 6 || telling.filter((each) => each[0] === word[0]).length >= FEWEST_IN_LIST;
}

const CHECKER_SETTING = /ignore[-_]words[-_]list|\bcodespell\b.* -L\b/;

/** Another spell checker's list of words to accept. Fixing one would only bring its alarm back. */
export const isAcceptedElsewhere = (hit: Hit): boolean =>
  fileKind(hit.file).listsAcceptedWords || CHECKER_SETTING.test(hit.before);
