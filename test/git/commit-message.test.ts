import fs from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";

const MESSAGE = ".git/COMMIT_EDITMSG";
const SCISSORS = "------------------------ >8 ------------------------";

function checkMessage(box, text, options = {}) {
  box.write({ [MESSAGE]: text });
  const run = box.check(["--commit-message", box.path(MESSAGE)], options);
  return { ...run, found: run.messages.map((each) => `${each.line_num}:${each.typo}`) };
}

/** The message as git really hands it to the hook, after `commit -v` with typos in the template and the diff. */
function editedByGit(box, message) {
  box.write({ "adress.txt": "a seperate line\n" });
  box.git("add", "adress.txt");
  box.env.GIT_EDITOR = "true";
  box.git("commit", "-v", "-e", "-m", message);
  const text = box.read(MESSAGE);
  expect(text).toContain("+a seperate line");
  return text;
}

test.each(["\n", "\r\n"])("comments and the diff are ignored, and lines keep their numbers (%j)", (lineEnd) => {
  const box = sandbox({}, { git: true });
  const text = ["Fix", "# a seperate note", "we recieve # it", `# ${SCISSORS}`, "+adress", ""].join(lineEnd);
  expect(checkMessage(box, text)).toMatchObject({ status: 2, found: ["3:recieve"] });
  expect(box.read(MESSAGE)).toBe(text);
});

test.each([
  ["#", "We recieve it", ["1:recieve"]],
  [";", "#1 We recieve it", ["1:recieve"]],
])("what `commit -v` writes with core.commentChar %s", (setting, message, found) => {
  const box = sandbox({}, { git: true });
  box.git("config", "core.commentChar", setting);
  expect(checkMessage(box, editedByGit(box, message)).found).toEqual(found);
});

test.each([
  ["commentString", "//", "// adress\n# recieve\n"],
  ["commentChar", "§", "§ adress\n# recieve\n"],
  ["commentChar", "auto", "Fix\n#1 recieve\n\n; adress\n;\n"],
  ["commentChar", "auto", `Fix\n#1 recieve\n; ${SCISSORS}\n+adress\n@\n`],
  ["commentChar", "auto", "Fix\n#1 recieve\n"],
])("core.%s = %s: %j", (key, value, text) => {
  const box = sandbox({}, { git: true });
  box.git("config", `core.${key}`, value);
  expect(checkMessage(box, text).found).toEqual(["2:recieve"]);
});

test("the repository's config applies, but not its excludes, scopes or baseline", () => {
  const config = `baseline = "missing.txt"
[files]
extend-exclude = ["*"]
[default]
scopes = ["comments"]
extend-words = { adress = "adress" }
[type.message]
extend-glob = ["COMMIT_EDITMSG"]
extend-words = { seperate = "seperate" }`;
  const box = sandbox({ "typos.toml": config, "sub/typos.toml": "" }, { git: true });
  for (const cwd of [".", "sub"]) {
    expect(checkMessage(box, "adress seperate recieve", { cwd })).toMatchObject({ found: ["1:recieve"], stderr: "" });
  }
});

test("a worktree's message is checked under the worktree's config", () => {
  const box = sandbox({ "typos.toml": '[default.extend-words]\nadress = "adress"' }, { git: true });
  box.commit();
  const tree = `${box.home}/tree`;
  box.git("worktree", "add", "-q", tree);
  fs.writeFileSync(`${tree}/typos.toml`, '[default.extend-words]\nrecieve = "recieve"');
  const message = box.path(".git/worktrees/tree/COMMIT_EDITMSG");
  fs.writeFileSync(message, "adress recieve");
  expect(box.check(["--commit-message", message], { cwd: tree }).messages).toMatchObject([{ typo: "adress" }]);
});

test("stdin works, outside a repository too, and a file's name is not checked", () => {
  const box = sandbox({ "recieve.txt": "" });
  const run = box.check(["--commit-message", "-", "recieve.txt"], { input: "# adress\nrecieve" });
  expect(run.found).toEqual(["-:2:recieve"]);
});

test.each([
  [[], 64, "needs a file"],
  [["missing"], 64, "`missing` is not found"],
  [[".git"], 1, "error: .git: "],
  [["-w", "message"], 64, "cannot be used with"],
  [["--staged", "message"], 64, "cannot be used with"],
])("--commit-message %j is refused", (args, status, complaint) => {
  const box = sandbox({ message: "recieve" }, { git: true });
  expect(box.run(["--commit-message", ...args])).toMatchObject({ status, stderr: expect.stringContaining(complaint) });
  expect(box.read("message")).toBe("recieve");
});
