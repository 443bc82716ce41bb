import type { Finding } from "./tools.js";

export interface Located extends Finding {
  readonly repository: string;
}

export interface Labelled extends Located {
  readonly isReal: boolean;
}

/** A finding without a label is neither real nor false. */
export function withLabels(
  findings: readonly Finding[],
  repository: string,
  labelOf: (finding: Finding) => boolean | undefined,
): { labelled: Labelled[]; unlabelled: Finding[] } {
  const hasLabel = (each: Finding): boolean => labelOf(each) !== undefined;
  return {
    labelled: findings.filter(hasLabel).map((each) => ({ ...each, repository, isReal: labelOf(each) === true })),
    unlabelled: findings.filter((each) => !hasLabel(each)),
  };
}

export const countReal = (findings: readonly Labelled[]): number => findings.filter(({ isReal }) => isReal).length;
export const countFalse = (findings: readonly Labelled[]): number => findings.length - countReal(findings);

export const precisionOf = (findings: readonly Labelled[]): number => countReal(findings) / findings.length;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}

/** For each distinct word of each repository, whether most of its findings are real. */
export function distinctWords(findings: readonly Labelled[]): boolean[] {
  const balance = new Map<string, number>();
  for (const { repository, word, isReal } of findings) {
    const key = `${repository} ${word}`;
    balance.set(key, (balance.get(key) ?? 0) + (isReal ? 1 : -1));
  }
  return [...balance.values()].map((each) => each > 0);
}

/** One tool reports a whole contraction where another reports its first part. */
const firstPart = (word: string): string => word.split(/['’\\&]/, 1)[0] ?? word;

const placeOf = ({ repository, path, line, word }: Located): string =>
  `${repository} ${path}:${line} ${firstPart(word)}`;

/** Those of `wanted` whose word is not among `findings` on the same line. */
export function missingFrom(findings: readonly Located[], wanted: readonly Labelled[]): Labelled[] {
  const places = new Set(findings.map(placeOf));
  return wanted.filter((each) => !places.has(placeOf(each)));
}
