import { nameFromBytes } from "../../system/paths.js";

/** First and last line, from 1. */
export type LineRange = readonly [first: number, last: number];

export const ALL_LINES: readonly LineRange[] = [[1, Infinity]];

const ESCAPED_BYTES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** A name in a header, which git quotes in C's style if it must. Each character of `name` is a byte. */
function unquoted(name: string): string {
  const bytes = name.startsWith('"')
    ? name
        .slice(1, -1)
        .replace(/\\(?:([0-7]{3})|(.))/gs, (_, octal: string | undefined, letter: string) =>
          octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPED_BYTES[letter] ?? letter),
        )
    : name;
  return nameFromBytes(Buffer.from(bytes, "latin1"));
}

/** The file's new path, if this line of a header tells it. Of several that do, the last is right. */
function pathIn(header: string): string | undefined {
  const [, start, rest = ""] = /^(diff --git|rename to|\+\+\+) (.*?)\t?$/s.exec(header) ?? [];
  if (start === undefined || rest === "/dev/null") return undefined;
  if (start === "rename to") return unquoted(rest);
  // The first line has the path twice, unless the file is renamed.
  return unquoted(start === "+++" ? rest : rest.slice((rest.length + 1) / 2)).slice("b/".length);
}

/**
 * The added lines of each file whose content has changed, in order, from the output of `git diff -U0`. Git shows no lines
 * of what it takes for binary, such as UTF-16, so all of such a file counts.
 */
export function addedLinesIn(diff: Buffer): Map<string, readonly LineRange[]> {
  const files = new Map<string, readonly LineRange[]>();
  let ranges: LineRange[] = [];
  let path = "";
  // Inside a hunk an added line may look like a header, but no line of a hunk can start with `diff` or `@@`.
  let inHeader = false;
  for (let start = 0; start < diff.length; ) {
    const lineFeed = diff.indexOf(0x0a, start);
    const end = lineFeed < 0 ? diff.length : lineFeed;
    const first = diff[start];
    if (first === 0x40) {
      inHeader = false;
      const [, line, count = "1"] = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(diff.toString("latin1", start, end)) ?? [];
      if (line && Number(count) > 0) ranges.push([Number(line), Number(line) + Number(count) - 1]);
    } else if (first === 0x64 || inHeader) {
      inHeader = true;
      const header = diff.toString("latin1", start, end);
      if (header.startsWith("diff ")) ranges = [];
      path = pathIn(header) ?? path;
      if (header.startsWith("Binary files ")) files.set(path, ALL_LINES);
      else if (header.startsWith("+++ ") && header !== "+++ /dev/null") files.set(path, ranges);
    }
    start = end + 1;
  }
  return files;
}

/** Whether any of the lines from `first` to `last` is in the ranges. */
export function includesLine(ranges: readonly LineRange[], first: number, last = first): boolean {
  let low = 0;
  for (let high = ranges.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle]?.[1] ?? 0) < first) low = middle + 1;
    else high = middle;
  }
  return (ranges[low]?.[0] ?? Infinity) <= last;
}
