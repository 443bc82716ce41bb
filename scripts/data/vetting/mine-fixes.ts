// Lists the words that a repository's history corrected: npx tsx scripts/data/vetting/mine-fixes.ts REPOSITORY OUT.tsv
// Each line is a typo, its fix, and how many commits made that fix. They are candidates, to be labelled.
import { writeFileSync } from "node:fs";
import { git, WORD } from "./corpus.js";
import { editDistance } from "./edit-distance.js";

const wordsOf = (line: string): string[] => (line.match(WORD) ?? []).map((word) => word.toLowerCase());

/** The one word that differs between two lines, if it differs by a slip or two. */
function fixBetween(before: string, after: string): string | undefined {
  if (before.length > 500) return undefined;
  const [old, fixed] = [wordsOf(before), wordsOf(after)];
  if (old.length !== fixed.length) return undefined;
  const changed = old.flatMap((word, index) =>
    word === fixed[index] ? [] : [[word, fixed[index] as string] as const],
  );
  const [typo, fix] = changed.length === 1 && changed[0] ? changed[0] : ["", ""];
  return typo.length > 2 && typo.length <= 30 && editDistance(typo, fix) <= 2 ? `${typo}\t${fix}` : undefined;
}

function fixesIn(patch: string): Set<string> {
  const fixes = new Set<string>();
  for (const hunk of patch.split(/^(?:@@|diff ).*\n/m)) {
    const lines = hunk.split("\n");
    const removed = lines.filter((line) => line.startsWith("-") && !line.startsWith("--- "));
    const added = lines.filter((line) => line.startsWith("+") && !line.startsWith("+++ "));
    if (removed.length !== added.length) continue;
    for (const [index, line] of removed.entries()) {
      const fix = fixBetween(line, added[index] as string);
      if (fix) fixes.add(fix);
    }
  }
  return fixes;
}

/** A partial clone may lack a file, which costs only the commits that touch it. */
function patchesOf(repository: string, commits: readonly string[]): string[] {
  const args = ["show", "-U0", "--no-renames", "--diff-filter=M", "--format=%x00", ...commits];
  try {
    return git(repository, args).toString("latin1").split("\0");
  } catch {
    if (commits.length === 1) {
      console.warn(`${repository}: cannot read ${commits[0]}`);
      return [];
    }
    const half = commits.length >> 1;
    return [...patchesOf(repository, commits.slice(0, half)), ...patchesOf(repository, commits.slice(half))];
  }
}

const [repository, out] = process.argv.slice(2);
if (!repository || !out) throw new Error("usage: mine-fixes.ts REPOSITORY OUT.tsv");
const commits = git(repository, ["log", "--no-merges", "--format=%H %s"])
  .toString()
  .split("\n")
  .filter((line) => /typo|spell|grammar|wording/i.test(line))
  .map((line) => line.slice(0, line.indexOf(" ")));
const commitsOf = new Map<string, number>();
for (let first = 0; first < commits.length; first += 200) {
  for (const patch of patchesOf(repository, commits.slice(first, first + 200))) {
    for (const fix of fixesIn(patch)) commitsOf.set(fix, (commitsOf.get(fix) ?? 0) + 1);
  }
}
writeFileSync(out, [...commitsOf].map(([fix, count]) => `${fix}\t${count}\n`).join(""));
