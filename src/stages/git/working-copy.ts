// Git converts a file as it stages it: its line ends, its encoding, or anything at all by a filter. A fix is made in the
// working file, so the lines that are new in the index must be found there.
import { decodeDocument } from "../../core/text/encoding.js";
import { ALL_LINES, includesLine, type LineRange } from "./diff-ranges.js";

function linesIn(bytes: Uint8Array): string[] | undefined {
  return decodeDocument(bytes)?.split(/\r?\n/);
}

/** The lines of a working file that stand for the new lines of what git has made of it. */
export function newLinesOfCopy(
  working: Uint8Array,
  staged: Uint8Array,
  newInStaged: readonly LineRange[],
): readonly LineRange[] {
  if (newInStaged === ALL_LINES) return ALL_LINES;
  const [workingLines, stagedLines] = [linesIn(working), linesIn(staged)];
  if (!workingLines || !stagedLines) return ALL_LINES;
  if (workingLines.length === stagedLines.length) return newInStaged;
  const newTexts = new Set(stagedLines.filter((_, index) => includesLine(newInStaged, index + 1)));
  const [inWorking, inStaged] = [new Set(workingLines), new Set(stagedLines)];
  // A new line that the filter has rewritten may have come from any of the lines that are not staged as they are.
  const isAnyRewritten = [...newTexts].some((text) => !inWorking.has(text));
  return workingLines.flatMap((text, index) =>
    newTexts.has(text) || (isAnyRewritten && !inStaged.has(text)) ? [[index + 1, index + 1] as const] : [],
  );
}
