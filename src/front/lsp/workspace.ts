import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Finding } from "../../core/check/finding.js";
import { TyposError } from "../../core/errors.js";
import { builtInTypeOf } from "../../stages/config/file-types.js";
import { CONFIG_PATHS, MARKER_NAMES } from "../../stages/files/folder.js";
import { type FileTask, Project } from "../../stages/files/project.js";
import { Session } from "../../stages/run/session.js";
import { folderOf, nameOf, realKey, realPrefix } from "../../system/paths.js";
import { nameForLanguage } from "./languages.js";
import type { OpenDocument } from "./open-document.js";
import type { ConfigOptions } from "./options.js";
import { WatchedFiles } from "./watched-files.js";

/** Where a document lies. */
export interface Place {
  readonly key: string;
  /** False for a buffer that only pretends to lie at `key`. */
  readonly isFile: boolean;
  /** The prefix of the innermost workspace folder around it. */
  readonly folder: string | undefined;
  /** For a cell, the key of its notebook. */
  readonly notebook?: string;
}

interface Loaded {
  readonly project: Project;
  readonly session: Session;
}

const WATCHED_NAMES = [...MARKER_NAMES, ...CONFIG_PATHS, ".git/info/exclude"];
/** Nothing, or the host of a Windows share. */
const ABOVE_ROOT = /^(?:\/\/[^/]*\/)?$/;

/** Undefined for what is no local file, such as an unsaved buffer. */
function pathOf(uri: string): string | undefined {
  try {
    // Neovim sends a bare `file://` for a buffer without a name.
    return /^file:\/*$/.test(uri) ? undefined : fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** VS Code names a cell by its notebook's path. The host is a Windows share, or the remote that the server runs on. */
function notebookOf(uri: string): string | undefined {
  const [, host = "", path] = /^vscode-notebook-cell:(\/\/[^/]*)?(\/[^?#]*)/.exec(uri) ?? [];
  if (path === undefined) return undefined;
  const onShare = host && process.platform === "win32" ? pathOf(`file:${host}${path}`) : undefined;
  const local = pathOf(`file://${path}`);
  return local !== undefined && existsSync(local) ? local : (onShare ?? local);
}

/** The workspace folders, each checked as `typos .` would check it, and the files that their configs come from. */
export class Workspace {
  readonly watched = new WatchedFiles();
  private readonly folders = new Map<string, string>();
  /** By the prefix of the working directory. */
  private readonly loaded = new Map<string, Loaded>();

  constructor(
    private readonly options: ConfigOptions,
    private readonly onWarning: (message: string) => void,
  ) {}

  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    for (const uri of removed) this.folders.delete(uri);
    for (const uri of added) {
      const path = pathOf(uri);
      if (path !== undefined) this.folders.set(uri, realPrefix(path));
    }
  }

  /** Forgets every config. Each is read again on need. */
  unload(): void {
    for (const { session } of this.loaded.values()) session.close();
    this.loaded.clear();
    this.watched.clear();
  }

  /** A buffer without a file counts as a file of its language, beside its notebook or in the first workspace folder. */
  placeOf({ uri, languageId }: OpenDocument): Place {
    const notebook = notebookOf(uri);
    const path = notebook ?? pathOf(uri);
    const prefixes = [...this.folders.values()];
    if (path === undefined) {
      const ownName = nameOf(uri.replace(/^[^:]*:|[?#].*/g, ""));
      const name = builtInTypeOf(ownName) ? ownName : nameForLanguage(languageId);
      return { key: this.cwdOf(undefined) + name, isFile: false, folder: prefixes[0] };
    }
    const key = realKey(path);
    const around = prefixes.filter((prefix) => key.startsWith(prefix));
    const folder = around.sort((a, b) => b.length - a.length)[0];
    if (notebook === undefined) return { key, isFile: true, folder };
    return { key: folderOf(key) + nameForLanguage(languageId), isFile: false, folder, notebook: key };
  }

  /** Throws a `TyposError` for a bad config, and for a text that cannot be checked. */
  async check(place: Place, source: Uint8Array): Promise<{ task?: FileTask; findings: Finding[] }> {
    const cwd = this.cwdOf(place.folder);
    // Before they are read, so that no change is missed.
    this.watchFoldersAbove(place.key);
    try {
      const { project, session } = this.load(cwd);
      const task = taskAt(project, place);
      if (!task) return { findings: [] };
      const { findings, failure } = await session.checkOne({ ...task, source });
      if (failure) throw new TyposError(failure);
      return { task, findings };
    } catch (error) {
      // A project that was read in part would gather layers with each new try.
      this.loaded.get(cwd)?.session.close();
      this.loaded.delete(cwd);
      throw error;
    } finally {
      for (const key of this.loaded.get(cwd)?.project.loader.ownFiles ?? []) this.watched.add(key);
    }
  }

  /**
   * The configs in which a word can be allowed for a document: the nearest that exists and the explicit one. If the
   * workspace folder has none, a new one at its top comes first, unless that would cut off the configs above.
   */
  configsFor({ key, folder }: Place): string[] {
    const { project } = this.load(this.cwdOf(folder));
    const nearest = project.folderAt(folderOf(key)).configFile;
    const top = folder === undefined || project.isolated ? undefined : project.folderAt(folder);
    const needsNew = top && (!nearest || (!nearest.startsWith(top.prefix) && top.repositoryRoot !== top));
    const configs = [needsNew ? `${top.prefix}typos.toml` : undefined, nearest, this.explicitConfig(project.cwd)];
    return [...new Set(configs.filter((config) => config !== undefined))];
  }

  private cwdOf(folder: string | undefined): string {
    return folder ?? [...this.folders.values()][0] ?? realPrefix(process.cwd());
  }

  private explicitConfig(cwd: string): string | undefined {
    const { config } = this.options;
    return config === undefined ? undefined : realKey(resolve(cwd, config));
  }

  private load(cwd: string): Loaded {
    let loaded = this.loaded.get(cwd);
    if (!loaded) {
      const { onWarning, options } = this;
      const explicit = this.explicitConfig(cwd);
      if (explicit) this.watched.add(explicit);
      const project = new Project({ cwd: resolve(cwd), config: options.config, isolated: options.isolated, onWarning });
      loaded = { project, session: new Session(project, { excerpts: true, onWarning }) };
      this.loaded.set(cwd, loaded);
    }
    return loaded;
  }

  private watchFoldersAbove(key: string): void {
    for (let prefix = folderOf(key); !ABOVE_ROOT.test(prefix); prefix = folderOf(prefix.slice(0, -1))) {
      for (const name of WATCHED_NAMES) this.watched.add(prefix + name);
    }
  }
}

/** Undefined for a file that is left out. One outside the workspace counts as named, with `--force-exclude`. */
function taskAt(project: Project, { key, isFile, folder, notebook }: Place): FileTask | undefined {
  if (notebook !== undefined) {
    // The notebook says whether and under which policy a cell is checked, and the cell's language how it is read.
    const whole = taskAt(project, { key: notebook, isFile: true, folder });
    return whole && { ...whole, file: project.taskFor(key, key).file, baseline: undefined };
  }
  if (!isFile) {
    const task = project.taskFor(key, key);
    return project.isOwnFile(key) ? undefined : { ...task, baseline: undefined };
  }
  // The walk never reads a config in a folder that it leaves out.
  if (folder !== undefined && project.walkSkips(key, folder)) return undefined;
  const task = project.taskFor(key, key);
  if (project.isOwnFile(key) || (folder === undefined && project.isExcluded(key, false))) return undefined;
  return { ...task, walked: folder !== undefined };
}
