// GitHub knows a file by its path in the repository, which a workflow may check out into any folder of its workspace.
import { existsSync } from "node:fs";
import { folderOf, realKey, realPrefix, systemPath } from "../../system/paths.js";
import { readOptionalText } from "../../system/read.js";

const ORIGIN_URL = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+?)(?:\.git)?\/?\s*$/m;

/** A workflow may check out further repositories from its server, beside the one that it runs for. */
function isOfOtherRepository(prefix: string): boolean {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  const origin = ORIGIN_URL.exec(readOptionalText(`${prefix}.git/config`))?.[1]?.toLowerCase();
  if (!server || !repository || !origin?.startsWith(`${server.toLowerCase()}/`)) return false;
  return origin !== `${server}/${repository}`.toLowerCase();
}

export function isOwnCheckout(prefix: string): boolean {
  return existsSync(systemPath(`${prefix}.git`)) && !isOfOtherRepository(prefix);
}

/**
 * The prefix of the checkout around an absolute path. It is the outermost one in the workspace, since a submodule's
 * files lie in its superproject. Undefined outside GitHub Actions.
 */
export function checkoutAround(path: string): string | undefined {
  const { GITHUB_WORKSPACE } = process.env;
  if (!GITHUB_WORKSPACE) return undefined;
  const workspace = realPrefix(GITHUB_WORKSPACE);
  const folder = folderOf(realKey(path));
  if (!folder.startsWith(workspace)) return undefined;
  for (let end = workspace.length; end > 0; end = folder.indexOf("/", end) + 1) {
    if (isOwnCheckout(folder.slice(0, end))) return folder.slice(0, end);
  }
  return undefined;
}
