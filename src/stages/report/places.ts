// Where a finding is, and what is said of it, in the formats that other programs read.
import { isAbsolute, relative, resolve, sep } from "node:path";
import { describeFinding, type Finding } from "../../core/check/finding.js";
import { characterCount } from "../../core/text/positions.js";
import { realPrefix, toKey } from "../../system/paths.js";

/** Lines and columns count from 1, columns in characters. `endColumn` is the first one past the typo. */
export interface Region {
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface PlacedFinding {
  readonly finding: Finding;
  /** Absent for a finding in the file's name. */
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

/** A byte order mark takes no column, as SARIF demands and as editors count. */
export function* placed(findings: readonly Finding[]): Generator<PlacedFinding> {
  for (const finding of findings) {
    const { lineNumber, characterColumn, countsMark, typo } = finding;
    const message = describeFinding(finding);
    if (lineNumber === 0) {
      yield { finding, region: undefined, message: `${message} (in the file's name)` };
      continue;
    }
    const startColumn = characterColumn + (countsMark ? 0 : 1);
    const endColumn = startColumn + characterCount(typo);
    yield { finding, region: { startLine: lineNumber, startColumn, endLine: lineNumber, endColumn }, message };
  }
}

export function placeText(path: string, region: Region | undefined): string {
  return region ? `${path}:${region.startLine}:${region.startColumn}` : path;
}
