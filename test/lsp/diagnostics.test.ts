import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { COMMAND, isWindows, sandbox } from "../support/sandbox.js";
import { ALLOW_TEH, at, eventually, SERVER, startEditor, TEH } from "./editor.js";

const RECIEVE = "`recieve` should be `receive`";
const offering = (...positionEncodings) => ({ capabilities: { general: { positionEncodings } } });

describe("starting and ending", () => {
  test.each([[[SERVER]], [[SERVER, "--stdio"]], [[COMMAND, "--lsp"]], [[COMMAND, "--lsp", "--stdio"]]])(
    "%j serves, and exits with 0 after a shutdown",
    async (args) => {
      const editor = await startEditor(sandbox(), { args });
      await editor.open("a.txt", "see teh end\n");
      expect(editor.diagnostics("a.txt")).toEqual([{ range: at(0, 4, 7), severity: 2, source: "typos", message: TEH }]);
      await editor.connection.sendRequest("shutdown");
      await editor.connection.sendNotification("exit");
      expect((await editor.exited)[0]).toBe(0);
    },
  );

  test("the server ends with its input", () => {
    expect(spawnSync(process.execPath, [SERVER], { input: "", timeout: 60_000 }).status).toBe(1);
  });

  test("arguments that the server would disregard are refused", () => {
    const run = (...args) => spawnSync(process.execPath, [SERVER, ...args], { encoding: "utf8" });
    expect(run("--version").stdout).toMatch(/^typos-lsp \d/);
    expect(run("--fast")).toMatchObject({ status: 64, stderr: expect.stringContaining("'--fast'") });
    for (const args of [["--lsp", "--locale", "en-us"], ["--lsp", "src"], ["--stdio"]]) {
      expect(sandbox().run(args).status).toBe(64);
    }
  });

  test("a plain check carries none of the server's code", () => {
    expect(fs.readFileSync(COMMAND, "utf8")).not.toContain("codeActionProvider");
  });
});

describe("options", () => {
  test.each([
    ["Error", 1],
    ["warning", 2],
    ["Info", 3],
    ["Information", 3],
    ["Hint", 4],
    [null, 2],
  ])("diagnosticSeverity %s", async (diagnosticSeverity, severity) => {
    const editor = await startEditor(sandbox(), { options: { diagnosticSeverity, config: "", logLevel: "info" } });
    await editor.open("a.txt", "see teh end");
    expect(editor.diagnostics("a.txt")).toMatchObject([{ severity, message: TEH }]);
    expect(editor.shown).toEqual([]);
  });

  test("an unknown severity is shown", async () => {
    const editor = await startEditor(sandbox(), { options: { diagnosticSeverity: "Loud" } });
    expect(editor.shown).toEqual([{ type: 2, message: expect.stringContaining('"Loud"') }]);
  });

  test.each([
    { options: { config: "~/own.toml" } },
    { options: { config: "../home/own.toml" } },
    { args: [COMMAND, "--lsp", "--config", "../home/own.toml"] },
  ])("the explicit config is layered over the project's: %j", async (setup) => {
    const box = sandbox({
      "typos.toml": ALLOW_TEH,
      "../home/own.toml": '[default.extend-words]\nrecieve = "recieve"\n',
    });
    const editor = await startEditor(box, setup);
    expect(await editor.open("a.txt", "teh recieve seperate")).toEqual(["`seperate` should be `separate`"]);
  });
});

describe("positions", () => {
  test.each([
    [[], "utf-16", 5],
    [["utf-16", "utf-8"], "utf-16", 5],
    [["utf-8", "utf-16"], "utf-8", 8],
    [["ebcdic", "utf-32"], "utf-32", 4],
  ])("offered %j, they count in %s", async (offered, chosen, start) => {
    const editor = await startEditor(sandbox(), offering(...offered));
    expect(editor.result.capabilities.positionEncoding).toBe(chosen);
    await editor.open("a.txt", "ünï\r\nold mac\ré 😀 teh and teh\n");
    expect(editor.places("a.txt")).toEqual([`2:${start}-${start + 3}`, `2:${start + 8}-${start + 11}`]);
    await editor.change("a.txt", { range: at(2, start, start + 3), text: "the" }, { range: at(1, 0), text: "new\n" });
    expect(editor.places("a.txt")).toEqual([`3:${start + 8}-${start + 11}`]);
  });

  test.each([
    ["utf-8", (text) => Buffer.byteLength(text)],
    ["utf-16", (text) => text.length],
    ["utf-32", (text) => [...text].length],
  ])("in %s, a series of edits gives the diagnostics of the text that it leaves", async (unit, lengthOf) => {
    const editor = await startEditor(sandbox(), offering(unit));
    const piece = fc.constantFrom(" recieve ", " the ", "😀", "é", "\n", "\r\n", "語");
    const edit = fc.tuple(fc.nat(), fc.nat(3), fc.array(piece, { maxLength: 5 }));
    const pieces = [];
    const positionOf = (count) => {
      const lines = pieces.slice(0, count).join("").split(/\r?\n/);
      return { line: lines.length - 1, character: lengthOf(lines.at(-1)) };
    };
    await editor.open("a.txt", "");
    const changes = fc.sample(edit, { numRuns: 300, seed: 1 }).map(([place, count, added]) => {
      const start = place % (pieces.length + 1);
      const range = { start: positionOf(start), end: positionOf(start + count) };
      pieces.splice(start, count, ...added);
      return { range, text: added.join("") };
    });
    await editor.change("a.txt", ...changes);
    await editor.open("b.txt", pieces.join(""));
    expect(editor.diagnostics("b.txt").length).toBeGreaterThan(3);
    expect(editor.diagnostics("a.txt")).toEqual(editor.diagnostics("b.txt"));
  });
});

