import { accessSync, constants, statSync } from "node:fs";
import { fill, MAX_HELD_BYTES } from "../../core/check/blocks.js";
import type { Subject } from "../../core/check/checker.js";
import type { Finding } from "../../core/check/finding.js";
import { errorCode } from "../../core/errors.js";
import { lazy } from "../../core/lazy.js";
import { EXISTS_ALREADY } from "../../core/plan/hazards.js";
import type { PlanInput, Repository, RepositoryText } from "../../core/plan/types.js";
import { sniffEncoding, toUtf8 } from "../../core/text/encoding.js";
import { folderOf, nameOf } from "../../core/text/path-parts.js";
import { resolveLinks, systemPath } from "../../system/paths.js";
import { readWhole, type Stamp, stampOf, withReader } from "../../system/read.js";
import { isTaken } from "../../system/rename.js";
import { builtInTypeOf } from "../config/file-types.js";
import type { FileTask } from "../files/project.js";
import { ProjectReader } from "../project-facts/project-reader.js";
import { checkerOnNode } from "../run/node-checker.js";
import { isRepositoryRoot, listFiles } from "./repository-files.js";

/** A file of the run, as the planner takes it and the fixer gets it back. */
export interface FixInput extends FileTask, PlanInput {
  readonly stamp?: Stamp;
  /** Its text is no file's: standard input, or an editor's buffer. */
  readonly isUnsaved?: boolean;
}

export interface SearchSettings {
  /** Whether links may be updated on lines where the run reports nothing. */
  readonly updatesLinks: boolean;
  /** How many files a repository may have before a search is given up. */
  readonly mostFiles?: number;
}

/** Outside a repository the root may be a home folder, so only this many files beyond the run's are searched. */
const MOST_OTHER_FILES = 50_000;
const FIRST_BUFFER_BYTES = 1 << 20;

const sharedChecker = lazy(checkerOnNode);

/** The findings of a text that is not written yet. */
export const checkUnwritten = (bytes: Uint8Array, subject: Subject): readonly Finding[] =>
  sharedChecker().checkBytes(bytes, subject, { excerpts: true }).findings;

function asUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = sniffEncoding(bytes);
  return encoding === "binary" ? bytes : toUtf8(bytes, encoding);
}

/** The prefixes to search: each file's root, less those that lie in another. */
function rootsOf(inputs: Iterable<FixInput>): string[] {
  const roots = new Set<string>();
  for (const { file, key } of inputs) if (file.path !== "") roots.add(file.root || folderOf(key));
  const isWithin = (root: string, other: string): boolean =>
    root !== other && root.startsWith(other) && !isRepositoryRoot(root);
  return [...roots].filter((root) => ![...roots].some((other) => isWithin(root, other)));
}

/** The files of a run and of the repositories that they are in. Nothing is listed until the planner asks. */
export class DiskRepository implements Repository {
  readonly facts = new ProjectReader();
  readonly check = checkUnwritten;
  private buffer = new Uint8Array(0);
  private readonly listing = lazy(() => this.list());

  /** `inputs` holds the run's clean files too, by key. */
  constructor(
    private readonly inputs: ReadonlyMap<string, FixInput>,
    private readonly settings: SearchSettings,
  ) {}

  read({ key }: PlanInput): Uint8Array | undefined {
    const input = this.inputs.get(key);
    try {
      if (!input || input.source === "pipe") return undefined;
      const { bytes, stats } = readWhole(input, "to be fixed");
      return stats && input.stamp !== undefined && stampOf(stats) !== input.stamp ? undefined : asUtf8(bytes);
    } catch {
      return undefined;
    }
  }

  isWritable({ key }: PlanInput): boolean {
    const input = this.inputs.get(key);
    if (input?.isUnsaved) return true;
    try {
      accessSync(systemPath(key), constants.W_OK);
      const source = input?.source;
      const isAsStaged = !(source instanceof Uint8Array) || Buffer.compare(source, readWhole({ key }, "").bytes) === 0;
      return isAsStaged && (statSync(systemPath(key)).mode & 0o222) !== 0;
    } catch {
      return false;
    }
  }

