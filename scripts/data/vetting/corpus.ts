import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { blobsOf, git } from "../../replay/git.js";

export interface TextFile {
  readonly path: string;
  /** One character for each byte: only ASCII matters here. */
  readonly text: string;
}

const LARGEST_FILE = 1 << 20;

/** Copies of other projects would count one author's habit many times. */
const BORROWED = /(^|\/)(_?vendor(ed|s)?|third[-_]?party|3rd[-_]?party|node_modules|deps|externals?|\.git)\//i;
const NOT_WRITTEN_BY_HAND =
  /\.(min\.\w+|map|svg|lock|sum|pem|crt|snap|png|jpe?g|gif|gz|zip|jar|ttf|woff2?|mo|pdf|so|pyc)$/i;
const isWanted = (path: string): boolean => !BORROWED.test(path) && !NOT_WRITTEN_BY_HAND.test(path);

function* blobsAtHead(repository: string): Generator<[path: string, bytes: Buffer]> {
  const blobs = git(repository, ["ls-tree", "-rz", "HEAD"])
    .toString()
    .split("\0")
    .map((line) => /^100\d+ blob (\w+)\t(.*)$/.exec(line))
    .flatMap((match) => (match?.[2] && isWanted(match[2]) ? [{ id: match[1] as string, path: match[2] }] : []));
  for (const [{ path }, bytes] of blobsOf(repository, blobs, ({ id }) => id)) yield [path, bytes];
}

function* filesUnder(folder: string): Generator<[path: string, bytes: Buffer]> {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = relative(folder, join(entry.parentPath, entry.name));
    if (entry.isFile() && isWanted(path)) yield [path, readFileSync(join(folder, path))];
  }
}

/** A plain folder inside another repository has a prefix, and that repository's commits are not its own. */
function hasCommits(folder: string): boolean {
  const { status, stdout } = spawnSync("git", ["-C", folder, "rev-parse", "--show-prefix", "HEAD"], {
    encoding: "utf8",
  });
  return status === 0 && /^\s*[0-9a-f]+\s*$/.test(stdout);
}

/** The project's own text files: those of a git repository's newest commit, or those under a plain folder. */
export function* textFiles(project: string): Generator<TextFile> {
  for (const [path, bytes] of hasCommits(project) ? blobsAtHead(project) : filesUnder(project)) {
    if (bytes.length <= LARGEST_FILE && !bytes.includes(0)) yield { path, text: bytes.toString("latin1") };
  }
}

/** The words of a text, split as the scanner splits ASCII identifiers. */
export const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
