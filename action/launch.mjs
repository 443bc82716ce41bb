// @ts-check
// Starts the action. A release tag has dist/; any other ref is built first, so this file needs nothing but Node.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const ENTRY = join("dist", "action.cjs");
const NOT_COPIED = [".git", "node_modules", "dist"];
const source = fileURLToPath(new URL("..", import.meta.url));

/**
 * The job's own Node may be too old for the build, so the runner's goes first. The npm beside that one does not work
 * on every runner, so it goes last.
 * @param {string} folder
 */
function searchPath(folder) {
  const nodeAlone = join(folder, ".node");
  mkdirSync(nodeAlone);
  // On Windows a link takes a privilege.
  if (process.platform === "win32") cpSync(process.execPath, join(nodeAlone, "node.exe"));
  else symlinkSync(process.execPath, join(nodeAlone, "node"));
  return [nodeAlone, process.env.PATH, dirname(process.execPath)].join(delimiter);
}

/** Builds a copy, since with `uses: ./` the source is the workspace. The job's later steps find it built. */
function buildOnce() {
  const name = `typos-ts-${createHash("sha256").update(source).digest("hex").slice(0, 16)}`;
  // Only the runner's own folder is emptied between jobs, and closed to other users.
  const built = join(process.env.RUNNER_TEMP || mkdtempSync(join(tmpdir(), "typos-ts-")), name);
  if (existsSync(built)) return built;
  const copy = mkdtempSync(`${built}-`);
  console.log("::group::Build typos-ts (a release tag needs no build)");
  try {
    for (const entry of readdirSync(source)) {
      if (!NOT_COPIED.includes(entry)) cpSync(join(source, entry), join(copy, entry), { recursive: true });
    }
    process.env.PATH = searchPath(copy);
    const { status } = spawnSync(process.execPath, [join("scripts", "prepare.mjs")], { cwd: copy, stdio: "inherit" });
    if (status !== 0) throw new Error("npm failed, as the log above shows");
    mkdirSync(built);
    renameSync(join(copy, "dist"), join(built, "dist"));
    return built;
  } finally {
    console.log("::endgroup::");
    rmSync(copy, { recursive: true, force: true, maxRetries: 3 });
  }
}

let root = source;
try {
  if (!existsSync(join(source, ENTRY))) root = buildOnce();
} catch (error) {
  const cause = (error instanceof Error ? error.message : String(error)).replace(/[%\r\n]/g, encodeURIComponent);
  console.log(`::error title=typos::Could not build the action: ${cause}. A release tag needs no build.`);
  process.exit(1);
}
await import(pathToFileURL(join(root, ENTRY)).href);
