import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { copyOfCommand, ROOT, sandbox } from "../support/sandbox.js";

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
    ["a name in a comment", "a.js", "// Calls recieveAll.\nrecieveAll();\n", "comments", "`recieveAll` stays"],
    ["a doc tag", "a.js", "/** @param {A} recieve */\nfunction f(recieve) {}\n", "comments", "`recieve` stays"],
    ["a format string", "a.rs", 'fn f(recieve: u8) { print!("{recieve}"); }\n', "strings", "`recieve` stays"],
    ["a link's label", "a.md", "See [recieve].\n\n[recieve]: a.html\n", "prose", "label of a link"],
    ["a definition without its uses", "a.py", "def recieve(): pass\nrecieve()\n", "definitions", "uses of this name"],
  ])("%s is reported and left", (_, name, text, scopes, reason) => {
    const box = sandbox({ [name]: text });
    const { status, messages, found } = box.check(["--scope", scopes, "-w"]);
    expect(box.read(name)).toBe(text);
    expect(found).toHaveLength(1);
    expect(messages[0].reason).toContain(reason);
    expect(status).toBe(2);
  });
});

test("-w fixes the comments of a language with no grammar, and says nothing twice", () => {
  const box = sandbox({ "a.lua": "local lenght = 1 -- We recieve it, wich is good.\n" });
  const { stdout, stderr } = box.run([...SAFE_FIX, "--format=brief"]);
  expect(box.read("a.lua")).toBe("local lenght = 1 -- We receive it, wich is good.\n");
  expect((stdout + stderr).match(/`(?:wich|recieve|lenght)`/g)).toEqual(["`wich`", "`recieve`"]);
});

test("`definitions` warns once for all files with no grammar", () => {
  const box = sandbox({ "a.lua": "recieve()\n", "b.lua": "recieve()\n", "c.zig": "recieve();\n" });
  const { found, stderr } = box.check(["--scope", "definitions"]);
  expect(found).toHaveLength(3);
  expect(stderr).toMatch(/^warning: .*no grammar.*\n$/);
});

test("without the grammars places decide, and only `definitions` asks for them", () => {
  const box = sandbox({ "a.js": "recieve(); // seperate\n" });
  const runCopy = copyOfCommand(box);
  const run = (scopes) =>
    runCopy([`--scope=${scopes}`, "--format=brief", "a.js"], { env: { ...box.env, NODE_PATH: "" } });
  const grammars = "node_modules/@vscode/tree-sitter-wasm";
  box.write({ [`${grammars}/index.js`]: "console.log('The checked project runs code.')" });
  expect(run("comments")).toMatchObject({ stdout: "a.js:1:15: error: `seperate` should be `separate`\n", stderr: "" });
  expect(run("definitions")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^warning: .*`npm install --save-dev @vscode\/tree-sitter-wasm@[\d.]+`.*\n$/),
  });

  const installed = box.path(`../${grammars}`);
  const isNeeded = (file) => !/tree-sitter-(?!javascript)[^/\\]*\.wasm$/.test(file);
  fs.cpSync(path.join(ROOT, grammars), installed, { recursive: true, dereference: true, filter: isNeeded });
  expect(run("definitions")).toMatchObject({ status: 0, stderr: "" });

  fs.writeFileSync(path.join(installed, "wasm/tree-sitter-javascript.wasm"), "damaged");
  expect(run("comments")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/javascript grammar.*npm install/),
  });
}, 60_000);
