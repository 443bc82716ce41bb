import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { isWindows, sandbox } from "../support/sandbox.js";

const TYPO = "We recieve it.\n";
const FIXED = "We receive it.\n";

test("-w fixes what is certain, lists it on stderr, and reports the rest", () => {
  const box = sandbox({
    "a.txt": "getLenght(MAX_LENGHT) either\r\n",
    "typos.toml": 'default.extend-words.either = ["a", "b"]',
  });
  const run = box.check(["-w", "a.txt"]);
  expect(run).toMatchObject({ status: 2, found: ["a.txt:1:either"] });
  expect(run.stderr).toBe("a.txt:1:4: fixed `Lenght` -> `Length`\na.txt:1:15: fixed `LENGHT` -> `LENGTH`\n");
  expect(box.read("a.txt")).toBe("getLength(MAX_LENGTH) either\r\n");
  expect(fs.readdirSync(box.root).sort()).toEqual(["a.txt", "typos.toml"]);
});

test.skipIf(isWindows)("mode, owner and links survive, and a file named many times is fixed once", () => {
  const box = sandbox({ "run.sh": TYPO, "hard.txt": "We acommodate it, untill noon, untill one.\n" });
  fs.chmodSync(box.path("run.sh"), 0o751);
  if (process.getuid() === 0) fs.chownSync(box.path("run.sh"), 1234, 4321);
  const { mode, uid, gid } = fs.statSync(box.path("run.sh"));
  fs.symlinkSync("run.sh", box.path("link.sh"));
  fs.linkSync(box.path("hard.txt"), box.path("twin.txt"));
  const run = box.run(["-w", "link.sh", "run.sh", "./run.sh", "."]);
  expect([run.status, run.stderr.match(/fixed/g).length]).toEqual([0, 4]);
  expect(fs.statSync(box.path("run.sh"))).toMatchObject({ mode, uid, gid });
  expect([box.read("link.sh"), fs.lstatSync(box.path("link.sh")).isSymbolicLink()]).toEqual([FIXED, true]);
  expect([box.read("twin.txt"), fs.statSync(box.path("hard.txt")).nlink]).toEqual([
    "We accommodate it, until noon, until one.\n",
    2,
  ]);
  expect(fs.readdirSync(box.root)).toHaveLength(4);
});

test("-w on standard input gives the text back, and nothing else, on standard output", () => {
  const box = sandbox({ "typos.toml": 'default.extend-words.hack = ""' });
  expect(box.run(["-w", "-"], { input: `${TYPO}hack` })).toMatchObject({ status: 2, stdout: `${FIXED}hack` });
  expect(box.run(["-w", "-"], { input: FIXED })).toMatchObject({ status: 0, stdout: FIXED });
  expect(box.run(["-w", "-"], { input: `\0${TYPO}` })).toMatchObject({ status: 0, stdout: `\0${TYPO}` });
});

test("a rename never replaces a file, not even one that this run made", () => {
  const box = sandbox({ "recieve.txt": "1", "receive.txt": "2", "lenght.txt": "3", "legnth.txt": "4" });
  const run = box.check(["-w"]);
  expect(run).toMatchObject({ status: 2, found: ["lenght.txt:0:lenght", "recieve.txt:0:recieve"] });
  expect(run.stderr).toContain("receive.txt exists already");
  expect(["recieve.txt", "receive.txt", "lenght.txt", "length.txt"].map((name) => box.read(name))).toEqual([
    "1",
    "2",
    "3",
    "4",
  ]);
});

test.skipIf(isWindows)("a file that a symbolic link leads to keeps its name", () => {
  const box = sandbox({ "recieve.txt": TYPO });
  fs.symlinkSync("recieve.txt", box.path("link.txt"));
  expect(box.check(["-w"]).found).toEqual(["recieve.txt:0:recieve"]);
  expect(box.read("link.txt")).toBe(FIXED);
});

const REFERRING = {
  "a.md": "See [it](recieve.md). We recieve it.\n",
  "a.js": 'import x from "./lenght";\nconst widht = 1;\n',
  "a.py": "import pkg.seperate\npkg.seperate.run()\n",
  "a.c": '#include "adress.h"\n',
};
const REFERRED = { "recieve.md": "", "lenght.js": "", "widht.js": "", "pkg/seperate.py": "", "include/adress.h": "" };

test("a reference to a file that keeps its name is reported and left", () => {
  const box = sandbox({ ...REFERRING, ...REFERRED });
  const run = box.check(["-w", "--no-check-filenames"]);
  expect(run.found).toEqual(["a.c:1:adress", "a.js:1:lenght", "a.md:1:recieve", "a.py:1:seperate", "a.py:2:seperate"]);
  expect(run.messages[2].reason).toBe("it refers to recieve.md, which is not being renamed");
  expect([box.read("a.md"), box.read("a.js")]).toEqual([
    "See [it](recieve.md). We receive it.\n",
    'import x from "./lenght";\nconst width = 1;\n',
  ]);
});

test("a reference is fixed along with its file's name", () => {
  const box = sandbox({ ...REFERRING, ...REFERRED });
  expect(box.run(["-w"]).status).toBe(0);
  expect([box.read("a.py"), box.exists("pkg/separate.py")]).toEqual([
    "import pkg.separate\npkg.separate.run()\n",
    true,
  ]);
});

