import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createChecker } from "../../src/index.js";
import { isLinux, sandbox } from "../support/sandbox.js";

const TEXT = "we recieve teh mail\n";
const typosOf = ({ findings }) => findings.map(({ typo }) => typo);
const checkerIn = (box, options) => createChecker({ cwd: box.root, ...options });

async function all(stream) {
  const results = [];
  for await (const result of stream) results.push(result);
  return results;
}

describe("texts", () => {
  test("a finding has its line, its column in characters and its indexes in the string", async () => {
    const checker = await checkerIn(sandbox());
    expect(await checker.checkText("\ud800 lone\r\né 😀 Recieve")).toStrictEqual({
      findings: [{ typo: "Recieve", corrections: ["Receive"], line: 2, column: 5, start: 13, end: 20 }],
    });
  });

  test("indexes hold across blocks, long lines and every kind of line end", async () => {
    const text = `\ufeff${["\n", "\r\n", "\r", " "].map((end) => `é 😀 we recieve it${end}`.repeat(15_000)).join("")}`;
    const { findings } = await (await checkerIn(sandbox())).checkText(text);
    expect(findings.map(({ start }) => start)).toEqual([...text.matchAll(/recieve/g)].map(({ index }) => index));
  });

  test("the path picks the config and the type, and is not itself checked", async () => {
    const box = sandbox({ "sub/typos.toml": '[type.py.extend-words]\nteh = "teh"\n' });
    const checker = await checkerIn(box);
    expect(typosOf(await checker.checkText(TEXT, { path: "sub/new/seperate.py" }))).toEqual(["recieve"]);
    expect(typosOf(await checker.checkText(TEXT, { path: "sub/a.txt" }))).toEqual(["recieve", "teh"]);
    expect(typosOf(await checker.checkText(TEXT, { path: "sub/typos.toml" }))).toEqual([]);
  });

  test("a fix is the one that the command makes", async () => {
    const text = '\ufeffimport "./seperate.js";\r\n// 😀 Recieve fooo barr\n';
    const config = '[default.extend-words]\nfooo = ["foo", "food"]\nbarr = ""\n';
    const box = sandbox({ "typos.toml": config, "seperate.js": "", "a.js": text });
    const result = await (await checkerIn(box)).fixText(text, { path: "a.js" });
    box.run(["-w", "a.js"]);
    expect(result.text).toBe(text.replace("Recieve", "Receive"));
    expect(result.text).toBe(box.read("a.js"));
    expect(result.fixed.map(({ start, end }) => text.slice(start, end))).toEqual(["Recieve"]);
    expect(result.left.map(({ typo }) => typo)).toEqual(["seperate", "fooo", "barr"]);
  });

  test.each([`\0${TEXT}`, [...TEXT, ""].join("\0")])("a text with NULs says that it is passed over", async (text) => {
    const checker = await checkerIn(sandbox());
    expect(await checker.checkText(text)).toEqual({ findings: [], skipped: "binary" });
    expect(await checker.fixText(text)).toEqual({ text, fixed: [], left: [], skipped: "binary" });
  });

  test("scopes apply", async () => {
    const checker = await checkerIn(sandbox(), { config: { default: { scopes: ["comments"] } } });
    const { text } = await checker.fixText("seperate(); // we recieve it", { path: "a.js" });
    expect(text).toBe("seperate(); // we receive it");
  });

  test("a caller cannot change the config through a finding", async () => {
    const checker = await checkerIn(sandbox(), { config: { default: { "extend-identifiers": { fooo: "foo" } } } });
    (await checker.checkText("fooo")).findings[0].corrections.pop();
    expect((await checker.fixText("fooo")).text).toBe("foo");
  });

  test("what is no string is refused", async () => {
    const checker = await checkerIn(sandbox());
    await expect(checker.checkText(undefined)).rejects.toThrow("the text must be a string");
    await expect(all(checker.checkPaths([1]))).rejects.toThrow("each path must be a string");
    await expect(all(checker.checkPaths(".", { threads: -1 }))).rejects.toThrow("`threads`");
  });
});

