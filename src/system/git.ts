// The only place that starts git.
import { spawnSync } from "node:child_process";
import { causeOf, errorCode, TyposError } from "../core/errors.js";
import { findProgram } from "./find-program.js";
import { environmentFor } from "./git-environment.js";

const MAX_OUTPUT_BYTES = 1 << 30;

export interface GitRun {
  readonly succeeded: boolean;
  readonly output: Buffer;
  readonly complaint: string;
}

export interface GitOptions {
  readonly input?: string;
  /** Lets git run the filters, or the means of transport, that the repository's own config names. */
  readonly trusts?: "filters" | "transport";
}

type Setting = readonly [key: string, value: string];

interface ConfigEntry {
  /** It stands in the repository's config, which came with the folder, as opposed to the user's. */
  readonly isOwn: boolean;
  readonly key: string;
  readonly value: string;
}

/** No file system monitor and no hook is ever needed, and the index is never written. */
const FIXED_SETTINGS = ["core.fsmonitor=", "core.hooksPath=/dev/null", "diff.autoRefreshIndex=false"];
const FILTER_KEYS = "^filter\\..*\\.(clean|smudge|process)$";
/** A partial clone fetches what it lacks, in any command. */
const TRANSPORT_KEYS = [
  "^core\\.(sshcommand|gitproxy|askpass|alternaterefscommand)$",
  "^credential\\.(.*\\.)?helper$",
  "^remote\\..*\\.(uploadpack|vcs)$",
  "^protocol\\.(ext\\.)?allow$",
  "^(gc\\.recentobjectshook|hook\\..*\\.command)$",
].join("|");

let program: string | undefined;
const programSettingsByRoot = new Map<string, ConfigEntry[]>();

function spawnGit(root: string, args: readonly string[], env: NodeJS.ProcessEnv, input?: string): GitRun {
  program ??= findProgram("git");
  if (!program) throw new TyposError("--since and --staged need git, which is not on the PATH");
  const settings = FIXED_SETTINGS.flatMap((setting) => ["-c", setting]);
  const run = spawnSync(program, [...settings, ...args], { cwd: root, input, maxBuffer: MAX_OUTPUT_BYTES, env });
  if (errorCode(run.error) === "ENOBUFS")
    throw new TyposError("the changes are over the limit of 1 GiB; check the whole tree");
  if (run.error && errorCode(run.error) !== "EPIPE")
    throw new TyposError(`git could not be run: ${causeOf(run.error)}`);
  return { succeeded: run.status === 0, output: run.stdout, complaint: run.stderr.toString().trim() };
}

/** The settings that name a program, in the order in which git reads them. */
function programSettings(root: string, env: NodeJS.ProcessEnv): ConfigEntry[] {
  let entries = programSettingsByRoot.get(root);
  if (!entries) {
    const query = ["config", "-z", "--show-scope", "--get-regexp", `${FILTER_KEYS}|${TRANSPORT_KEYS}`];
    // In another locale, the pattern would pass over a name that is not valid there.
    const listing = spawnGit(root, query, { ...env, LC_ALL: "C" }).output.toString();
    entries = [...listing.matchAll(/(\w+)\0([^\n\0]*)\n?([^\0]*)\0/g)].map(([, scope, key = "", value = ""]) => ({
      isOwn: scope === "local" || scope === "worktree",
      key,
      value,
    }));
    programSettingsByRoot.set(root, entries);
  }
  return entries;
}

/** Undoes one of the repository's filter commands. The user's own for that key, such as Git LFS's, holds again. */
function undoingFilter({ key }: ConfigEntry, all: readonly ConfigEntry[]): Setting[] {
  if (key.includes("\ufffd")) throw new TyposError("the repository's config has a filter whose name is not UTF-8");
  const users = all.findLast((entry) => !entry.isOwn && entry.key === key);
  if (users) return [[key, users.value]];
  return [
    [key, ""],
    [key.replace(/\w+$/, "required"), "false"],
  ];
}

/** Unlike `-c`, the environment takes a key with any character in it. */
function addSetting(env: NodeJS.ProcessEnv, [key, value]: Setting): void {
  const index = Number(env.GIT_CONFIG_COUNT) || 0;
  env[`GIT_CONFIG_KEY_${index}`] = key;
  env[`GIT_CONFIG_VALUE_${index}`] = value;
  env.GIT_CONFIG_COUNT = String(index + 1);
}

/** Runs git without a shell, and without the programs that the repository's own config names. */
export function tryGit(root: string, args: readonly string[], { input, trusts }: GitOptions = {}): GitRun {
  const env = environmentFor(root);
  const settings = args[0] === "config" ? [] : programSettings(root, env);
  for (const entry of settings) {
    if (!entry.isOwn) continue;
    if (entry.key.startsWith("filter.")) {
      if (trusts !== "filters") for (const setting of undoingFilter(entry, settings)) addSetting(env, setting);
    } else if (trusts !== "transport") {
      env.GIT_ALLOW_PROTOCOL = "none";
    }
  }
  return spawnGit(root, args, env, input);
}

export function git(root: string, args: readonly string[], options?: GitOptions): Buffer {
  const { succeeded, output, complaint } = tryGit(root, args, options);
  if (!succeeded) throw new TyposError(`git ${args[0]} failed in ${root}: ${complaint}`);
  return output;
}
