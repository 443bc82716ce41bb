// What `--write-changes` would do with the labelled findings.
import { isPhrase, type Repository } from "./corpus.js";
import { countFalse, countReal, type Labelled, type Located, missingFrom } from "./precision.js";
import { markdownTable, share } from "./table.js";
import { leftByOurFixes } from "./tools.js";

/** `left` are those of `findings` that are not fixed. */
export function fixRows(findings: readonly Labelled[], left: readonly Located[]): (string | number)[][] {
  const kinds = { Words: findings.filter((each) => !isPhrase(each)), Phrases: findings.filter(isPhrase) };
  return Object.entries(kinds).map(([kind, all]) => {
    const sole = all.filter(({ corrections }) => corrections.length === 1);
    const fixed = missingFrom(left, sole);
    return [kind, share(countReal(fixed), countReal(sole)), share(countFalse(fixed), countFalse(all))];
  });
}

export function fixesTable(findings: readonly Labelled[], repositories: readonly Repository[]): string {
  const left = repositories.flatMap(({ name, folder }) =>
    leftByOurFixes(folder).map((each) => ({ ...each, repository: name })),
  );
  return markdownTable(
    ["`-w` changes", "Real findings with one correction", "False findings"],
    fixRows(findings, left),
  );
}
