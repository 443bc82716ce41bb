// A replay folder holds `files/N/<path>`, a file for each fix, and `edits.tsv`, which lists the fixes.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Edit, Kind } from "./edit.js";
import { blobsOf } from "./git.js";
import { mineFixes } from "./history.js";

export interface Fix extends Edit {
  /** From the replay folder. */
  readonly path: string;
  readonly line: number;
  readonly repository: string;
}

export const FILES = "files";
const TABLE = "edits.tsv";

/** Each clone is `FOLDER`, which is then its name too, or `NAME=FOLDER`. Returns the number of fixes. */
export function writeReplay(folder: string, clones: readonly string[], english: ReadonlySet<string>): number {
  if (existsSync(join(folder, FILES))) throw new Error(`${folder} holds a replay already`);
  mkdirSync(join(folder, FILES), { recursive: true });
  const rows: string[] = [];
  for (const clone of clones) {
    const cut = clone.indexOf("=");
    const repository = clone.slice(cut + 1);
    const name = cut === -1 ? basename(resolve(clone)) : clone.slice(0, cut);
    const fixes = [...mineFixes(repository, english)];
    for (const [fix, before] of blobsOf(repository, fixes, ({ commit, path }) => `${commit}^:${path}`)) {
      if (fix.path.split("/").includes("..")) throw new Error(`${repository}: ${fix.path} leads out of the folder`);
      const path = `${FILES}/${rows.length}/${fix.path}`;
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), before);
      rows.push(`${[path, fix.line, fix.kind, fix.wrong, fix.right, name].join("\t")}\n`);
    }
  }
  writeFileSync(join(folder, TABLE), rows.join(""));
  return rows.length;
}

export function readReplay(folder: string): Fix[] {
  return readFileSync(join(folder, TABLE), "utf8")
    .split(/\r?\n/)
    .filter((row) => row !== "")
    .map((row) => {
      const [path = "", line, kind, wrong = "", right = "", repository = ""] = row.split("\t");
      return { path, line: Number(line), kind: kind as Kind, wrong, right, repository };
    });
}
