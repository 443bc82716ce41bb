import { lazy } from "../lazy.js";

/** A line break with the indentation and the comment markers around it: all that parts the two words. */
const gapWithLineBreak = lazy(() => /[^\p{L}\p{M}\p{N}\r\n]*[\r\n][^\p{L}\p{N}]*/gu);

export function hasLineBreak(text: string): boolean {
  return text.includes("\n") || text.includes("\r");
}

/** A phrase that runs over the end of a line, as it would be written on one. */
export function onOneLine(text: string): string {
  return hasLineBreak(text) ? text.replace(gapWithLineBreak(), " ") : text;
}

/** Findings count only line feeds as the ends of lines. */
export function lineFeedsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
