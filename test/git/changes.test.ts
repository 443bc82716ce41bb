import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { isWindows, sandbox } from "../support/sandbox.js";

const OLD = "old recieve\n2\n3\n4\n";

function branched(files = {}) {
  const box = sandbox({ "a.txt": OLD, ...files }, { git: true });
  box.commit();
  box.git("checkout", "-qb", "topic");
  return box;
}

test("--since reports lines changed since the merge base, committed or not, and untracked files", () => {
  const box = branched({ "lenght.txt": "1\n", "moved.txt": `${OLD}moved\n`, "gone.txt": "x", ".gitignore": "*.log" });
  box.git("checkout", "-q", "main");
  box.write({ "a.txt": "old receive\n2\n3\n4\n" });
  box.commit();
  box.git("checkout", "-q", "topic");
  box.git("mv", "moved.txt", "widht.txt");
  box.git("rm", "-q", "gone.txt");
  box.write({ "a.txt": `${OLD}new lenght\n`, "lenght.txt": "2\n" });
  box.commit();
  box.write({
    "a.txt": `dirty widht\n${OLD}new lenght\n`,
    "d/né w.txt": "adress",
    "x.log": "adress",
    ".hidden": "adress",
  });
  expect(box.check(["--since", "main"]).found).toEqual([
    "a.txt:1:widht",
    "a.txt:6:lenght",
    "d/né w.txt:1:adress",
    "widht.txt:0:widht",
  ]);
  expect(box.check(["--since", "main"], { cwd: "d" }).found).toEqual(["né w.txt:1:adress"]);
  expect(box.check(["--since", "main", "d/*.txt"]).found).toEqual(["d/né w.txt:1:adress"]);
  expect(box.check(["--since", "main", "lenght.txt"]).found).toEqual([]);
});

test("--since holds whatever the git config says, and -w keeps to the changed lines", () => {
  const box = branched({ "wide.txt": Buffer.from("\ufeffone", "utf16le") });
  for (const [key, value] of [
    ["diff.noprefix", "true"],
    ["diff.interHunkContext", "9"],
    ["color.ui", "always"],
    ["diff.external", "false"],
  ]) {
    box.git("config", key, value);
  }
  box.write({ "a.txt": `lenght\n${OLD}widht\n`, "wide.txt": Buffer.from("\ufeffadress", "utf16le") });
  expect(box.run(["--since", "main", "-w"]).status).toBe(0);
  expect([box.read("a.txt"), box.read("wide.txt", "utf16le")]).toEqual([`length\n${OLD}width\n`, "\ufeffaddress"]);
});

test.skipIf(isWindows)("a change of mode alone makes no line new", () => {
  const box = branched();
  fs.chmodSync(box.path("a.txt"), 0o755);
  expect(box.check(["--since", "main"]).status).toBe(0);
});

test("--staged reads the index, not the working tree", () => {
  const box = branched({ "typos.toml": 'files.extend-exclude = ["gen"]' });
  box.write({ "a.txt": `${OLD}lenght\n`, "--b.txt": "widht", "gen/c.txt": "widht" });
  box.git("add", "-A");
  box.write({ "a.txt": "adress\n", "untracked.txt": "adress" });
  fs.rmSync(box.path("--b.txt"));
  expect(box.check(["--staged"]).found).toEqual(["--b.txt:1:widht", "a.txt:5:lenght"]);
});

test("--staged -w fixes a file only if it is as staged", () => {
  const box = sandbox({ "a.txt": "lenght", "b.txt": "lenght" }, { git: true });
  box.git("add", "-A");
  box.write({ "b.txt": "lenght, edited" });
  expect(box.run(["--staged", "-w"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/b\.txt: it differs from what is staged/),
  });
  expect([box.read("a.txt"), box.read("b.txt")]).toEqual(["length", "lenght, edited"]);
});

test.each(["nope", "--output=made.txt", "$(touch made.txt)", "main..topic", ""])(
  "the ref %j is refused, and stays text",
  (ref) => {
    const box = branched();
    expect(box.run([`--since=${ref}`])).toMatchObject({
      status: 64,
      stderr: expect.stringMatching(/not a known commit.*git fetch/),
    });
    expect(fs.readdirSync(box.root).sort()).toEqual([".git", "a.txt"]);
  },
);

test("a shallow clone is told how to get the history", () => {
  const box = branched();
  box.commit();
  box.git("clone", "-q", "--depth=1", "--no-single-branch", pathToFileURL(box.root).href, "../shallow");
  expect(box.run(["--since", "origin/main"], { cwd: "../shallow" })).toMatchObject({
    status: 64,
    stderr: expect.stringMatching(/--unshallow/),
  });
});

test("outside a repository there is nothing to compare with", () => {
  expect(sandbox().run(["--staged"])).toMatchObject({
    status: 64,
    stderr: expect.stringMatching(/need a git repository/),
  });
});

test.each(["--since=main", "--staged"])(
  "%s reports the name of a new folder once, and not that of an old one",
  (flag) => {
    const box = branched({ "recieve/a.txt": "Fine." });
    box.write({ "recieve/b.txt": "Fine.", "recieve/lenght/c.txt": "Fine.", "recieve/lenght/d/e.txt": "Fine." });
    box.git("add", "-A");
    expect(box.check([flag]).found).toEqual(["recieve/lenght:0:lenght"]);
  },
);

test("a phrase is new if only its second line is", () => {
  const box = branched({ "a.c": "/* We take the\n * rest of it. */\n\n/* It is the\n * the end of it. */\n" });
  box.write({ "a.c": box.read("a.c").replace("* rest", "* the rest") });
  expect(box.check(["--since=main"]).found).toEqual(["a.c:1:the\n * the"]);
});
