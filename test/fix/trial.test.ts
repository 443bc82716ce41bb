// typos:words lenght recieve
import { expect, test } from "vitest";
import { regressions, testsIn } from "../../scripts/fix-trial/outcome.js";

test.each([
  ["PASSED t.py::a\nFAILED t.py::b - no", "t.py::a", "t.py::b"],
  ["--- PASS: TestA (0.0s)\n    --- FAIL: TestB/x (0.0s)", "TestA", "TestB/x"],
  ["test a::b ... ok\ntest src/a.rs - c (line 3) ... FAILED", "a::b", "src/a.rs - c"],
  ["ok 1 it works\nnot ok 2 - it fails", "it works", "it fails"],
  ["PASS: a\n1) b(org.B)", "a", "b(org.B)"],
])("tests are read from %j", (output, passed, failed) => {
  expect(testsIn(output)).toEqual({ passed: [passed], failed: [failed] });
});

const outcome = (passed, failed = []) => ({ builds: true, testsPass: failed.length === 0, passed, failed });

test.each([
  ["a corrected title", outcome(["lenght"], ["recieve"]), outcome(["length"], ["receive"]), []],
  ["two titles that become one", outcome(["lenght", "length"]), outcome(["length", "length"]), []],
  ["a failure", outcome(["a", "b"]), outcome(["a"], ["b"]), ["b"]],
  ["a failure under a corrected title", outcome(["lenght"]), outcome([], ["length"]), ["length"]],
  ["a test that no longer runs", outcome(["a1", "a2"]), outcome(["a1"]), ["a2"]],
  ["the build", outcome(["a"]), { ...outcome([]), builds: false }, ["the build"]],
  ["a runner that names nothing", outcome([]), { ...outcome([]), testsPass: false }, ["the test command"]],
])("regressions: %s", (_, before, after, broken) => {
  expect(regressions(before, after)).toEqual(broken);
});
