import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { ALLOW_TEH, at, EVERYWHERE, edited, eventually, startEditor } from "./editor.js";

const applied = (text, { edit }) => edited(text, Object.values(edit.changes)[0]);
const CHOICES = '[default.extend-words]\nfooo = ["foo", "food"]\nbarr = ""\n';

describe("corrections", () => {
  test("the cursor's typo has each correction, and the other actions", async () => {
    const editor = await startEditor(sandbox({ "typos.toml": CHOICES }));
    const text = "# 😀 Fooo and teh barr\n";
    await editor.open("a.py", text);
    expect(await editor.titles("a.py", at(0, 6))).toEqual([
      "Change `Fooo` to `Foo`",
      "Change `Fooo` to `Food`",
      "Fix all typos in this file",
      "Allow `Fooo` in typos.toml",
      "Disable typos for this line",
    ]);
    const [, second] = await editor.actions("a.py", at(0, 6));
    expect(second).toMatchObject({
      kind: "quickfix",
      isPreferred: false,
      diagnostics: [editor.diagnostics("a.py")[0]],
    });
    expect(applied(text, second)).toBe("# 😀 Food and teh barr\n");
    expect((await editor.actions("a.py", at(0, 17)))[0]).toMatchObject({ isPreferred: true });
    expect(await editor.titles("a.py", at(0, 20), ["quickfix"])).toEqual([
      "Allow `barr` in typos.toml",
      "Disable typos for this line",
    ]);
    expect(await editor.actions("a.py", at(0, 0))).toEqual([]);
    expect(await editor.actions("a.py", EVERYWHERE, ["refactor"])).toEqual([]);
    expect(await editor.actions("not-open.py")).toEqual([]);
  });

  test("fix all does what --write-changes does, wherever the cursor is", async () => {
    const text = 'import "./seperate.js";\n// é teh Recieve fooo barr\nconst recieveAll = 1;\n';
    const box = sandbox({ "typos.toml": CHOICES, "a.js": text, "seperate.js": "" });
    const editor = await startEditor(box);
    await editor.open("a.js");
    const actions = await editor.actions("a.js", at(3, 0), ["source.fixAll"]);
    expect(actions).toMatchObject([{ kind: "source.fixAll.typos" }]);
    box.run(["-w", "a.js"]);
    expect(box.read("a.js")).toBe('import "./seperate.js";\n// é the Receive fooo barr\nconst receiveAll = 1;\n');
    expect(applied(text, actions[0])).toBe(box.read("a.js"));
  });

  test("an unsafe correction says why, can be chosen, and is left out of fix all", async () => {
    const text = "export const recieveAll = 1; // teh end\n";
    const editor = await startEditor(sandbox({ "a.js": text, "b.js": "recieveAll();" }));
    await editor.open("a.js");
    const [change, fixAll] = await editor.actions("a.js", at(0, 15));
    expect(change).toMatchObject({
      title: "Change `recieve` to `receive` (unsafe: `recieveAll` stays in b.js)",
      isPreferred: false,
    });
    expect(applied(text, change)).toBe("export const receiveAll = 1; // teh end\n");
    expect(applied(text, fixAll)).toBe("export const recieveAll = 1; // the end\n");
  });

  test("fix all leaves the names in a notebook's cell", async () => {
    const editor = await startEditor(sandbox({ "a.ipynb": "{}" }));
    const cell = `${editor.uri("a.ipynb").replace("file://", "vscode-notebook-cell:")}#W0s`;
    const text = "lenght = 1 # teh end";
    await editor.open(cell, text, "python");
    expect(applied(text, await editor.action(cell, /^Fix all/))).toBe("lenght = 1 # the end");
  });

  test("edits carry the version and count in the negotiated unit", async () => {
    const capabilities = {
      general: { positionEncodings: ["utf-8"] },
      workspace: { workspaceEdit: { documentChanges: true } },
    };
    const editor = await startEditor(sandbox(), { capabilities });
    await editor.open("a.py", "");
    const changed = editor.change("a.py", { text: "# 😀 see teh end" });
    const [{ textDocument, edits }] = (await editor.action("a.py", /^Disable/)).edit.documentChanges;
    expect(textDocument.version).toBe(2);
    expect(edits[0].range).toEqual(at(0, 18));
    await changed;
  });

  test("a typo in the file's name can only be allowed", async () => {
    const editor = await startEditor(sandbox());
    await editor.open("seperate.py", "pass\n");
    expect(await editor.titles("seperate.py")).toEqual(["Allow `seperate` in typos.toml"]);
  });
});

