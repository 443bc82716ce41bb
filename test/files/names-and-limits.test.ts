import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { kindOfEntry } from "../../src/system/list-folder.js";
import { COMMAND, isLinux, isWindows, sandbox } from "../support/sandbox.js";

const TYPO = "We recieve it.\n";

test("a folder's name is reported once in a walk, and never renamed", () => {
  const box = sandbox({ "src/utilites/a.txt": "", "src/utilites/b/c.txt": "", "seperate/.hidden": "" });
  expect(box.check().found).toEqual(["src/utilites:0:utilites"]);
  expect(box.check(["-w", "--unsafe-fixes"]).messages).toMatchObject([{ reason: "a folder is never renamed" }]);
  expect(box.exists("src/utilites/a.txt")).toBe(true);
  for (const args of [["src/utilites/a.txt"], ["--no-check-filenames"]]) expect(box.check(args).found).toEqual([]);
  expect(box.check(["--files"]).messages).toHaveLength(2);
  box.run(["--baseline", "known.txt", "--update-baseline"]);
  expect(box.check(["--baseline", "known.txt"])).toMatchObject({ found: [], stderr: "" });
});

test("an exclude may start with ./, and then holds only at its anchor", () => {
  const box = sandbox({ "old/a.txt": TYPO, "new/a.txt": TYPO, "new/old/a.txt": TYPO, "x/a.txt": TYPO });
  box.write({ "typos.toml": 'files.extend-exclude = ["./x/"]' });
  expect(box.check(["--exclude", "./old"]).found).toEqual(["new/a.txt:1:recieve", "new/old/a.txt:1:recieve"]);
});

test(".config/typos.toml is the config of the folder above it", () => {
  const config = 'files.extend-exclude = ["/old"]\ndefault.extend-words.recieve = "recieve"';
  const box = sandbox({ ".config/typos.toml": config, "old/a.txt": "seperate", "d/a.txt": TYPO }, { git: true });
  for (const args of [[], ["--hidden"], ["d/a.txt"]]) expect(box.check(args)).toMatchObject({ status: 0, stderr: "" });
  box.write({ "typos.toml": "" });
  expect(box.check(["d"]).found).toEqual(["d/a.txt:1:recieve"]);
});

test.skipIf(isWindows)("what a listing calls a link is a file or a folder if lstat says so", () => {
  const box = sandbox({ "d/a.txt": "" });
  fs.symlinkSync("d", box.path("link"));
  const reparsePoint = { isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true };
  const kinds = ["d/a.txt", "d", "link"].map((name) => kindOfEntry(reparsePoint, box.path(name)));
  expect(kinds).toEqual(["file", "folder", undefined]);
});

const canBoundMemory = isLinux && process.allowedNodeEnvironmentFlags.has("--disable-wasm-trap-handler");

test.skipIf(!canBoundMemory).each([2, 8, 16])("a run of many files works under ulimit -v of %i GB", (gigabytes) => {
  const files = Object.fromEntries(Array.from({ length: 1100 }, (_, index) => [`${index}.txt`, ""]));
  const box = sandbox({ ...files, "a.c": "int maxLenght;", "typos.toml": 'default.extend-ignore-re = ["x+y"]' });
  const script = `ulimit -v ${gigabytes << 20}; exec "$@"`;
  const run = spawnSync("sh", ["-c", script, "sh", process.execPath, COMMAND, "-wq"], {
    cwd: box.root,
    encoding: "utf8",
  });
  expect([run.status, run.stderr, box.read("a.c")]).toEqual([0, "", "int maxLength;"]);
});

test("where the kernel cannot be compiled, the error says what is needed", () => {
  const refuse = 'WebAssembly.Module = function () { throw new WebAssembly.CompileError("Wasm SIMD unsupported"); };';
  const box = sandbox({ "a.txt": TYPO, "../old-processor.cjs": refuse });
  const run = box.run([], { env: { ...box.env, NODE_OPTIONS: "--require ../old-processor.cjs" } });
  expect(run).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: typos needs WebAssembly with SIMD.*\n$/),
  });
});
