import { type Dirent, readdirSync } from "node:fs";
import { sep } from "node:path";
import { causeOf, TyposError } from "../../core/errors.js";
import type { AnchoredGlobs } from "../../core/glob/anchored-globs.js";
import { nameFromBytes, systemPath } from "../../system/paths.js";
import { Folder, MARKER_NAMES } from "./folder.js";
import type { FileTask, Project } from "./project.js";

/** A path that could not be checked. */
export interface PathFailure {
  readonly path: string;
  /** Absent if the path does not exist. */
  readonly key?: string;
  readonly error: TyposError;
}

export type Selected = FileTask | PathFailure;

interface Level {
  readonly folder: Folder;
  readonly shownPrefix: string;
  readonly rules: readonly AnchoredGlobs[];
  /** In reverse order, so that the next one is popped. */
  readonly entries: Dirent[];
}

function listFolder(prefix: string): Dirent[] {
  const path = systemPath(prefix);
  let entries = readdirSync(path, { withFileTypes: true });
  if (entries.some(({ name }) => name.includes("\ufffd"))) {
    const raw = readdirSync(path, { withFileTypes: true, encoding: "buffer" });
    entries = raw.map((entry) => Object.assign(entry, { name: nameFromBytes(entry.name) }) as unknown as Dirent);
  }
  return entries.sort((a, b) => (a.name < b.name ? 1 : -1));
}

/** Yields the regular files below a folder in path order. Links are not followed, but are told to `onLink`. */
export function* walk(
  project: Project,
  path: string,
  start: string,
  onLink?: (key: string) => void,
): Generator<Selected> {
  const levels: Level[] = [];

  function enter(prefix: string, shown: string, parent?: Folder): PathFailure | undefined {
    let entries: Dirent[];
    try {
      entries = listFolder(prefix);
    } catch (error) {
      return { path: shown, key: prefix, error: new TyposError(causeOf(error)) };
    }
    const markers = entries.filter(({ name }) => MARKER_NAMES.has(name)).map(({ name }) => name);
    const folder = parent ? new Folder(project, prefix, parent, markers) : project.folderAt(prefix);
    const shownPrefix = shown.endsWith("/") || shown.endsWith(sep) ? shown : shown + sep;
    levels.push({ folder, shownPrefix, rules: folder.ignoreRules(start), entries });
    return undefined;
  }

  const failure = enter(start, path);
  if (failure) yield failure;
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const { folder, shownPrefix, rules } = level;
    const entry = level.entries.pop();
    if (!entry) {
      levels.pop();
      continue;
    }
    const { name } = entry;
    const key = folder.prefix + name;
    const isFolder = entry.isDirectory();
    if (!isFolder && !entry.isFile()) {
      if (entry.isSymbolicLink()) onLink?.(key);
    } else if (!project.skipsEntry(folder.config, rules, key, name, isFolder)) {
      const found = isFolder ? enter(`${key}/`, shownPrefix + name, folder) : undefined;
      if (found) yield found;
      if (!isFolder && !project.isOwnFile(key, name)) yield project.taskIn(folder, name, shownPrefix + name, true);
    }
  }
}
