import { basename, dirname, resolve } from "node:path";
import type { Subject } from "../../core/check/checker.js";
import { causeOf } from "../../core/errors.js";
import type { AnchoredGlobs } from "../../core/glob/anchored-globs.js";
import { displayPath, folderOf, listedName, nameOf, realKey, realPrefix } from "../../system/paths.js";
import type { Readable } from "../../system/read.js";
import { Config } from "../config/config.js";
import type { EngineSettings, FilesSettings } from "../config/keys.js";
import type { Layer } from "../config/layer.js";
import { ConfigLoader, OWN_CONFIG_NAMES } from "../config/loader.js";
import { Folder, type FolderContext } from "./folder.js";

export interface ProjectOptions {
  readonly cwd: string;
  /** Layered over the configs that are found: a file's path, or an object in the shape of its TOML. */
  readonly config?: string | object;
  /** Look for no config. */
  readonly isolated?: boolean;
  readonly baseline?: string;
  /** No baseline hides a finding. Their files are still never checked. */
  readonly skipsBaselines?: boolean;
  /** Settings of the command line, which beat every config. */
  readonly files?: FilesSettings;
  readonly overrides?: EngineSettings;
  readonly onWarning: (message: string) => void;
}

/** A file with all that its config says of it. */
export interface FileTask extends Subject, Readable {
  /** As it is shown. */
  readonly path: string;
  readonly typeName: string | undefined;
  /** It stands for a folder's name alone. */
  readonly isFolder?: boolean;
  /** The key of its baseline. */
  readonly baseline: string | undefined;
}

