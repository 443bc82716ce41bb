// Lists all the files that may use a name: hidden, excluded and unnamed ones too, but not what git ignores.
import { existsSync, lstatSync, readdirSync } from "node:fs";
import { errorCode } from "../../core/errors.js";
import { tryGit } from "../../system/git.js";
import { namedWorkTree } from "../../system/git-environment.js";
import { nameFromBytes, resolveLinks, systemPath } from "../../system/paths.js";

export interface Listing {
  readonly keys: string[];
  /** The files that symbolic links lead to. */
  readonly linkTargets: Set<string>;
  /** Why some files are missing from it. */
  gap?: string;
}

const NOT_OF_THE_PROJECT: ReadonlySet<string> = new Set([".git", ".hg", ".jj", ".svn", "node_modules"]);
const OUTSIDE_SPARSE_CHECKOUT = "S";

export const isRepositoryRoot = (prefix: string): boolean =>
  prefix === namedWorkTree() || existsSync(systemPath(`${prefix}.git`));

class Lister implements Listing {
  readonly keys: string[] = [];
  readonly linkTargets = new Set<string>();
  gap: string | undefined;

  constructor(private readonly mostFiles: number) {}

  addFolder(prefix: string): void {
    const tracked = isRepositoryRoot(prefix) ? gitEntries(prefix) : undefined;
    for (const entry of new Set(tracked)) {
      const isThere = this.add(prefix + entry.slice(2).replace(/\/$/, ""));
      if (!isThere && entry[0] === OUTSIDE_SPARSE_CHECKOUT)
        this.gap ??= "a sparse checkout leaves out files that may use it";
    }
    if (tracked) return;
    try {
      for (const name of readdirSync(systemPath(prefix), "buffer").map(nameFromBytes)) {
        if (!NOT_OF_THE_PROJECT.has(name)) this.add(prefix + name);
      }
    } catch {
      this.gap ??= `${prefix} could not be searched for its uses`;
    }
  }

  private add(key: string): boolean {
    if (this.keys.length > this.mostFiles) this.gap ??= "there are too many files to search for its uses";
    if (this.gap) return true;
    try {
      const stats = lstatSync(systemPath(key));
      if (stats.isFile()) this.keys.push(key);
      else if (stats.isDirectory()) this.addFolder(`${key}/`);
      else if (stats.isSymbolicLink()) this.linkTargets.add(resolveLinks(key));
      return true;
    } catch (error) {
      const isAbsent = ["ENOENT", "ENOTDIR", "ELOOP"].includes(errorCode(error) ?? "");
      if (!isAbsent) this.gap ??= `${key} could not be searched for its uses`;
      return false;
    }
  }
}

/** Each is a letter for its state, a space and a path. Undefined if git cannot tell. */
function gitEntries(root: string): string[] | undefined {
  try {
    const { succeeded, output } = tryGit(root, ["ls-files", "-z", "-t", "--cached", "--others", "--exclude-standard"]);
    const text = output.toString();
    return succeeded ? (text.includes("\ufffd") ? nameFromBytes(output) : text).split("\0").filter(Boolean) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives up, with a gap, beyond `mostFiles`. */
export function listFiles(root: string, mostFiles: number): Listing {
  const lister = new Lister(mostFiles);
  lister.addFolder(root);
  return lister;
}
