// What may stand between two words of a phrase: a space or two, or a line end with the next line's comment marker.
import { lazy } from "../lazy.js";

const MARKER = String.raw`\/\/[/!]?|#+'?|\*|--+|;+|%+|>+|!`;
const LINE_END = String.raw`[ \t]{0,8}\r?\n[ \t]{0,72}(?:(?:${MARKER})[ \t]{0,12})?`;
/** The source of a regex, without groups. */
export const GAP = `(?:${LINE_END}| {1,2})`;

const gaps = lazy(() => new RegExp(GAP, "g"));
const lineEnds = lazy(() => new RegExp(LINE_END, "g"));
const leadingMarker = lazy(() => new RegExp(String.raw`^\s*(\/\*|-(?= )|${MARKER})?`));
/** After these, a sentence goes on in a line that has no marker. */
const OPENS_ITEM_OR_BLOCK = ["", "-", "*", "/*"];

/** A phrase as a config lists it: on one line, in lower case, with plain apostrophes. */
export const phraseKey = (phrase: string): string =>
  phrase.trim().replace(gaps(), " ").replace(/\s+/g, " ").replaceAll("\u2019", "'").toLowerCase();

/** The comment markers that start the phrase's later lines. */
export const markersIn = (phrase: string): string[] =>
  (phrase.match(lineEnds()) ?? []).map((gap) => gap.trim()).filter((marker) => marker !== "");

/** Whether a sentence runs on over the gap at `text[start..end]`: no heading, list item or comment ends or starts there. */
export function runsOn(text: string, start: number, end: number): boolean {
  const gap = text.slice(start, end);
  if (!gap.includes("\n")) return true;
  const line = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  const lead = leadingMarker().exec(line)?.[1] ?? "";
  const isListOfWords = !/\w\W+\w/.test(line);
  if (isListOfWords || /[A-Z]/.test(text.charAt(end))) return false;
  const marker = gap.trim();
  if (marker === "") return OPENS_ITEM_OR_BLOCK.includes(lead);
  return lead === marker || (lead === "/*" && marker === "*") || (lead === "" && line.includes(marker));
}

/** Whether a sentence runs on over each line end in `text[start..end]`. */
export function runsOnThroughout(text: string, start: number, end: number): boolean {
  return [...text.slice(start, end).matchAll(lineEnds())].every(({ 0: gap, index }) =>
    runsOn(text, start + index, start + index + gap.length),
  );
}

/**
 * The correction, with the line ends and comment markers of the phrase that it replaces. Where no word is left for the
 * last line, the result ends with that line's marker.
 */
export function withLineEnds(phrase: string, correction: string): string {
  const oldWords = phrase.split(gaps());
  const words = correction.split(" ");
  const after: string[] = words.map((_, index) => (index < words.length - 1 ? " " : ""));
  const added = Math.max(0, words.length - oldWords.length);
  for (const [index, gap] of (phrase.match(gaps()) ?? []).entries()) {
    if (!gap.includes("\n")) continue;
    const at = Math.min(oldWords[index] === words[index] ? index : index + added, words.length - 1);
    after[at] = after[at]?.includes("\n") ? after[at] + gap : gap;
  }
  return words.map((word, index) => word + after[index]).join("");
}
