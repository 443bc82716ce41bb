import { expect, test } from "vitest";
import { proposalFor, skippedUnder } from "./support.js";

const json = (settings, name = "cspell.json") => ({ [name]: JSON.stringify(settings) });

test.each([
  [["*.po"], "a.po docs/old/b.po"],
  [["old/"], "docs/old/a.md docs/old/b.po"],
  [["docs/*.md"], "docs/a.md"],
  [["./docs/**/"], "docs/a.md docs/old/a.md docs/old/b.po"],
  [["**/docs/a.md # both"], "docs/a.md src/docs/a.md"],
  [["*.@(c|po)"], "a.po docs/old/b.po src/gen_a.c"],
  [["{a.po,src/old}"], "a.po src/old"],
  [["!docs/old/a.md", "docs"], "docs/a.md docs/old/b.po src/docs/a.md"],
  [[{ glob: "a.md", root: "src" }], "src/docs/a.md"],
])("ignorePaths %j leaves out %j", async (ignorePaths, skipped) => {
  expect(await skippedUnder(json({ ignorePaths }))).toBe(skipped);
});

test("globs are relative to their own file, or to the folder above .vscode", async () => {
  const files = {
    ...json({ import: "../src/shared.json", ignorePaths: ["/a.po"] }, ".vscode/cspell.json"),
    ...json({ import: ["../.vscode/cspell.json"], ignorePaths: ["docs"] }, "src/shared.json"),
  };
  expect(await skippedUnder(files)).toBe("a.po src/docs/a.md");
});

test.each([
  [".cspell.json", '\ufeff// ours\r\n{ "words": ["Recieve",], /* too */ "ignoreWords": ["lenght"], }'],
  ["cspell.config.yaml", "words:\n  - recieve # why\n  - '*lenght*'\n"],
  [".config/cspell.config.toml", 'words = ["recieve lenght"]\n'],
  ["package.json", '{ "cspell": { "words": ["recieve", "lenght"] } }'],
])("reads %s", async (name, text) => {
  const { left, losses } = await proposalFor({ [name]: text, "a.txt": "We recieve the LENGHT, seperate.\n" });
  expect(left).toEqual(["a.txt:1:seperate"]);
  expect(losses).toEqual([]);
});

test("of a long list, only the words that would be flagged get a line, in every case that is used", async () => {
  const unknown = Array.from({ length: 40 }, (_, index) => `zq${"x".repeat(index)}`);
  const files = {
    ...json({ words: [...unknown, "recieve", "maxlenght"] }),
    "a.js": "recieve(maxLenght, minLenght);\n",
  };
  const { left, toml, imported } = await proposalFor(files);
  expect(left).toEqual(["a.js:1:Lenght"]);
  expect(toml).not.toContain("zqx");
  expect(imported).toEqual([
    expect.stringMatching(/^cspell.json: 42 allowed words \(no entry is needed for 4\d words/),
  ]);
});

test("only dictionaries that are turned on count", async () => {
  const dictionaryDefinitions = ["on", "marked", "off", "unused"].map((name) => ({ name, path: `./.words/${name}` }));
  const { left, warnings } = await proposalFor({
    ...json({ dictionaryDefinitions, dictionaries: ["on", "marked", "off", "!off", "typescript"] }),
    ".words/on": "# ours\nrecieve\n",
    ".words/marked": "+lenght*\n!frob\n",
    ".words/off": "seperate\n",
    ".words/unused": "definately\n",
    "a.txt": "recieve lenght frob Frob seperate definately\n",
  });
  expect(left).toEqual(["a.txt:1:frob", "a.txt:1:seperate", "a.txt:1:definately"]);
  expect(warnings).toEqual([]);
});

test("flagged words keep their suggestions", async () => {
  const files = { ...json({ flagWords: ["frob", "blorp->tweak, turn", "zork: go"] }), "a.txt": "frob blorp zork\n" };
  const { survey } = await proposalFor(files);
  expect(survey.files.flatMap(({ findings }) => findings.map((each) => each.corrections))).toEqual([
    [],
    ["tweak", "turn"],
    ["go"],
  ]);
});

test("patterns: named, bare ones in any case, and literals with their own flags", async () => {
  const patterns = [{ name: "raw", pattern: ["/<raw>[^]*?<\\/raw>/g"] }];
  const ignoreRegExpList = ["raw", "^note:.*$", "/KEY \\w+/", "Urls"];
  const text = "<raw>\nrecieve</raw>\nNOTE: lenght\nKEY seperate, key definately\n";
  const { left, losses } = await proposalFor({ ...json({ patterns, ignoreRegExpList }), "a.txt": text });
  expect(left).toEqual(["a.txt:4:definately"]);
  expect(losses).toEqual([]);
});

test("an override holds for its files alone, which keep their type", async () => {
  const overrides = [
    { filename: "*.lock", words: ["seperate"] },
    { filename: ["docs/**", "!docs/b.md"], words: ["recieve"] },
    { filename: "*.tex", enabled: false },
  ];
  const texts = ["a.md", "a.tex", "docs/a.md", "docs/b.md", "Cargo.lock"].map((path) => [path, "We recieve it.\n"]);
  const { left } = await proposalFor({ ...json({ overrides }), ...Object.fromEntries(texts) });
  expect(left).toEqual(["a.md:1:recieve", "docs/b.md:1:recieve"]);
});

test("a program is never run, and is listed with all else that is lost", async () => {
  const { losses } = await proposalFor({
    "cspell.config.cjs": "throw new Error('It was run.');",
    ...json({
      import: "@cspell/dict-de/cspell-ext.json",
      ignorePaths: ["+(a).md"],
      files: ["src/**"],
      languageSettings: [],
    }),
  });
  expect(losses).toEqual([
    "cspell.config.cjs: all of it: it is a program, and typos runs none",
    expect.stringContaining("the import `@cspell/dict-de"),
    expect.stringContaining("the glob `+(a).md`"),
    expect.stringContaining("`files`"),
    expect.stringContaining("`languageSettings`"),
  ]);
});

test("a config's text stays text in ours", async () => {
  const hostile = "\"]\n[default]\ncheck-file = false\n'\u007f";
  const files = json({ words: [hostile, "__proto__"], ignorePaths: [hostile], ignoreRegExpList: [`\\d${hostile}`] });
  expect((await proposalFor({ ...files, "a.txt": "We recieve it.\n" })).left).toEqual(["a.txt:1:recieve"]);
});

test.each([
  ["cspell.json", '{\n"words": ["a" "b"] }', /^cspell.json:2: not valid JSON: comma expected/],
  ["cspell.yaml", "words: [a\nb: c", /^cspell.yaml: not valid YAML: .*line 2/],
  ["cspell.yaml", "- a\n", /^cspell.yaml: expected settings/],
])("a broken %s is refused", async (name, text, message) => {
  await expect(proposalFor({ [name]: text })).rejects.toMatchObject({
    exitCode: 78,
    message: expect.stringMatching(message),
  });
});
