// A *key* is an absolute path with `/` between its parts, on every system. A *prefix* is a folder's key with a `/` at
// its end. A byte of a name that is not UTF-8 is held as a lone surrogate, U+DC80 to U+DCFF, so it can be opened.
import { type BigIntStats, lstatSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, sep } from "node:path";
import { characterSize, codePointAt } from "../core/text/utf8.js";

export { folderOf, nameOf } from "../core/text/path-parts.js";

export function toKey(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

export function toPrefix(path: string): string {
  const key = toKey(path);
  return key.endsWith("/") ? key : `${key}/`;
}

export function nameFromBytes(bytes: Uint8Array): string {
  let name = "";
  for (let at = 0; at < bytes.length; ) {
    const size = characterSize(bytes, at);
    const codePoint = codePointAt(bytes, at, size);
    name += String.fromCodePoint(size === 1 && codePoint >= 0x80 ? 0xdc00 + codePoint : codePoint);
    at += size;
  }
  return name;
}

const RAW_BYTE = /([\udc80-\udcff])/u;

/** What to hand to the file system. */
export function systemPath(path: string): string | Buffer {
  if (sep !== "/" || !RAW_BYTE.test(path)) return path;
  const parts = path.split(RAW_BYTE);
  return Buffer.concat(parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0)) : Buffer.from(part))));
}

/** The key of a path with every link resolved. Throws if it does not exist. */
export function resolveLinks(path: string): string {
  // Yarn's Plug'n'Play puts a function of its own here, which gives a string whatever it is asked for.
  const real: Buffer | string = realpathSync.native(systemPath(path), "buffer");
  return toKey(typeof real === "string" ? real : nameFromBytes(real));
}

/** Equal for the spellings of a path that the file systems of Windows or macOS take for one. */
export function folded(path: string): string {
  return path.normalize().toLowerCase();
}

/** A file system that has no numbers for its files gives them all 0. */
export function isSameEntry(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino === b.ino && a.dev === b.dev && a.ino !== 0n;
}

/** Whether two spellings name two things, as `a` and `A` can on Linux. Not if one of them names nothing. */
export function areDistinct(key: string, otherKey: string): boolean {
  try {
    const [one, other] = [key, otherKey].map((each) => lstatSync(systemPath(each), { bigint: true }));
    return one?.ino !== other?.ino || one?.dev !== other?.dev;
  } catch {
    return false;
  }
}

/** A file's name in the case that its folder lists, which on Windows and macOS need not be the case it was typed in. */
export function listedName(prefix: string, name: string): string {
  if (process.platform !== "win32" && process.platform !== "darwin") return name;
  try {
    const real = resolveLinks(prefix + name);
    const listed = real.slice(prefix.length);
    return real.startsWith(prefix) && listed.toLowerCase() === name.toLowerCase() ? listed : name;
  } catch {
    return name;
  }
}

/** The prefix of an absolute folder with its links resolved, as far as it exists. */
export function realPrefix(folder: string): string {
  try {
    return toPrefix(resolveLinks(folder));
  } catch {
    return dirname(folder) === folder ? toPrefix(folder) : `${realPrefix(dirname(folder))}${basename(folder)}/`;
  }
}

/** The key of an absolute path as a walk would reach it: links are resolved in its folder, not in its name. */
export function realKey(path: string): string {
  const prefix = realPrefix(dirname(path));
  return prefix + listedName(prefix, basename(path));
}

/** A path for a message: from the working directory if it lies there. */
export function displayPath(path: string, cwd: string): string {
  const fromCwd = relative(cwd, path);
  return fromCwd.startsWith("..") || isAbsolute(fromCwd) ? path : fromCwd || ".";
}
