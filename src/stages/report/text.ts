// The `brief` and `long` formats.
import { describeFinding, type Excerpt, type Finding } from "../../core/check/finding.js";
import { nameOf } from "../../system/paths.js";
import type { FileTask } from "../files/project.js";
import type { Format } from "./reporter.js";
import { displayWidth, type Painter, printable } from "./terminal.js";

/** A longer line is cut to this many columns around the typo. */
const WINDOW_COLUMNS = 135;

export function placeOf(path: string, { lineNumber, characterColumn }: Finding): string {
  return lineNumber === 0 ? printable(path) : `${printable(path)}:${lineNumber}:${characterColumn + 1}`;
}

function severityOf({ excusedBy }: Finding, paint: Painter): string {
  return excusedBy ? paint("warning", `skipped (${excusedBy})`) : paint("error", "error");
}

export const brief: Format = {
  showsExcused: true,
  create: (output, paint) => ({
    findings({ path }, findings) {
      for (const finding of findings) {
        // crate-ci/typos gives no place for a typo in a file's name, and this format matches it byte for byte.
        const place = finding.lineNumber === 0 && !finding.excusedBy ? "" : `${placeOf(path, finding)}: `;
        output.write(`${place}${severityOf(finding, paint)}: ${printable(describeFinding(finding))}\n`);
      }
    },
  }),
};

function shown(text: string): string {
  return printable(text.replaceAll("\t", "    ").replace("\ufeff", ""));
}

/** As many of the characters as fit in the columns. */
function fitting(characters: readonly string[], columns: number): string[] {
  let used = 0;
  const count = characters.findIndex((character) => {
    used += displayWidth(character);
    return used > columns;
  });
  return characters.slice(0, count < 0 ? undefined : count);
}

function windowOf(excerpt: Excerpt, typoWidth: number): [before: string, after: string] {
  let [before, after] = [shown(excerpt.before), shown(excerpt.after)];
  const room = Math.max(20, WINDOW_COLUMNS - typoWidth);
  const roomBefore = Math.max(room >> 1, room - displayWidth(after));
  if (excerpt.cutBefore || displayWidth(before) > roomBefore) {
    before = `…${fitting([...before].reverse(), roomBefore - 1)
      .reverse()
      .join("")}`;
  }
  const roomAfter = room - displayWidth(before);
  if (excerpt.cutAfter || displayWidth(after) > roomAfter) after = `${fitting([...after], roomAfter - 1).join("")}…`;
  return [before, after];
}

/** A finding with its line and a mark under the typo. It needs the finding's excerpt. */
export function longText({ path, key }: FileTask, finding: Finding, paint: Painter): string {
  const { lineNumber, excerpt = { before: "", after: "", cutBefore: false, cutAfter: false } } = finding;
  const inName = lineNumber === 0;
  const folders = inName ? path.slice(0, Math.max(0, path.length - nameOf(key).length)) : "";
  const typo = shown(finding.typo);
  const [before, after] = windowOf({ ...excerpt, before: folders + excerpt.before }, displayWidth(typo));
  const number = String(Math.max(1, lineNumber));
  const gutter = " ".repeat(number.length);
  const lines = [
    severityOf(finding, paint) + paint("bold", `: ${printable(describeFinding(finding))}`),
    `${gutter}${paint("frame", " ╭▸ ")}${inName ? "" : placeOf(path, finding)}`,
    ...(inName ? [] : [`${gutter} ${paint("frame", "│")}`]),
    `${paint("frame", number)} ${paint("frame", "│")} ${before}${typo}${after}`,
    `${gutter} ${paint("frame", "╰╴")}${" ".repeat(displayWidth(before))}${paint("error", "━".repeat(displayWidth(typo)))}`,
  ];
  return `${lines.join("\n")}\n`;
}

export const long: Format = {
  needsExcerpts: true,
  showsExcused: true,
  create: (output, paint) => ({
    findings(task, findings) {
      for (const finding of findings) output.write(longText(task, finding, paint));
    },
  }),
};
