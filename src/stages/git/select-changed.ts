import { lstatSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { Finding } from "../../core/check/finding.js";
import { usageError } from "../../core/errors.js";
import { lineFeedsIn } from "../../core/text/one-line.js";
import { rootAround } from "../../system/git-environment.js";
import { folderOf, realPrefix, systemPath } from "../../system/paths.js";
import { readWhole } from "../../system/read.js";
import type { FileTask, Project } from "../files/project.js";
import { expandGlob, notFound, type SelectOptions } from "../files/select.js";
import type { Selected } from "../files/walk.js";
import { ChangedTree } from "./changed-tree.js";
import { type Change, readBlobs, topOfWorkTree, withUnstagedChanges } from "./changes.js";
import { includesLine } from "./diff-ranges.js";
import { newLinesOfCopy } from "./working-copy.js";

/** Staged contents are fetched from git this many files at a time. */
const BLOBS_AT_ONCE = 200;

/** A task, and git's path of its file. A folder has none. */
type Candidate = readonly [task: FileTask, path: string];

function isOnDisk(key: string): boolean {
  try {
    return lstatSync(systemPath(key)).isFile();
  } catch {
    return false;
  }
}

function workingBytes({ key }: FileTask): Uint8Array | undefined {
  try {
    return isOnDisk(key) ? readWhole({ key }, "to be fixed").bytes : undefined;
  } catch {
    // The fix will meet the same fault, and tell of it.
    return undefined;
  }
}

/** Selects the files that `--since` or `--staged` is about, and knows which of their findings are new. */
export class ChangedFiles {
  private readonly trees = new Map<string, ChangedTree>();
  private readonly changesByKey = new Map<string, Change>();
  /** By key, each folder above a file with a new name, and how to learn whether it is new itself. */
  private readonly isNewFolder = new Map<string, () => boolean>();

  /**
   * Without `since`, what is staged. For a run that `fixes`, a working file stands in for what is staged wherever git
   * takes the two for the same.
   */
  constructor(
    private readonly project: Project,
    private readonly since: string | undefined,
    private readonly fixes = false,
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
      const tree = this.treeAround(key, path);
      const named = isFolder ? undefined : tree.pathOf(key);
      if (!stats && named === undefined) yield notFound(path);
      if (options.forceExclude && this.project.isExcluded(isFolder ? key.slice(0, -1) : key, isFolder)) continue;
      const candidates = isFolder ? this.candidatesBelow(path, key, tree) : [];
      if (named !== undefined) candidates.push([this.project.taskFor(path, key), named]);
      const changed = candidates.filter(([task]) => !this.project.isOwnFile(task.key));
      for (let start = 0; start < changed.length; start += BLOBS_AT_ONCE) {
        yield* this.withContent(changed.slice(start, start + BLOBS_AT_ONCE), tree);
      }
    }
  }

  /** A phrase is new if any of its lines is. */
  isNew(task: FileTask, { lineNumber, typo }: Finding): boolean {
    if (task.isFolder) return this.isNewFolder.get(task.key)?.() ?? false;
    const change = this.changesByKey.get(task.key);
    if (!change) return false;
    return lineNumber === 0
      ? change.hasNewName
      : includesLine(change.lines, lineNumber, lineNumber + lineFeedsIn(typo));
  }

  private treeAround(key: string, shown: string): ChangedTree {
    const folder = rootAround(folderOf(key));
    if (!folder) throw usageError(`--since and --staged need a git repository, and \`${shown}\` is not in one`);
    let tree = this.trees.get(folder);
    if (!tree) {
      const root = topOfWorkTree(folder);
      if (!key.startsWith(root)) throw usageError(`\`${shown}\` lies outside its repository's working tree, ${root}`);
      tree = new ChangedTree(root, this.since);
      this.trees.set(folder, tree);
    }
    return tree;
  }

  private candidatesBelow(shown: string, prefix: string, tree: ChangedTree): Candidate[] {
    const shownPrefix = shown.endsWith("/") || shown.endsWith(sep) ? shown : shown + sep;
    const shownAs = (key: string): string => shownPrefix + key.slice(prefix.length).replaceAll("/", sep);
    return tree.below(prefix).flatMap(([path, rest]): Candidate[] => {
      const key = prefix + rest;
      const { isTracked, hasNewName } = tree.changes.get(path) ?? {};
      if (this.project.walkSkips(key, prefix, isTracked) || (!isTracked && !isOnDisk(key))) return [];
      const folders = hasNewName ? this.unmetFolders(prefix, rest, tree) : [];
      return [
        ...folders.map(
          (each): Candidate => [this.project.folderTask(this.project.folderAt(`${each}/`), shownAs(each)), ""],
        ),
        [{ ...this.project.taskFor(shownAs(key), key), walked: true }, path],
      ];
    });
  }

  /** The keys of the folders on the way from `prefix` down to a file, each the first time that it is on such a way. */
  private unmetFolders(prefix: string, rest: string, tree: ChangedTree): string[] {
    const keys = [...rest.matchAll(/\//g)].map(({ index }) => prefix + rest.slice(0, index));
    const unmet = keys.filter((key) => !this.isNewFolder.has(key));
    for (const key of unmet) this.isNewFolder.set(key, () => tree.lacked(key.slice(tree.root.length)));
    return unmet;
  }

  /** What is staged is read from the index, and so is a file that a sparse checkout leaves out. */
  private withContent(candidates: readonly Candidate[], { root, changes }: ChangedTree): FileTask[] {
    const fromIndex: [Candidate, string][] = [];
    for (const candidate of candidates) {
      const [{ key }, path] = candidate;
      const change = changes.get(path);
      if (change) this.changesByKey.set(key, change);
      if (change?.blob && (this.since === undefined || !isOnDisk(key))) fromIndex.push([candidate, change.blob]);
    }
    const blobs =
      fromIndex.length > 0
        ? readBlobs(
            root,
            fromIndex.map(([, id]) => id),
          )
        : [];
    const sources = new Map(fromIndex.map(([candidate], index) => [candidate, blobs[index] as Uint8Array]));
    if (this.fixes) this.useWorkingCopies(sources, root);
    return candidates.map((each) => (sources.has(each) ? { ...each[0], source: sources.get(each) } : each[0]));
  }

  private useWorkingCopies(sources: Map<Candidate, Uint8Array>, root: string): void {
    const differing = [...sources].flatMap(([candidate, staged]) => {
      const working = workingBytes(candidate[0]);
      return working && Buffer.compare(working, staged) !== 0 ? [{ candidate, staged, working }] : [];
    });
    if (differing.length === 0) return;
    const edited = withUnstagedChanges(
      root,
      differing.map(({ candidate: [, path] }) => path),
    );
    for (const { candidate, staged, working } of differing) {
      const [{ key }, path] = candidate;
      const change = this.changesByKey.get(key);
      if (!change || edited.has(path)) continue;
      sources.set(candidate, working);
      this.changesByKey.set(key, { ...change, lines: newLinesOfCopy(working, staged, change.lines) });
    }
  }
}
