// The VS Code extension as it is packed, unpacked far from the repository.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { startEditor } from "../lsp/editor.js";
import { ROOT, sandbox } from "../support/sandbox.js";

test("the extension is small, and its server checks, fixes and allows with nothing else installed", async () => {
  const box = sandbox({
    "typos.toml": '[default]\nextend-ignore-re = ["len+ght"]\ncorrection-lists = ["own.csv"]\nscopes = ["comments"]\n',
    "own.csv": "acmee,acme\n",
    "a.js": "// We recieve the lenght from acmee.\n",
    "node_modules/@vscode/tree-sitter-wasm/index.js": 'require("fs").writeFileSync(__dirname + "/../../../ran", "")',
  });
  const vsix = path.join(box.home, "typos.vsix");
  execFileSync(process.execPath, ["--import=tsx", "editors/vscode/build.ts", vsix], { cwd: ROOT });
  expect(fs.statSync(vsix).size).toBeLessThan(8_000_000);
  const entries = unzipSync(fs.readFileSync(vsix));
  box.write(Object.fromEntries(Object.entries(entries).map(([name, bytes]) => [`../unpacked/${name}`, bytes])));
  for (const index of ["extension.vsixmanifest", "[Content_Types].xml"]) {
    new SaxesParser().write(box.read(`../unpacked/${index}`)).close();
  }
  const { main, version } = JSON.parse(box.read("../unpacked/extension/package.json"));
  expect(box.read(`../unpacked/extension/${main}`)).toContain("dist/typos-lsp.cjs");

  const editor = await startEditor(box, { args: [box.path("../unpacked/extension/dist/typos-lsp.cjs"), "--stdio"] });
  expect(editor.result.serverInfo.version).toBe(version);
  expect(await editor.open("a.js")).toEqual(["`recieve` should be `receive`", "`acmee` should be `acme`"]);
  expect(await editor.actions("a.js", undefined, ["source.fixAll.typos"])).toHaveLength(1);
  await editor.run(await editor.action("a.js", /^Allow `recieve`/));
  expect([box.read("typos.toml").includes('recieve = "recieve"'), box.exists("ran")]).toEqual([true, false]);
});
