// Where git keeps a repository's own ignore rules.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

export interface Repository {
  readonly isSubmodule: boolean;
  readonly ignoreCase: boolean;
  readonly excludeFile: string;
  globalExcludeFile(): string;
}

/** A file that is missing or unreadable counts as empty, as it does for git. */
function readOptional(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function globalExcludeFile(root: string, localConfig: string): string {
  const { env } = process;
  const home = env.HOME || homedir();
  const userFolder = join(env.XDG_CONFIG_HOME || join(home, ".config"), "git");
  const userFiles = env.GIT_CONFIG_GLOBAL
    ? [env.GIT_CONFIG_GLOBAL]
    : [join(userFolder, "config"), join(home, ".gitconfig")];
  const configs = [env.GIT_CONFIG_SYSTEM || "/etc/gitconfig", ...userFiles]
    .map(readOptional)
    .concat(localConfig)
    .join("\n");
  const byDefault = join(userFolder, "ignore");
  // Starting git takes longer than a small run, so it is asked only if the setting may be there.
  if (!/excludesfile|\[include/i.test(configs) && !env.GIT_CONFIG_COUNT) return byDefault;
  const git = spawnSync("git", ["config", "--path", "--get", "core.excludesFile"], { cwd: root, encoding: "utf8" });
  const withoutGit = [...configs.matchAll(/^\s*excludesfile\s*=\s*"?([^"\r\n]+)/gim)].at(-1)?.[1];
  const setting = (git.error ? withoutGit?.replace(/^~/, home) : git.stdout)?.trim();
  return setting ? resolve(root, setting) : byDefault;
}

/** `root` holds a `.git`: a folder, or the file that a worktree or a submodule has in its place. */
export function openRepository(root: string): Repository {
  const pointer = /^gitdir: (.*)/.exec(readOptional(join(root, ".git")))?.[1]?.trim();
  const gitFolder = resolve(root, pointer ?? ".git");
  const sharedPointer = pointer ? readOptional(join(gitFolder, "commondir")).trim() : "";
  const sharedFolder = resolve(gitFolder, sharedPointer);
  const config = readOptional(join(sharedFolder, "config"));
  return {
    isSubmodule: sharedPointer === "" && /[\\/]modules[\\/]/.test(pointer ?? ""),
    ignoreCase: /^\s*ignorecase\s*=\s*true/im.test(config),
    excludeFile: join(sharedFolder, "info", "exclude"),
    globalExcludeFile: () => globalExcludeFile(root, config),
  };
}
