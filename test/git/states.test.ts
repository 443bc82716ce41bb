// --since and --staged under git's settings, layouts and variables.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { newLinesOfCopy } from "../../src/stages/git/working-copy.js";
import { isLinux, isWindows, sandbox } from "../support/sandbox.js";

const OLD = "An old adress.\n";
const NEW = "We recieve it.\n";
const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const withEnv = (box, env, more = {}) => ({ env: { ...box.env, ...env }, ...more });
const touch = (box, name) => fs.utimesSync(box.path(name), 1e9, 1e9);

function committed(files = { "a.txt": OLD }, settings = {}) {
  const box = sandbox(files, { git: true });
  for (const [key, value] of Object.entries(settings)) box.git("config", key, value);
  box.commit();
  return box;
}

test("a UTF-16 file counts whole if its text changed with its mode, and not if only its mode did", () => {
  const box = committed({ "both é.txt": wide("Fine.\n"), "mode.txt": wide(OLD) });
  box.write({ "both é.txt": wide(NEW) });
  box.git("add", "--chmod=+x", "both é.txt", "mode.txt");
  expect(box.check(["--staged"]).found).toEqual(["both é.txt:1:recieve"]);
});

test("a UTF-16 file that is renamed and edited counts whole", () => {
  const box = committed({ "a.txt": wide("Fine.\n".repeat(50)) });
  box.git("mv", "a.txt", "b c.txt");
  box.write({ "b c.txt": wide("Fine.\n".repeat(50) + NEW) });
  expect(box.check(["--since=HEAD"]).found).toEqual(["b c.txt:51:recieve"]);
});

test("a file that was only touched has no new line", () => {
  const box = committed({ "a.txt": OLD, "wide.txt": wide(OLD) }, { "diff.autoRefreshIndex": "false" });
  for (const name of ["a.txt", "wide.txt"]) touch(box, name);
  expect(box.check(["--since=HEAD"])).toMatchObject({ status: 0, stderr: "" });
});

describe.runIf(isLinux)("a path that is spelt otherwise than git has it", () => {
  test.each([
    ["readme.md", "README.md"],
    ["caf\u00e9.md", "cafe\u0301.md"],
  ])("%s is checked as %s, if that is the same file", (tracked, typed) => {
    const box = committed({ [tracked]: OLD });
    box.write({ [tracked]: OLD + NEW });
    box.git("add", "-A");
    // One file by two names, as on Windows or macOS.
    fs.linkSync(box.path(tracked), box.path(typed));
    expect(box.check(["--staged", typed]).found).toEqual([`${typed}:2:recieve`]);
    fs.rmSync(box.path(typed));
    box.write({ [typed]: OLD + NEW });
    expect(box.check(["--staged", typed]).found).toEqual([]);
  });

  test("a folder takes in what git has under its other spelling", () => {
    const box = sandbox({ "Docs/a.txt": NEW }, { git: true });
    box.git("add", "-A");
    fs.renameSync(box.path("Docs"), box.path("docs"));
    expect(box.check(["--staged", "docs"]).found).toEqual(["docs/a.txt:1:recieve"]);
  });
});

