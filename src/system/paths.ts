// A *key* is an absolute path with `/` between its parts, on every system. A *prefix* is a folder's key with a `/` at
// its end. A byte of a name that is not UTF-8 is held as a lone surrogate, U+DC80 to U+DCFF, so it can be opened.
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, sep } from "node:path";
import { characterSize, codePointAt } from "../core/text/utf8.js";

export function toKey(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

export function toPrefix(path: string): string {
  const key = toKey(path);
  return key.endsWith("/") ? key : `${key}/`;
}

export function nameOf(key: string): string {
  return key.slice(key.lastIndexOf("/") + 1);
}

export function folderOf(key: string): string {
  return key.slice(0, key.lastIndexOf("/") + 1);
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
  return toKey(nameFromBytes(realpathSync.native(systemPath(path), "buffer")));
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
  return realPrefix(dirname(path)) + basename(path);
}

/** A path for a message: from the working directory if it lies there. */
export function displayPath(path: string, cwd: string): string {
  const fromCwd = relative(cwd, path);
  return fromCwd.startsWith("..") || isAbsolute(fromCwd) ? path : fromCwd || ".";
}
