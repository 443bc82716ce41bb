import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";

const TEXT = "recieve lenght widht\n";
const allow = (word, table = "default") => `[${table}.extend-words]\n${word} = "${word}"\n`;
const typos = ({ found }) => found.map((each) => each.replace(/:\d+:/, " "));

test("config files rank as they do for crate-ci/typos", () => {
  const ranked = [
    ["typos.toml", "default"],
    ["_typos.toml", "default"],
    [".typos.toml", "default"],
    ["Cargo.toml", "workspace.metadata.typos.default"],
    ["pyproject.toml", "tool.typos.default"],
  ];
  const box = sandbox({ "a.txt": "aa bb cc dd ee" });
  const winners = ranked.toReversed().map(([name, table], index) => {
    box.write({ [name]: `[${table}.extend-words]\n${"edcba"[index].repeat(2)} = ""\n` });
    return box.check(["a.txt"]).found.join();
  });
  expect(winners).toEqual(["ee", "dd", "cc", "bb", "aa"].map((word) => `a.txt:1:${word}`));
});

test("a manifest without our table, even a broken one, is no config", () => {
  const box = sandbox({
    "typos.toml": allow("recieve"),
    "pkg/Cargo.toml": "[package]\nname = {{name}}\n",
    "pkg/a.txt": "recieve",
  });
  expect(box.check()).toMatchObject({ status: 0, stderr: "" });
});

test("a manifest is checked, apart from our table", () => {
  const box = sandbox({
    "pyproject.toml":
      '[tool]\ntypos.default.extend-words = { lenght = "size" } # widht\n[project]\ndescription = "A seperate tool"\n',
    "c/Cargo.toml":
      '[package.metadata.typos.default.extend-words]\nwidht = "size"\n[package]\ndescription = "To recieve"\n',
  });
  expect(box.check().found).toEqual(["c/Cargo.toml:4:recieve", "pyproject.toml:4:seperate"]);
});

