import { type Edit, editBetween } from "./edit.js";
import { git, patchesOf } from "./git.js";

/** A fix that somebody made by hand. The path and the line are those of the commit's parent. */
export interface MinedFix extends Edit {
  readonly commit: string;
  readonly path: string;
  readonly line: number;
}

interface ChangedLine {
  readonly path: string;
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

const SPEAKS_OF_A_TYPO = "typo|spelling|misspel|grammar";
/** A checker's sweep would favour that checker, and a large commit is likely to be one. */
const NAMES_A_CHECKER = /codespell|misspell\b|cspell|aspell|crate-ci|typos[- ]cli|spell ?check|lintian|vale\b/i;
const MOST_LINES = 8;
const LONGEST_PATCH = 20_000;
const LONGEST_LINE = 1000;
const TRANSLATION = /(^|\/)(locales?|i18n|l10n|po|Localization|values-\w[\w-]*|translations?)\/|\.po$/i;
const HUNK = /^@@ -(\d+).*\n((?:[-+][^\n]*\n?)*)/gm;
/** One slip of these kinds is often mended on many lines. */
const COUNTED_BY_WORD = new Set(["non-word", "technical", "case"]);

export function* changedLines(patch: string): Generator<ChangedLine> {
  for (const part of patch.split("\ndiff --git ").slice(1)) {
    const path = /^--- a\/(.*?)\t?$/m.exec(part)?.[1];
    if (path === undefined) continue;
    for (const [, start, hunk = ""] of part.matchAll(HUNK)) {
      const side = (sign: string): string[] => hunk.split("\n").filter((line) => line.startsWith(sign));
      const [removed, added] = [side("-"), side("+")];
      if (removed.length !== added.length) continue;
      for (const [index, before] of removed.entries()) {
        yield { path, line: Number(start) + index, before: before.slice(1), after: added[index]?.slice(1) ?? "" };
      }
    }
  }
}

function handMadeCommits(repository: string): string[] {
  return git(repository, ["log", "--no-merges", "-i", "-E", `--grep=${SPEAKS_OF_A_TYPO}`, "-z", "--format=%H %B"])
    .toString()
    .split("\0")
    .filter((message) => message !== "" && !NAMES_A_CHECKER.test(message))
    .map((message) => message.slice(0, message.indexOf(" ")));
}

/** The fixes of a repository's history, newest first and each once. */
export function* mineFixes(repository: string, english: ReadonlySet<string>): Generator<MinedFix> {
  const seen = new Set<string>();
  for (const [commit, patch] of patchesOf(repository, handMadeCommits(repository))) {
    if (patch.length > LONGEST_PATCH) continue;
    const lines = [...changedLines(patch)];
    if (lines.length > MOST_LINES) continue;
    for (const { path, line, before, after } of lines) {
      if (before.length >= LONGEST_LINE || TRANSLATION.test(path)) continue;
      const edit = editBetween(before, after, english);
      if (!edit) continue;
      const key = COUNTED_BY_WORD.has(edit.kind) ? JSON.stringify(edit) : before.trim();
      if (!seen.has(key)) yield { ...edit, commit, path, line };
      seen.add(key);
    }
  }
}
