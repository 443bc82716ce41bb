// Release 0.1.0 wrote the fixture's baseline and its dumped config, from the config and the lists beside them.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT, sandbox } from "../support/sandbox.js";

const FIXTURE = path.join(ROOT, "test", "fixtures", "release-0.1");
/** What that release reported. It knew a contraction by the part before its apostrophe. */
const REPORTED = [
  "legacy/lenght.txt:1:occured",
  ..."0:lenght 3:Acmee 3:whitelist 3:master 3:hack 3:fooo 3:barr 5:colour 5:definately 5:doens"
    .split(" ")
    .map((each) => `my docs/café lenght.md:${each}`),
  ..."1:recieve 1:doens 2:doens 3:lenght 4:lenght".split(" ").map((each) => `src/mail.c:${each}`),
];
const stems = (found) => found.map((each) => each.replace(/['’]t$/, ""));

function project() {
  const box = sandbox({}, { git: true });
  fs.cpSync(path.join(FIXTURE, "project"), box.root, { recursive: true });
  return box;
}

test("its baseline hides all that it hid, and no entry is stale", () => {
  expect(project().check()).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("its config, word list and correction list allow and correct the same words", () => {
  const { found, messages, stderr } = project().check(["--no-baseline"]);
  expect([stems(found), stderr]).toEqual([REPORTED, ""]);
  expect(Object.fromEntries(messages.map(({ typo, corrections }) => [typo, corrections]))).toMatchObject({
    Acmee: ["Acme"],
    whitelist: ["allowlist"],
    master: ["main", "lead"],
    hack: null,
    fooo: ["foo"],
    barr: ["bar", "bare"],
  });
});

test("the config that it dumped means the same", () => {
  const box = project();
  fs.copyFileSync(path.join(FIXTURE, "dumped.toml"), box.path("typos.toml"));
  fs.rmSync(box.path("lists"), { recursive: true });
  const { found, stderr } = box.check();
  expect([stems(found), stderr]).toEqual([REPORTED, ""]);
});
