import fs from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { ALLOW_TEH, eventually, startEditor, TEH } from "./editor.js";

const TEXT = "see teh end\n";

test.each([
  ["a new config", {}, { "src/typos.toml": ALLOW_TEH }],
  ["a config above the workspace", {}, { "../typos.toml": ALLOW_TEH }],
  ["a manifest", { "pyproject.toml": "" }, { "pyproject.toml": ALLOW_TEH.replace("[", "[tool.typos.") }],
  ["a word list", { "typos.toml": 'default.word-lists = ["words"]', words: "" }, { words: "teh\n" }],
  ["an extended config", { "typos.toml": 'extend = "base.toml"', "base.toml": "" }, { "base.toml": ALLOW_TEH }],
  ["an ignore file", {}, { ".ignore": "src\n" }],
])("%s takes effect with no word from the editor", async (_, before, after) => {
  const box = sandbox(before);
  const editor = await startEditor(box);
  expect(await editor.open("src/a.txt", TEXT)).toEqual([TEH]);
  box.write(after);
  await eventually(() => expect(editor.messages("src/a.txt")).toEqual([]));
});

test("a config that is deleted, and an explicit one that changes, take effect", async () => {
  const box = sandbox({ "typos.toml": ALLOW_TEH, "../home/own.toml": "" });
  const editor = await startEditor(box, { options: { config: "~/own.toml" } });
  expect(await editor.open("a.txt", TEXT)).toEqual([]);
  fs.rmSync(box.path("typos.toml"));
  await eventually(() => expect(editor.messages("a.txt")).toEqual([TEH]));
  box.write({ "../home/own.toml": ALLOW_TEH });
  await eventually(() => expect(editor.messages("a.txt")).toEqual([]));
});

test("an updated baseline takes effect", async () => {
  const box = sandbox({ "typos.toml": 'baseline = "known"', known: "", "a.txt": TEXT });
  const editor = await startEditor(box);
  expect(await editor.open("a.txt")).toEqual([TEH]);
  box.run(["--update-baseline"]);
  await eventually(() => expect(editor.messages("a.txt")).toEqual([]));
});

test("a broken config is shown once, no file under it looks clean, and mending it is enough", async () => {
  const box = sandbox({ "one/typos.toml": "[default]\nlocal = 1\n" });
  const editor = await startEditor(box, { folders: ["one", "two"] });
  const failure = expect.stringMatching(/^not checked: typos\.toml:2:1: .*`locale`/);
  expect(await editor.open("one/a.txt", "fine")).toEqual([failure]);
  expect(await editor.open("one/b.txt", TEXT)).toEqual([failure]);
  expect(await editor.change("one/b.txt", { text: "see teh start" })).toEqual([failure]);
  expect(await editor.actions("one/b.txt")).toEqual([]);
  expect(await editor.open("two/a.txt", TEXT)).toEqual([TEH]);
  expect(editor.shown).toEqual([{ type: 1, message: expect.stringContaining("typos.toml:2:1") }]);
  box.write({ "one/typos.toml": "" });
  await eventually(() => expect([editor.messages("one/a.txt"), editor.messages("one/b.txt")]).toEqual([[], [TEH]]));
});

test.each([
  ["word list", { "typos.toml": 'default.word-lists = ["lists/missing"]' }, undefined, "teh\n"],
  ["explicit config", {}, "lists/missing", ALLOW_TEH],
])("a missing %s is shown, and is read once it is there", async (_, files, config, content) => {
  const box = sandbox(files);
  const editor = await startEditor(box, { options: { config } });
  expect(await editor.open("a.txt", TEXT)).toEqual([expect.stringMatching(/^not checked: .*missing/)]);
  box.write({ "lists/missing": content });
  await eventually(() => expect(editor.messages("a.txt")).toEqual([]));
});

test("a config's warnings go to the log", async () => {
  const editor = await startEditor(sandbox({ "typos.toml": '[default.extend-words]\n"a b" = "a b"\n' }));
  await editor.open("a.txt", TEXT);
  expect(editor.logged).toEqual([expect.stringContaining("can never match")]);
});

test("a config that appears under .config is read", async () => {
  const box = sandbox({ "a.txt": "see teh end", ".config/other.txt": "" });
  const editor = await startEditor(box);
  expect(await editor.open("a.txt")).toEqual([TEH]);
  box.write({ ".config/typos.toml": ALLOW_TEH });
  await eventually(() => expect(editor.messages("a.txt")).toEqual([]));
});
