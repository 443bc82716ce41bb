import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { allFlags } from "../../src/front/cli/flags.js";
import { COMMAND, isWindows, sandbox } from "../support/sandbox.js";

const SAMPLE = {
  "teh_a.txt": "é 日本 x\trecieve\n\thack\r\n",
  "b.bin": "a\0b teh",
  "typos.toml": '[default]\ncontext-rules = false\n[default.extend-words]\nhack = ""\n',
};
const lines = (...all) => `${all.join("\n")}\n`;

describe("prints what crate-ci/typos 1.53 prints", () => {
  test("json", () => {
    expect(sandbox(SAMPLE).run(["--format", "json", "b.bin", "teh_a.txt"])).toMatchObject({
      status: 2,
      stderr: "",
      stdout: lines(
        '{"type":"binary_file","path":"b.bin"}',
        '{"type":"typo","path":"teh_a.txt","byte_offset":0,"typo":"teh","corrections":["the"]}',
        '{"type":"typo","path":"teh_a.txt","line_num":1,"byte_offset":12,"typo":"recieve","corrections":["receive"]}',
        '{"type":"typo","path":"teh_a.txt","line_num":2,"byte_offset":1,"typo":"hack","corrections":null}',
      ),
    });
  });

  test("brief", () => {
    expect(sandbox(SAMPLE).run(["--format", "brief"]).stdout).toBe(
      lines(
        "error: `teh` should be `the`",
        `.${path.sep}teh_a.txt:1:8: error: \`recieve\` should be \`receive\``,
        `.${path.sep}teh_a.txt:2:2: error: \`hack\` is disallowed`,
      ),
    );
  });

  test.each([
    ["utf8", 6, 5],
    ["utf16le", 3, 4],
  ])("the first line after a byte order mark in %s", (encoding, offset, column) => {
    const box = sandbox({ "a.txt": Buffer.from("\ufeffwe recieve\nwe recieve\n", encoding) });
    expect(box.check().messages.map((message) => message.byte_offset)).toEqual([offset, 3]);
    expect(box.run(["--format=brief"]).stdout.match(/\d+:\d+/g)).toEqual([`1:${column}`, "2:4"]);
  });

  test("long", () => {
    expect(sandbox(SAMPLE).run(["teh_a.txt"]).stdout).toContain(
      lines(
        "error: `teh` should be `the`",
        "  ╭▸ ",
        "1 │ teh_a.txt",
        "  ╰╴━━━",
        "error: `recieve` should be `receive`",
        "  ╭▸ teh_a.txt:1:8",
        "  │",
        "1 │ é 日本 x    recieve",
        "  ╰╴            ━━━━━━━",
      ),
    );
  });

  test.each([
    [["--files"], "a.rs\n"],
    [["--file-types"], "a.rs: rust\n"],
    [["--identifiers"], "a\nrs\nfooBar\n"],
    [["--words"], "a\nrs\nfoo\nBar\n"],
    [["--words", "--no-check-filenames", "--format=json"], '"line_num":0,"kind":"word","data":"foo"}\n'],
    [["--highlight-words"], "\x1b[36mfoo\x1b[0m\x1b[1m\x1b[36mBar\x1b[0m\x1b[2m 0x1f\n\x1b[0m"],
    [["--highlight-identifiers"], "\x1b[36mfooBar\x1b[0m"],
    [["--type-list"], "\nrust: *.rs, Cargo.toml\n"],
  ])("%j", (args, expected) => {
    const run = sandbox({ "a.rs": "fooBar 0x1f\n" }).run([...args, "a.rs"]);
    expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining(expected) });
  });

  test.each([
    [["d/a.rs"], "d/a.rs:\nfooBar\n"],
    [["d/a.rs", "--no-check-filenames"], "d/a.rs:\nfooBar\n"],
    [["-"], "-:\npiped\n"],
  ])("a highlighted text is headed by its whole path: %j", (args, expected) => {
    const box = sandbox({ "d/a.rs": "fooBar\n" });
    expect(box.run(["--highlight-words", "--color=never", ...args], { input: "piped\n" }).stdout).toBe(expected);
  });
});

test("a long line is cut to a window around the typo", () => {
  const { stdout } = sandbox().run(["-"], { input: `${"abc ".repeat(5000)}recieve ${"xyz ".repeat(5000)}` });
  const [, place, , line, mark] = stdout.split("\n");
  expect(place).toContain("-:1:20001");
  expect(line).toMatch(/^1 │ …[abc ]{50,70}recieve[xyz ]{50,70}…$/);
  expect(mark.indexOf("━")).toBe(line.indexOf("recieve"));
});