describe("disabling a line", () => {
  test("the comment is in the language's style, and silences the line", async () => {
    const editor = await startEditor(sandbox());
    const cases = [
      ["a.ts", "typescript", "let recieve;\r\n", "let recieve; // typos:disable-line\r\n"],
      ["a.py", "", "recieve = 1", "recieve = 1 # typos:disable-line"],
      ["untitled:1", "lua", "recieve = 1\n", "recieve = 1 -- typos:disable-line\n"],
      ["script", "shellscript", "recieve\n", "recieve # typos:disable-line\n"],
      ["Cargo.toml", "", "recieve = 1\n", "recieve = 1 # typos:disable-line\n"],
      ["a.md", "markdown", "We recieve.\n", "We recieve. <!-- typos:disable-line -->\n"],
      ["a.css", "css", ".recieve {}\n", ".recieve {} /* typos:disable-line */\n"],
      ["b.css", "css", "/* we recieve\n*/\n", "/* we recieve typos:disable-line\n*/\n"],
      ["a.vue", "vue", "<script>\nrecieve();\n</script>", "<script>\nrecieve(); // typos:disable-line\n</script>"],
      ["Dockerfile", "", "FROM a\r\n  RUN recieve", "FROM a\r\n  # typos:disable-next-line\r\n  RUN recieve"],
      ["a.properties", "", "a=recieve\n", "# typos:disable-next-line\na=recieve\n"],
      ["a.sh", "sh", "recieve \\\n  it\n", "# typos:disable-next-line\nrecieve \\\n  it\n"],
    ];
    for (const [name, languageId, text, expected] of cases) {
      expect(await editor.open(name, text, languageId), name).toHaveLength(1);
      expect(applied(text, await editor.action(name, /^Disable/))).toBe(expected);
      expect(await editor.change(name, { text: expected }), name).toEqual([]);
    }
  });

  test("it is not offered where a comment would break the file", async () => {
    const editor = await startEditor(sandbox());
    const cases = [
      ["a.json", '{ "recieve": 1 }'],
      ["a.txt", "We recieve."],
      ["a.sh", "#!/bin/sh recieve\n"],
      ["a.c", "#define A \\\n  recieve \\\n  it\n"],
    ];
    for (const [name, text] of cases) {
      expect(await editor.open(name, text), name).toHaveLength(1);
      expect(await editor.action(name, /^Disable/), name).toBeUndefined();
    }
  });
});

