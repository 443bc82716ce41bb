import { usageError } from "../../core/errors.js";
import { didYouMean } from "../../core/suggest.js";
import { git, tryGit } from "../../system/git.js";

const BRANCHES_SHOWN = 5;
const DEEPEN = "This clone is shallow: run `git fetch --unshallow`, or set `fetch-depth: 0` for actions/checkout.";

function isShallow(root: string): boolean {
  return git(root, ["rev-parse", "--is-shallow-repository"]).toString().trim() === "true";
}

/** Local and remote ones, the latest first. */
function branchesOf(root: string): string[] {
  const format = "--format=%(if)%(symref)%(then)%(else)%(refname:short)%(end)";
  const { output } = tryGit(root, ["for-each-ref", "--sort=-committerdate", format, "refs/heads", "refs/remotes"]);
  return output.toString().split("\n").filter(Boolean);
}

function unknownRef(root: string, ref: string): string {
  const branches = branchesOf(root);
  const onRemote = branches.find((branch) => branch.endsWith(`/${ref}`));
  const shown = branches.slice(0, BRANCHES_SHOWN).join(", ");
  const more = branches.length > BRANCHES_SHOWN ? `, and ${branches.length - BRANCHES_SHOWN} more` : "";
  const sentences = [
    `\`${ref}\` is not a known commit${branches.length > 0 ? `; ${didYouMean(ref, onRemote ? [onRemote] : branches)}` : "."}`,
    branches.length > 1 && `The branches here are ${shown}${more}.`,
    "If it is only on a remote, get it with `git fetch`.",
    isShallow(root) && DEEPEN,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The id of the commit at which HEAD parted from `ref`. */
export function mergeBase(root: string, ref: string): string {
  const commit = tryGit(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  const id = commit.output.toString().trim();
  if (!commit.succeeded || !/^[0-9a-f]+$/.test(id)) throw usageError(`--since: ${unknownRef(root, ref)}`);
  const base = tryGit(root, ["merge-base", id, "HEAD"]);
  if (base.succeeded) return base.output.toString().trim();
  const advice = isShallow(root) ? DEEPEN : "Name a commit that shares history with this branch.";
  throw usageError(`--since: \`${ref}\` and HEAD have no common ancestor here. ${advice}`);
}
