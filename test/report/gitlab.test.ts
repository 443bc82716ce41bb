import fs from "node:fs";
import { expect, test } from "vitest";
import { isWindows, sandbox } from "../support/sandbox.js";
import { makeUnreadable } from "../support/unreadable.js";

function gitlab(box, args = [], cwd = ".") {
  const env = { ...box.env, CI_PROJECT_DIR: box.root };
  return JSON.parse(box.run(["--format", "gitlab", ...args], { cwd, env }).stdout);
}

const fingerprints = (...call) => gitlab(...call).map(({ fingerprint }) => fingerprint);

test("an entry has what GitLab requires, and a typo in a name is on line 1", () => {
  const entry = (description, begin) => ({
    description,
    check_name: "typo",
    fingerprint: expect.stringMatching(/^[0-9a-f]{32}$/),
    severity: "minor",
    location: { path: "src/recieve.txt", lines: { begin } },
  });
  expect(gitlab(sandbox({ "src/recieve.txt": "\n\nwe recieve it\n" }))).toEqual([
    entry("`recieve` should be `receive` (in the file's name)", 1),
    entry("`recieve` should be `receive`", 3),
  ]);
});

test("a clean run is an empty array", () => {
  expect(gitlab(sandbox({ "a.txt": "fine" }))).toEqual([]);
});

test("fingerprints differ between equal lines and between equal files", () => {
  const text = "we recieve it\nwe recieve it\n";
  expect(new Set(fingerprints(sandbox({ "a.txt": text, "b.txt": text }))).size).toBe(4);
});

test("a fingerprint survives moves, indentation, line ends, other findings and another checkout", () => {
  const [before] = fingerprints(sandbox({ "src/a.txt": "we recieve it\n" }));
  const moved = sandbox({ "src/a.txt": "they recieve more\r\n\r\n    we recieve it\r\n" });
  expect(fingerprints(moved).indexOf(before)).toBe(1);
  expect(fingerprints(moved, ["a.txt"], "src")).toEqual(fingerprints(moved));
});

test.skipIf(isWindows)("a file that could not be checked is an entry", () => {
  const box = sandbox();
  makeUnreadable(box, "loop");
  expect(gitlab(box, ["loop"])).toMatchObject([
    { check_name: "unchecked-file", severity: "major", location: { path: "loop", lines: { begin: 1 } } },
  ]);
});

test("a report that is redirected into the checked tree is not checked", () => {
  const box = sandbox({ "a.txt": "we recieve it\n", "report.json": "We recieve this from an earlier job.\n" });
  const report = fs.openSync(box.path("report.json"), "a");
  box.run(["--format", "gitlab"], { stdio: ["ignore", report, "ignore"] });
  fs.closeSync(report);
  expect(box.read("report.json").match(/"path":"[^"]+"/g)).toEqual(['"path":"a.txt"']);
});
