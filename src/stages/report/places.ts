// Where a finding is, and what is said of it, in the formats that other programs read.
import { isAbsolute, relative, resolve, sep } from "node:path";
import type { Finding } from "../../core/check/finding.js";
import { lineFeedsIn } from "../../core/text/one-line.js";
import { characterCount } from "../../core/text/positions.js";
import { realPrefix, toKey } from "../../system/paths.js";
import type { FileTask } from "../files/project.js";
import { headlineOf, reasonClause } from "./message.js";

/** Lines and columns count from 1, columns in characters. `endColumn` is the first one past the typo. */
export interface Region {
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface PlacedFinding {
  readonly finding: Finding;
  /** Absent for a finding in a name. */
  readonly region: Region | undefined;
  readonly message: string;
}

export const TYPO_RULE = "typo";

/** A path with `/` between its parts: from `root` or else the working directory, and absolute if it lies in neither. */
export function portablePath(path: string, root?: string): string {
  const absolute = resolve(path);
  for (const folder of root ? [realPrefix(root), root, "."] : ["."]) {
    const inside = relative(folder, absolute);
    if (!isAbsolute(inside) && inside.split(sep)[0] !== "..") return toKey(inside) || ".";
  }
  return toKey(isAbsolute(path) ? absolute : relative(".", absolute));
}

export function uncheckedMessage(cause: string): string {
  return `could not be checked: ${cause}`;
}

/** The region of a text that starts at a place. */
export function regionFrom(
  { startLine, startColumn }: Pick<Region, "startLine" | "startColumn">,
  text: string,
): Region {
  const lineFeeds = lineFeedsIn(text);
  const endColumn = (lineFeeds > 0 ? 1 : startColumn) + characterCount(text.slice(text.lastIndexOf("\n") + 1));
  return { startLine, startColumn, endLine: startLine + lineFeeds, endColumn };
}

/** A byte order mark takes no column, as SARIF demands and as editors count. */
function regionOf({ lineNumber, characterColumn, countsMark, typo }: Finding): Region {
  return regionFrom({ startLine: lineNumber, startColumn: characterColumn + (countsMark ? 0 : 1) }, typo);
}

export function placed(task: FileTask, findings: readonly Finding[], showsReasons: boolean): PlacedFinding[] {
  return findings.map((finding) => {
    const region = finding.lineNumber === 0 ? undefined : regionOf(finding);
    const inName = region ? "" : ` (in the ${task.isFolder ? "folder" : "file"}'s name)`;
    return { finding, region, message: headlineOf(finding) + inName + (showsReasons ? reasonClause(finding) : "") };
  });
}

export function placeText(path: string, region: Region | undefined): string {
  return region ? `${path}:${region.startLine}:${region.startColumn}` : path;
}
