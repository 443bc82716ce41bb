import { execFileSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AnchoredGlobs } from "../../src/core/glob/anchored-globs.js";
import { Project } from "../../src/stages/files/project.js";
import { selectFiles } from "../../src/stages/files/select.js";
import { gluedFrom } from "../support/property.js";
import { isLinux, isWindows, sandbox } from "../support/sandbox.js";

const TYPO = "We recieve it.\n";
const withTypo = (...names) => Object.fromEntries(names.map((name) => [name, TYPO]));
const paths = ({ found }) => found.map((each) => each.replace(/:1:recieve$/, ""));

test("ignore rules leave the files that git leaves", () => {
  const names = ["a", "b.c", "ab", "a b", "{a}"];
  const files = ["", "d/", "d/d/", "d/e.c/"].flatMap((folder) => names.map((name) => folder + name));
  const box = sandbox(withTypo(...files), { git: true });
  const line = gluedFrom(
    [
      "a",
      "b",
      "d",
      "d/",
      ".c",
      "*",
      "*",
      "**",
      "?",
      "/",
      "!",
      "[a-b]",
      "[!a]",
      "[[:alpha:]]",
      "[",
      "\\",
      " ",
      "#",
      "{a}",
    ],
    4,
  );
  const rules = fc.array(line, { maxLength: 4 }).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(rules, rules, (top, nested) => {
      box.write({ ".git/info/exclude": top, "d/.gitignore": nested });
      const byGit = box.git("ls-files", "-zo", "--exclude-standard").split("\0");
      const project = new Project({
        cwd: box.root,
        files: { "ignore-hidden": false, "ignore-global": false },
        onWarning() {},
      });
      const ours = [...selectFiles(project, ["."])].filter(({ isFolder }) => !isFolder).map(({ file }) => file.path);
      expect(ours.sort()).toEqual(byGit.filter(Boolean).sort());
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_SECONDS ?? 3) * 100 },
  );
}, 3_600_000);

test("many stars cannot hang a match", () => {
  const name = "a".repeat(250);
  expect(new AnchoredGlobs("/", [`${"*a".repeat(20)}*b*`]).verdict(`/${name}`, name, false)).toBeUndefined();
});

const IGNORED = {
  ".gitignore": "vcs.txt\n",
  ".ignore": "dot.txt\n",
  ...withTypo(".hidden", "d/vcs.txt", "dot.txt", "global.txt", "info.txt"),
};

test.each([
  [[], []],
  [["--hidden"], [".hidden"]],
  [["--no-ignore-dot"], ["dot.txt"]],
  [["--no-ignore-global"], ["global.txt"]],
  [["--no-ignore-vcs"], ["d/vcs.txt", "global.txt", "info.txt"]],
  [["--no-ignore"], ["d/vcs.txt", "dot.txt", "global.txt", "info.txt"]],
  [["d"], []],
  [["d", "--no-ignore-parent"], ["d/vcs.txt"]],
  [["dot.txt"], ["dot.txt"]],
])("%j checks %j", (args, expected) => {
  const box = sandbox(
    { ...IGNORED, ".git/info/exclude": "info.txt", ".git/note": TYPO, "../home/.config/git/ignore": "global.txt" },
    { git: true },
  );
  expect(paths(box.check(args))).toEqual(expected);
});

test(".gitignore counts only in a repository, and stops at a nested one", () => {
  const box = sandbox({ ".gitignore": "*.log\n", ...withTypo("a.log", "inner/b.log") });
  expect(paths(box.check())).toEqual(["a.log", "inner/b.log"]);
  box.git("init", "-q");
  box.git("init", "-q", "inner");
  expect(paths(box.check())).toEqual(["inner/b.log"]);
});

test("a worktree has its repository's info/exclude and core.excludesFile", () => {
  const box = sandbox({ ".git/info/exclude": "info.txt", "../home/mine": "mine.txt" }, { git: true });
  box.git("config", "core.excludesFile", "~/mine");
  box.commit();
  box.git("worktree", "add", "-q", "../tree");
  box.write(withTypo("../tree/info.txt", "../tree/mine.txt", "../tree/a.txt"));
  expect(paths(box.check(["--hidden"], { cwd: "../tree" }))).toEqual(["a.txt"]);
});

