import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../src/stages/files/project.js";
import { selectFiles } from "../../src/stages/files/select.js";
import { Session } from "../../src/stages/run/session.js";
import { toPrefix } from "../../src/system/paths.js";
import { trackedFileCount } from "../../src/system/repository.js";
import { COMMAND, copyOfCommand, isWindows, sandbox } from "../support/sandbox.js";

const TYPO = "We recieve it.\n";
const FIXED = "We receive it.\n";

/** Enough files for a worker to start. */
function manyFiles(count = 2500) {
  const names = Array.from(
    { length: count },
    (_, index) => `d${index % 7}/f${String(index).padStart(4, "0")}.txt`,
  ).sort();
  return { names, files: Object.fromEntries(names.map((name) => [name, TYPO])) };
}

/** Runs the command with some of `node:fs` replaced: `patch` is a script that has `fs` and `real`, its first state. */
function runPatched(box, patch, args) {
  box.write({ "../patch.cjs": `const fs = require("node:fs"); const real = { ...fs }; ${patch}` });
  return box.check(args, {
    env: { ...box.env, NODE_OPTIONS: `--require ${JSON.stringify(box.path("../patch.cjs"))}` },
  });
}

function runLimited(box, limit, args) {
  const script = `trap '' XFSZ; ulimit ${limit}; exec "$@"`;
  return spawnSync("sh", ["-c", script, "sh", process.execPath, COMMAND, ...args], {
    cwd: box.root,
    env: box.env,
    encoding: "utf8",
  });
}

test("output is in path order, and the same on any number of threads", () => {
  const { names, files } = manyFiles();
  const box = sandbox({ ...files, "d3/typos.toml": 'default.extend-ignore-re = ["nothing"]' });
  const one = box.check(["-j1"]);
  expect(one.found).toEqual(names.map((name) => `${name}:1:recieve`));
  for (const threads of ["-j2", "-j5"]) expect(box.check([threads])).toMatchObject({ stdout: one.stdout, stderr: "" });
});

test("a worker that git's index calls for before the walk changes no output, and keeps no small run waiting", () => {
  const { names, files } = manyFiles(800);
  const box = sandbox(files, { git: true });
  box.git("add", "-A");
  expect(trackedFileCount(toPrefix(box.root))).toBeGreaterThan(500);
  expect(box.check(["-j2"])).toMatchObject({ found: names.map((name) => `${name}:1:recieve`), stderr: "" });
  expect(box.check(["-j2", "--exclude=d*"])).toMatchObject({ status: 0, found: [], stderr: "" });
  expect(box.check(["-j2", "--exclude=d*", "--diff"])).toMatchObject({ status: 0, stderr: "" });
  box.write({ "d0/typos.toml": "broken" });
  expect(box.check(["-j2"]).status).toBe(78);
});

test.each([
  ["at its start", "throw new Error('out of luck')"],
  [
    "with work in hand",
    "t.parentPort.on('message', ({ id }) => { Atomics.store(t.workerData.claims, id % t.workerData.claims.length, 0); process.exit(3); })",
  ],
])("a worker that dies %s loses no file", async (_, script) => {
  const { names, files } = manyFiles();
  const box = sandbox({ ...files, "../worker.cjs": `const t = require("node:worker_threads"); ${script}` });
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const project = new Project({ cwd: box.root, onWarning });
  const session = new Session(project, { threads: 2, workerScript: box.path("../worker.cjs"), onWarning });
  const found = [];
  for await (const results of session.checkAll(selectFiles(project, ["."]))) {
    found.push(...results.filter(({ findings }) => findings.length === 1).map(({ task }) => task.file.path));
    // Hold the run back until the worker has had time to die.
    while (found.length > 100 && warnings.length === 0) await new Promise((resolve) => setTimeout(resolve, 10));
  }
  expect(found).toEqual(names);
  expect(warnings).toEqual([expect.stringContaining("a worker thread stopped")]);
});

test("a file that vanishes after the walk is reported, and the run goes on", () => {
  const box = sandbox({ "a.txt": "fine", "b.txt": TYPO });
  const patch = `fs.openSync = (file, ...rest) => { if (/a\\.txt$/.test(file)) real.unlinkSync(file); return real.openSync(file, ...rest); };`;
  const run = runPatched(box, patch, ["--no-fail"]);
  expect(run).toMatchObject({
    status: 1,
    found: ["b.txt:1:recieve"],
    stderr: expect.stringMatching(/a\.txt: no such file/),
  });
  expect(run.messages[0]).toMatchObject({ type: "error", msg: "no such file or directory" });
});

test.each([
  ["while other files are checked", /b\.txt$/],
  ["while its fix is written", /\.tmp$/],
])("a file that changes %s is left and reported", (_, moment) => {
  const box = sandbox({ "a.txt": TYPO, "b.txt": "fine" });
  const patch = `fs.openSync = (file, ...rest) => { if (${moment}.test(file)) real.appendFileSync("a.txt", "more"); return real.openSync(file, ...rest); };`;
  expect(runPatched(box, patch, ["-w"])).toMatchObject({
    status: 1,
    found: ["a.txt:1:recieve"],
    stderr: expect.stringMatching(/a\.txt: it changed/),
  });
  expect([box.read("a.txt"), fs.readdirSync(box.root).length]).toEqual([`${TYPO}more`, 2]);
});