function firstVerdict(
  rules: readonly AnchoredGlobs[],
  key: string,
  name: string,
  isFolder: boolean,
): boolean | undefined {
  for (let index = 0; index < rules.length; index++) {
    const verdict = rules[index]?.verdict(key, name, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

/** Answers, for any path, which policy it has and whether it is checked. What it reads, it reads once. */
export class Project implements FolderContext {
  readonly loader: ConfigLoader;
  readonly cwd: string;
  readonly cwdPrefix: string;
  readonly isolated: boolean;
  private readonly topLayers: readonly Layer[];
  private readonly folders = new Map<string, Folder>();
  private readonly realPrefixes = new Map<string, string>();

  /** This and the other methods throw a `TyposError` with exit code 78 for a bad config. */
  constructor(private readonly options: ProjectOptions) {
    const { cwd, config, baseline, files = {} } = options;
    this.cwd = cwd;
    this.cwdPrefix = realPrefix(cwd);
    this.isolated = options.isolated ?? false;
    this.loader = new ConfigLoader(cwd, options.onWarning);
    const anchor = this.cwdPrefix;
    const given =
      typeof config === "string"
        ? this.loader.load(resolve(cwd, config), anchor)
        : this.loader.layersOf(config ?? {}, cwd, anchor, () => "config");
    const baselineKey = baseline === undefined ? undefined : realKey(resolve(cwd, baseline));
    if (baselineKey) this.loader.ownFiles.add(baselineKey);
    const document = { baseline: baselineKey, files, default: {}, type: new Map() };
    this.topLayers = [...given, { document, anchor, locate: () => "command line", allowances: [] }];
  }

  loadLayers(path: string, anchor: string): Layer[] {
    return this.loader.load(path, anchor);
  }

  configOf(layers: readonly Layer[]): Config {
    return new Config([...layers, ...this.topLayers], this.options.overrides);
  }

  onUnreadable(path: string, error: unknown): void {
    this.options.onWarning(`${displayPath(path, this.cwd)} is not applied: ${causeOf(error)}`);
  }

  /** The key of a file that need not exist. */
  keyOf(path: string): string {
    const absolute = resolve(this.cwd, path);
    const folder = dirname(absolute);
    const prefix = this.realPrefixes.get(folder) ?? realPrefix(folder);
    this.realPrefixes.set(folder, prefix);
    return prefix + listedName(prefix, basename(absolute));
  }

  folderAt(prefix: string): Folder {
    let folder = this.folders.get(prefix);
    if (!folder) {
      const above = folderOf(prefix.slice(0, -1));
      // A Windows share is a root, though slashes stand before it.
      const isRoot = above === "" || /^\/\/[^/]*\/$/.test(above);
      folder = new Folder(this, prefix, isRoot ? undefined : this.folderAt(above));
      this.folders.set(prefix, folder);
    }
    return folder;
  }

  /** The task for a file that is named, as opposed to walked to. */
  taskFor(path: string, key = this.keyOf(path)): FileTask {
    return this.taskIn(this.folderAt(folderOf(key)), nameOf(key), path, false);
  }

  taskIn(folder: Folder, name: string, path: string, walked: boolean, key = folder.prefix + name): FileTask {
    const { config } = folder;
    const { typeName, builtInType, policy } = config.kindOf(key, name);
    const root = folder.rootPrefix;
    const file = { root, path: key.slice(root.length), type: builtInType };
    const baseline = this.options.skipsBaselines ? undefined : config.baseline;
    return { path, key, file, policy, walked, typeName, baseline };
  }

  /** The task for a folder's name. It has the policy of a file of no type inside it, and the baseline of one beside it. */
  folderTask(folder: Folder, path: string): FileTask {
    const key = folder.prefix.slice(0, -1);
    const { rootPrefix: root, config } = folder.parent ?? folder;
    const file = { root, path: key.slice(root.length), type: undefined };
    const baseline = this.options.skipsBaselines ? undefined : config.baseline;
    const policy = folder.config.namePolicyIn(folder.prefix);
    return { path, key, file, policy, walked: true, typeName: undefined, baseline, isFolder: true };
  }

  /** Configs, lists and baselines are never checked. Ask once the file's config is loaded. */
  isOwnFile(key: string, name = nameOf(key)): boolean {
    return OWN_CONFIG_NAMES.includes(name) || (this.loader.ownFiles.size > 0 && this.loader.ownFiles.has(key));
  }

  /** Whether a walk passes over one entry of a folder. An ignore file's `!` also brings back a hidden entry. */
  skipsEntry(
    config: Config,
    ignoreRules: readonly AnchoredGlobs[],
    key: string,
    name: string,
    isFolder: boolean,
  ): boolean {
    if (name === ".git" || firstVerdict(config.excludes, key, name, isFolder)) return true;
    return (
      firstVerdict(ignoreRules, key, name, isFolder) ?? (name[0] === "." && config.files["ignore-hidden"] === true)
    );
  }

  /** What `--force-exclude` asks: whether an exclude takes in the path or a folder above it. */
  isExcluded(key: string, isFolder: boolean): boolean {
    return this.steps(key, isFolder, "").some(([{ config }, entry, entryIsFolder]) => {
      // No glob speaks of its own anchor or of the folders above that.
      const below = config.excludes.filter(({ anchor }) => !anchor.startsWith(`${entry}/`));
      return firstVerdict(below, entry, nameOf(entry), entryIsFolder);
    });
  }

  /** Whether a walk from the folder `start` would leave a file out. Files that git tracks defy its ignore rules. */
  walkSkips(key: string, start: string, isTracked = false): boolean {
    const isSkipped = this.steps(key, false, start).some(([folder, entry, isFolder]) => {
      const rules = folder.ignoreRules(start);
      const name = nameOf(entry);
      if (!this.skipsEntry(folder.config, rules, entry, name, isFolder)) return false;
      return !isTracked || this.skipsEntry(folder.config, folder.ignoreRules(start, false), entry, name, isFolder);
    });
    return isSkipped || this.isOwnFile(key);
  }

  /** Each entry on the way from `start`, or else from the project's top, down to `key`, with the folder that holds it. */
  private steps(key: string, isFolder: boolean, start: string): (readonly [Folder, string, boolean])[] {
    const steps: [Folder, string, boolean][] = [];
    let entry = key;
    for (
      let folder: Folder | undefined = this.folderAt(folderOf(key));
      folder?.prefix.startsWith(start);
      folder = folder.parent
    ) {
      steps.push([folder, entry, entry !== key || isFolder]);
      if (start === "" && folder.startsAfresh && folder.prefix.length <= this.cwdPrefix.length) break;
      entry = folder.prefix.slice(0, -1);
    }
    return steps.reverse();
  }
}
