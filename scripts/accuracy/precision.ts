import { createHash } from "node:crypto";
import type { Finding } from "./tools.js";

export interface Labelled extends Finding {
  readonly repository: string;
  readonly isReal: boolean;
}

export const countReal = (findings: readonly Labelled[]): number => findings.filter(({ isReal }) => isReal).length;
export const countFalse = (findings: readonly Labelled[]): number => findings.length - countReal(findings);

const digest = (word: string): string => createHash("sha256").update(word).digest("hex");

/**
 * For each distinct word, whether most of its findings are real. The order is that of the words' SHA-256, so any
 * start of the list is a random sample that nobody chose.
 */
export function distinctWords(findings: readonly Labelled[]): boolean[] {
  const balance = new Map<string, number>();
  for (const { word, isReal } of findings) {
    const key = digest(word);
    balance.set(key, (balance.get(key) ?? 0) + (isReal ? 1 : -1));
  }
  return [...balance].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each > 0);
}

const placeOf = ({ repository, path, line, word }: Labelled): string => `${repository} ${path}:${line} ${word}`;

/** Those of `wanted` whose word is not among `findings` on the same line. */
export function missingFrom(findings: readonly Labelled[], wanted: readonly Labelled[]): Labelled[] {
  const places = new Set(findings.map(placeOf));
  return wanted.filter((each) => !places.has(placeOf(each)));
}
