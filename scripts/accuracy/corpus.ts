import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { generatedKind } from "../../src/core/check/generated-files.js";
import { type Finding, output } from "./tools.js";

function readRows(name: string): string[][] {
  return readFileSync(fileURLToPath(new URL(`../../bench/accuracy/${name}`, import.meta.url)), "utf8")
    .split(/\r?\n/)
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.split(","));
}

export interface Repository {
  /** As on GitHub: `owner/name`. Its checkout is a folder called `name`. */
  readonly name: string;
  readonly language: string;
  /** Run with its own typos config, or with none. */
  readonly ownConfig: boolean;
  readonly folder: string;
}

/**
 * The listed repositories that were tuned on, or the others, and the names of those that are not checked out. Labels
 * name lines, so a checkout at another commit is an error.
 */
export function readRepositories(
  checkouts: string,
  use: "unseen" | "tuned",
): { repositories: Repository[]; absent: string[] } {
  const repositories: Repository[] = [];
  const absent: string[] = [];
  for (const [name = "", commit = "", language = "", config] of readRows("repositories.csv").filter(
    (row) => row[4] === use,
  )) {
    const folder = join(checkouts, posix.basename(name));
    if (!existsSync(folder)) {
      absent.push(name);
      continue;
    }
    const head = output(["git", "-C", folder, "rev-parse", "HEAD"], checkouts).trim();
    if (head !== commit) throw new Error(`${folder} is at ${head}, but the labels are for ${commit}`);
    repositories.push({ name, language, ownConfig: config === "own", folder });
  }
  return { repositories, absent };
}

const LARGEST_FILE = 4 * 2 ** 20;

/** Files of 4 MiB or more are dumps of data, and one of them could outweigh a whole repository. */
export const isCounted = (folder: string, { path }: Finding): boolean =>
  statSync(join(folder, path)).size < LARGEST_FILE;

export const isPhrase = ({ word }: Finding): boolean => /\s/.test(word);

/** A word as the labels have it: a phrase stands on one line, and without the comma that parts their cells. */
export const labelKey = (word: string): string => word.replace(/[\s,]+/g, " ");

/** Our walk skips a minified script or style sheet, and its source map, on purpose. */
export function isInMinifiedFile(folder: string, { path }: Finding): boolean {
  const type = /\.[cm]?js$/.test(path) ? "js" : path.endsWith(".css") ? "css" : undefined;
  return generatedKind({ path, type }, readFileSync(join(folder, path))) !== undefined;
}

/** Whether a finding is a real typo; undefined if it has no label. */
export type Labels = (finding: Finding) => boolean | undefined;

/** Rows are `word,typo|false[,place]`. A label for `path:line` beats one for `path`, which beats one for the word. */
export function labelsOf(rows: readonly (readonly string[])[]): Labels {
  const labels = new Map<string, boolean>();
  for (const [word, label, ...place] of rows) {
    if (label !== "typo" && label !== "false") throw new Error(`${word}: "${label}" is neither "typo" nor "false"`);
    labels.set(`${word} ${place.join(",")}`, label === "typo");
  }
  return ({ word, path, line }) => {
    const key = labelKey(word);
    return labels.get(`${key} ${path}:${line}`) ?? labels.get(`${key} ${path}`) ?? labels.get(`${key} `);
  };
}

export const readLabels = ({ name }: Repository): Labels => labelsOf(readRows(`labels/${posix.basename(name)}.csv`));
