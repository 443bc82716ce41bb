import { nameFromBytes } from "../../system/paths.js";

/** First and last line, from 1. */
export type LineRange = readonly [first: number, last: number];

const ESCAPED_BYTES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** The path of a `+++ b/…` line, which git quotes in C's style if it must. Each character of `header` is a byte. */
function pathIn(header: string): string {
  const name = header.slice("+++ ".length).replace(/\t$/, "");
  const bytes = name.startsWith('"')
    ? name
        .slice(1, -1)
        .replace(/\\(?:([0-7]{3})|(.))/gs, (_, octal: string | undefined, letter: string) =>
          octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPED_BYTES[letter] ?? letter),
        )
    : name;
  return nameFromBytes(Buffer.from(bytes, "latin1")).slice("b/".length);
}

/** The added lines of each file, in order, from the output of `git diff -U0`. */
export function addedLinesIn(diff: Buffer): Map<string, LineRange[]> {
  const files = new Map<string, LineRange[]>();
  let ranges: LineRange[] = [];
  // Inside a hunk an added line may look like a header, but no line of a hunk can start with `diff` or `@@`.
  let inHeader = false;
  for (let start = 0; start < diff.length; ) {
    const lineFeed = diff.indexOf(0x0a, start);
    const end = lineFeed < 0 ? diff.length : lineFeed;
    const first = diff[start];
    if (first === 0x64) {
      inHeader = true;
      ranges = [];
    } else if (first === 0x40) {
      inHeader = false;
      const [, line, count = "1"] = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(diff.toString("latin1", start, end)) ?? [];
      if (line && Number(count) > 0) ranges.push([Number(line), Number(line) + Number(count) - 1]);
    } else if (inHeader && first === 0x2b) {
      const header = diff.toString("latin1", start, end);
      if (header !== "+++ /dev/null") files.set(pathIn(header), ranges);
    }
    start = end + 1;
  }
  return files;
}

export function includesLine(ranges: readonly LineRange[], lineNumber: number): boolean {
  let low = 0;
  for (let high = ranges.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle]?.[1] ?? 0) < lineNumber) low = middle + 1;
    else high = middle;
  }
  return (ranges[low]?.[0] ?? Infinity) <= lineNumber;
}