describe("paths", () => {
  test("the findings and their order are the command's, with threads too", async () => {
    const box = sandbox({ "typos.toml": 'baseline = "known"\nfiles.extend-exclude = ["vendor"]', "old.txt": TEXT });
    box.run(["--update-baseline"]);
    const many = Array.from({ length: 1200 }, (_, index) => [`many/${index}.txt`, index % 100 ? "fine" : TEXT]);
    box.write({ "vendor/a.txt": TEXT, ".hidden": TEXT, "seperate.txt": "", ...Object.fromEntries(many) });
    const results = await all((await checkerIn(box)).checkPaths(".", { threads: 2 }));
    const found = results.flatMap(({ path, findings }) =>
      findings.map(({ line, typo }) => `${path.slice(2).replaceAll("\\", "/")}:${line}:${typo}`),
    );
    expect([results.length, found.length]).toEqual([1202, 25]);
    expect(found).toEqual(box.check().found);
  });

  test("what is skipped or missing says so, and `-` is a file's name", async () => {
    const checker = await checkerIn(sandbox({ "a.bin": `\0${TEXT}`, "-": "fine", "b.md": "fine" }));
    expect(await all(checker.checkPaths(new Set(["a.bin", "gone", "-", "*.md"])))).toStrictEqual([
      { path: "a.bin", findings: [], skipped: "binary" },
      { path: "gone", findings: [], error: "argument `gone` is not found" },
      { path: "./-", findings: [] },
      { path: "b.md", findings: [] },
    ]);
    expect(await all(checker.checkPaths([]))).toEqual([]);
  });

  test.runIf(isLinux)("a file that cannot be read has an error", async () => {
    const box = sandbox();
    fs.symlinkSync("loop", box.path("loop"));
    expect(await all((await checkerIn(box)).checkPaths("loop"))).toMatchObject([{ error: expect.any(String) }]);
  });

  test("forceExclude applies excludes to named paths", async () => {
    const checker = await checkerIn(sandbox({ "a.txt": TEXT }), { config: { files: { "extend-exclude": ["a.txt"] } } });
    expect(await all(checker.checkPaths("a.txt"))).toHaveLength(1);
    expect(await all(checker.checkPaths("a.txt", { forceExclude: true }))).toEqual([]);
  });
});

describe("configs", () => {
  test("one is found, loaded, passed or shut out", async () => {
    const box = sandbox({
      "typos.toml": 'default.extend-words.teh = "teh"',
      "own.toml": 'default.extend-ignore-words-re = ["^rec"]',
    });
    const found = async (options) => typosOf(await (await checkerIn(box, options)).checkText(TEXT));
    expect(await found({})).toEqual(["recieve"]);
    expect(await found({ config: "own.toml" })).toEqual([]);
    expect(await found({ config: { extend: "own.toml", default: { locale: undefined } } })).toEqual([]);
    expect(await found({ config: "own.toml", isolated: true })).toEqual(["teh"]);
  });

  test("a bad one rejects with its place, and a warning goes to the caller", async () => {
    const box = sandbox({ "sub/typos.toml": "\nfile = 1\n", "sub/a.txt": "" });
    const error = { name: "TyposError", message: expect.stringContaining("typos.toml:2:1") };
    await expect(createChecker({ cwd: box.path("sub") })).rejects.toMatchObject(error);
    await expect(all((await checkerIn(box)).checkPaths("."))).rejects.toMatchObject(error);
    await expect(checkerIn(box, { config: { default: { locale: "fr" } } })).rejects.toThrow("`default.locale`");
    const warnings = [];
    const config = { default: { "extend-words": { "a b": "a b" } } };
    await checkerIn(box, { config, onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining("can never match")]);
  });
});
