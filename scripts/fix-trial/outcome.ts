// What a build and a test run came to, and what a later one has lost.
import { distance } from "fastest-levenshtein";

export interface Outcome {
  readonly builds: boolean;
  readonly testsPass: boolean;
  /** Single tests, as far as the runner names them. */
  readonly passed: readonly string[];
  readonly failed: readonly string[];
}

/** A line for one test. `verdict` is absent where a runner lists only failures. */
const TEST_LINES: Readonly<Record<string, RegExp>> = {
  "pytest -rA": /^(?<verdict>PASSED|FAILED|ERROR) (?<name>\S+\.\w+(?:::.*?)?)(?: - .*)?$/,
  "go test -v": /^\s*--- (?<verdict>PASS|FAIL): (?<name>\S+)/,
  "cargo test, unittest -v": /^(?:test )?(?<name>\S.*?)(?: \(line \d+\).*)? \.\.\. (?<verdict>ok|FAILED|FAIL|ERROR)$/,
  TAP: /^\s*(?<verdict>ok|not ok) \d+ (?:- )?(?<name>.+)$/,
  ctest: /Test +#\d+: (?<name>\S+) \.+[ *]*(?<verdict>Passed|Failed|Exception|Timeout)/,
  automake: /^(?<verdict>PASS|FAIL): (?<name>\S+)$/,
  "JUnit 4": /^\d+\) (?<name>\S+\([\w.$]+\))/,
};
const PASSING_VERDICT = /^(?:ok|pass(?:ed)?)$/i;

export function testsIn(output: string): Pick<Outcome, "passed" | "failed"> {
  const passed: string[] = [];
  const failed: string[] = [];
  for (const line of output.split(/\r?\n/)) {
    const groups = Object.values(TEST_LINES)
      .map((pattern) => pattern.exec(line)?.groups)
      .find(Boolean);
    if (groups?.name) (PASSING_VERDICT.test(groups.verdict ?? "") ? passed : failed).push(groups.name);
  }
  return { passed, failed };
}

/** A fix in a test's title changes no more letters than this. */
const MOST_CORRECTED_LETTERS = 6;

/** Two tests may have one name, so each of `those` takes out only one. */
function without(these: readonly string[], those: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of those) counts.set(name, (counts.get(name) ?? 0) + 1);
  return these.filter((name) => {
    const count = counts.get(name) ?? 0;
    counts.set(name, count - 1);
    return count <= 0;
  });
}

/** Those of `these` that are not among `those`, not even under a corrected title. */
function unmatched(these: readonly string[], those: readonly string[]): string[] {
  const free = without(those, these);
  return without(these, those).filter((name) => {
    const index = free.findIndex((other) => distance(name, other) <= MOST_CORRECTED_LETTERS);
    if (index >= 0) free.splice(index, 1);
    return index < 0;
  });
}

/** What worked before and does not now. */
export function regressions(before: Outcome, after: Outcome): string[] {
  if (before.builds && !after.builds) return ["the build"];
  const newlyFailed = unmatched(after.failed, before.failed);
  const tests = [...newlyFailed, ...unmatched(unmatched(before.passed, after.passed), newlyFailed)];
  return tests.length === 0 && before.testsPass && !after.testsPass ? ["the test command"] : tests;
}
