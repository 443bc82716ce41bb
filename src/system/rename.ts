import { linkSync, lstatSync, renameSync, unlinkSync } from "node:fs";
import { errorCode } from "../core/errors.js";
import { systemPath } from "./paths.js";

/** Whether another file, or a dangling link, has the new name. Where case is ignored, a file may be its own target. */
export function isTaken(key: string, newKey: string): boolean {
  const target = lstatSync(systemPath(newKey), { throwIfNoEntry: false });
  if (!target) return false;
  const isItself = key.toLowerCase() === newKey.toLowerCase() && target.ino === lstatSync(systemPath(key)).ino;
  return !isItself || target.nlink > 1;
}

/** Renames a file unless the new name is taken, and says whether it did. */
export function renameIfFree(key: string, newKey: string): boolean {
  const [from, to] = [systemPath(key), systemPath(newKey)];
  // Linking fails if the name is taken, so there is no moment between the test and the act. It follows symbolic links
  // on some systems, and some file systems lack it.
  if (!lstatSync(from).isSymbolicLink()) {
    let isLinked = false;
    try {
      linkSync(from, to);
      isLinked = true;
      unlinkSync(from);
      return true;
    } catch (error) {
      if (isLinked) unlinkSync(to);
      if (isLinked || errorCode(error) === "ENOENT") throw error;
    }
  }
  if (isTaken(key, newKey)) return false;
  renameSync(from, to);
  return true;
}
