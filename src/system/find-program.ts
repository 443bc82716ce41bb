import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

function isProgram(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The absolute path of a program on the PATH. A bare name must never be spawned: Windows looks in the child's working
 * directory first, and so does every system for an entry of the PATH that is empty or relative.
 */
export function findProgram(name: string): string | undefined {
  const isWindows = process.platform === "win32";
  const entries = (process.env.PATH ?? (isWindows ? "" : "/usr/bin:/bin")).split(delimiter);
  const folders = entries.map((entry) => (isWindows ? entry.replaceAll('"', "") : entry)).filter(isAbsolute);
  const names = isWindows ? [`${name}.com`, `${name}.exe`] : [name];
  return folders.flatMap((folder) => names.map((each) => join(folder, each))).find(isProgram);
}
