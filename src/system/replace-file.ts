import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { causeOf, changedError, errorCode, TyposError } from "../core/errors.js";
import { folderOf, resolveLinks, systemPath, toPrefix } from "./paths.js";
import { readWhole, stampOf } from "./read.js";
import { scratchPath } from "./scratch-files.js";

/** The folder or the owner forbids a replacement, or the file is a mount point; writing in place may still work. */
const CANNOT_REPLACE: ReadonlySet<string | undefined> = new Set([
  "EACCES",
  "EPERM",
  "EINVAL",
  "EBUSY",
  "EXDEV",
  "EROFS",
]);

function assertUnchanged(key: string, stats: Stats): void {
  if (stampOf(statSync(systemPath(key))) !== stampOf(stats)) throw changedError();
}

/** Writes beside the file and renames, so the file is at every moment either old or new. */
function replaceAtomically(key: string, bytes: Uint8Array, stats?: Stats): void {
  const scratch = scratchPath(folderOf(key), "tmp");
  const descriptor = openSync(scratch, "wx", stats ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, bytes);
      if (stats) {
        const { uid, gid } = fstatSync(descriptor);
        // In this order, since a change of owner clears the set-user-id bit.
        if (uid !== stats.uid || gid !== stats.gid) fchownSync(descriptor, stats.uid, stats.gid);
        fchmodSync(descriptor, stats.mode & 0o7777);
      }
    } finally {
      closeSync(descriptor);
    }
    if (stats) assertUnchanged(key, stats);
    renameSync(scratch, systemPath(key));
  } catch (error) {
    rmSync(scratch, { force: true });
    throw error;
  }
}

function writeBackup(prefix: string, bytes: Uint8Array): string | Buffer {
  const backup = scratchPath(prefix, "orig");
  try {
    writeFileSync(backup, bytes, { flag: "wx", mode: 0o600 });
    return backup;
  } catch (error) {
    if (!CANNOT_REPLACE.has(errorCode(error))) rmSync(backup, { force: true });
    if (!CANNOT_REPLACE.has(errorCode(error)) || prefix === toPrefix(tmpdir())) throw error;
    return writeBackup(toPrefix(tmpdir()), bytes);
  }
}

function overwrite(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) at += writeSync(descriptor, bytes, at, bytes.length - at, at);
  ftruncateSync(descriptor, bytes.length);
}

/** Keeps the file's identity. A failed write is undone; against a kill in the write itself there is only the backup. */
function replaceInPlace(key: string, oldBytes: Uint8Array, bytes: Uint8Array, stats: Stats): void {
  const descriptor = openSync(systemPath(key), "r+");
  try {
    const backup = writeBackup(folderOf(key), oldBytes);
    let isIntact = true;
    try {
      assertUnchanged(key, stats);
      try {
        overwrite(descriptor, bytes);
      } catch (error) {
        isIntact = false;
        overwrite(descriptor, oldBytes);
        isIntact = true;
        throw error;
      }
    } catch (error) {
      throw isIntact ? error : new TyposError(`${causeOf(error)}; the old content is kept in ${backup}`);
    } finally {
      if (isIntact) rmSync(backup);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a file new bytes, and keeps its mode, owner and links. `stats` and `oldBytes` are from when it was read. */
export function replaceFile(path: string, oldBytes: Uint8Array, bytes: Uint8Array, stats: Stats): void {
  const key = resolveLinks(path);
  if ((stats.mode & 0o222) === 0) throw new TyposError("it is read-only, so it is left as it is");
  accessSync(systemPath(key), constants.W_OK);
  // A rename would part the file from its other hard links.
  if (stats.nlink <= 1) {
    try {
      replaceAtomically(key, bytes, stats);
      return;
    } catch (error) {
      if (!CANNOT_REPLACE.has(errorCode(error))) throw error;
    }
  }
  replaceInPlace(key, oldBytes, bytes, stats);
}

/** Writes a file of ours, such as a baseline, as safely as a fix, whether it exists or not. */
export function saveFile(key: string, bytes: Uint8Array): void {
  const old = existsSync(systemPath(key)) ? readWhole({ key }, "to be rewritten") : undefined;
  if (old?.stats) replaceFile(key, old.bytes, bytes, old.stats);
  else replaceAtomically(key, bytes);
}