  *paths(): Generator<{ key: string; path: string }> {
    for (const [key, root] of this.listing().roots) yield { key, path: key.slice(root.length) };
  }

  search(visit: (text: RepositoryText) => void): string | undefined {
    const { roots, gap } = this.listing();
    if (gap) return gap;
    for (const [key, root] of roots) {
      const input = this.inputs.get(key);
      const path = key.slice(root.length);
      let bytes: Uint8Array | undefined;
      try {
        bytes = input?.source instanceof Uint8Array ? asUtf8(input.source) : this.textAt(key);
      } catch (error) {
        if (errorCode(error) !== "ENOENT") return `${path} could not be searched for its uses`;
      }
      if (bytes) visit({ key, file: input?.file ?? { root, path, type: builtInTypeOf(nameOf(key)) }, bytes });
    }
    return undefined;
  }

  editable(key: string): PlanInput | undefined {
    const input = this.inputs.get(key);
    const isCheckedWhole = input?.policy.checkFile && input.policy.scopes.length === 0 && this.settings.updatesLinks;
    return isCheckedWhole && this.isWritable(input) ? input : undefined;
  }

  renameObstacle({ key }: PlanInput, newName: string): string | undefined {
    const input = this.inputs.get(key);
    if (input?.isUnsaved || input?.source === "pipe") return "only a regular file can be renamed";
    if (/[\\/]/.test(newName) && !nameOf(key).includes("\\")) return `${newName} is not a file's name`;
    try {
      if (isTaken(key, folderOf(key) + newName)) return newName + EXISTS_ALREADY;
      accessSync(systemPath(folderOf(key)), constants.W_OK);
    } catch {
      return "its folder cannot be written";
    }
    return this.listing().linkTargets.has(key) ? "a symbolic link leads to this file" : undefined;
  }

  /** Undefined for a binary file. The bytes are overwritten by the next call. */
  private textAt(key: string): Uint8Array | undefined {
    if (this.buffer.length === 0) this.buffer = new Uint8Array(FIRST_BUFFER_BYTES);
    return withReader({ key }, (read) => {
      let filled = fill(this.buffer.subarray(0, FIRST_BUFFER_BYTES), 0, read);
      if (sniffEncoding(this.buffer.subarray(0, filled)) === "binary") return undefined;
      if (filled === FIRST_BUFFER_BYTES) filled = fill(this.buffer, filled, read);
      while (filled === this.buffer.length) {
        if (filled > MAX_HELD_BYTES) throw new RangeError("too large");
        const larger = new Uint8Array(filled * 2);
        larger.set(this.buffer);
        this.buffer = larger;
        filled = fill(larger, filled, read);
      }
      return asUtf8(this.buffer.subarray(0, filled));
    });
  }

  /** Each file's key with its root. */
  private list(): { roots: Map<string, string>; linkTargets: Set<string>; gap?: string } {
    const roots = new Map<string, string>();
    const linkTargets = new Set<string>();
    let gap: string | undefined;
    for (const root of rootsOf(this.inputs.values())) {
      const isRepository = isRepositoryRoot(root);
      const mostFiles = this.settings.mostFiles ?? (isRepository ? Infinity : this.inputs.size + MOST_OTHER_FILES);
      const listing = listFiles(root, mostFiles);
      for (const key of listing.keys) roots.set(key, root);
      for (const key of listing.linkTargets) linkTargets.add(key);
      gap ??= listing.gap;
    }
    for (const { key, file, walked, source, isFolder } of this.inputs.values()) {
      if (roots.has(key) || isFolder || source === "pipe") continue;
      roots.set(key, key.slice(0, key.length - file.path.length));
      const target = walked || source ? key : resolveLinks(key);
      if (target !== key) linkTargets.add(target);
    }
    return { roots, linkTargets, gap };
  }
}
