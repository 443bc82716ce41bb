// The files that a safe write keeps beside its target for a moment.
import { lstatSync, readdirSync, rmSync } from "node:fs";
import { errorCode } from "../core/errors.js";
import { folderOf, systemPath } from "./paths.js";

/** Hidden, so that no walk picks up what a kill leaves behind. */
export function scratchPath(prefix: string, extension: string): string | Buffer {
  return systemPath(`${prefix}.typos-${process.pid}-${Math.random().toString(36).slice(2)}.${extension}`);
}

/** A backup, `.orig`, may hold the only whole copy of a file, so it is never removed. */
const UNFINISHED_WRITE = /^\.typos-(\d+)-[a-z\d]+\.tmp$/;

function isRunning(processId: number): boolean {
  try {
    return processId !== process.pid && process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Removes what killed runs left in the folders of these files. Call it before this run writes. */
export function removeAbandonedScratchFiles(keys: readonly string[]): void {
  for (const prefix of new Set(keys.map(folderOf))) {
    try {
      for (const name of readdirSync(systemPath(prefix))) {
        const writer = UNFINISHED_WRITE.exec(name)?.[1];
        const path = writer === undefined || isRunning(Number(writer)) ? undefined : systemPath(prefix + name);
        if (path && lstatSync(path).isFile()) rmSync(path);
      }
    } catch {
      // What cannot be tidied does no harm.
    }
  }
}
