import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";

/** Yarn's Plug'n'Play replaces this function by one that ignores the encoding it is asked for. */
const AS_YARN = `const { realpathSync } = require("node:fs");
const { native } = realpathSync;
realpathSync.native = (path) => native(path);`;

test("--diff, -w and a baseline's update work under Plug'n'Play", () => {
  const box = sandbox({ "é/lenght.txt": "We recieve it.\n", "../pnp.cjs": AS_YARN });
  const env = { ...box.env, NODE_OPTIONS: `--require ${JSON.stringify(box.path("../pnp.cjs"))}` };
  for (const _time of ["new", "again"]) {
    expect(box.run(["--baseline=../known.txt", "--update-baseline"], { env }).status).toBe(0);
  }
  expect(box.run(["--diff"], { env }).stdout).toContain("+We receive it.");
  expect([box.run(["-w"], { env }).status, box.read("é/length.txt")]).toEqual([0, "We receive it.\n"]);
});