test.each([
  [[], "."],
  [["pkg/a.txt", "b.txt"], "."],
  [["a.txt", "../b.txt"], "pkg"],
])("nested configs are layered, for %j in %s", (args, cwd) => {
  const box = sandbox(
    {
      "typos.toml": `${allow("recieve")}widht = "widht"\n`,
      "pkg/typos.toml": `${allow("lenght")}widht = "wide"\n`,
      "pkg/a.txt": TEXT,
      "b.txt": TEXT,
    },
    { git: true },
  );
  expect(
    typos(box.check(args, { cwd }))
      .map((each) => each.replace(/.*\//, ""))
      .sort(),
  ).toEqual(["a.txt widht", "b.txt lenght"]);
});

test("a config above a repository counts only if the repository has none", () => {
  const box = sandbox({ "../typos.toml": allow("recieve"), "a.txt": TEXT }, { git: true });
  expect(typos(box.check())).toEqual(["a.txt lenght", "a.txt widht"]);
  box.write({ "typos.toml": allow("lenght"), "../typos.toml": "broken" });
  expect(typos(box.check())).toEqual(["a.txt recieve", "a.txt widht"]);
});

test("--config is layered over what is found, and --isolated finds nothing", () => {
  const box = sandbox({ "typos.toml": allow("recieve"), "ci.toml": `${allow("lenght")}widht = ""\n`, "a.txt": TEXT });
  expect(typos(box.check(["-c", "ci.toml"]))).toEqual(["a.txt widht"]);
  expect(typos(box.check(["-c", "ci.toml", "--isolated"]))).toEqual(["a.txt recieve", "a.txt widht"]);
});

test("flags beat types, and types beat [default]", () => {
  const box = sandbox({
    "typos.toml": '[default]\nlocale = "en-us"\n[type.md]\nlocale = "en-gb"\n',
    "a.md": "Pick a color for the page.",
    "b.txt": "Pick a colour for the page.",
  });
  expect(typos(box.check())).toEqual(["a.md color", "b.txt colour"]);
  expect(box.check(["--locale", "en"]).found).toEqual([]);
});

test("extend pulls in configs, whose lists lie beside them and whose globs are the extender's", () => {
  const box = sandbox({
    "typos.toml": 'extend = ["shared/a.toml", "shared/b.toml"]\n',
    "shared/a.toml": '[files]\nextend-exclude = ["/gen"]\n[default]\nword-lists = ["words.dic"]\n',
    "shared/b.toml": `extend = "a.toml"\n${allow("lenght")}`,
    "shared/words.dic": Buffer.from("\ufeff1\r\nRecieve/S\r\ngetWidht\r\n", "utf16le"),
    "gen/a.txt": TEXT,
    "a.txt": `${TEXT}getWidht`,
  });
  expect(box.check().found).toEqual(["a.txt:1:widht"]);
});

test("a correction list corrects, and is not fixed itself", () => {
  const box = sandbox({
    "typos.toml": 'default.correction-lists = ["own.csv"]',
    "own.csv": "whitelist,allowlist\noldApi,newApi\n",
    "a.txt": "Whitelist oldApi",
  });
  expect(box.run(["-w"]).status).toBe(0);
  expect([box.read("a.txt"), box.read("own.csv")]).toEqual([
    "Allowlist newApi",
    "whitelist,allowlist\noldApi,newApi\n",
  ]);
});

test("a type by name replaces the built-in one, and a type by path is layered over it", () => {
  const box = sandbox({
    "typos.toml": `[type.own]\nextend-glob = ["*.lock"]\n[type.old]\nextend-glob = ["old/**"]\n${allow("recieve", "type.old")}${allow("lenght", "type.py")}`,
    "old/deep/a.py": TEXT,
    "new/a.py": TEXT,
    "a.lock": "widht",
    "go.sum": "widht",
  });
  expect(typos(box.check())).toEqual(["a.lock widht", "new/a.py recieve", "new/a.py widht", "old/deep/a.py widht"]);
});

test("types are told as crate-ci/typos tells them", () => {
  const types = {
    "a.h": "sv",
    "a.H": "c",
    "b.C": "cpp",
    "a.rs.in": "rust",
    "Makefile.in": "make",
    "README.md": "md",
    "a.min.js": "minified",
    "Dockerfile.dev": "docker",
    "a.1": "man",
    "a.xyz": null,
  };
  const { messages } = sandbox(Object.fromEntries(Object.keys(types).map((name) => [name, ""]))).check([
    "--file-types",
    ...Object.keys(types),
  ]);
  expect(Object.fromEntries(messages.map((each) => [each.path, each.file_type]))).toEqual(types);
});

test("a language's own names are allowed in that language", () => {
  const box = sandbox({
    "typos.toml": 'default.extend-words.arange = "arrange"',
    "a.py": "np.arange(3)",
    "a.txt": "np.arange(3)",
  });
  expect(typos(box.check())).toEqual(["a.txt arange"]);
});

test.each([
  [
    "[default]\n\nextend-word = {}",
    /typos\.toml:3:1: `default\.extend-word` is an unknown key; did you mean `extend-words`/,
  ],
  ["[default]\nextend-exclude = []", /belongs under \[files\]/],
  ['[default]\nlocale = "en-uk"', /typos\.toml:2:1: .*did you mean `en-us`/],
  ['[files]\nignore-hidden = "no"', /must be true or false/],
  ['[default]\nextend-ignore-re = [\n  "ok",\n  "(a",\n]', /typos\.toml:4:3: .*unclosed group/s],
  ['[default.extend-words]\na = "b\\nc"', /line break/],
  ["[type.python]\ncheck-file = false", /typos\.toml:1:1: unknown type `python`/],
  ["[default\n", /typos\.toml:1:\d+: /],
  ['extend = "gone.toml"', /`gone\.toml`: no such file.*extended at typos\.toml:1:1/s],
  ['extend = "b.toml"', /cycle: typos\.toml -> b\.toml -> typos\.toml/],
  ['default.word-lists = ["gone.dic"]', /typos\.toml:1:1: could not read `gone\.dic`/],
])("refuses %j", (config, message) => {
  const run = sandbox({ "typos.toml": config, "b.toml": 'extend = "typos.toml"' }).run();
  expect(run).toMatchObject({ status: 78, stdout: "", stderr: expect.stringMatching(message) });
  expect(run.stderr).not.toMatch(/\n\s+at /);
});

test("an entry that can never match gets a warning with advice", () => {
  const box = sandbox({ "typos.toml": '[default.extend-words]\nfooBar = "fooBar"\n"e-mail" = "email"\nOK = "OK"\n' });
  const { stderr, status } = box.run();
  expect(status).toBe(0);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/typos\.toml:2:1: `fooBar`.*extend-identifiers/),
    expect.stringMatching(/typos\.toml:3:1: `e-mail`.*extend-ignore-re/),
  ]);
  expect(box.run(["-qq"]).stderr).toBe("");
});

test("--report-unused lists the allowances that nothing needed", () => {
  const box = sandbox({
    "typos.toml": `[default]\nword-lists = ["w.dic"]\nextend-ignore-re = ["lenght", "never"]\n${allow("recieve")}adress = "adress"\n`,
    "w.dic": "widht\nseperate\n",
    "a.txt": TEXT,
  });
  const { status, stderr } = box.run(["--report-unused"]);
  expect([status, stderr.match(/\S+: `\w+`/g)]).toEqual([
    0,
    ["w.dic:2: `seperate`", "typos.toml:6:1: `adress`", "typos.toml:3:31: `never`"],
  ]);
});

test("a dumped config means what its sources meant", () => {
  const box = sandbox({
    "typos.toml": `default.word-lists = ["../w.dic"]\n${allow("lenght", "type.txt")}`,
    "../w.dic": "recieve",
    "a.txt": TEXT,
  });
  expect(box.run(["--dump-config", "../all.toml"]).status).toBe(0);
  expect(box.run(["--dump-config", "-"]).stdout).toBe(box.read("../all.toml"));
  expect(box.check(["--isolated", "-c", "../all.toml"])).toMatchObject({ found: ["a.txt:1:widht"], stderr: "" });
});

test("standard input takes the policy of --stdin-filename", () => {
  const box = sandbox({ "typos.toml": `files.extend-exclude = ["gen"]\n${allow("recieve", "type.py")}` });
  expect(typos(box.check(["--stdin-filename", "src/a.py"], { input: "recieve lenght" }))).toEqual(["src/a.py lenght"]);
  expect(box.run(["-w", "--force-exclude", "--stdin-filename", "gen/a.py", "-"], { input: TEXT }).stdout).toBe(TEXT);
});
