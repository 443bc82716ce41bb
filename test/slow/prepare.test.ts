import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { isWindows, sandbox } from "../support/sandbox.js";
import { copyUnbuiltSource, standInNpm } from "../support/stand-in-npm.js";

function checkout(folder) {
  const box = sandbox();
  const npm = standInNpm(box);
  copyUnbuiltSource(box.path(folder));
  const prepare = (env = {}) =>
    spawnSync(process.execPath, [box.path(`${folder}/scripts/prepare.mjs`)], {
      env: { ...box.env, ...npm.env, ...env },
    }).status;
  return { box, prepare, calls: () => npm.calls().map(({ args, global }) => `${args[0]} global=${global}`) };
}

test("a checkout is built each time, and a failure is passed on", () => {
  const { prepare, calls } = checkout("checkout");
  expect([prepare(), prepare(), prepare({ NPM_FAILS: "1" })]).toEqual([0, 0, 1]);
  expect(calls().filter((call) => call.startsWith("run"))).toHaveLength(3);
});

test("under `npm install -g`, npm's clone gets its tools, is built once, and is not left as the package", () => {
  const clone = "_cacache/tmp/git-cloneAb12";
  const { box, prepare, calls } = checkout(clone);
  const installed = box.path(`prefix/${isWindows ? "" : "lib/"}node_modules/typos-ts`);
  fs.mkdirSync(path.dirname(installed), { recursive: true });
  fs.symlinkSync(box.path(clone), installed, "junction");
  const global = { npm_config_global: "true", npm_config_global_prefix: box.path("prefix") };

  expect(prepare({ ...global, _PACOTE_NO_PREPARE_: "git+file:///repository" })).toBe(0);
  expect(fs.lstatSync(installed).isSymbolicLink()).toBe(true);
  expect(prepare(global)).toBe(0);
  expect(fs.lstatSync(installed).isDirectory()).toBe(true);
  expect(calls()).toEqual(["ci global=false", "run global=false"]);
});
