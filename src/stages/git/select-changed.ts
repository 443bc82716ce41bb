import { lstatSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { Finding } from "../../core/check/finding.js";
import { usageError } from "../../core/errors.js";
import { folderOf, realPrefix, systemPath } from "../../system/paths.js";
import type { FileTask, Project } from "../files/project.js";
import { expandGlob, notFound, type SelectOptions } from "../files/select.js";
import type { Selected } from "../files/walk.js";
import { type Change, type Changes, changesSince, readBlobs, stagedChanges } from "./changes.js";
import { includesLine } from "./diff-ranges.js";

/** Staged contents are fetched from git this many files at a time. */
const BLOBS_AT_ONCE = 200;

/** Slashes sort first, which gives the order of a walk. */
function inWalkOrder(paths: string[]): string[] {
  const keys = paths.map((path) => path.replaceAll("/", "\0"));
  return keys.sort().map((key) => key.replaceAll("\0", "/"));
}

/** Selects the files that `--since` or `--staged` is about, and knows which of their findings are new. */
export class ChangedFiles {
  private readonly changesByRoot = new Map<string, Changes>();
  private readonly changesByKey = new Map<string, Change>();

  /** Without `since`, what is staged. */
  constructor(
    private readonly project: Project,
    private readonly since: string | undefined,
  ) {}

  *select(paths: Iterable<string>, options: SelectOptions, mayBeGlobs = true): Generator<Selected> {
    for (const path of paths) {
      const absolute = resolve(this.project.cwd, path);
      const stats = statSync(absolute, { throwIfNoEntry: false });
      const matches = !stats && mayBeGlobs ? expandGlob(path, this.project.cwd) : [];
      if (matches.length > 0) {
        yield* this.select(matches, options, false);
        continue;
      }
      const isFolder = stats?.isDirectory() === true;
      const key = isFolder ? realPrefix(absolute) : this.project.keyOf(path);
      const root = this.project.folderAt(folderOf(key)).repositoryRoot?.prefix;
      if (!root) throw usageError(`--since and --staged need a git repository, and \`${path}\` is not in one`);
      const changes = this.changesIn(root);
      if (!stats && !changes.has(key.slice(root.length))) yield notFound(path);
      if (options.forceExclude && this.project.isExcluded(isFolder ? key.slice(0, -1) : key, isFolder)) continue;
      const tasks = isFolder ? this.tasksBelow(path, key, root, changes) : [this.project.taskFor(path, key)];
      const changed = tasks.filter((task) => {
        const change = changes.get(task.key.slice(root.length));
        if (change) this.changesByKey.set(task.key, change);
        return change && !this.project.isOwnFile(task.key);
      });
      yield* this.since === undefined ? this.withStagedContent(changed, root) : changed;
    }
  }

  isNew(task: FileTask, { lineNumber }: Finding): boolean {
    const change = this.changesByKey.get(task.key);
    return change !== undefined && (lineNumber === 0 ? change.hasNewName : includesLine(change.lines, lineNumber));
  }

  private changesIn(root: string): Changes {
    const changes =
      this.changesByRoot.get(root) ?? (this.since === undefined ? stagedChanges(root) : changesSince(root, this.since));
    this.changesByRoot.set(root, changes);
    return changes;
  }

  private tasksBelow(shown: string, prefix: string, root: string, changes: Changes): FileTask[] {
    const shownPrefix = shown.endsWith("/") || shown.endsWith(sep) ? shown : shown + sep;
    return inWalkOrder([...changes.keys()]).flatMap((path) => {
      const key = root + path;
      const isTracked = changes.get(path)?.isTracked;
      if (!key.startsWith(prefix) || this.project.walkSkips(key, prefix, isTracked)) return [];
      if (!isTracked && !lstatSync(systemPath(key), { throwIfNoEntry: false })?.isFile()) return [];
      return [
        { ...this.project.taskFor(shownPrefix + key.slice(prefix.length).replaceAll("/", sep), key), walked: true },
      ];
    });
  }

  private *withStagedContent(tasks: readonly FileTask[], root: string): Generator<FileTask> {
    for (let start = 0; start < tasks.length; start += BLOBS_AT_ONCE) {
      const group = tasks.slice(start, start + BLOBS_AT_ONCE);
      const ids = group.map((task) => this.changesByKey.get(task.key)?.blob ?? "");
      const blobs = readBlobs(root, ids);
      yield* group.map((task, index) => ({ ...task, source: blobs[index] }));
    }
  }
}
