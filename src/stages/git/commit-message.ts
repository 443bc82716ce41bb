import { resolve } from "node:path";
import { causeOf, errorCode, TyposError } from "../../core/errors.js";
import { tryGit } from "../../system/git.js";
import { readWhole } from "../../system/read.js";
import type { FileTask, Project } from "../files/project.js";
import { notFound, STDIN_PATH } from "../files/select.js";
import type { Selected } from "../files/walk.js";

/** A message gets the policy that a file of this name would have at the top of the working tree. */
const MESSAGE_NAME = "COMMIT_EDITMSG";
/** After the comment prefix, this ends the message: `git commit -v` puts its diff below. */
const SCISSORS = " ------------------------ >8 ------------------------";
/** What git picks from for `core.commentChar = auto`. */
const AUTOMATIC_PREFIXES = "#;@!$%^&|:";

/** The two keys are one setting, so the last counts. Each character of the result is a byte. */
function commentSetting(folder: string): string {
  try {
    const { output } = tryGit(folder, ["config", "-z", "--get-regexp", "^core\\.comment(char|string)$"]);
    return /\n([^\0]+)\0$/.exec(output.toString("latin1"))?.[1] ?? "#";
  } catch {
    // Without git there is no setting.
    return "#";
  }
}

/** Git does not record its choice, but its template has the scissors or a line with the prefix alone. */
function automaticPrefix(lines: readonly string[]): string | undefined {
  const marked = (rest: string): string[] =>
    lines.filter((line) => line !== "" && AUTOMATIC_PREFIXES.includes(line.charAt(0)) && line.slice(1) === rest);
  return (marked(SCISSORS)[0] ?? marked("").at(-1))?.charAt(0);
}

/** The message with its comment lines emptied, which keeps the line numbers, and with nothing from the scissors on. */
function withoutComments(bytes: Uint8Array, setting: string): Uint8Array {
  const lines = Buffer.from(bytes).toString("latin1").split(/\r?\n/);
  const prefix = setting.toLowerCase() === "auto" ? automaticPrefix(lines) : setting;
  if (prefix === undefined) return bytes;
  const scissors = lines.indexOf(prefix + SCISSORS);
  const kept = lines.slice(0, scissors < 0 ? undefined : scissors).map((line) => (line.startsWith(prefix) ? "" : line));
  return Buffer.from(kept.join("\n"), "latin1");
}

/** The config is the working directory's repository's: a worktree's message lies in another checkout's `.git`. */
export function* selectCommitMessages(project: Project, paths: readonly string[]): Generator<Selected> {
  const top = project.folderAt(project.cwdPrefix).repositoryRoot?.prefix ?? project.cwdPrefix;
  const setting = commentSetting(project.cwd);
  for (const path of paths) {
    const task = project.taskFor(path, top + MESSAGE_NAME);
    const policy = { ...task.policy, checkFilename: false, scopes: [] };
    const source: FileTask["source"] = path === STDIN_PATH ? "stdin" : "pipe";
    try {
      const { bytes } = readWhole({ key: resolve(project.cwd, path), source }, "to be read as a commit message");
      yield { ...task, policy, baseline: undefined, source: withoutComments(bytes, setting) };
    } catch (error) {
      yield errorCode(error) === "ENOENT" ? notFound(path) : { path, error: new TyposError(causeOf(error)) };
    }
  }
}
