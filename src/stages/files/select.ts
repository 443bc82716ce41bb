import { type Stats, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import fastGlob from "fast-glob";
import { causeOf, errorCode, TyposError, usageError } from "../../core/errors.js";
import { realPrefix, systemPath, toKey } from "../../system/paths.js";
import type { FileTask, Project } from "./project.js";
import { type PathFailure, type Selected, Walk } from "./walk.js";

export interface SelectOptions {
  readonly forceExclude?: boolean;
  /** The name whose policy standard input gets, and under which it is reported. */
  readonly stdinFilename?: string;
}

export const STDIN_PATH = "-";

function stdinTask(project: Project, name: string | undefined): FileTask {
  const task: FileTask = { ...project.taskFor(name ?? STDIN_PATH), source: "stdin" };
  return name === undefined ? { ...task, file: { path: "", type: undefined } } : task;
}

function examine(project: Project, path: string): Stats | PathFailure | undefined {
  try {
    return path === "" ? undefined : statSync(systemPath(resolve(project.cwd, path)), { throwIfNoEntry: false });
  } catch (error) {
    const isMissing = errorCode(error) === "ENOTDIR" || errorCode(error) === "EINVAL";
    return isMissing ? undefined : { path, error: new TyposError(causeOf(error)) };
  }
}

/** The paths that a shell would have made of a glob. */
export function expandGlob(glob: string, cwd: string): string[] {
  const pattern = sep === "/" ? glob : toKey(glob);
  if (!/[*?[{]/.test(pattern)) return [];
  const options = { cwd, onlyFiles: false, followSymbolicLinks: false, suppressErrors: true };
  const found = fastGlob.globSync(pattern, options).sort();
  // A folder that matches is walked, which takes in the matches below it.
  const matched = new Set(found);
  const hasMatchAbove = (path: string): boolean =>
    [...path.matchAll(/\//g)].some(({ index }) => matched.has(path.slice(0, index)));
  return found.filter((path) => !hasMatchAbove(path));
}

export function notFound(path: string): PathFailure {
  return { path, error: usageError(`argument \`${path}\` is not found`) };
}

function* selectPath(project: Project, path: string, options: SelectOptions, mayBeGlob: boolean): Generator<Selected> {
  const stats = examine(project, path);
  if (!stats) {
    const matches = mayBeGlob ? expandGlob(path, project.cwd) : [];
    if (matches.length === 0) yield notFound(path);
    for (const match of matches) yield* selectPath(project, match, options, false);
  } else if ("error" in stats) {
    yield stats;
  } else if (stats.isDirectory()) {
    const prefix = realPrefix(resolve(project.cwd, path));
    const isExcluded = options.forceExclude && prefix !== "/" && project.isExcluded(prefix.slice(0, -1), true);
    if (!isExcluded && !prefix.includes("/.git/")) yield* new Walk(project, path, prefix);
  } else {
    const task = project.taskFor(path);
    if (project.isOwnFile(task.key) || (options.forceExclude && project.isExcluded(task.key, false))) return;
    yield stats.isFile() ? task : { ...task, source: "pipe" };
  }
}

/** The files that the arguments stand for, in the arguments' order, each folder's in path order. */
export function* selectFiles(
  project: Project,
  paths: Iterable<string>,
  options: SelectOptions = {},
): Generator<Selected> {
  for (const path of paths) {
    if (path !== STDIN_PATH) {
      yield* selectPath(project, path, options, true);
      continue;
    }
    const task = stdinTask(project, options.stdinFilename);
    const isLeftOut = project.isOwnFile(task.key) || (options.forceExclude && project.isExcluded(task.key, false));
    // Left out, it still passes through `--write-changes`, so that an editor gets its buffer back.
    yield isLeftOut ? { ...task, policy: { ...task.policy, checkFile: false, checkFilename: false } } : task;
  }
}
