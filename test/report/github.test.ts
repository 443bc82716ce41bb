import { expect, test } from "vitest";
import { isWindows, sandbox } from "../support/sandbox.js";
import { makeUnreadable } from "../support/unreadable.js";
import { workflowCommands } from "../support/workflow-commands.js";

function github(box, args = [], cwd = ".") {
  return box.run(["--format", "github", ...args], { cwd, env: { ...box.env, GITHUB_WORKSPACE: box.root } });
}

test("findings become annotations, with columns in characters", () => {
  const { status, stdout } = github(sandbox({ "src/recieve.txt": "\né😀 we recieve it\n" }));
  expect(status).toBe(2);
  expect(stdout.split("\n")).toEqual([
    "::error file=src/recieve.txt,title=typos::src/recieve.txt: `recieve` should be `receive` (in the file's name)",
    "::error file=src/recieve.txt,line=2,col=7,endColumn=14,title=typos::src/recieve.txt:2:7: `recieve` should be `receive`",
    "",
  ]);
});

test("paths are from the workspace, wherever the command runs", () => {
  const { stdout } = github(sandbox({ "packages/a/b.txt": "recieve" }), [], "packages/a");
  expect(workflowCommands(stdout)).toMatchObject([{ file: "packages/a/b.txt" }]);
});

test.skipIf(isWindows)("a name that looks like a command stays a name", () => {
  const name = "a,line=9::b%0A\n::notice::c\r##[group]d";
  const commands = workflowCommands(github(sandbox({ [name]: "recieve" })).stdout);
  expect(commands).toMatchObject([{ name: "error", file: name, line: "1" }]);
});

test.skipIf(isWindows)("a file that could not be checked is an annotation", () => {
  const box = sandbox();
  makeUnreadable(box, "loop");
  const { status, stdout } = github(box, ["loop"]);
  expect(status).toBe(1);
  expect(workflowCommands(stdout)).toMatchObject([
    { name: "error", file: "loop", message: expect.stringMatching(/^loop: could not be checked: \w/) },
  ]);
});
