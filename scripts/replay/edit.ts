import { distance } from "fastest-levenshtein";

/** The kinds of fix, each with its name in a report. */
export const KINDS = {
  "non-word": "misspelt English word",
  technical: "misspelt technical word",
  "real-word": "wrong real word",
  inflection: "wrong ending",
  "missing-word": "missing word",
  "extra-word": "extra word",
  repeated: "repeated word",
  spacing: "misplaced space",
  case: "letter case",
  "a-an": "a/an",
  apostrophe: "apostrophe",
} as const;
export type Kind = keyof typeof KINDS;

/** The words that a fix took out of a line and those that it put in, each joined by spaces. */
export interface Edit {
  readonly kind: Kind;
  readonly wrong: string;
  readonly right: string;
}

/** A part of a name, or a word with its contraction. */
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+(?:'(?:s|t|re|ve|ll)\b)?/g;
const INFLECTION = /(?:ies|ied|ing|es|ed|ly|s|d|e|y)$/;
/** Words that differ by more letters were reworded, not mended. */
const MOST_LETTERS_CHANGED = 2;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

const withoutApostrophes = (word: string): string => word.replaceAll("'", "");

function kindOfReplacement(wrong: string, right: string, english: ReadonlySet<string>): Kind | undefined {
  if (wrong === right) return "case";
  if ([wrong, right].sort().join() === "a,an") return "a-an";
  if (withoutApostrophes(wrong) === withoutApostrophes(right)) return "apostrophe";
  if (wrong.length < 2 || distance(wrong, right) > MOST_LETTERS_CHANGED) return undefined;
  if (!english.has(wrong)) return english.has(right) ? "non-word" : "technical";
  if (!english.has(right)) return undefined;
  const haveOneRoot = wrong.length > 2 && wrong.replace(INFLECTION, "") === right.replace(INFLECTION, "");
  return haveOneRoot ? "inflection" : "real-word";
}

function kindOf(removed: string[], added: string[], beside: string[], english: ReadonlySet<string>): Kind | undefined {
  const [wrong, right] = [removed.join("").toLowerCase(), added.join("").toLowerCase()];
  if (removed.length === 1 && added.length === 0) {
    return beside.some((word) => word.toLowerCase() === wrong) ? "repeated" : "extra-word";
  }
  if (removed.length === 0 && added.length === 1) return "missing-word";
  if (removed.length !== added.length) return wrong === right ? "spacing" : undefined;
  return removed.length === 1 ? kindOfReplacement(wrong, right, english) : undefined;
}

/** The one edit that turns a line into another. Undefined if there are several, or the line was reworded. */
export function editBetween(before: string, after: string, english: ReadonlySet<string>): Edit | undefined {
  const [old, fixed] = [wordsOf(before), wordsOf(after)];
  const shorter = Math.min(old.length, fixed.length);
  let head = 0;
  while (head < shorter && old[head] === fixed[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === fixed.at(-1 - tail)) tail++;
  const [removed, added] = [old.slice(head, old.length - tail), fixed.slice(head, fixed.length - tail)];
  if (removed.some((word) => added.includes(word))) return undefined;
  const kind = kindOf(removed, added, [old[head - 1] ?? "", old[old.length - tail] ?? ""], english);
  return kind && { kind, wrong: removed.join(" "), right: added.join(" ") };
}
