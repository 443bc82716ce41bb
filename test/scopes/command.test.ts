import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, sandbox } from "../support/sandbox.js";

const SAFE_FIX = ["--scope", "comments,prose", "-w"];

test("a type's scopes beat the default's, and the flag beats both", () => {
  const box = sandbox({
    "typos.toml": '[default]\nscopes = ["comments"]\n[type.py]\nscopes = ["strings"]\n',
    "a.js": 'recieve("seperate"); // definately\n',
    "a.py": 'recieve("seperate") # definately\n',
  });
  expect(box.check().found).toEqual(["a.js:1:definately", "a.py:1:seperate"]);
  expect(box.check(["--scope", "identifiers"]).found).toEqual(["a.js:1:recieve", "a.py:1:recieve"]);
  expect(box.run(["--show-skipped", "--format", "brief", "a.js"]).stdout).toContain("1:1: skipped (scopes)");
});

test("positions in a block comment are those of a plain check", () => {
  const box = sandbox({ "a.rs": "fn recieve() {}\r\n/** 😀 é\r\n * 😀 seperate\r\n */\r\n" });
  expect(box.check(["--scope", "comments"]).messages).toEqual([box.check().messages[1]]);
});

test("UTF-16 files and standard input have scopes too", () => {
  const text = "\ufeff/* 😀 */ recieve(); // seperate\n";
  const box = sandbox({ "a.cs": Buffer.from(text, "utf16le") });
  expect(box.run(SAFE_FIX).status).toBe(0);
  expect(box.read("a.cs", "utf16le")).toBe(text.replace("seperate", "separate"));
  const piped = box.check(["--scope", "comments", "--stdin-filename", "b.js"], { input: text });
  expect(piped.found).toEqual(["b.js:1:seperate"]);
});

describe("-w renames nothing outside the scopes", () => {
  test("comments and prose are fixed, and code is not", () => {
    const box = sandbox({
      "a.js": '// recieve it\nexport function recieve() { return "recieve"; }\n',
      "a.md": "We recieve with `recieve()`, see [recieve](recieve.html).\n",
      "a.txt": "We recieve it.\n",
    });
    expect(box.run(SAFE_FIX).status).toBe(0);
    expect(box.read("a.js")).toBe('// receive it\nexport function recieve() { return "recieve"; }\n');
    expect(box.read("a.md")).toBe("We receive with `recieve()`, see [receive](recieve.html).\n");
    expect(box.read("a.txt")).toBe("We receive it.\n");
  });

  test.each([
    ["a file's name", "recieve.js", "\n", "comments,prose", "what refers to this file"],
    ["a language with no grammar", "a.lua", "function recieve() end\n", "comments,prose", "no grammar tells"],
    ["a name in a comment", "a.js", "// Calls recieveAll.\nrecieveAll();\n", "comments", "`recieveAll`, which keeps"],
    ["a doc tag", "a.js", "/** @param {A} recieve */\nfunction f(recieve) {}\n", "comments", "keeps its name"],
    ["a format string", "a.rs", 'fn f(recieve: u8) { print!("{recieve}"); }\n', "strings", "keeps its name"],
    ["a link's label", "a.md", "See [recieve].\n\n[recieve]: a.html\n", "prose", "label of a link"],
    ["a definition without its uses", "a.py", "def recieve(): pass\nrecieve()\n", "definitions", "uses of this name"],
  ])("%s is reported and left", (_, name, text, scopes, reason) => {
    const box = sandbox({ [name]: text });
    const { status, stderr, found } = box.check(["--scope", scopes, "-w"]);
    expect(box.read(name)).toBe(text);
    expect(found).toHaveLength(1);
    expect(stderr).toContain(reason);
    expect(status).toBe(2);
  });
});

test("languages with no grammar are checked whole, with one warning for the run", () => {
  const box = sandbox({ "a.lua": "recieve()\n", "b.lua": "recieve()\n", "c.zig": "recieve();\n" });
  const { found, stderr } = box.check(["--scope", "comments"]);
  expect(found).toHaveLength(3);
  expect(stderr).toMatch(/^warning: .*no grammar.*\n$/);
});

test("without the grammars, only a file that needs one fails, and the error names the command", () => {
  const box = sandbox({ "a.js": "recieve(); // seperate\n", "a.md": "`recieve` seperate\n", "clean.js": "a();\n" });
  const installed = path.join(box.home, "typos-ts", "dist");
  fs.cpSync(path.join(ROOT, "dist"), installed, { recursive: true });
  const run = (...args) =>
    spawnSync(process.execPath, [path.join(installed, "typos.cjs"), "--scope=comments,prose", ...args], {
      cwd: box.root,
      env: { ...box.env, NODE_PATH: "" },
      encoding: "utf8",
    });
  expect(run("clean.js")).toMatchObject({ status: 0, stderr: "" });
  expect(run("a.md")).toMatchObject({ status: 2, stderr: "" });
  expect(run("a.js", "a.md", "-w")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*`npm install --save-dev @vscode\/tree-sitter-wasm@[\d.]+`.*\n$/),
  });
  expect(box.read("a.md")).toBe("`recieve` seperate\n");

  const grammars = "node_modules/@vscode/tree-sitter-wasm";
  box.write({ [`${grammars}/index.js`]: "console.log('The checked project runs code.')" });
  expect(run("a.js")).toMatchObject({ status: 1, stdout: "" });

  fs.cpSync(path.join(ROOT, grammars), path.join(box.home, grammars), { recursive: true });
  expect(run("a.js", "--format=brief").stdout).toBe("a.js:1:15: error: `seperate` should be `separate`\n");

  fs.writeFileSync(path.join(box.home, grammars, "wasm/tree-sitter-javascript.wasm"), "damaged");
  expect(run("a.js")).toMatchObject({ status: 1, stderr: expect.stringMatching(/javascript grammar.*npm install/) });
}, 60_000);
