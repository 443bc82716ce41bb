// The repositories in the workspace.
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isOwnCheckout } from "../../stages/report/checkout.js";
import { rootAround } from "../../system/git-environment.js";
import { realPrefix, toKey } from "../../system/paths.js";
import { userConfigFiles } from "../../system/repository.js";

/** As deep as `src/github.com/owner/name`. */
const DEEPEST_CHECKOUT = 4;

/** The nearest folder that exists, at or above a path or a glob. */
export function folderOfPath(path: string): string {
  const absolute = resolve(path);
  const isFolder = existsSync(absolute) && statSync(absolute).isDirectory();
  return isFolder || dirname(absolute) === absolute ? absolute : folderOfPath(dirname(absolute));
}

function foldersIn(prefix: string): string[] {
  try {
    const folders = readdirSync(prefix, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    return folders.map(({ name }) => `${prefix}${name}/`);
  } catch {
    // The check itself tells of it.
    return [];
  }
}

/** The prefixes of the outermost checkouts at or below a folder. */
function checkoutsIn(prefix: string, depth = DEEPEST_CHECKOUT): string[] {
  if (existsSync(`${prefix}.git`)) return [prefix];
  return depth === 0 ? [] : foldersIn(prefix).flatMap((folder) => checkoutsIn(folder, depth - 1));
}

/** Only the repository has changed lines, so a folder above its checkout stands for that checkout. */
export function withinCheckout(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const prefix = realPrefix(resolve(path));
    const own = checkoutsIn(prefix).filter(isOwnCheckout);
    return own.length === 0 || own[0] === prefix
      ? [path]
      : own.map((checkout) => join(path, relative(prefix, checkout)));
  });
}

function quotedForGit(path: string): string {
  return `"${toKey(path).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

/**
 * In a `container:` job the checkout belongs to another user, and git refuses it. This lets the step's own git accept
 * the workspace's checkouts, as actions/checkout does for its own. Some versions of git take `safe.directory` only from
 * a global config, so one is made in `scratch` that includes the user's.
 */
export function trustCheckouts(paths: readonly string[], scratch: string): void {
  const { env } = process;
  const workspace = realPrefix(env.GITHUB_WORKSPACE || process.cwd());
  const around = paths.flatMap((path) => rootAround(realPrefix(folderOfPath(path))) ?? []);
  const trusted = new Set([...checkoutsIn(workspace), ...around.filter((root) => root.startsWith(workspace))]);
  const included = userConfigFiles().map((path) => `[include]\npath = ${quotedForGit(resolve(path))}\n`);
  const safe = [...trusted].map((root) => `[safe]\ndirectory = ${quotedForGit(root.slice(0, -1))}\n`);
  const path = join(scratch, "gitconfig");
  writeFileSync(path, [...included, ...safe].join(""));
  env.GIT_CONFIG_GLOBAL = path;
}