test("a whole new text is taken too, and closing clears the diagnostics", async () => {
  const editor = await startEditor(sandbox());
  expect(await editor.open("a.txt", "fine")).toEqual([]);
  expect(await editor.change("a.txt", { text: "to recieve" })).toEqual([RECIEVE]);
  await editor.connection.sendNotification("textDocument/didClose", { textDocument: { uri: editor.uri("a.txt") } });
  await eventually(() => expect(editor.messages("a.txt")).toEqual([]));
});

test("the findings are those of the command", async () => {
  const text = "we recieve teh mail\n";
  const box = sandbox(
    {
      "typos.toml": `baseline = "known.txt"\n[files]\nextend-exclude = ["vendor/"]\n[type.py.extend-words]\nteh = "teh"\n`,
      "old.txt": text,
    },
    { git: true },
  );
  expect(box.run(["--update-baseline"]).status).toBe(0);
  const files = {
    "old.txt": `a seperate line\n${text}`,
    "a b#é.txt": text,
    "a.py": text,
    "vendor/a.txt": text,
    "ignored.txt": text,
    ".hidden/a.txt": text,
    "a.lock": text,
    "a.min.js": text,
    "binary.txt": `\0${text}`,
    "directive.js": `// typos:disable-next-line\n// ${text}// ${text}`,
    "sub/_typos.toml": '[default.extend-words]\nrecieve = "recieve"\n# teh\n',
    "sub/a.txt": text,
    "seperate.txt": "",
  };
  box.write({ ...files, ".gitignore": "ignored.txt\n" });
  const editor = await startEditor(box);
  const found = [];
  for (const name of [...Object.keys(files), "known.txt"]) {
    await editor.open(name);
    for (const { range, message } of editor.diagnostics(name)) {
      found.push(`${name}:${message.endsWith("name") ? 0 : range.start.line + 1}:${message.split("`")[1]}`);
    }
  }
  expect(found).toHaveLength(8);
  expect(found.sort()).toEqual(box.check().found.sort());
});

test("scopes apply as they do for the command", async () => {
  const editor = await startEditor(sandbox({ "typos.toml": 'default.scopes = ["comments"]' }));
  expect(await editor.open("a.js", "seperate(); // 😀 we recieve it\n")).toEqual([RECIEVE]);
  expect(editor.places("a.js")).toEqual(["0:21-28"]);
});

describe("workspaces", () => {
  test("each folder has its own config, and folders come and go", async () => {
    const box = sandbox({ "one/typos.toml": ALLOW_TEH, "two/.ignore": "made.txt\n" });
    const editor = await startEditor(box, { folders: ["one", "two"] });
    expect(await editor.open("one/a.txt", "see teh end")).toEqual([]);
    expect(await editor.open("two/a.txt", "see teh end")).toEqual([TEH]);
    expect(await editor.open("two/made.txt", "see teh end")).toEqual([]);
    const change = (event) => editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
    await change({ added: [], removed: [editor.folder("two")] });
    await eventually(() => expect(editor.messages("two/made.txt")).toEqual([TEH]));
    await change({ added: [editor.folder("two")], removed: [] });
    await eventually(() => expect(editor.messages("two/made.txt")).toEqual([]));
  });

  test("rootUri stands in for the folders", async () => {
    const box = sandbox({ ".ignore": "a.txt\n" });
    const editor = await startEditor(box, { folders: null, rootUri: pathToFileURL(box.root).href });
    expect(await editor.open("a.txt", "see teh end")).toEqual([]);
  });

  test("without a folder, a file has the config above it, with its excludes", async () => {
    const box = sandbox({ "typos.toml": `${ALLOW_TEH}[files]\nextend-exclude = ["vendor"]\n` });
    const editor = await startEditor(box, { folders: null });
    expect(await editor.open("src/.hidden", "we recieve teh mail")).toEqual([RECIEVE]);
    expect(await editor.open("vendor/a.txt", "we recieve teh mail")).toEqual([]);
  });

  test.skipIf(isWindows)("a folder that is opened through a link keeps its ignore rules", async () => {
    const box = sandbox({ "real/.ignore": "a.txt\n" });
    fs.symlinkSync("real", box.path("link"));
    const editor = await startEditor(box, { folders: ["link"] });
    expect(await editor.open("link/a.txt", "see teh end")).toEqual([]);
    expect(await editor.open("link/b.txt", "see teh end")).toEqual([TEH]);
  });

  test("an unsaved buffer has the workspace's config and its language's type", async () => {
    const editor = await startEditor(sandbox({ "typos.toml": '[type.py.extend-words]\nteh = "teh"\n' }));
    expect(await editor.open("untitled:Untitled-1", "# we recieve teh mail", "python")).toEqual([RECIEVE]);
    expect(await editor.open("untitled:Untitled-2", "we recieve teh mail", "plaintext")).toEqual([RECIEVE, TEH]);
  });

  test("a buffer without a name works without a folder, as Neovim sends it too", async () => {
    const editor = await startEditor(sandbox(), { folders: null });
    expect(await editor.open("untitled:Untitled-1", "see teh end")).toEqual([TEH]);
    expect(await editor.open("file://", "see teh end")).toEqual([TEH]);
  });
});

test("a phrase over a line's end has a range over both lines, and a message on one", async () => {
  const editor = await startEditor(sandbox());
  const text = "/* We take the\r\n * the rest of it. */\r\n";
  expect(await editor.open("a.c", text)).toEqual(["`the the` should be `the`"]);
  expect(editor.diagnostics("a.c")[0].range).toEqual({
    start: { line: 0, character: 11 },
    end: { line: 1, character: 6 },
  });
});
