import { spawnSync } from "node:child_process";
import { causeOf, errorCode, TyposError } from "../core/errors.js";

const MAX_OUTPUT_BYTES = 1 << 30;

export interface GitRun {
  readonly succeeded: boolean;
  readonly output: Buffer;
  readonly complaint: string;
}

/** Runs git without a shell. */
export function tryGit(root: string, args: readonly string[], input?: string): GitRun {
  const run = spawnSync("git", args, { cwd: root, input, maxBuffer: MAX_OUTPUT_BYTES, env: gitEnvironment() });
  if (errorCode(run.error) === "ENOENT")
    throw new TyposError("--since and --staged need git, which is not on the PATH");
  if (errorCode(run.error) === "ENOBUFS")
    throw new TyposError("the changes are over the limit of 1 GiB; check the whole tree");
  if (run.error && errorCode(run.error) !== "EPIPE")
    throw new TyposError(`git could not be run: ${causeOf(run.error)}`);
  return { succeeded: run.status === 0, output: run.stdout, complaint: run.stderr.toString().trim() };
}

/** `GIT_DIFF_OPTS` would override the count of context lines that we ask for. */
function gitEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, GIT_DIFF_OPTS: undefined, GIT_OPTIONAL_LOCKS: "0" };
}

export function git(root: string, args: readonly string[], input?: string): Buffer {
  const { succeeded, output, complaint } = tryGit(root, args, input);
  if (!succeeded) throw new TyposError(`git ${args[0]} failed in ${root}: ${complaint}`);
  return output;
}
