import type { Finding } from "../accuracy/tools.js";
import { wordsOf } from "./edit.js";
import type { Fix } from "./folder.js";

export interface Outcome {
  readonly fix: Fix;
  /** The finding on the fix's line that holds one of its wrong words, or offers one of its right ones. */
  readonly finding: Finding | undefined;
}

/** A typographic apostrophe is the same apostrophe. */
const plain = (text: string): string => text.toLowerCase().replaceAll("’", "'");

/** `doesn't` also gives `doesn`, which is what a checker that stops at the apostrophe reports. */
const formsOf = (text: string): string[] => wordsOf(plain(text)).flatMap((word) => [word, word.replace(/'.*/, "")]);

function share(one: string, other: string): boolean {
  const forms = formsOf(other);
  return formsOf(one).some((form) => forms.includes(form));
}

export function outcomesOf(fixes: readonly Fix[], findings: readonly Finding[]): Outcome[] {
  const onLine = new Map<string, Finding[]>(fixes.map(({ path, line }) => [`${path}:${line}`, []]));
  for (const finding of findings) onLine.get(`${finding.path}:${finding.line}`)?.push(finding);
  return fixes.map((fix) => {
    const candidates = onLine.get(`${fix.path}:${fix.line}`) ?? [];
    const finding =
      candidates.find(({ word }) => share(word, fix.wrong)) ??
      candidates.find(({ corrections }) => corrections.some((correction) => share(correction, fix.right)));
    return { fix, finding };
  });
}

/** A misspelt word with one correction only, which `--write-changes` would apply. */
export const hasSoleCorrection = ({ fix, finding }: Outcome): boolean =>
  (fix.kind === "non-word" || fix.kind === "technical") &&
  finding?.corrections.length === 1 &&
  share(finding.word, fix.wrong);

/** Whether the line would read otherwise than its author made it. */
export function isWronglyCorrected(outcome: Outcome): boolean {
  const { fix, finding } = outcome;
  if (!finding || !hasSoleCorrection(outcome)) return false;
  const [word, wrong, right] = [plain(finding.word), plain(fix.wrong), plain(fix.right)];
  const correction = plain(finding.corrections[0] ?? "");
  return word.length > wrong.length
    ? word.replace(wrong, () => right) !== correction
    : wrong.replace(word, () => correction) !== right;
}
