// Where git keeps a repository's own ignore rules, and how it matches them.
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { tryGit } from "./git.js";
import { gitFolderOf } from "./git-environment.js";
import { systemPath } from "./paths.js";
import { readOptionalText } from "./read.js";

export interface Repository {
  readonly isSubmodule: boolean;
  readonly ignoreCase: boolean;
  readonly excludeFile: string;
  globalExcludeFile(): string;
}

/** By the name of a key of `[core]`, in lower case. */
type CoreSettings = ReadonlyMap<string, string>;

const SETTING_IN_FILE = /^\s*(?:\[core\]\s*)?(excludesfile|ignorecase)\b[ \t]*(?:=[ \t]*"?([^"\r\n#;]*))?/gim;
const SETTING_IN_LISTING = /core\.(\w+)(?:\n([^\0]*))?\0/g;
/** What only git reads right: a path, which may be quoted or escaped, and settings that lie in further files. */
const NEEDS_GIT = /excludesfile|\[include|worktreeconfig/i;
const TRUE = /^(?:true|yes|on|-?[1-9]\d*)$/i;

function homeFolder(): string {
  return process.env.HOME || homedir();
}

function userFolder(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homeFolder(), ".config"), "git");
}

/** What git calls the global config. */
export function userConfigFiles(): string[] {
  const { GIT_CONFIG_GLOBAL } = process.env;
  return GIT_CONFIG_GLOBAL ? [GIT_CONFIG_GLOBAL] : [join(userFolder(), "config"), join(homeFolder(), ".gitconfig")];
}

/** The last value holds, and a key without one is true. */
function settingsIn(text: string, setting: RegExp): CoreSettings {
  return new Map([...text.matchAll(setting)].map(([, key = "", value = "true"]) => [key.toLowerCase(), value.trim()]));
}

function coreSettings(root: string, localConfig: string): CoreSettings {
  const { env } = process;
  const systemFiles = TRUE.test(env.GIT_CONFIG_NOSYSTEM ?? "") ? [] : [env.GIT_CONFIG_SYSTEM || "/etc/gitconfig"];
  const configs = [...[...systemFiles, ...userConfigFiles()].map(readOptionalText), localConfig].join("\n");
  // Starting git takes longer than a small run, so it is asked only if it may know better.
  if (NEEDS_GIT.test(configs) || env.GIT_CONFIG_COUNT || env.GIT_CONFIG_PARAMETERS) {
    try {
      const { output } = tryGit(root, ["config", "-z", "--get-regexp", "^core\\.(excludesfile|ignorecase)$"]);
      return settingsIn(output.toString(), SETTING_IN_LISTING);
    } catch {
      // Without git, the files are all that there is.
    }
  }
  return settingsIn(configs, SETTING_IN_FILE);
}

function globalExcludeFile(root: string, setting: string | undefined): string {
  if (!setting) return join(userFolder(), "ignore");
  if (setting.startsWith("~/")) return join(homeFolder(), setting.slice(2));
  try {
    // Git also knows other users' homes, and its own prefix.
    const expanded = /^[~%]/.test(setting) && tryGit(root, ["config", "--path", "--get", "core.excludesFile"]).output;
    return resolve(root, expanded ? expanded.toString().trim() : setting);
  } catch {
    return resolve(root, setting);
  }
}

/** `root` is the prefix of a working tree's top. */
export function openRepository(root: string): Repository {
  const gitFolder = gitFolderOf(root);
  const sharedPointer = readOptionalText(`${gitFolder}commondir`).trim();
  const sharedFolder = resolve(gitFolder, sharedPointer);
  let known: CoreSettings | undefined;
  const setting = (key: string): string | undefined => {
    known ??= coreSettings(root, readOptionalText(join(sharedFolder, "config")));
    return known.get(key);
  };
  return {
    isSubmodule: sharedPointer === "" && /\/modules\//.test(readOptionalText(`${root}.git`).replaceAll("\\", "/")),
    get ignoreCase() {
      return TRUE.test(setting("ignorecase") ?? "");
    },
    excludeFile: join(sharedFolder, "info", "exclude"),
    globalExcludeFile: () => globalExcludeFile(root, setting("excludesfile")),
  };
}

/** Git's index takes about so much for each file. */
const INDEX_BYTES_PER_FILE = 100;

/** Roughly how many files git tracks, if this prefix is the top of a working tree; else 0. */
export function trackedFileCount(root: string): number {
  try {
    return (
      (statSync(systemPath(`${gitFolderOf(root)}index`), { throwIfNoEntry: false })?.size ?? 0) / INDEX_BYTES_PER_FILE
    );
  } catch {
    return 0;
  }
}
