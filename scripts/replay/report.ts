import { markdownTable, percent, share } from "../accuracy/table.js";
import { KINDS } from "./edit.js";
import { hasSoleCorrection, isWronglyCorrected, type Outcome } from "./score.js";

/** Each command's outcomes, for the same fixes in the same order. */
export type Results = ReadonlyMap<string, readonly Outcome[]>;

const foundIn = (outcomes: readonly Outcome[]): number => outcomes.filter(({ finding }) => finding).length;
const repositoriesIn = (outcomes: readonly Outcome[]): string[] => [
  ...new Set(outcomes.map(({ fix }) => fix.repository)),
];

/** The share found in total and, in brackets, in the median of the repositories that have such fixes. */
function recall(outcomes: readonly Outcome[]): string {
  const shares = repositoriesIn(outcomes)
    .map((name) => outcomes.filter(({ fix }) => fix.repository === name))
    .map((own) => foundIn(own) / own.length)
    .sort((a, b) => a - b);
  const middle = shares.slice((shares.length - 1) >> 1, (shares.length >> 1) + 1);
  const sum = middle.reduce((a, b) => a + b, 0);
  return `${percent(foundIn(outcomes), outcomes.length)} (${percent(sum, middle.length)})`;
}

export function summary(results: Results): string {
  const columns = [...results.values()];
  const row = (name: string, isCounted: (outcome: Outcome) => boolean): (string | number)[] => [
    name,
    columns[0]?.filter(isCounted).length ?? 0,
    ...columns.map((outcomes) => recall(outcomes.filter(isCounted))),
  ];
  const wrongShare = (outcomes: readonly Outcome[]): string =>
    share(outcomes.filter(isWronglyCorrected).length, outcomes.filter(hasSoleCorrection).length);
  return markdownTable(
    ["Found: in total (in the median repository)", "Fixes", ...results.keys()],
    [
      ...Object.entries(KINDS).map(([kind, name]) => row(name, ({ fix }) => fix.kind === kind)),
      row("all", () => true),
      ["sole corrections that are wrong", "", ...columns.map(wrongShare)],
    ],
  );
}

/** A line for each fix, with what each command made of it: `missed`, or `found` or `wrong` and the corrections. */
export function details(results: Results): string {
  const columns = [...results.values()];
  const verdict = (outcome: Outcome | undefined): string =>
    outcome?.finding ? `${isWronglyCorrected(outcome) ? "wrong" : "found"} ${outcome.finding.corrections}` : "missed";
  return (columns[0] ?? [])
    .map(({ fix: { path, line, kind, wrong, right, repository } }, index) =>
      [`${path}:${line}`, repository, kind, wrong, right, ...columns.map((each) => verdict(each[index]))].join("\t"),
    )
    .join("\n");
}
