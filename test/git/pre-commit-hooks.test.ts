import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT, sandbox } from "../support/sandbox.js";

const HOOKS = parse(fs.readFileSync(path.join(ROOT, ".pre-commit-hooks.yaml"), "utf8"));

/** pre-commit runs the entry, then the user's or the default arguments, then the files. */
function runHook(box, id, files, userArgs) {
  const { entry, args = [] } = HOOKS.find((hook) => hook.id === id);
  const [command, ...flags] = entry.split(" ");
  expect(command).toBe("typos");
  return box.run([...flags, ...(userArgs ?? args), ...files]);
}

test.each(["typos", "typos-src"])("%s fixes the files that are not excluded", (id) => {
  const box = sandbox({ "a.txt": "recieve", "b.txt": "recieve", "typos.toml": '[files]\nextend-exclude = ["b.txt"]' });
  expect(runHook(box, id, ["a.txt", "b.txt"]).status).toBe(0);
  expect([box.read("a.txt"), box.read("b.txt")]).toEqual(["receive", "recieve"]);
});

test("typos-commit-msg reports without rewriting, and takes a user's arguments", () => {
  const box = sandbox({ ".git/COMMIT_EDITMSG": "We recieve it\n" }, { git: true });
  const run = runHook(box, "typos-commit-msg", [".git/COMMIT_EDITMSG"], ["--format", "brief"]);
  expect(run).toMatchObject({ status: 2, stdout: ".git/COMMIT_EDITMSG:1:4: error: `recieve` should be `receive`\n" });
  expect(box.read(".git/COMMIT_EDITMSG")).toBe("We recieve it\n");
});
