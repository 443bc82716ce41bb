// The `brief` and `long` formats.
import type { Excerpt, Finding } from "../../core/check/finding.js";
import { nameOf } from "../../system/paths.js";
import type { FileTask } from "../files/project.js";
import { headlineOf, reasonClause, reasonOf } from "./message.js";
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

function messageOf(finding: Finding, showsReason: boolean): string {
  return printable(showsReason ? headlineOf(finding) + reasonClause(finding) : headlineOf(finding));
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((each, index) => each === b[index]));
}

/** A large report says the same of a few words again and again, so each word's text is made once. */
function briefTexts(paint: Painter, showsReasons: boolean): (finding: Finding) => string {
  const known = new Map<string, { corrections: readonly string[]; text: string }>();
  const textOf = (finding: Finding): string => `${severityOf(finding, paint)}: ${messageOf(finding, showsReasons)}\n`;
  return (finding) => {
    if (finding.excusedBy || (showsReasons && finding.heldBack)) return textOf(finding);
    const { typo, corrections } = finding;
    const earlier = known.get(typo);
    if (earlier && isSameList(earlier.corrections, corrections)) return earlier.text;
    const text = textOf(finding);
    known.set(typo, { corrections, text });
    return text;
  };
}

export const brief: Format = {
  showsExcused: true,
  create(output, { paint, showsReasons }) {
    const textOf = briefTexts(paint, showsReasons);
    // crate-ci/typos gives no place for a typo in a file's name, and what it prints too is matched byte for byte.
    const namesPath = ({ isFolder }: FileTask, finding: Finding): boolean =>
      Boolean(isFolder || finding.excusedBy || (showsReasons && reasonOf(finding)));
    return {
      findings(task, findings) {
        const path = printable(task.path);
        for (const finding of findings) {
          const { lineNumber } = finding;
          if (lineNumber > 0) output.write(`${path}:${lineNumber}:${finding.characterColumn + 1}: ${textOf(finding)}`);
          else output.write(`${namesPath(task, finding) ? `${path}: ` : ""}${textOf(finding)}`);
        }
      },
    };
  },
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

const NO_EXCERPT: Excerpt = { before: "", after: "", cutBefore: false, cutAfter: false };
/** On the further lines of a phrase: the indentation and the comment markers before its words. */
const leadInOf = (line: string): string => /^[^\p{L}\p{N}]*/u.exec(line)?.[0] ?? "";

/** One line of the text, and the part of the typo that stands in it. */
interface Row {
  readonly excerpt: Excerpt;
  readonly marked: string;
}

function rowsOf(typo: string, excerpt: Excerpt): Row[] {
  const parts = typo.split(/\r?\n/);
  return parts.map((part, index) => {
    const leadIn = index === 0 ? "" : leadInOf(part);
    const start = index === 0 ? excerpt : { before: leadIn, cutBefore: false };
    const end = index === parts.length - 1 ? excerpt : NO_EXCERPT;
    return {
      excerpt: { before: start.before, cutBefore: start.cutBefore, after: end.after, cutAfter: end.cutAfter },
      marked: part.slice(leadIn.length),
    };
  });
}

/** A finding with its lines and a mark under the typo. It needs the finding's excerpt. */
export function longText({ path, key }: FileTask, finding: Finding, paint: Painter, showsReason = false): string {
  const { lineNumber, excerpt = NO_EXCERPT } = finding;
  const inName = lineNumber === 0;
  const folders = inName ? path.slice(0, Math.max(0, path.length - nameOf(key).length)) : "";
  const rows = rowsOf(finding.typo, { ...excerpt, before: folders + excerpt.before });
  const firstNumber = Math.max(1, lineNumber);
  const gutter = " ".repeat(String(firstNumber + rows.length - 1).length);
  const bar = paint("frame", "│");
  let text = `${severityOf(finding, paint)}${paint("bold", `: ${messageOf(finding, showsReason)}`)}\n`;
  text += `${gutter}${paint("frame", " ╭▸ ")}${inName ? "" : `${placeOf(path, finding)}\n${gutter} ${bar}`}\n`;
  for (const [index, row] of rows.entries()) {
    const marked = shown(row.marked);
    const width = displayWidth(marked);
    const [before, after] = windowOf(row.excerpt, width);
    const edge = index === rows.length - 1 ? paint("frame", "╰╴") : `${bar} `;
    text += `${paint("frame", String(firstNumber + index).padStart(gutter.length))} ${bar} ${before}${marked}${after}\n`;
    text += `${gutter} ${edge}${" ".repeat(displayWidth(before))}${paint("error", "━".repeat(width))}\n`;
  }
  return text;
}

export const long: Format = {
  needsExcerpts: true,
  showsExcused: true,
  create: (output, { paint, showsReasons }) => ({
    findings(task, findings) {
      for (const finding of findings) output.write(longText(task, finding, paint, showsReasons));
    },
  }),
};
