import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { hasTerminal, inTerminal } from "../support/terminal.js";

const PROJECT = {
  ".codespellrc": "[codespell]\nskip = *.po\nregex = x\n",
  "cspell.json": '{ "import": "more.yaml" } // both parsers load',
  "more.yaml": "words: [lenght]\n",
  "a.po": "seperate\n",
  "a.txt": "We recieve the lenght.\n",
};

test("--init is mentioned once, says what it did, asks nothing, and is not mentioned again", () => {
  const box = sandbox({ ...PROJECT, "sub/b.txt": "The lenght.\n" }, { git: true });
  expect(box.run().stderr).toMatch(/^codespell's .*\.codespellrc.*`typos --init` imports them\.\n$/);
  expect(box.run([], { cwd: "sub" }).stderr).toContain("`typos --init` in the repository's root");
  expect(box.run(["--isolated"]).stderr).toBe("");

  const { status, stdout, stderr } = box.run(["--init"], { input: "y\n" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(
    /^Wrote typos.toml.*1 skipped path\n.*Not carried over:.*`regex`.*finds 1 typo\..*--update-baseline/s,
  );
  expect(box.exists("typos-baseline.txt")).toBe(false);
  expect(box.check()).toMatchObject({ found: ["a.txt:1:recieve"], stderr: "" });
});

test.each([
  ["typos.toml", "not even TOML"],
  [".config/typos.toml", ""],
  ["pyproject.toml", "[tool.typos.default]\n"],
])("%s stops it", (name, text) => {
  const box = sandbox({ [name]: text });
  expect(box.run(["--init"])).toMatchObject({ status: 1, stderr: expect.stringContaining("configures typos already") });
  expect(box.read(name)).toBe(text);
  expect(box.exists("typos.toml")).toBe(name === "typos.toml");
});

test("after a config that cannot be read, nothing is written", () => {
  const box = sandbox({ "cspell.json": "{" });
  expect(box.run(["--init"])).toMatchObject({ status: 78, stderr: expect.stringMatching(/^error: cspell.json:1: /) });
  expect(box.exists("typos.toml")).toBe(false);
});

test("--baseline sets the findings aside without asking, in a folder that is named", () => {
  const box = sandbox({ "sub/a.txt": "We recieve it.\n" });
  expect(box.run(["--init", "sub", "--baseline", "sub/known.txt"]).status).toBe(0);
  expect(box.read("sub/typos.toml")).toMatch(/^baseline = "known.txt"$/m);
  box.write({ "sub/b.txt": "The lenght.\n" });
  expect(box.check().found).toEqual(["sub/b.txt:1:lenght"]);
});

test.runIf(hasTerminal).each([
  ["y", 0],
  ["", 2],
])("at a terminal, the answer %j to the offer of a baseline leaves exit code %i", async (answer, status) => {
  const box = sandbox(PROJECT);
  const terminal = inTerminal(box, ["--init"]);
  await terminal.sees("[y/N] ");
  terminal.type(`${answer}\r`);
  expect((await terminal.ends()).status).toBe(0);
  expect(box.run().status).toBe(status);
});
