// Lists the words that a repository's history corrected: npx tsx scripts/data/vetting/mine-fixes.ts REPOSITORY OUT.tsv
// Each line is a typo, its fix, and how many commits made that fix. They are candidates, to be labelled.
import { writeFileSync } from "node:fs";
import { git, patchesOf } from "../../replay/git.js";
import { changedLines } from "../../replay/history.js";
import { WORD } from "./corpus.js";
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

const fixesIn = (patch: string): Set<string> =>
  new Set([...changedLines(patch)].flatMap(({ before, after }) => fixBetween(before, after) ?? []));

const [repository, out] = process.argv.slice(2);
if (!repository || !out) throw new Error("usage: mine-fixes.ts REPOSITORY OUT.tsv");
const commits = git(repository, ["log", "--no-merges", "--format=%H %s"])
  .toString()
  .split("\n")
  .filter((line) => /typo|spell|grammar|wording/i.test(line))
  .map((line) => line.slice(0, line.indexOf(" ")));
const commitsOf = new Map<string, number>();
for (const [, patch] of patchesOf(repository, commits)) {
  for (const fix of fixesIn(patch)) commitsOf.set(fix, (commitsOf.get(fix) ?? 0) + 1);
}
writeFileSync(out, [...commitsOf].map(([fix, count]) => `${fix}\t${count}\n`).join(""));
