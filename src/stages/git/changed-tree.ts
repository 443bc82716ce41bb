import { tryGit } from "../../system/git.js";
import { areDistinct, folded } from "../../system/paths.js";
import { type Changes, changesSince, stagedChanges } from "./changes.js";
import { mergeBase } from "./merge-base.js";

/** Slashes sort first, which gives the order of a walk. */
function inWalkOrder(paths: string[]): string[] {
  const keys = paths.map((path) => path.replaceAll("/", "\0"));
  return keys.sort().map((key) => key.replaceAll("\0", "/"));
}

/** What git says has changed in one repository. */
export class ChangedTree {
  readonly changes: Changes;
  private readonly base: string;
  private foldedPaths: Map<string, string[]> | undefined;

  /** Without `since`, what is staged. */
  constructor(
    readonly root: string,
    since: string | undefined,
  ) {
    this.base = since === undefined ? "HEAD" : mergeBase(root, since);
    this.changes = since === undefined ? stagedChanges(root) : changesSince(root, this.base);
  }

  /** Whether the commit that is compared with has nothing at this path. It starts git, so ask only at a finding. */
  lacked(path: string): boolean {
    return !tryGit(this.root, ["cat-file", "-e", `${this.base}:${path}`]).succeeded;
  }

  /** Git's path of a changed file. On Windows and macOS it may differ from the key in case or Unicode form. */
  pathOf(key: string): string | undefined {
    const path = key.slice(this.root.length);
    if (this.changes.has(path)) return path;
    if (!this.foldedPaths) {
      this.foldedPaths = new Map();
      for (const each of this.changes.keys()) {
        this.foldedPaths.set(folded(each), [...(this.foldedPaths.get(folded(each)) ?? []), each]);
      }
    }
    return this.foldedPaths.get(folded(path))?.find((each) => !areDistinct(key, this.root + each));
  }

  /** The changed files below a folder, in the order of a walk, each with git's path and its path from that folder. */
  below(prefix: string): [path: string, rest: string][] {
    const folder = prefix.slice(this.root.length);
    const depth = folder.split("/").length - 1;
    return inWalkOrder([...this.changes.keys()]).flatMap((path) => {
      const rest = path.split("/").slice(depth).join("/");
      const start = path.slice(0, path.length - rest.length);
      const isBelow = start === folder || (folded(start) === folded(folder) && !areDistinct(prefix, this.root + start));
      return isBelow ? [[path, rest]] : [];
    });
  }
}
