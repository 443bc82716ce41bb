import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runAction } from "../action/runner.js";
import { sandbox } from "../support/sandbox.js";
import { copyUnbuiltSource, standInNpm } from "../support/stand-in-npm.js";

/** The action is the workspace itself, as with `uses: ./`. */
function unbuilt() {
  const box = sandbox({ "a.txt": "recieve" });
  copyUnbuiltSource(box.root);
  const npm = standInNpm(box);
  return { box, npm, run: (env = {}) => runAction(box, {}, { actionPath: box.root, env: { ...npm.env, ...env } }) };
}

test("a ref without dist/ is built once, in the runner's temporary folder", () => {
  const { box, npm, run } = unbuilt();
  const before = fs.readdirSync(box.root, { recursive: true });
  for (const _step of [1, 2]) expect(run()).toMatchObject({ status: 2, places: ["a.txt:1"] });
  expect(npm.calls().map(({ args }) => args[0])).toEqual(["ci", "run"]);
  for (const { cwd } of npm.calls()) expect(path.dirname(cwd)).toBe(path.join(box.home, "runner temp"));
  expect(fs.readdirSync(box.root, { recursive: true })).toEqual(before);
});

test("a failed build fails the step, and the next step tries again", () => {
  const { run } = unbuilt();
  const failed = run({ NPM_FAILS: "1" });
  expect(failed).toMatchObject({ status: 1, output: "" });
  expect(failed.commands.at(-1)).toMatchObject({ name: "error", message: expect.stringContaining("Could not build") });
  expect(run().places).toEqual(["a.txt:1"]);
});

test("a built ref needs no npm", () => {
  const box = sandbox({ "a.txt": "recieve" });
  const npm = standInNpm(box);
  expect(runAction(box, {}, { env: npm.env }).places).toEqual(["a.txt:1"]);
  expect(npm.calls()).toEqual([]);
});