describe("--staged -w where git converts", () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n");

  test("line ends: the staged lines are fixed, unless the file has been edited since", () => {
    const box = committed({ "a.txt": crlf(OLD) }, { "core.autocrlf": "true" });
    box.write({ "a.txt": crlf(OLD + NEW), "b.txt": crlf(NEW) });
    box.git("add", "-A");
    touch(box, "a.txt");
    box.write({ "b.txt": crlf(`${NEW}More.\n`) });
    expect(box.run(["--staged", "-w"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/b\.txt: it differs/),
    });
    expect([box.read("a.txt"), box.read("b.txt")]).toEqual([crlf(`${OLD}We receive it.\n`), crlf(`${NEW}More.\n`)]);
  });

  test("a filter that drops lines: the fix is made where the staged line stands in the file", () => {
    const local = "Local: a seperate line.\n";
    const files = { ".gitattributes": "*.txt filter=strip\n", "a.txt": local + OLD };
    const box = committed(files, { "filter.strip.clean": "sed /^Local/d" });
    box.write({ "a.txt": local + OLD + NEW });
    box.git("add", "-A");
    touch(box, "a.txt");
    expect(box.run(["--staged", "-w"]).status).toBe(0);
    expect(box.read("a.txt")).toBe(`${local}${OLD}We receive it.\n`);
  });

  test("a new line that a filter rewrites is not lost", () => {
    const lines = newLinesOfCopy(Buffer.from("dropped\nold\n\tnew\n"), Buffer.from("old\n  new\n"), [[2, 2]]);
    expect(lines.map(([line]) => line)).toEqual([1, 3]);
  });
});

test("a changed file that a sparse checkout leaves out is read from git", () => {
  const box = committed({ "in/a.txt": OLD, "out/b.txt": OLD });
  box.write({ "in/a.txt": OLD + NEW, "out/b.txt": OLD + NEW });
  box.commit();
  box.git("sparse-checkout", "set", "--cone", "--sparse-index", "in");
  expect(box.exists("out")).toBe(false);
  expect(box.check(["--since=HEAD~"])).toMatchObject({
    found: ["in/a.txt:2:recieve", "out/b.txt:2:recieve"],
    stderr: "",
  });
});

test("GIT_DIR and GIT_WORK_TREE make a repository, from any folder", () => {
  const box = committed({ "d/a.txt": OLD });
  box.write({ "d/a.txt": OLD + NEW });
  box.git("add", "-A");
  fs.renameSync(box.path(".git"), box.path("../apart.git"));
  const below = withEnv(box, { GIT_DIR: "../../apart.git", GIT_WORK_TREE: ".." }, { cwd: "d" });
  expect(box.check(["--staged"], below).found).toEqual(["a.txt:2:recieve"]);
  expect(box.check(["--since=HEAD"], withEnv(box, { GIT_DIR: "../apart.git" })).found).toEqual(["d/a.txt:2:recieve"]);
});

test("a hook's index and git folder hold for its repository, and not for a submodule", () => {
  const box = committed();
  box.git("clone", "-q", ".", "../library");
  box.git("-c", "protocol.file.allow=always", "submodule", "-q", "add", box.path("../library"), "sub");
  box.commit();
  box.write({ "a.txt": OLD + NEW, "sub/a.txt": OLD + NEW });
  box.git("-C", "sub", "add", "-A");
  const inSubmodule = ["sub/a.txt:2:recieve"];
  expect(box.check(["--staged", "sub"], withEnv(box, { GIT_INDEX_FILE: ".git/index" })).found).toEqual(inSubmodule);
  // As `git commit -a` does, this stages the file in an index of its own.
  box.git("add", "a.txt");
  const variables = { GIT_INDEX_FILE: box.path(".git/next-index"), GIT_DIR: box.path(".git") };
  fs.copyFileSync(box.path(".git/index"), variables.GIT_INDEX_FILE);
  box.git("reset", "-q");
  expect(box.check(["--staged", ".", "sub"], withEnv(box, variables)).found).toEqual([
    "a.txt:2:recieve",
    ...inSubmodule,
  ]);
  expect(box.check(["--staged"], withEnv(box, variables, { cwd: "sub" })).found).toEqual(["a.txt:2:recieve"]);
});

test.each([
  ["[core]\n\tignoreCase = true\n", undefined, []],
  ["[include]\n\tpath = more\n", undefined, []],
  ["[core]\n\tignoreCase\n", "false", ["a.LOG:1:recieve"]],
])("core.ignoreCase of the global config %j, under a local %s", (global, local, found) => {
  const box = sandbox({ ".gitignore": "*.log", "a.LOG": NEW }, { git: true });
  box.write({ "../home/.gitconfig": global, "../home/more": "[core]\n\tignoreCase = yes\n" });
  box.write({ ".git/config": box.read(".git/config").replace(/.*ignorecase.*\n/, "") });
  if (local) box.git("config", "core.ignoreCase", local);
  expect(box.check().found).toEqual(found);
});

