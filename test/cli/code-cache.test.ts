import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { copyOfCommand, sandbox } from "../support/sandbox.js";

const REPORT = { status: 2, stdout: "a.txt:1:4: error: `recieve` should be `receive`\n", stderr: "" };

function installed() {
  const box = sandbox({ "a.txt": "We recieve it.\n" });
  delete box.env.NODE_DISABLE_COMPILE_CACHE;
  const run = copyOfCommand(box);
  const caches = () => fs.readdirSync(box.path("../dist")).filter((name) => name.endsWith(".cache"));
  return { box, run, caches, check: (options) => run(["--format=brief", "a.txt"], options) };
}

test("the first check leaves a code cache, and the next one takes it as it is", () => {
  const { box, run, caches, check } = installed();
  run(["--version"]);
  expect(caches()).toEqual([]);
  expect(check()).toMatchObject(REPORT);
  const inode = () => fs.statSync(box.path(`../dist/${caches()[0]}`)).ino;
  const first = inode();
  expect(check()).toMatchObject(REPORT);
  expect([caches().length, inode()]).toEqual([1, first]);
});

/** A run over 200 files in which each look at the clock finds a second gone. `atOpen` runs as a file is opened. */
function longRun({ box, run }, atOpen = "") {
  const patch = `let now = 0; Date.now = () => (now += 1000);
    const fs = require("node:fs"); const { openSync } = fs;
    fs.openSync = (file, ...rest) => { ${atOpen}; return openSync(file, ...rest); };`;
  box.write(Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`${index}.txt`, "Plain words.\n"])));
  box.write({ "../patch.cjs": patch });
  const NODE_OPTIONS = `--expose-gc --require ${JSON.stringify(box.path("../patch.cjs"))}`;
  return run(["--format=brief", "-j1"], { env: { ...box.env, NODE_OPTIONS } });
}

test("a long run, which changes V8's flags, says nothing of it and leaves a cache that the next run takes", () => {
  const install = installed();
  expect(longRun(install)).toMatchObject({ ...REPORT, stdout: `./${REPORT.stdout}`.replace("/", path.sep) });
  const inode = () => fs.statSync(install.box.path(`../dist/${install.caches()[0]}`)).ino;
  const first = inode();
  expect(longRun(install).status).toBe(2);
  expect([install.caches().length, inode()]).toEqual([1, first]);
});

test("the cache of a long run keeps the code that only its start needed", () => {
  const collectOldCode = `if (/99.txt$/.test(file)) { require("node:v8").setFlagsFromString("--stress-flush-code"); gc(); }`;
  const [calm, collected] = ["", collectOldCode].map((atOpen) => {
    const install = installed();
    longRun(install, atOpen);
    return fs.statSync(install.box.path(`../dist/${install.caches()[0]}`)).size;
  });
  expect(collected / calm).toBeGreaterThan(0.99);
});

test("a cache from a clean run gives way to one from a run with findings", () => {
  const { box, run, caches, check } = installed();
  box.write({ "b.txt": "Plain words.\n" });
  run(["b.txt"]);
  const size = () => fs.statSync(box.path(`../dist/${caches()[0]}`)).size;
  const first = size();
  expect(check()).toMatchObject(REPORT);
  expect(size()).toBeGreaterThan(first);
});

test("a code cache that is cut short, or is of other code, is not used", () => {
  const { box, caches, check } = installed();
  check();
  fs.truncateSync(box.path(`../dist/${caches()[0]}`), 5000);
  expect(check()).toMatchObject(REPORT);
  box.write({ "../dist/command.js": box.read("../dist/command.js").replaceAll("should be", "ought  be") });
  expect(check().stdout).toContain("ought  be");
});

test("NODE_DISABLE_COMPILE_CACHE keeps the install as it is", () => {
  const { box, caches, check } = installed();
  expect(check({ env: { ...box.env, NODE_DISABLE_COMPILE_CACHE: "1" } })).toMatchObject(REPORT);
  expect(caches()).toEqual([]);
});

test("a damaged code cache is not run, and the next check replaces it", () => {
  const { box, run, caches, check } = installed();
  check();
  const cache = box.path(`../dist/${caches()[0]}`);
  const damaged = fs.readFileSync(cache).fill(0xa5, 2000, 60_000);
  fs.writeFileSync(cache, damaged);
  expect(run(["--version"])).toMatchObject({ status: 0, stderr: "" });
  expect(check()).toMatchObject(REPORT);
  expect(fs.readFileSync(cache).includes(damaged.subarray(2000, 2100))).toBe(false);
});