describe("allowing a word", () => {
  const TEXT = "see teh end\n";

  async function editorWithTypo(box, setup, name = "src/a.txt") {
    const editor = await startEditor(box, setup);
    expect(await editor.open(name, TEXT)).toHaveLength(1);
    const actions = (await editor.actions(name)).filter(({ command }) => command);
    const targets = (await editor.titles(name)).flatMap((title) => /^Allow `teh` in (.*)/.exec(title)?.[1] ?? []);
    return { editor, actions, targets };
  }

  test("the nearest config keeps its comments, and every open file follows", async () => {
    const config = '# Ours.\n[default.extend-words]\nfoo = "foo" # a name\n\n[files]\nignore-hidden = false\n';
    const box = sandbox({ "typos.toml": "", "src/_typos.toml": config });
    const { editor, actions, targets } = await editorWithTypo(box);
    await editor.open("src/b.txt", TEXT);
    expect(targets).toEqual(["src/_typos.toml"]);
    await editor.run(actions[0]);
    expect(box.read("src/_typos.toml")).toBe(config.replace("name\n", 'name\nteh = "teh"\n'));
    await eventually(() => expect([editor.messages("src/a.txt"), editor.messages("src/b.txt")]).toEqual([[], []]));
    expect(editor.shown).toEqual([]);
  });

  test("a manifest gets it in its own table", async () => {
    const box = sandbox({ "pyproject.toml": '[tool.typos.default]\nlocale = "en"\n' });
    const { editor, actions } = await editorWithTypo(box);
    await editor.run(actions[0]);
    expect(box.read("pyproject.toml")).toContain('[tool.typos.default.extend-words]\nteh = "teh"');
    expect(editor.messages("src/a.txt")).toEqual([]);
  });

  test("a new config is made at the top of the file's own workspace folder", async () => {
    const box = sandbox({ "typos.toml": "", "one/x": "", "two/x": "" });
    const { editor, actions, targets } = await editorWithTypo(box, { folders: ["one", "two"] }, "two/src/a.txt");
    expect(targets).toEqual(["typos.toml", box.path("typos.toml").replaceAll("\\", "/")]);
    await editor.run(actions[0]);
    expect(box.read("two/typos.toml")).toBe(ALLOW_TEH);
    expect([box.read("typos.toml"), box.exists("one/typos.toml")]).toEqual(["", false]);
  });

  test("no new config cuts a repository off from the config above it", async () => {
    const box = sandbox({ "../typos.toml": "" }, { git: true });
    expect((await editorWithTypo(box)).targets).toEqual([box.path("../typos.toml").replaceAll("\\", "/")]);
  });

  test("no config is made outside the workspace, even on request", async () => {
    const box = sandbox({ "inside/x": "", "outside/x": "" });
    expect((await editorWithTypo(box, { folders: null })).targets).toEqual([]);
    const { editor, targets } = await editorWithTypo(box, { folders: ["inside"] }, "outside/a.txt");
    expect(targets).toEqual([]);
    const args = [editor.uri("outside/a.txt"), "teh", box.path("outside/typos.toml")];
    await editor.run({ command: { command: "typos.allowWord", arguments: args } });
    expect(fs.readdirSync(box.path("outside"))).toEqual(["x"]);
    expect(editor.shown).toEqual([{ type: 1, message: expect.stringContaining("is not a config of this document") }]);
  });

  test("the explicit config is offered too", async () => {
    const box = sandbox({ "../home/own.toml": "" });
    const { editor, actions, targets } = await editorWithTypo(box, { options: { config: "~/own.toml" } });
    expect(targets).toEqual(["typos.toml", expect.stringMatching(/home\/own\.toml$/)]);
    await editor.run(actions[1]);
    expect([box.read("../home/own.toml"), box.exists("typos.toml")]).toEqual([ALLOW_TEH, false]);
    expect(editor.messages("src/a.txt")).toEqual([]);
  });

  test("the user is told if another config overrides it", async () => {
    const box = sandbox({ "own.toml": '[default.extend-words]\nteh = "ten"\n' });
    const { editor, actions } = await editorWithTypo(box, { options: { config: "own.toml" } });
    await editor.run(actions[0]);
    expect(editor.shown).toEqual([{ type: 3, message: expect.stringContaining("another config overrides") }]);
  });

  test.each([
    ["# Unsaved.\n[default.extend-words]\n\n[files]\n", `# Unsaved.\n${ALLOW_TEH}\n[files]\n`],
    ['[default.extend-words]\nfoo = "foo"', expect.stringMatching(/^.*\nfoo = "foo"\nteh = "teh"\n?$/)],
  ])("a config with unsaved changes is edited in its buffer", async (unsaved, expected) => {
    const box = sandbox({ "typos.toml": "" });
    const { editor, actions } = await editorWithTypo(box, { capabilities: { workspace: { applyEdit: true } } });
    let buffer = unsaved;
    editor.connection.onRequest("workspace/applyEdit", (request) => {
      buffer = applied(buffer, request);
      return { applied: true };
    });
    await editor.open("typos.toml", buffer);
    await editor.run(actions[0]);
    expect([buffer, box.read("typos.toml")]).toEqual([expected, ""]);
    expect(editor.shown).toEqual([{ type: 3, message: expect.stringContaining("once you save") }]);
  });
});