test.each([
  [[], ".", ["gen/keep.md", "sub/a.txt"]],
  [[".."], "sub", ["../gen/keep.md", "../sub/a.txt"]],
  [["--exclude", "/a.txt"], "sub", []],
  [["--exclude", "*.{md,txt}"], ".", []],
  [["gen/out.txt"], ".", ["gen/out.txt"]],
  [["--force-exclude", "gen/out.txt", "./sub/../vendor/x/a.txt", "vendor", "gen/keep.md"], ".", ["gen/keep.md"]],
  [["--force-exclude", "a.txt"], "vendor/x", []],
  [["sub/*.txt", "**/*.md"], ".", ["sub/a.txt", "gen/keep.md"]],
])("with excludes, %j in %s checks %j", (args, cwd, expected) => {
  const box = sandbox({
    "typos.toml": 'files.extend-exclude = ["gen/*", "!keep.md", "vendor/"]',
    ...withTypo("gen/out.txt", "gen/keep.md", "sub/a.txt", "vendor/x/a.txt"),
  });
  expect(paths(box.check(args, { cwd }))).toEqual(expected);
});

test("--file-list reads a file or standard input", () => {
  const box = sandbox({ "../list": "\ufeffb.txt\r\n\r\na.txt\r\n", ...withTypo("a.txt", "b.txt", "c.txt") });
  expect(paths(box.check(["--file-list", "../list"]))).toEqual(["b.txt", "a.txt"]);
  expect(paths(box.check(["--file-list", "-"], { input: "c.txt\n" }))).toEqual(["c.txt"]);
  expect(box.check(["--file-list", "-"])).toMatchObject({ status: 0, found: [] });
});

test("binary and minified files are skipped, visibly under -v", () => {
  const box = sandbox({ "a.bin": `\0 ${TYPO}`, "a.min.js": TYPO });
  expect(box.check(["-v"])).toMatchObject({
    found: [],
    stderr: expect.stringMatching(/a\.bin: skipped \(binary\)\n.*a\.min\.js: skipped \(minified\)/),
  });
  expect(paths(box.check(["a.bin", "a.min.js"]))).toEqual(["a.min.js"]);
  expect(paths(box.check(["--binary", "a.bin"]))).toEqual(["a.bin"]);
});

test("UTF-16 is read with or without its mark, at any size", () => {
  const long = `${"😀 word\r\n".repeat(60_000)}${TYPO}`;
  const box = sandbox({
    "be.txt": Buffer.from(TYPO, "utf16le").swap16(),
    "le.txt": Buffer.from(`\ufeff${long}`, "utf16le"),
  });
  expect(box.check().found).toEqual(["be.txt:1:recieve", "le.txt:60001:recieve"]);
});

test.skipIf(isWindows)("pipes and link loops neither hang a run nor pass as clean", () => {
  const box = sandbox(withTypo("a.txt"));
  execFileSync("mkfifo", [box.path("pipe"), box.path("typos.toml"), box.path(".ignore")]);
  fs.symlinkSync(".", box.path("here"));
  fs.symlinkSync("loop", box.path("loop"));
  expect(box.check()).toMatchObject({ status: 2, found: ["a.txt:1:recieve"] });
  const named = box.check(["pipe", "loop", "a.txt"]);
  expect(named).toMatchObject({
    status: 1,
    found: ["a.txt:1:recieve"],
    stderr: expect.stringMatching(/pipe: .*\n.*loop: /),
  });
});

test.runIf(isLinux)("a name that is not UTF-8 is checked and fixed", () => {
  const box = sandbox();
  const named = (name) => Buffer.concat([Buffer.from(`${box.root}/`), Buffer.from(name, "latin1")]);
  fs.mkdirSync(named("d\xff"));
  fs.writeFileSync(named("d\xff/\xfe-lenght.txt"), TYPO);
  expect(box.check().found).toEqual(["d\ufffd/\ufffd-lenght.txt:0:lenght", "d\ufffd/\ufffd-lenght.txt:1:recieve"]);
  expect(box.run(["-w"]).status).toBe(0);
  expect(fs.readFileSync(named("d\xff/\xfe-length.txt"), "utf8")).toBe("We receive it.\n");
});