test("a repository that git refuses gets git's own advice, not its usage", () => {
  const box = committed();
  const { status, stderr } = box.run(["--staged"], withEnv(box, { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" }));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/dubious ownership.*safe\.directory/s)]);
  expect(stderr).not.toContain("usage");
});

test("an unknown ref is answered with the branches that exist", () => {
  const box = committed();
  box.git("update-ref", "refs/remotes/origin/develop", "HEAD");
  expect(box.run(["--since=mian"]).stderr).toMatch(
    /did you mean `main`\? The branches here are main, origin\/develop\./,
  );
  expect(box.run(["--since=develop"]).stderr).toContain("did you mean `origin/develop`?");
});

describe.skipIf(isWindows)("nothing in the checked folder is run", () => {
  const script = (box, name) =>
    fs.writeFileSync(box.path(name), `#!/bin/sh\necho $0 >>"$HOME/ran"\ncat\n`, { mode: 0o755 });

  test("not a git that lies there", () => {
    const box = committed();
    box.write({ "a.txt": OLD + NEW, "../home/.gitconfig": "[core]\nexcludesFile = ~/ignore\n" });
    script(box, "git");
    const options = withEnv(box, { PATH: [".", "", box.env.PATH].join(path.delimiter) });
    expect(box.check(["--since=HEAD"], options).found).toEqual(["a.txt:2:recieve"]);
    expect(box.exists("../home/ran")).toBe(false);
  });

  test("not a program that its config names, nor a hook", () => {
    const box = committed({ "a.txt": OLD, "b.txt": OLD, ".gitattributes": "*.txt filter=a=b diff=own\n" });
    box.write({ "a.txt": OLD + NEW });
    box.git("add", "-A");
    touch(box, "b.txt");
    for (const name of ["../program", ".git/hooks/post-index-change"]) script(box, name);
    for (const key of ["core.fsmonitor", "filter.a=b.clean", "diff.own.textconv", "diff.external"]) {
      box.git("config", key, box.path("../program"));
    }
    box.git("config", "filter.a=b.required", "true");
    for (const flag of ["--since=HEAD", "--staged"]) expect(box.check([flag]).found).toEqual(["a.txt:2:recieve"]);
    expect(box.exists("../home/ran")).toBe(false);
  });

  test("not a filter whose name cannot be passed on to git", () => {
    const box = committed();
    script(box, "../program");
    box.write({ "a.txt": NEW, ".gitattributes": Buffer.from("*.txt filter=\xff\n", "latin1") });
    const section = `[filter "\xff"]\nclean = ${box.path("../program")}\n`;
    fs.appendFileSync(box.path(".git/config"), section, "latin1");
    expect([box.run(["--since=HEAD"]).stderr, box.exists("../home/ran")]).toEqual([
      expect.stringContaining("not UTF-8"),
      false,
    ]);
  });

  test("not its way to a remote, though a partial clone otherwise fetches what it lacks", () => {
    const box = committed({ "a.txt": OLD }, { "uploadpack.allowFilter": "true" });
    box.write({ "a.txt": OLD + NEW });
    box.commit();
    box.git("clone", "-q", "--no-local", "--filter=blob:none", ".", "../partial");
    script(box, "../program");
    box.git("-C", "../partial", "config", "remote.origin.uploadpack", box.path("../program"));
    expect([box.run(["--since=HEAD~"], { cwd: "../partial" }).status, box.exists("../home/ran")]).toEqual([1, false]);
    box.git("-C", "../partial", "config", "--unset", "remote.origin.uploadpack");
    expect(box.check(["--since=HEAD~"], { cwd: "../partial" }).found).toEqual(["a.txt:2:recieve"]);
  });
});
