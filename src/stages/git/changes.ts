import { TyposError, usageError } from "../../core/errors.js";
import { git, tryGit } from "../../system/git.js";
import { nameFromBytes } from "../../system/paths.js";
import { addedLinesIn, type LineRange } from "./diff-ranges.js";

/** What is new in one regular file. */
export interface Change {
  readonly lines: readonly LineRange[];
  readonly hasNewName: boolean;
  readonly isTracked: boolean;
  /** The id of what is staged. */
  readonly blob?: string;
}

/** By path from the repository's root. */
export type Changes = Map<string, Change>;

const ALL_LINES: readonly LineRange[] = [[1, Infinity]];
/** Whatever the user's git config says, the output has the form that we read. */
const DIFF = "diff --no-color --no-ext-diff --no-textconv --no-relative --find-renames --ignore-submodules".split(" ");
const PATCH = "-U0 --inter-hunk-context=0 --src-prefix=a/ --dst-prefix=b/".split(" ");

function fieldsOf(output: Buffer): string[] {
  return nameFromBytes(output).split("\0").slice(0, -1);
}

function changesAgainst(root: string, base: string): Changes {
  const addedLines = addedLinesIn(git(root, [...DIFF, ...PATCH, base, "--"]));
  const fields = fieldsOf(git(root, [...DIFF, "--raw", "--no-abbrev", "-z", base, "--"]));
  const changes: Changes = new Map();
  for (let at = 0; at < fields.length; at++) {
    const [oldMode, mode, oldBlob, blob, status = ""] = (fields[at] ?? "").split(" ");
    at += /^[RC]/.test(status) ? 2 : 1;
    const path = fields[at] ?? "";
    if (!mode?.startsWith("100")) continue;
    // Git shows no lines of what it takes for binary, such as UTF-16, so all of such a file counts.
    const isSameText = blob === oldBlob || status === "R100" || (status === "M" && oldMode !== `:${mode}`);
    const lines = addedLines.get(path) ?? (isSameText ? [] : ALL_LINES);
    changes.set(path, { lines, hasNewName: /^[ARC]/.test(status), isTracked: true, blob });
  }
  return changes;
}

function mergeBase(root: string, ref: string): string {
  const isShallow = (): boolean => git(root, ["rev-parse", "--is-shallow-repository"]).toString().trim() === "true";
  const deepen = "This clone is shallow: run `git fetch --unshallow`, or set `fetch-depth: 0` for actions/checkout.";
  const commit = tryGit(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  const id = commit.output.toString().trim();
  if (!commit.succeeded || !/^[0-9a-f]+$/.test(id)) {
    const advice = "Check the name, or get it with `git fetch`; a remote's branch is written as origin/main.";
    throw usageError(`--since: \`${ref}\` is not a known commit. ${advice}${isShallow() ? ` ${deepen}` : ""}`);
  }
  const base = tryGit(root, ["merge-base", id, "HEAD"]);
  if (base.succeeded) return base.output.toString().trim();
  const advice = isShallow() ? deepen : "Name a commit that shares history with this branch.";
  throw usageError(`--since: \`${ref}\` and HEAD have no common ancestor here. ${advice}`);
}

/** What the working tree has that the merge base of `ref` and HEAD lacks, untracked files included. */
export function changesSince(root: string, ref: string): Changes {
  const changes = changesAgainst(root, mergeBase(root, ref));
  for (const path of fieldsOf(git(root, ["ls-files", "--others", "-z", "--exclude-standard"]))) {
    if (!path.endsWith("/")) changes.set(path, { lines: ALL_LINES, hasNewName: true, isTracked: false });
  }
  return changes;
}

export function stagedChanges(root: string): Changes {
  return changesAgainst(root, "--cached");
}

/** The contents of blobs, in order. */
export function readBlobs(root: string, ids: readonly string[]): Uint8Array[] {
  const output = git(root, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
  let at = 0;
  return ids.map((id) => {
    const start = output.indexOf(0x0a, at) + 1;
    const size = / blob (\d+)\n$/.exec(output.toString("latin1", at, start))?.[1];
    if (size === undefined) throw new TyposError(`git cannot read the staged object ${id} in ${root}`);
    at = start + Number(size) + 1;
    return output.subarray(start, at - 1);
  });
}
