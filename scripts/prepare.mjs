// @ts-check
// The `prepare` script: builds dist/. Plain JavaScript, since it may have to install the build tools first.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
/** To install from a git URL, npm prepares a temporary clone, two or three times over. */
const isNpmClone = /[\\/]_cacache[\\/]tmp[\\/]git-clone[^\\/]*$/.test(root);

/** @param {string} command A fixed text. It goes through a shell because npm is a batch file on Windows. */
function run(command) {
  const env = { ...process.env, npm_config_global: "false", npm_config_location: "project" };
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Under `npm install -g`, npm up to 11 prepares the clone in global mode too. That installs no dependency, and links
 * the global package to the clone, so the package would be unpacked into a folder that is about to be deleted.
 */
function undoGlobalLink() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
  // The inner npm still needs its link. The outer one prepares last, just before it unpacks.
  if (isGlobal !== "true" || !prefix || isInner) return;
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "typos-ts");
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink() || realpathSync(installed) !== root) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync(join(root, "node_modules", "tsx"))) run("npm ci --include=dev --ignore-scripts --no-dry-run");
if (!isNpmClone || !existsSync(join(root, "dist", "typos.cjs"))) run("npm run --silent build");
if (isNpmClone) undoGlobalLink();
