import type { FileFacts } from "../place/file-facts.js";
import { decode, LINE_FEED } from "../text/utf8.js";

/** Only this much of a file is looked at, whatever the size of a block. */
const HEAD_BYTES = 16384;
/** Style guides stop lines near 100 characters; minifiers that wrap at all do so at 500 or more. */
const MINIFIED_LINE_BYTES = 400;
const SMALLEST_MINIFIED_BYTES = 2048;

/** A licence may stand before minified code. */
const MOST_SHARE_OF_SHORT_LINES = 0.2;

function hasOnlyLongLines(head: Uint8Array): boolean {
  let inShortLines = 0;
  for (let start = 0; start < head.length; ) {
    const lineFeed = head.indexOf(LINE_FEED, start);
    const end = lineFeed < 0 ? head.length : lineFeed + 1;
    if (end - start <= MINIFIED_LINE_BYTES) inShortLines += end - start;
    if (inShortLines > head.length * MOST_SHARE_OF_SHORT_LINES) return false;
    start = end;
  }
  return head.length - inShortLines >= SMALLEST_MINIFIED_BYTES;
}

/** One long string or table among ordinary code is no minified code, which is dense with statements. */
function isDenseCode(head: Uint8Array): boolean {
  let separators = 0;
  for (const byte of head) if (byte === 0x3b || byte === 0x7b || byte === 0x28) separators++;
  return separators * 100 >= head.length;
}

/** What kind of machine-written file this is, if it is one that nobody proofreads. */
export function generatedKind({ path, type }: FileFacts, bytes: Uint8Array): "minified" | "source map" | undefined {
  if (path.endsWith(".map"))
    return /^\W*\{\s*"(?:version|file|mappings|names|sources)"/.test(decode(bytes, 0, Math.min(64, bytes.length)))
      ? "source map"
      : undefined;
  if (type === "minified") return "minified";
  if (type !== "js" && type !== "css") return undefined;
  const head = bytes.subarray(0, HEAD_BYTES);
  return /[.-]min\.\w+$/.test(path) || (hasOnlyLongLines(head) && isDenseCode(head)) ? "minified" : undefined;
}
