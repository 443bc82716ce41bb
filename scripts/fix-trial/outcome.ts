// What a build and a test run came to, and what a later one has lost.
import { closest, distance } from "fastest-levenshtein";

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
  const passed = new Set<string>();
  const failed = new Set<string>();
  for (const line of output.split(/\r?\n/)) {
    const groups = Object.values(TEST_LINES)
      .map((pattern) => pattern.exec(line)?.groups)
      .find(Boolean);
    if (groups?.name) (PASSING_VERDICT.test(groups.verdict ?? "") ? passed : failed).add(groups.name);
  }
  return { passed: [...passed].filter((name) => !failed.has(name)), failed: [...failed] };
}

/** A fix in a test's title changes no more letters than this. */
const MOST_CORRECTED_LETTERS = 6;

/** The names of `these` that are not in `those`, not even with a corrected title that is not in `taken`. */
function unmatched(these: readonly string[], those: readonly string[], taken: readonly string[]): string[] {
  const [known, unavailable] = [new Set(those), new Set(taken)];
  const free = new Set(those.filter((name) => !unavailable.has(name)));
  return these.filter((name) => {
    if (known.has(name)) return false;
    const nearest = free.size > 0 ? closest(name, [...free]) : undefined;
    return nearest === undefined || distance(name, nearest) > MOST_CORRECTED_LETTERS || !free.delete(nearest);
  });
}

/** What worked before and does not now. */
export function regressions(before: Outcome, after: Outcome): string[] {
  if (before.builds && !after.builds) return ["the build"];
  const newlyFailed = unmatched(after.failed, before.failed, [...after.passed, ...after.failed]);
  const noLongerPassed = unmatched(before.passed, after.passed, [...before.passed, ...before.failed]);
  const tests = [...newlyFailed, ...unmatched(noLongerPassed, newlyFailed, before.passed)];
  return tests.length === 0 && before.testsPass && !after.testsPass ? ["the test command"] : tests;
}
