import { type Dirent, lstatSync, readdirSync } from "node:fs";
import { nameFromBytes, systemPath } from "./paths.js";

export type FolderEntry = Pick<Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">;

/** In the order of their names. */
export function listFolder(prefix: string): FolderEntry[] {
  const path = systemPath(prefix);
  let entries: FolderEntry[] = readdirSync(path, { withFileTypes: true });
  let isSorted = true;
  let previous = "";
  for (const { name } of entries) {
    if (name.includes("\ufffd")) {
      const raw = readdirSync(path, { withFileTypes: true, encoding: "buffer" });
      entries = raw.map((entry) => Object.assign(entry, { name: nameFromBytes(entry.name) }) as unknown as Dirent);
      isSorted = false;
      break;
    }
    isSorted &&= previous < name;
    previous = name;
  }
  return isSorted ? entries : entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/**
 * Undefined for a link, a pipe or a device. On Windows a listing calls every reparse point a link, cloud placeholders
 * and deduplicated files too, and only `lstat` tells them apart.
 */
export function kindOfEntry(entry: FolderEntry, key: string): "file" | "folder" | undefined {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  if (!entry.isSymbolicLink()) return undefined;
  try {
    const stats = lstatSync(systemPath(key), { throwIfNoEntry: false });
    return stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : undefined;
  } catch {
    // It must not pass as clean, and reading it will say what is wrong.
    return "file";
  }
}
