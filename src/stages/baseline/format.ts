// A baseline file: a header, then sorted lines of `path typo context-hash count`, with tabs between.

import { configError } from "../../core/errors.js";
import { onOneLine } from "../../core/text/one-line.js";
import { linesOf, trimmed } from "../config/lists.js";

const FORMAT_VERSION = 1;
// The directive keeps a run that does not know of this baseline from fixing the words in it.
const HEADER = `# typos-ts baseline, format ${FORMAT_VERSION}
# Known findings; --update-baseline rewrites this file. typos\x3adisable-file
`;

/** By path from the baseline's folder: how often each `entryKey` occurs in that file. */
export type BaselineEntries = Map<string, Map<string, number>>;

/** A field holds no white space or quote, so a phrase has a `+` between its words, however it is wrapped. */
export function entryKey(typo: string, contextHash: string): string {
  return `${trimmed(onOneLine(typo)).replace(/[\s"]+/g, "+")}\t${contextHash}`;
}

export function typoOf(key: string): string {
  return key.slice(0, key.indexOf("\t"));
}

/** Any path but a plain ASCII one is written as a JSON string in ASCII, which every encoding leaves as it is. */
function quoted(path: string): string {
  if (/^[\w.@+][!-~]*$/.test(path)) return path;
  return JSON.stringify(path).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function unquoted(field: string): string | undefined {
  try {
    return field.startsWith('"') ? String(JSON.parse(field)) : field;
  } catch {
    return undefined;
  }
}

export function formatBaseline(entries: BaselineEntries): string {
  const lines = [...entries].flatMap(([path, counts]) =>
    [...counts].map(([key, count]) => `${quoted(path)}\t${key}\t${count}\n`),
  );
  return HEADER + lines.sort().join("");
}

function checkVersion(header: string | undefined, name: string): void {
  const version = /^# typos-ts baseline, format (\d+)$/.exec(header ?? "")?.[1];
  if (header !== undefined && version === undefined) {
    throw configError(`${name}: not a baseline; its first line must be \`${linesOf(HEADER)[0]}\``);
  }
  if (Number(version) > FORMAT_VERSION) {
    throw configError(`${name}: this baseline has format ${version}, which needs a later release of typos-ts`);
  }
}

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})/;

/**
 * An empty file is an empty baseline. Order does not matter, and of a repeated entry the highest count holds. With
 * `mergesConflicts`, the entries on all sides of a merge conflict count.
 */
export function parseBaseline(text: string, name: string, mergesConflicts = false): BaselineEntries {
  const lines = linesOf(text).map(trimmed);
  checkVersion(lines.find((line) => line.startsWith("# typos-ts baseline")) ?? lines.find(Boolean), name);
  const entries: BaselineEntries = new Map();
  for (const [index, line] of lines.entries()) {
    if (line === "" || line[0] === "#") continue;
    if (CONFLICT_MARKER.test(line)) {
      if (mergesConflicts) continue;
      throw configError(`${name}:${index + 1}: a merge conflict; --update-baseline resolves it`);
    }
    const [, field = "", typo, hash = "", count] =
      /^(".*"|\S+)\s+"?([^\s"]+)"?\s+"?([0-9a-f]{12})"?\s+"?(\d+)"?$/.exec(line) ?? [];
    const path = unquoted(field);
    if (typo === undefined || path === undefined) {
      throw configError(`${name}:${index + 1}: expected a path, a word, a hash of 12 digits and a count`);
    }
    const counts = entries.get(path) ?? new Map<string, number>();
    const key = entryKey(typo, hash);
    entries.set(path, counts.set(key, Math.max(Number(count), counts.get(key) ?? 0)));
  }
  return entries;
}
