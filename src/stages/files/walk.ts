import { sep } from "node:path";
import { causeOf, TyposError } from "../../core/errors.js";
import type { AnchoredGlobs } from "../../core/glob/anchored-globs.js";
import { type FolderEntry, kindOfEntry, listFolder } from "../../system/list-folder.js";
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
  readonly entries: readonly FolderEntry[];
  next: number;
}

/**
 * Gives the regular files below a folder in path order, and follows no link. Each folder on the way comes before its
 * first file, for its name to be checked; one that holds nothing to check does not come at all.
 */
export class Walk implements IterableIterator<Selected> {
  private readonly levels: Level[] = [];
  /** What is found and not yet given, in reverse order. */
  private readonly pending: Selected[] = [];
  /** How many of the levels were given as folders. The first is named, and so is not. */
  private givenLevels = 1;

  constructor(
    private readonly project: Project,
    path: string,
    private readonly start: string,
  ) {
    this.enter(start, path, undefined);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Selected> {
    while (this.pending.length === 0 && this.levels.length > 0) this.step();
    const value = this.pending.pop();
    return value ? { value, done: false } : { value, done: true };
  }

  private step(): void {
    const { project, levels } = this;
    const level = levels[levels.length - 1] as Level;
    const entry = level.entries[level.next++];
    if (!entry) {
      levels.pop();
      this.givenLevels = Math.min(this.givenLevels, levels.length);
      return;
    }
    const { folder, shownPrefix, rules } = level;
    const { name } = entry;
    const key = folder.prefix + name;
    const kind = kindOfEntry(entry, key);
    if (!kind || project.skipsEntry(folder.config, rules, key, name, kind === "folder")) return;
    if (kind === "folder") {
      this.enter(`${key}/`, shownPrefix + name, folder);
    } else if (!project.isOwnFile(key, name)) {
      this.pending.push(project.taskIn(folder, name, shownPrefix + name, true, key));
      if (this.givenLevels < levels.length) this.giveFolders();
    }
  }

  private giveFolders(): void {
    for (const { folder, shownPrefix } of this.levels.slice(this.givenLevels).reverse()) {
      this.pending.push(this.project.folderTask(folder, shownPrefix.slice(0, -1)));
    }
    this.givenLevels = this.levels.length;
  }

  private enter(prefix: string, shown: string, parent: Folder | undefined): void {
    let entries: FolderEntry[];
    try {
      entries = listFolder(prefix);
    } catch (error) {
      this.pending.push({ path: shown, key: prefix, error: new TyposError(causeOf(error)) });
      return;
    }
    const markers: string[] = [];
    for (const { name } of entries) if (MARKER_NAMES.has(name)) markers.push(name);
    const folder = parent ? new Folder(this.project, prefix, parent, markers) : this.project.folderAt(prefix);
    const shownPrefix = shown.endsWith("/") || shown.endsWith(sep) ? shown : shown + sep;
    const above = this.levels[this.levels.length - 1];
    const rules = above && markers.length === 0 ? above.rules : folder.ignoreRules(this.start);
    this.levels.push({ folder, shownPrefix, rules, entries, next: 0 });
  }
}