test
  .skipIf(isWindows)
  .each([[[]], [["--format", "brief"]], [["--format", "json"]], [["--summary"]], [["--files"]], [["-w"]]])(
  "control characters never come out raw with %j",
  (args) => {
    const { stdout, stderr } = sandbox({ "a\x1b[2J\x9b.txt": "\x1b]0;x\x07 We recieve it \u202e \x9b\r x\n" }).run(
      args,
    );
    expect(stdout + stderr).toContain("[2J");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  },
);

test("color follows the flag, then the environment", () => {
  const box = sandbox({ "a.txt": "recieve" });
  const isColored = (args, env) => box.run(args, { env: { ...box.env, ...env } }).stdout.includes("\x1b[");
  expect([
    isColored([]),
    isColored(["--color", "always"], { NO_COLOR: "1" }),
    isColored([], { CLICOLOR_FORCE: "1" }),
  ]).toEqual([false, true, true]);
});

test("a closed pipe ends the run quietly, and not as clean", async () => {
  const box = sandbox({ "a.txt": "We recieve it.\n".repeat(20_000) });
  const child = spawn(process.execPath, [COMMAND], { cwd: box.root });
  let stderr = "";
  child.stderr.on("data", (data) => {
    stderr += data;
  });
  child.stdout.once("data", () => child.stdout.destroy());
  expect([(await once(child, "close"))[0], stderr]).toEqual([2, ""]);
});

test("--summary groups by word, the most frequent first", () => {
  const box = sandbox({ "a.txt": "Lenght recieve\nRecieve RECIEVE\n" });
  expect(box.run(["--summary", "a.txt"])).toMatchObject({
    status: 2,
    stdout: lines("3  recieve -> receive  a.txt:1:8", "1  lenght -> length    a.txt:1:1"),
  });
  expect(box.check(["--summary"]).messages[0]).toMatchObject({ type: "summary", typo: "recieve", count: 3 });
});

test("--show-skipped names the rule, and does not fail the run", () => {
  const box = sandbox({
    "a.txt": "recieve\nlenght # typos:disable-line\n",
    "typos.toml": 'default.extend-words.recieve = "recieve"',
  });
  const { messages, status } = box.check(["--show-skipped"]);
  expect([status, messages.map(({ type, rule }) => `${type} ${rule}`)]).toEqual([
    0,
    ["skipped extend-words", "skipped directive"],
  ]);
});

test.each([
  [["--format", "silent"], 2, /^$/],
  [["--no-fail"], 0, /^$/],
  [["--no-fail", "a.txt", "missing"], 64, /`missing` is not found/],
  [["--writ-changes"], 64, /did you mean `--write-changes`/],
  [["--format", "x"], 64, /possible values/],
  [["--config"], 64, /value is required/],
  [["--exclude", "--hidden"], 64, /value is required/],
  [["--exclude", "a["], 64, /not closed/],
  [["-j", "many"], 64, /whole number/],
  [["-w", "--diff"], 64, /cannot be used with/],
  [["--file-list", "x", "a.txt"], 64, /cannot be used with/],
  [["--file-list", "missing"], 74, /`missing`/],
  [["-c", "missing.toml"], 78, /`missing.toml`: no such file/],
  [["-qj2", "--sort", "--no-hidden", "--ignore", "--unicode", "--", "a.txt"], 2, /^$/],
])("%j exits with %i", (args, status, stderr) => {
  expect(sandbox({ "a.txt": "recieve" }).run(args)).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
});

test.each([
  ["--help"],
  ["--completions=bash"],
  ["--completions=zsh"],
  ["--completions=fish"],
  ["--completions=powershell"],
])("%s knows every flag", (flag) => {
  const { stdout } = sandbox().run([flag]);
  expect(
    allFlags()
      .map(([name]) => name)
      .filter((name) => !stdout.includes(`--${name}`) && !stdout.includes(`-l ${name}`)),
  ).toEqual([]);
});

test.skipIf(isWindows)("bash completes flags and their values", () => {
  const script = sandbox().run(["--completions", "bash"]).stdout;
  const complete = (...words) => {
    const call = `COMP_WORDS=(typos ${words.join(" ")}); COMP_CWORD=${words.length}; _typos; printf '%s ' $COMPREPLY`;
    return spawnSync("bash", ["-c", `${script}\n${call}`], { encoding: "utf8" }).stdout;
  };
  expect([complete("--wr"), complete("--locale", "en-g")]).toEqual(["--write-changes ", "en-gb "]);
});
