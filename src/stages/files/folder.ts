import { existsSync, readFileSync, statSync } from "node:fs";
import { errorCode } from "../../core/errors.js";
import { AnchoredGlobs, type GlobOptions } from "../../core/glob/anchored-globs.js";
import { decodeDocument } from "../../core/text/encoding.js";
import { namedWorkTree } from "../../system/git-environment.js";
import { systemPath } from "../../system/paths.js";
import { openRepository, type Repository } from "../../system/repository.js";
import type { Config } from "../config/config.js";
import type { Layer } from "../config/layer.js";
import { CONFIG_NAMES, OWN_CONFIG_NAMES } from "../config/loader.js";

/** What a folder needs from the project that it is in. */
export interface FolderContext {
  readonly isolated: boolean;
  readonly cwdPrefix: string;
  loadLayers(path: string, anchor: string): Layer[];
  configOf(layers: readonly Layer[]): Config;
  onUnreadable(path: string, error: unknown): void;
}

const CONFIG_FOLDER = ".config";
/** Best first. A config of its own outranks a table in a manifest. */
export const CONFIG_PATHS: readonly string[] = [
  ...OWN_CONFIG_NAMES,
  `${CONFIG_FOLDER}/typos.toml`,
  ...CONFIG_NAMES.filter((name) => !OWN_CONFIG_NAMES.includes(name)),
];

/** The names whose presence in a folder matters. */
export const MARKER_NAMES: ReadonlySet<string> = new Set([
  ...CONFIG_NAMES,
  CONFIG_FOLDER,
  ".git",
  ".jj",
  ".gitignore",
  ".ignore",
]);

interface Discovery {
  readonly layers: readonly Layer[];
  readonly config: Config;
  /** The nearest config file. */
  readonly file: string | undefined;
}

/** Ignore files, nearest first. */
interface IgnoreFiles {
  readonly dot: readonly AnchoredGlobs[];
  readonly git: readonly AnchoredGlobs[];
  readonly exclude: readonly AnchoredGlobs[];
  readonly global: readonly AnchoredGlobs[];
}

const NO_IGNORE_FILES: IgnoreFiles = { dot: [], git: [], exclude: [], global: [] };

/** A folder with what it inherits: config, repository and ignore files. Each is read on first need. */
export class Folder {
  /** The nearest folder, this one included, that is a repository's root. */
  readonly repositoryRoot: Folder | undefined;
  private knownRepository: Repository | undefined;
  private knownDiscovery: Discovery | undefined;
  private knownIgnoreFiles: IgnoreFiles | undefined;

  /** `markers` are the `MARKER_NAMES` that the folder holds, if it was listed; else the file system is asked. */
  constructor(
    private readonly context: FolderContext,
    readonly prefix: string,
    readonly parent: Folder | undefined,
    private readonly markers?: readonly string[],
  ) {
    this.repositoryRoot =
      this.has(".git") || this.has(".jj") || prefix === namedWorkTree() ? this : parent?.repositoryRoot;
  }

  get config(): Config {
    return this.discovery.config;
  }

  get configFile(): string | undefined {
    return this.discovery.file;
  }

  /** The prefix of the project's root: the repository's, else the outermost config's, else the working directory. */
  get rootPrefix(): string {
    const { cwdPrefix } = this.context;
    const root = this.repositoryRoot?.prefix ?? this.discovery.layers[0]?.anchor;
    return root ?? (this.prefix.startsWith(cwdPrefix) ? cwdPrefix : "");
  }

  /** Whether the config here owes nothing to the folders above. */
  get startsAfresh(): boolean {
    return this.repositoryRoot === this && this.discovery.layers[0]?.anchor === this.prefix;
  }

  /** The ignore files in force for this folder's entries, strongest first, on a walk that began at `start`. */
  ignoreRules(start: string, withGit = true): AnchoredGlobs[] {
    const files = withGit ? this.config.files : { ...this.config.files, "ignore-vcs": false, "ignore-global": false };
    if (!files["ignore-dot"] && !files["ignore-vcs"] && !files["ignore-global"]) return [];
    const { dot, git, exclude, global } = this.ignoreFiles;
    const local = [...(files["ignore-dot"] ? dot : []), ...(files["ignore-vcs"] ? [...git, ...exclude] : [])];
    const reached = files["ignore-parent"] ? local : local.filter(({ anchor }) => anchor.startsWith(start));
    return files["ignore-global"] ? [...reached, ...global] : reached;
  }

  private has(name: string): boolean {
    return this.markers ? this.markers.includes(name) : existsSync(systemPath(this.prefix + name));
  }

  private get repository(): Repository {
    this.knownRepository ??= openRepository(this.prefix);
    return this.knownRepository;
  }

  private get discovery(): Discovery {
    this.knownDiscovery ??= this.discover();
    return this.knownDiscovery;
  }

  /** Configs are layered from the top down. A repository's own config starts afresh, unless it is a submodule's. */
  private discover(): Discovery {
    const { context, parent, prefix } = this;
    for (const path of context.isolated || this.markers?.length === 0 ? [] : CONFIG_PATHS) {
      const file = prefix + path;
      // That one is the config of the folder above, and so is in force here already.
      if (path === "typos.toml" && prefix.endsWith(`/${CONFIG_FOLDER}/`)) continue;
      const isThere = this.has(path.startsWith(CONFIG_FOLDER) ? CONFIG_FOLDER : path) && isFile(file);
      const own = isThere ? context.loadLayers(file, prefix) : [];
      if (own.length === 0) continue;
      const startsAfresh = this.repositoryRoot === this && !this.repository.isSubmodule;
      const layers = startsAfresh || !parent ? own : [...parent.discovery.layers, ...own];
      return { layers, config: context.configOf(layers), file };
    }
    return parent?.discovery ?? { layers: [], config: context.configOf([]), file: undefined };
  }

  private get ignoreFiles(): IgnoreFiles {
    if (this.knownIgnoreFiles) return this.knownIgnoreFiles;
    let found = this.parent?.ignoreFiles ?? NO_IGNORE_FILES;
    const ignoreCase = this.repositoryRoot?.repository.ignoreCase;
    if (this.repositoryRoot === this) {
      const exclude = this.readRules(this.repository.excludeFile, { ignoreCase });
      const global = this.readRules(this.repository.globalExcludeFile(), { ignoreCase });
      found = { dot: found.dot, git: [], exclude, global };
    }
    if (this.has(".ignore")) {
      found = { ...found, dot: [...this.readRules(`${this.prefix}.ignore`, { braces: true }), ...found.dot] };
    }
    if (this.repositoryRoot && this.has(".gitignore")) {
      found = { ...found, git: [...this.readRules(`${this.prefix}.gitignore`, { ignoreCase }), ...found.git] };
    }
    this.knownIgnoreFiles = found;
    return found;
  }

  private readRules(path: string, options: GlobOptions): AnchoredGlobs[] {
    try {
      const text = isFile(path) ? decodeDocument(readFileSync(systemPath(path))) : undefined;
      return text ? [new AnchoredGlobs(this.prefix, text.split(/\r?\n/), options)] : [];
    } catch (error) {
      if (errorCode(error) !== "ENOENT") this.context.onUnreadable(path, error);
      return [];
    }
  }
}

/** Reading a pipe in place of a file would hang. What cannot be examined is left for the read to report. */
function isFile(path: string): boolean {
  try {
    return statSync(systemPath(path), { throwIfNoEntry: false })?.isFile() === true;
  } catch (error) {
    return errorCode(error) !== "ENOTDIR";
  }
}
