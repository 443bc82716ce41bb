import { TyposError } from "../../core/errors.js";
import { git } from "../../system/git.js";
import { nameFromBytes, realPrefix } from "../../system/paths.js";
import { ALL_LINES, addedLinesIn, type LineRange } from "./diff-ranges.js";

/** What is new in one regular file. */
export interface Change {
  readonly lines: readonly LineRange[];
  readonly hasNewName: boolean;
  readonly isTracked: boolean;
  /** The id of its content, if the index holds that. */
  readonly blob?: string;
}

/** By path from the repository's root. */
export type Changes = Map<string, Change>;

/** Whatever the user's git config says, the output has the form that we read. */
const DIFF = "diff --no-color --no-ext-diff --no-textconv --no-relative --find-renames --ignore-submodules".split(" ");
const PATCH = "-U0 --inter-hunk-context=0 --src-prefix=a/ --dst-prefix=b/".split(" ");

const MAX_ARGUMENT_CHARACTERS = 24_000;

function fieldsOf(output: Buffer): string[] {
  return nameFromBytes(output).split("\0").slice(0, -1);
}

function changesAgainst(root: string, base: string): Changes {
  const addedLines = addedLinesIn(git(root, [...DIFF, ...PATCH, base, "--"]));
  const fields = fieldsOf(git(root, [...DIFF, "--raw", "--no-abbrev", "-z", base, "--"]));
  const changes: Changes = new Map();
  for (let at = 0; at < fields.length; at++) {
    const [, mode, , id = "", status = ""] = (fields[at] ?? "").split(" ");
    at += /^[RC]/.test(status) ? 2 : 1;
    const path = fields[at] ?? "";
    if (!mode?.startsWith("100")) continue;
    const blob = /^0+$/.test(id) ? undefined : id;
    // The list also has the files that were only touched. The patch does not.
    if (status === "M" && !blob && !addedLines.has(path)) continue;
    const lines = addedLines.get(path) ?? [];
    changes.set(path, { lines, hasNewName: /^[ARC]/.test(status), isTracked: true, blob });
  }
  return changes;
}

/** The prefix of the working tree's top, as git sees it. It fails in git's words if git refuses the repository. */
export function topOfWorkTree(root: string): string {
  // Outside a repository, `git diff` would turn to comparing two files, and print its usage.
  return realPrefix(nameFromBytes(git(root, ["rev-parse", "--show-toplevel"])).replace(/\n$/, ""));
}

/** What the working tree has that a commit lacks, untracked files included. */
export function changesSince(root: string, commit: string): Changes {
  const changes = changesAgainst(root, commit);
  for (const path of fieldsOf(git(root, ["ls-files", "--others", "-z", "--exclude-standard"]))) {
    if (!path.endsWith("/")) changes.set(path, { lines: ALL_LINES, hasNewName: true, isTracked: false });
  }
  return changes;
}

export function stagedChanges(root: string): Changes {
  return changesAgainst(root, "--cached");
}

/** Those of the paths whose working file git would stage as something new. Only the file's filter can tell that. */
export function withUnstagedChanges(root: string, paths: readonly string[]): Set<string> {
  const literal = paths.map((path) => `:(literal)${path}`);
  // A command line is short on Windows, and cannot hold bytes that are not UTF-8.
  const canBeNamed = literal.join(" ").length < MAX_ARGUMENT_CHARACTERS && !/\p{Cs}/u.test(literal.join(""));
  const patch = git(root, [...DIFF, ...PATCH, "--", ...(canBeNamed ? literal : [])], { trusts: "filters" });
  return new Set(addedLinesIn(patch).keys());
}

/** The contents of blobs, in order. */
export function readBlobs(root: string, ids: readonly string[]): Uint8Array[] {
  const output = git(root, ["cat-file", "--batch"], { input: `${ids.join("\n")}\n` });
  let at = 0;
  return ids.map((id) => {
    const start = output.indexOf(0x0a, at) + 1;
    const size = / blob (\d+)\n$/.exec(output.toString("latin1", at, start))?.[1];
    if (size === undefined) throw new TyposError(`git cannot read the staged object ${id} in ${root}`);
    at = start + Number(size) + 1;
    return output.subarray(start, at - 1);
  });
}
