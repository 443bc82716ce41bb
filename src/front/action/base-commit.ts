// What `changed_only` compares with.
import { readFileSync } from "node:fs";
import { TyposError } from "../../core/errors.js";
import { git, tryGit } from "../../system/git.js";

interface Event {
  readonly pull_request?: { readonly base: { readonly sha: string }; readonly head: { readonly sha: string } };
  readonly merge_group?: { readonly base_sha: string; readonly head_sha: string };
}

interface Proposal {
  readonly base: string;
  readonly head: string;
}

function proposalOfEvent(): Proposal | undefined {
  const path = process.env.GITHUB_EVENT_PATH;
  const { pull_request: pull, merge_group: group }: Event = path ? JSON.parse(readFileSync(path, "utf8")) : {};
  const proposal = pull
    ? { base: pull.base.sha, head: pull.head.sha }
    : group && { base: group.base_sha, head: group.head_sha };
  if (proposal && ![proposal.base, proposal.head].every((id) => /^[0-9a-f]{40,64}$/.test(id))) {
    throw new TyposError("changed_only: the event does not name its commits");
  }
  return proposal;
}

/**
 * The commit to give to `--since`, or undefined outside a pull request and a merge queue. It fetches the history that
 * the checkout lacks, with the credentials that actions/checkout has left.
 */
export function baseCommit(folder: string): string | undefined {
  const proposal = proposalOfEvent();
  if (!proposal) return undefined;
  const ask = (...args: string[]): string => git(folder, args).toString().trim();
  const holds = (...args: string[]): boolean => tryGit(folder, args).succeeded;
  const isShallow = ask("rev-parse", "--is-shallow-repository") === "true";
  const fetch = (depth: string, ...ids: string[]): void => {
    const options = ["--quiet", "--no-tags", "--no-recurse-submodules", ...(isShallow ? [depth] : [])];
    const { succeeded, complaint } = tryGit(folder, ["fetch", ...options, "origin", ...ids], { trusts: "transport" });
    if (succeeded) return;
    const advice = "Set `fetch-depth: 0` for actions/checkout.";
    throw new TyposError(`changed_only needs history that could not be fetched. ${advice}\n${complaint}`);
  };

  // A shallow clone hides a commit's parents from every command but this one.
  const [header = ""] = ask("cat-file", "commit", "HEAD").split("\n\n");
  const [firstParent, secondParent] = header.match(/(?<=^parent )\w+$/gm) ?? [];
  const current = ask("rev-parse", "HEAD");
  // GitHub's test merge may stand on a newer base than the event names.
  const isTestMerge = secondParent === proposal.head;
  if (firstParent && (isTestMerge || (current === proposal.head && firstParent === proposal.base))) {
    if (!holds("merge-base", firstParent, "HEAD")) fetch("--depth=2", current);
    return firstParent;
  }
  const hasHead = (): boolean => holds("merge-base", "--is-ancestor", proposal.head, "HEAD");
  if (!hasHead() || !holds("merge-base", proposal.base, "HEAD")) fetch("--unshallow", proposal.base, proposal.head);
  // Under `pull_request_target` the default checkout is the base, where no line is new and all would look clean.
  if (!hasHead()) throw new TyposError(`changed_only: the checkout does not hold the changes (${proposal.head})`);
  return proposal.base;
}
