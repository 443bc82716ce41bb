// Package manifests that can hold our config in a table of theirs.
import { isWithin, placesIn } from "./toml-places.js";

const TABLES_BY_NAME: ReadonlyMap<string, readonly (readonly string[])[]> = new Map([
  [
    "Cargo.toml",
    [
      ["workspace", "metadata", "typos"],
      ["package", "metadata", "typos"],
    ],
  ],
  ["pyproject.toml", [["tool", "typos"]]],
]);

/** The tables that may hold the config, best first; undefined for a file that is a config as a whole. */
export function manifestTables(path: string): readonly (readonly string[])[] | undefined {
  return TABLES_BY_NAME.get(path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1));
}

export function isManifest(path: string): boolean {
  return path.endsWith(".toml") && manifestTables(path) !== undefined;
}

/** The UTF-16 ranges of a manifest that are our config, each with the comment at the end of its last line. */
export function typosTableRanges(path: string, text: string): (readonly [number, number])[] {
  if (!text.includes("typos")) return [];
  const tables = manifestTables(path) ?? [];
  const ranges: [number, number][] = [];
  for (const { path: key, node } of placesIn(text)) {
    const [start, end] = node.range;
    if (start < (ranges.at(-1)?.[1] ?? 0) || !tables.some((table) => isWithin(key, table))) continue;
    const comment = /[ \t]*#.*/y;
    comment.lastIndex = end;
    ranges.push([start, comment.test(text) ? comment.lastIndex : end]);
  }
  return ranges;
}
