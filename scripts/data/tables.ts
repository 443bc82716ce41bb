import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A row's first cell is its key. */
export type Row = readonly [key: string, ...cells: string[]];

export const tablePath = (name: string): string => fileURLToPath(new URL(`../../data/${name}.csv`, import.meta.url));

/** Reads `data/<name>.csv`. No cell is quoted, and a line that starts with `#` is a comment. */
export function readTable(name: string): Row[] {
  return readFileSync(tablePath(name), "utf8")
    .split(/\r?\n/)
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.split(",") as unknown as Row);
}

export const readKeys = (name: string): Set<string> => new Set(readTable(name).map(([key]) => key));

/** Writes `data/<name>.csv`, sorted by key, under a comment that describes it. */
export function writeTable(name: string, comment: readonly string[], rows: Iterable<Row>): void {
  const lines = [...rows].sort(([a], [b]) => (a < b ? -1 : 1)).map((row) => row.join(","));
  writeFileSync(tablePath(name), `${[...comment.map((line) => `# ${line}`), ...lines].join("\n")}\n`);
}