test("a kill at any step of -w leaves each file old or new", () => {
  const states = new Set();
  for (let step = 1, status = null; status !== 0; step++) {
    const box = sandbox({ "a.txt": TYPO, "b.txt": TYPO });
    const patch = `let left = ${step};
      for (const name of ["writeFileSync", "fchmodSync", "renameSync"]) fs[name] = (...args) => {
        if (--left > 0 || left < 0) return real[name](...args);
        if (name === "writeFileSync") real.writeFileSync(args[0], args[1].subarray(0, 5));
        process.kill(process.pid, "SIGKILL");
      };`;
    status = runPatched(box, patch, ["-w"]).status;
    states.add(box.read("a.txt") + box.read("b.txt"));
    expect(box.check(["--files"]).messages).toHaveLength(2);
    expect(step).toBeLessThan(20);
  }
  expect([...states]).toEqual([TYPO + TYPO, FIXED + TYPO, FIXED + FIXED]);
});

test.skipIf(isWindows)("a disk that takes no more leaves the file old, and the others are still fixed", () => {
  const large = TYPO.repeat(2000);
  const box = sandbox({ "a.txt": large, "b.txt": large, "c.txt": TYPO });
  fs.linkSync(box.path("b.txt"), box.path("../twin.txt"));
  const run = runLimited(box, "-f 8", ["-w", "--format", "silent"]);
  expect(run).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.txt: file too large\n.*b\.txt: file too large/),
  });
  expect(
    fs
      .readdirSync(box.root)
      .sort()
      .map((name) => box.read(name)),
  ).toEqual([large, large, FIXED]);
});

test("a write in place that fails half way is undone", () => {
  const box = sandbox({ "a.txt": TYPO });
  fs.linkSync(box.path("a.txt"), box.path("../twin.txt"));
  const patch = `let failed = false;
    fs.writeSync = (...args) => {
      if (failed || args[4] !== 0) return real.writeSync(...args);
      failed = true;
      real.writeSync(args[0], "XXXXX", 0);
      throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });
    };`;
  expect(runPatched(box, patch, ["-w"])).toMatchObject({ status: 1, stderr: expect.stringContaining("no space left") });
  expect([box.read("a.txt"), fs.readdirSync(box.root)]).toEqual([TYPO, ["a.txt"]]);
});

test.skipIf(isWindows).each([24, 32, 64])("a limit of %i open files loses nothing", (limit) => {
  const { names, files } = manyFiles(1500);
  const run = runLimited(sandbox(files), `-n ${limit}`, ["-j8", "--format", "brief"]);
  expect([run.status, run.stdout.split("\n").length - 1], run.stderr.slice(0, 500)).toEqual([2, names.length]);
});

test("a read-only file is reported and left", () => {
  const box = sandbox({ "a.txt": TYPO, "b.txt": TYPO });
  fs.chmodSync(box.path("a.txt"), 0o444);
  expect(box.check(["-w"])).toMatchObject({
    status: 1,
    found: ["a.txt:1:recieve"],
    stderr: expect.stringMatching(/a\.txt: it is read-only/),
  });
  expect([box.read("a.txt"), box.read("b.txt")]).toEqual([TYPO, FIXED]);
});

test.skipIf(isWindows)("what cannot be read is reported, and the run goes on", () => {
  const box = sandbox({ "a.txt": TYPO, "closed/b.txt": TYPO, "z.txt": TYPO });
  const run = copyOfCommand(box);
  fs.chmodSync(box.path("a.txt"), 0);
  fs.chmodSync(box.path("closed"), 0);
  // Root can read everything, so the command gives its rights up first.
  if (process.getuid() === 0) box.write({ "../drop.cjs": "process.setuid(65534);" });
  const env = process.getuid() === 0 ? { ...box.env, NODE_OPTIONS: `--require ${box.path("../drop.cjs")}` } : box.env;
  const result = run(["--format", "brief"], { env });
  fs.chmodSync(box.path("closed"), 0o755);
  expect(result).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("z.txt:1:4"),
    stderr: "error: ./a.txt: permission denied\nerror: ./closed: permission denied\n",
  });
});

test.each([
  ["cut short", (bytes) => bytes.subarray(0, bytes.length - 1000)],
  ["zeroed in its filter", (bytes) => bytes.fill(0, 5000, 9096)],
  ["empty", () => ""],
])("a dictionary that is %s stops the run with its name", (_, damage) => {
  const box = sandbox({ "a.txt": TYPO });
  const run = copyOfCommand(box);
  box.write({ "../dist/dictionary.bin": damage(box.read("../dist/dictionary.bin", null)) });
  expect(run([])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^error: .*dictionary\.bin: .*again\.\n$/),
  });
});