test("a reference to a folder, or to a file outside the run, is left", () => {
  const box = sandbox({ "a.md": "[a](../recieve.md) [b](lenght)\n", "../recieve.md": "", "lenght/x": "" });
  expect(box.check(["-w", "a.md"]).found).toEqual(["a.md:1:recieve", "a.md:1:lenght"]);
});

const PATCHED = {
  "crlf.txt": "one\r\nWe recieve it.\r\nthree\r\n",
  "no end.txt": "one\nWe recieve it.",
  "far.txt": [TYPO, TYPO, "x\n".repeat(6), TYPO, "x\n".repeat(7), TYPO, "last"].join(""),
  "latin.txt": Buffer.from("© We recieve it.\n", "latin1"),
  "wide.txt": Buffer.from("\ufeffone\r\nWe recieve it.\r\n", "utf16le"),
  "d/lenght.txt": TYPO,
  "my widht.txt": "fine\n",
};

test.each([
  ["git", ["-c", "core.autocrlf=false", "apply"]],
  ["patch", ["-p0", "--binary"]],
])("%s applies --diff, with the result of -w", (program, args) => {
  const [patched, written] = [sandbox(PATCHED, { git: true }), sandbox(PATCHED)];
  const diff = patched.run(["--diff"], { encoding: "buffer", input: undefined });
  expect([diff.status, patched.exists("d/lenght.txt")]).toEqual([0, true]);
  // Only GNU patch knows renames.
  if (program === "patch" && !/GNU/.test(spawnSync("patch", ["--version"]).stdout)) return;
  const applied = spawnSync(program, args, { cwd: patched.root, input: diff.stdout, encoding: "utf8" });
  expect(applied.status, applied.stderr + applied.stdout).toBe(0);
  written.run(["-w"]);
  for (const name of Object.keys(PATCHED).map((each) => each.replace("lenght", "length").replace("widht", "width"))) {
    expect(patched.read(name, "latin1"), name).toBe(written.read(name, "latin1"));
  }
});

test("what is left is reported once, with its reason, and the closing line counts both kinds", () => {
  const box = sandbox({ "a.js": 'let maxLenght = get("last_adress"); // We recieve it.\n' });
  const { stdout, stderr } = box.run(["-w", "--format", "brief"]);
  expect((stdout + stderr).match(/`adress`.*/g)).toEqual([expect.stringContaining("is left: it is a key")]);
  expect(stderr).toMatch(/Applied 2 safe fixes; 1 unsafe fix left .* Renamed: `maxLenght` -> `maxLength`\.\n$/);
  box.write({ "typos.toml": "default.unsafe-fixes = true" });
  expect([box.run(["-w"]).status, box.read("a.js")]).toEqual([
    0,
    'let maxLength = get("last_address"); // We receive it.\n',
  ]);
});

test("a name is looked for in excluded files and in those that git tracks, but not in what it ignores", () => {
  const files = { "a.c": "int maxLenght, minLenght, oldLenght;", "typos.toml": 'files.extend-exclude = ["b.c"]' };
  const uses = { "b.c": "int minLenght;", "c.out": "oldLenght = 1", "d.out": "maxLenght = 1" };
  const box = sandbox({ ...files, ...uses, ".gitignore": "*.out" }, { git: true });
  box.git("add", "-f", "c.out");
  box.run(["-w"]);
  expect(box.read("a.c")).toBe("int maxLength, minLenght, oldLenght;");
});

test("a name stays everywhere if one of its files is read-only", () => {
  const box = sandbox({ "a.c": "int maxLenght;", "b.c": "extern int maxLenght;" });
  fs.chmodSync(box.path("b.c"), 0o444);
  expect([box.run(["-w"]).status, box.read("a.c")]).toEqual([2, "int maxLenght;"]);
});

test(".gitattributes marks files as vendored or generated, and the nearest one wins", () => {
  const attributes = { ".gitattributes": "lib/** linguist-vendored\n*.gen linguist-generated=true\n" };
  const own = { "lib/own/.gitattributes": "* -linguist-vendored", "lib/own/a.txt": TYPO };
  const box = sandbox({ ...attributes, ...own, "lib/a.txt": TYPO, "a.gen": TYPO }, { git: true });
  expect(box.check(["-w"]).messages.map(({ reason }) => reason)).toEqual([
    "the file is generated",
    "the file is vendored",
  ]);
  expect(box.read("lib/own/a.txt")).toBe(FIXED);
});

test("-w removes what a killed run left, unless its writer still runs", () => {
  const { pid: ended } = spawnSync(process.execPath, ["--version"]);
  const names = [`.typos-${ended}-a1.tmp`, `.typos-${process.pid}-a1.tmp`, `.typos-${ended}-a1.orig`];
  const box = sandbox({ "d/a.txt": FIXED, ...Object.fromEntries(names.map((name) => [`d/${name}`, ""])) });
  box.run(["--diff"]);
  expect(box.exists(`d/${names[0]}`)).toBe(true);
  box.run(["-w"]);
  expect(names.map((name) => box.exists(`d/${name}`))).toEqual([false, true, true]);
});
