import { expect, test } from "vitest";
import { proposalFor, skippedUnder } from "./support.js";

const rc = (settings) => ({ ".codespellrc": `[codespell]\n${settings}\n` });

test.each([
  ["*.po", "a.po docs/old/b.po"],
  ["old", "docs/old/a.md docs/old/b.po src/old"],
  ["./docs", "docs/a.md docs/old/a.md docs/old/b.po"],
  ["./docs/*.md", "docs/a.md docs/old/a.md"],
  ["docs/old/*", "docs/old/a.md docs/old/b.po"],
  ["*/docs/a.md", "docs/a.md src/docs/a.md"],
  ["./*/a.md", "docs/a.md docs/old/a.md src/docs/a.md"],
  ["*old*.po", "docs/old/b.po"],
  ["gen_?.[ch]", "src/gen_a.c"],
  ["!a.po,{a.po},[a.po,#a.po", ""],
])("skip = %s leaves out %j", async (glob, skipped) => {
  expect(await skippedUnder(rc(`skip = ${glob}`))).toBe(skipped);
});

test.each([
  [".codespellrc", "\ufeff; ours\r\n[codespell]\r\nIgnore-Words-List:\r\n  recieve,\r\n  # why\r\n\r\n  lenght\r\n"],
  [".codespellrc", '[codespell]\nignore-words-list = "recieve,lenght"  # ours, seperate\nignore-regex =\n'],
  ["setup.cfg", "[metadata]\nclassifiers =\n  A :: B\n[codespell]\nignore-words-list = recieve, lenght,\ncount =\n"],
  ["pyproject.toml", '[tool.codespell]\nignore-words-list = ["recieve", "lenght"]\nwrite-changes = false\n'],
  ["pyproject.toml", '[tool]\ncodespell = { ignore-words-list = "recieve,lenght" }\n'],
])("reads %s: %j", async (name, text) => {
  const { left, losses } = await proposalFor({ [name]: text, "a.txt": "Recieve the lenght, seperate.\n" });
  expect(left).toEqual(["a.txt:1:seperate"]);
  expect(losses).toEqual([]);
});

test("a later file replaces a setting of an earlier one, and keeps the others", async () => {
  const toml = '[tool.codespell]\nskip = "*.md"\nignore-words-list = "recieve"\n';
  const files = { "pyproject.toml": toml, "a.md": "recieve seperate\n", "b.po": "seperate\n", ...rc("skip = *.po") };
  expect((await proposalFor(files)).left).toEqual(["a.md:1:seperate"]);
});

test("a word with a capital is allowed only as written", async () => {
  const files = { ...rc("ignore-words-list = Recieve,getLenght"), "a.txt": "Recieve getLenght\nrecieve lenght\n" };
  expect((await proposalFor(files)).left).toEqual(["a.txt:2:recieve", "a.txt:2:lenght"]);
});

test("files of words, lines and corrections", async () => {
  const { left, toml, warnings } = await proposalFor({
    ...rc("ignore-words = ok.txt,odd.txt\nexclude-file = lines.txt\ndictionary = -,own.txt"),
    "ok.txt": "recieve\n",
    "odd.txt": "seperate-ish\nit's\n",
    "lines.txt": "  the lenght (a+b)\n",
    "own.txt": "frob->tweak, too much of a joke\n",
    "a.txt": "recieve seperate-ish\r\n  the lenght (a+b)\r\nthe lenght, seperate, frob\r\n",
  });
  expect(left).toEqual(["a.txt:3:lenght", "a.txt:3:seperate", "a.txt:3:frob"]);
  expect(toml).toContain('"ok.txt"');
  expect(warnings).toEqual([]);
});

test.each([
  [String.raw`ignore-regex = ^\s*#;[^!]*`, "#; recieve\nlenght\n #; seperate\n", ["2:lenght"]],
  [String.raw`ignore-regex = (?i)\<R\w{,6}\>|{lenght}\Z`, "<recieve> recieve {lenght}\n", ["1:recieve"]],
  ["ignore-regex = [][&]recieve", "[recieve &recieve\nrecieve\n", ["2:recieve"]],
  ["ignore-multiline-regex = BEGIN.*END", "BEGIN\nrecieve\nEND lenght\n", ["3:lenght"]],
  ["ignore-sic =", '"recieve" [sic] lenght\n', ["1:lenght"]],
])("%s", async (setting, text, expected) => {
  const { left } = await proposalFor({ ...rc(setting), "a.txt": text });
  expect(left).toEqual(expected.map((place) => `a.txt:${place}`));
});

test("hidden files and the dialect", async () => {
  const files = { ...rc("check-hidden =\nbuiltin = clear,en-GB_to_en-US\n# recieve"), ".a.txt": "The colour of it.\n" };
  expect((await proposalFor(files)).left).toEqual([".a.txt:1:colour"]);
});

test("what cannot be carried over is listed, and the rest is kept", async () => {
  const { losses, left } = await proposalFor({
    ...rc("ignore-regex = (?<=x)y\nskip = /opt/x,b.txt\nignore-words = gone.txt\nbuiltin = code\nconstructor = 1"),
    "b.txt": "recieve\n",
    "sub/.codespellrc": "[codespell]\n",
    "sub/a.txt": "",
  });
  expect(left).toEqual([]);
  expect(losses).toEqual([
    expect.stringContaining("dictionary `code`"),
    expect.stringContaining("`(?<=x)y`: look-around"),
    expect.stringContaining("`/opt/x`"),
    expect.stringContaining("`gone.txt`: no such file"),
    expect.stringContaining("`constructor`: typos has no such setting"),
    expect.stringMatching(/^sub\/\.codespellrc: .*--init/),
  ]);
});

test("a line that is no setting is refused by its number", async () => {
  await expect(proposalFor(rc("skip"))).rejects.toMatchObject({
    exitCode: 78,
    message: expect.stringMatching(/^\.codespellrc:2: /),
  });
});

test("quotes around a pattern stay, and a legacy encoding is read, each with a warning", async () => {
  const { left, warnings } = await proposalFor({
    ".codespellrc": Buffer.from('[codespell]\nskip = café.txt\nignore-regex = ".*"\n', "latin1"),
    "café.txt": "seperate\n",
    "a.txt": 'We "recieve" the lenght.\n',
  });
  expect(left).toEqual(["a.txt:1:lenght"]);
  expect(warnings).toEqual([expect.stringContaining("not UTF-8"), expect.stringContaining("part of the pattern")]);
});
