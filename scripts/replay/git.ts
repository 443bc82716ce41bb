import { execFileSync } from "node:child_process";

const COMMITS_PER_BATCH = 200;
const FILES_PER_BATCH = 400;

export const git = (repository: string, args: readonly string[], input = ""): Buffer =>
  execFileSync("git", ["-C", repository, ...args], { input, maxBuffer: 1 << 30, stdio: "pipe" });

function* batchesOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let first = 0; first < items.length; first += size) yield items.slice(first, first + size);
}

/** A partial clone may lack a file, which costs only the commits that touch it. */
function readPatches(repository: string, commits: readonly string[]): string[] {
  try {
    const shown = git(repository, ["show", "-U0", "--no-renames", "--no-ext-diff", "--format=%x00%x01%H", ...commits]);
    return shown.toString().split("\0\x01").slice(1);
  } catch {
    if (commits.length === 1) {
      console.warn(`${repository}: cannot read ${commits[0]}`);
      return [];
    }
    const half = commits.length >> 1;
    return [...readPatches(repository, commits.slice(0, half)), ...readPatches(repository, commits.slice(half))];
  }
}

/** What each commit changed, without lines of context. */
export function* patchesOf(repository: string, commits: readonly string[]): Generator<[commit: string, patch: string]> {
  for (const batch of batchesOf(commits, COMMITS_PER_BATCH)) {
    for (const text of readPatches(repository, batch)) {
      const cut = text.indexOf("\n");
      yield [text.slice(0, cut), text.slice(cut)];
    }
  }
}

/** Each item with the bytes of the object that it names, such as `HEAD:README`. One that the clone lacks is left out. */
export function* blobsOf<T>(
  repository: string,
  items: readonly T[],
  nameOf: (item: T) => string,
): Generator<[T, Buffer]> {
  for (const batch of batchesOf(items, FILES_PER_BATCH)) {
    const output = git(repository, ["cat-file", "--batch"], batch.map((item) => `${nameOf(item)}\n`).join(""));
    let at = 0;
    for (const item of batch) {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ").at(-1));
      const isMissing = Number.isNaN(size);
      if (!isMissing) yield [item, output.subarray(start, start + size)];
      at = isMissing ? start : start + size + 1;
    }
  }
}
