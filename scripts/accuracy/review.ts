import { readFileSync } from "node:fs";
import { join } from "node:path";
import { labelKey } from "./corpus.js";
import type { Finding } from "./tools.js";

const REACH = 45;
const MOST_IN_ENGLISH = 12;
const MOST_OTHERS = 2;
const ENGLISH = /(?:^| )(?:the|to|is|of|and|that|for|be|this|with|it|are|not|if|we|you|will|can|when)(?= )/i;

interface Excerpt {
  readonly place: string;
  readonly text: string;
  readonly isInEnglish: boolean;
}

function excerptOf({ path, line, word }: Finding, text: string): Excerpt {
  const quoted = word.replace(/[^a-z]/g, "[^]");
  const alone = text.search(new RegExp(`(?<![a-z])${quoted}(?![a-z])`, "i"));
  const start = alone < 0 ? Math.max(0, text.search(new RegExp(quoted, "i"))) : alone;
  const end = start + word.length;
  const before = text.slice(Math.max(0, start - REACH), start).trimStart();
  const after = text.slice(end, end + REACH);
  return {
    place: `${path}:${line}`,
    text: `${before}«${text.slice(start, end)}»${after}`.replace(/\s+/g, " "),
    isInEnglish: /(?:^|[ "(])$/.test(before) && /^(?:$|[ .,"])/.test(after) && ENGLISH.test(`${before} ${after}`),
  };
}

/** At most `count` items, evenly spaced. */
function spread<T>(items: readonly T[], count: number): T[] {
  const step = Math.max(1, items.length / count);
  return items.filter((_, index) => Math.floor(index / step) !== Math.floor((index - 1) / step));
}

/**
 * Lines to label words by, which do not tell who reported them. A word that is a name in code can still be a typo in a
 * sentence, so more of its lines are shown where English stands around it.
 */
export function reviewSheet(folder: string, findings: readonly Finding[]): string {
  const linesOf = new Map<string, string[]>();
  const byWord = new Map<string, Map<string, Excerpt>>();
  const order = (each: Finding): string => `${each.word} ${each.path} ${String(each.line).padStart(9)}`;
  for (const finding of findings.toSorted((a, b) => (order(a) < order(b) ? -1 : 1))) {
    const { path, line, word } = finding;
    if (!linesOf.has(path)) linesOf.set(path, line === 0 ? [] : readFileSync(join(folder, path), "utf8").split("\n"));
    const lines = linesOf.get(path)?.slice(line - 1, line - 1 + word.split("\n").length);
    const excerpt = excerptOf(finding, lines?.join("\n") || path);
    if (line === 0) linesOf.delete(path);
    byWord.set(word, (byWord.get(word) ?? new Map()).set(excerpt.text, excerpt));
  }
  return [...byWord]
    .flatMap(([word, distinct]) => {
      const excerpts = [...distinct.values()];
      const inEnglish = excerpts.filter((each) => each.isInEnglish);
      const others = excerpts.filter((each) => !each.isInEnglish);
      return [...spread(inEnglish, MOST_IN_ENGLISH), ...spread(others, MOST_OTHERS)].map(
        ({ place, text }) => `${labelKey(word)}\t${excerpts.length}\t${place}\t${text}`,
      );
    })
    .join("\n");
}
