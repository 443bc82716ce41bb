import { type Dirent, readdirSync } from "node:fs";
import { manifestFormat, pick } from "../../core/manifests/formats.js";
import { type Manifest, type PackageName, PackageNames } from "../../core/manifests/package-names.js";
import { folderOf, systemPath } from "../../system/paths.js";
import { readOptionalText } from "../../system/read.js";

/** What a tool installs or builds is there on one machine and not on the next, so it must not change a finding. */
const INSTALLED_OR_BUILT = /^(?:\..*|node_modules|bower_components|vendor|target|build|dist|out|venv|_build|deps)$/;
/** Bounds the work that a member such as `**` can ask for. */
const MOST_FOLDERS = 2000;
const LONGEST_MANIFEST = 512 * 1024;
const DEEPEST_WILDCARD = 3;

interface Listing {
  readonly subfolders: readonly string[];
  readonly manifests: readonly Manifest[];
  readonly members: readonly string[];
}

function entriesOf(prefix: string): Dirent[] {
  try {
    return readdirSync(systemPath(prefix), { withFileTypes: true });
  } catch {
    return [];
  }
}

function list(prefix: string): Listing {
  const subfolders: string[] = [];
  const manifests: Manifest[] = [];
  for (const entry of entriesOf(prefix)) {
    const path = prefix + entry.name;
    const format = entry.isDirectory() ? undefined : manifestFormat(path);
    if (format) manifests.push({ format, text: readOptionalText(path).slice(0, LONGEST_MANIFEST) });
    else if (entry.isDirectory()) subfolders.push(entry.name);
  }
  const members = manifests.flatMap(({ format, text }) => pick(format.members, text));
  return { subfolders: subfolders.sort(), manifests, members };
}

/**
 * The packages that a project's manifests declare. For a file, those count that lie in its folder or one above it, in
 * a folder at the project's top, in a member of a workspace of those, or among the workflows. None of that depends on
 * which files a run checks.
 */
export class Manifests {
  private readonly listings = new Map<string, Listing>();
  private readonly ofFolder = new Map<string, { readonly root: string; readonly names: readonly PackageNames[] }>();

  /** An empty `root` means that the file is in no project, so only its own folder speaks for it. */
  holding(root: string, path: string, word: string): PackageName[] {
    return this.namesFor(root, folderOf(root + path)).flatMap((names) => names.holding(word));
  }

  /** All that speak for the files of a folder, but for those that declare nothing. */
  private namesFor(root: string, prefix: string): readonly PackageNames[] {
    const known = this.ofFolder.get(prefix);
    if (known?.root === root) return known.names;
    const isBelowRoot = root !== "" && prefix.length > root.length;
    const above = isBelowRoot ? this.namesFor(root, folderOf(prefix.slice(0, -1))) : [];
    const isRoot = root !== "" && !isBelowRoot;
    const own = this.namesFrom(isRoot ? [root, `${root}.github/workflows/`, ...this.matching(root, ["*"])] : [prefix]);
    const names = own ? [...above, own] : above;
    this.ofFolder.set(prefix, { root, names });
    return names;
  }

  /** Of these folders and their members, and theirs in turn. */
  private namesFrom(prefixes: readonly string[]): PackageNames | undefined {
    const folders = new Set(prefixes);
    for (const prefix of folders) {
      for (const member of this.listing(prefix).members) {
        if (folders.size >= MOST_FOLDERS) break;
        const steps = member
          .split("/")
          .filter((step, index, all) => step !== "" && step !== "." && !(step === "**" && all[index - 1] === "**"));
        for (const folder of this.matching(prefix, steps)) folders.add(folder);
      }
    }
    const manifests = [...folders].flatMap((prefix) => this.listing(prefix).manifests);
    return manifests.length > 0 ? new PackageNames(manifests) : undefined;
  }

  /** It goes only by listed folders, so neither `..` nor a link leads out of the project. */
  private matching(prefix: string, [step, ...rest]: readonly string[], depth = 0): string[] {
    if (step === undefined) return [prefix];
    const [start = "", ...others] = step.split("*");
    const fits = (name: string): boolean =>
      others.length === 0
        ? name === step
        : name.startsWith(start) && name.endsWith(others.at(-1) ?? "") && !INSTALLED_OR_BUILT.test(name);
    const below = this.listing(prefix).subfolders.filter(fits);
    if (step !== "**") return below.flatMap((name) => this.matching(`${prefix}${name}/`, rest, depth));
    const deeper = depth < DEEPEST_WILDCARD ? below : [];
    return [
      ...this.matching(prefix, rest, depth),
      ...deeper.flatMap((name) => this.matching(`${prefix}${name}/`, [step, ...rest], depth + 1)),
    ];
  }

  private listing(prefix: string): Listing {
    const listing = this.listings.get(prefix) ?? list(prefix);
    this.listings.set(prefix, listing);
    return listing;
  }
}
