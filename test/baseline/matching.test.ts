import fs from "node:fs";
import { expect, test } from "vitest";
import { Baselines } from "../../src/stages/baseline/baselines.js";
import { toKey } from "../../src/system/paths.js";
import { findingIn } from "../report/findings.js";
import { isLinux, sandbox } from "../support/sandbox.js";

function baselineIn(box) {
  const taskOf = (name) => ({ key: toKey(box.path(name)), baseline: toKey(box.path("known.txt")) });
  return {
    record(name, ...findings) {
      const baselines = new Baselines(box.root, true);
      baselines.excuseKnown(taskOf(name), findings, true);
      baselines.save(() => false);
    },
    /** Whether each finding is hidden, and how many warnings of stale entries follow. */
    match(name, ...findings) {
      const baselines = new Baselines(box.root);
      baselines.excuseKnown(taskOf(name), findings, true);
      return [findings.map(({ excusedBy }) => excusedBy === "baseline"), baselines.staleWarnings(() => false).length];
    },
  };
}

test("a phrase takes one field of format 1, and stays known however it is wrapped", () => {
  const box = sandbox();
  const baseline = baselineIn(box);
  baseline.record("a.c", findingIn("/* Take the\n * the rest. */", "the\n * the"));
  expect(box.read("known.txt")).toMatch(/^# typos-ts baseline, format 1\n.*\na\.c\tthe\+the\t\w{12}\t1\n$/);
  for (const typo of ["the the", "the\r\n\t * the"]) {
    expect(baseline.match("a.c", findingIn(`/* Take ${typo} rest. */`, typo))).toEqual([[true], 0]);
  }
});

test.each(["doens't", "doens’t"])("an entry for its stem hides %s once, until an update replaces it", (typo) => {
  const box = sandbox();
  const baseline = baselineIn(box);
  const line = `It ${typo} matter.`;
  baseline.record("a.md", findingIn(line, "doens"));
  expect(baseline.match("a.md", findingIn(line, typo), findingIn(line, typo))).toEqual([[true, false], 0]);
  baseline.record("a.md", findingIn(line, typo));
  expect(box.read("known.txt").match(/\tdoens\S*/g)).toEqual([`\t${typo}`]);
  expect(baseline.match("a.md", findingIn(line, typo))).toEqual([[true], 0]);
});

test.each([
  ["doens\\'t", ["doens"]],
  ["doens&apos;t", ["doens"]],
  ["doens´t", ["doens"]],
  ["t othe", ["othe"]],
  ["fo rthe", ["fo", "rthe"]],
])("entries for its words hide %s, and none is stale", (typo, words) => {
  const baseline = baselineIn(sandbox());
  const line = `We say ${typo} line.`;
  baseline.record("a.md", ...words.map((word) => findingIn(line, word)));
  expect(baseline.match("a.md", findingIn(line, typo), findingIn(line, typo))).toEqual([[true, false], 0]);
});

test("a word with a combining accent is read back", () => {
  const baseline = baselineIn(sandbox());
  const finding = () => findingIn("a cafe\u0301e here", "cafe\u0301e");
  baseline.record("a.md", finding());
  expect(baseline.match("a.md", finding())).toEqual([[true], 0]);
});

test.each([
  ["Docs/README.md", "docs/readme.md"],
  ["cafe\u0301.md", "caf\u00e9.md"],
])("entries stored for %s hold for %s", (stored, listed) => {
  const baseline = baselineIn(sandbox({ [listed]: "" }));
  baseline.record(stored, findingIn("We recieve it.", "recieve"));
  expect(baseline.match(listed, findingIn("We recieve it.", "recieve"))).toEqual([[true], 0]);
});

test.runIf(isLinux)("two files whose names differ only in case share no entries", () => {
  const baseline = baselineIn(sandbox({ "a.md": "", "A.md": "" }));
  baseline.record("a.md", findingIn("We recieve it.", "recieve"));
  expect(baseline.match("A.md", findingIn("We recieve it.", "recieve"))).toEqual([[false], 0]);
});

test("--update-baseline resolves a merge conflict, and keeps both sides' entries for files outside the run", () => {
  const box = sandbox({
    "typos.toml": 'baseline = "known.txt"',
    "a.txt": "recieve",
    "b.txt": "lenght",
    "c.txt": "widht",
  });
  box.run(["--update-baseline"]);
  const whole = box.read("known.txt");
  const [first, second, a, b, c] = whole.split("\n");
  const gone = a.replace("recieve", "adress");
  const conflict = [first, second, "<<<<<<< HEAD", b, "||||||| base", gone, "=======", c, ">>>>>>> topic", ""];
  fs.writeFileSync(box.path("known.txt"), conflict.join("\n"));
  expect(box.run()).toMatchObject({ status: 78, stderr: expect.stringMatching(/known\.txt:3: .*--update-baseline/) });
  expect(box.run(["--update-baseline", "a.txt"]).status).toBe(0);
  expect(box.read("known.txt")).toBe(whole);
});

test("a folder's name and a wrapped phrase are recorded, hidden, and dropped when they are gone", () => {
  const box = sandbox({
    "typos.toml": 'baseline = "known.txt"',
    "b.txt": "Fine.",
    "lenght/a.c": "/* We take the\n * the rest of it. */\n",
  });
  box.run(["--update-baseline"]);
  expect(box.read("known.txt").match(/^[^#\s]+\t\S+/gm)).toEqual(["lenght\tlenght", "lenght/a.c\tthe+the"]);
  expect(box.check()).toMatchObject({ status: 0, stderr: "" });
  fs.rmSync(box.path("lenght"), { recursive: true });
  expect(box.check().stderr).toContain("2 stale entries");
});
