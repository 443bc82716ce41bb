import fs from "node:fs";
import { fromMarkdown } from "mdast-util-from-markdown";
import { describe, expect, test } from "vitest";
import { isWindows, sandbox } from "../support/sandbox.js";
import { sarifRun } from "../support/sarif-schema.js";
import { makeUnreadable } from "../support/unreadable.js";
import { runAction } from "./runner.js";

const allowing = (word) => `[default.extend-words]\n${word} = "${word}"\n`;
const rowsOf = (summary) => summary.match(/<tr><td>/g).length;

describe("one run", () => {
  test("gives annotations, a summary and a count, and leaves no file behind", () => {
    const box = sandbox({ "my docs/recieve.md": "fine\né😀 a seperate line\n", "b.txt": "fine" });
    const { status, commands, summary, output } = runAction(box);
    expect([status, output]).toEqual([2, "count=2\n"]);
    expect(commands).toMatchObject([
      { name: "error", file: "my docs/recieve.md", message: expect.stringContaining("in the file's name") },
      { name: "error", file: "my docs/recieve.md", line: "2", col: "6", endColumn: "14" },
    ]);
    expect(summary).toContain("2 typos in 1 file.");
    expect(summary).toContain("seperate should be separate");
    expect(summary).toContain('"https://github.example/owner/project/blob/c0ffee/my%20docs/recieve.md?plain=1#L2"');
    expect(fs.readdirSync(box.root)).toEqual(["b.txt", "my docs"]);
  });

  test("passes on a clean workspace, with nothing on the PATH", () => {
    const run = runAction(sandbox({ "a.txt": "fine" }), {}, { env: { PATH: "" } });
    expect(run).toMatchObject({ status: 0, commands: [], output: "count=0\n", summary: "### typos\n\nNo typos.\n\n" });
  });

  test("cuts the summary at 1,000 rows and says so, while the log and the count have all", () => {
    const { summary, places, output } = runAction(sandbox({ "a.txt": "we recieve it\n".repeat(1200) }));
    expect([rowsOf(summary), places.length, output]).toEqual([1000, 1200, "count=1200\n"]);
    expect(summary).toMatch(/1,200 typos in 1 file.*stops at 1,000 rows/s);
  });

  test("keeps the summary under GitHub's 1 MiB", () => {
    const { summary } = runAction(sandbox({ [`${"+".repeat(150)}.txt`]: "we recieve it\n".repeat(1000) }));
    expect(Buffer.byteLength(summary)).toBeLessThan(1 << 20);
    expect(summary).toContain(`stops at ${rowsOf(summary)} rows`);
  });
});

describe("inputs", () => {
  test("write_changes tells why it leaves a typo, and either spelling of unsafe_fixes applies it", () => {
    const files = { "a.json": '{ "lenght": 1 }' };
    expect(runAction(sandbox(files), { write_changes: true }).commands).toMatchObject([
      { file: "a.json", message: expect.stringContaining("but is left: ") },
    ]);
    for (const input of ["unsafe_fixes", "unsafe-fixes"]) {
      const box = sandbox(files);
      const { status } = runAction(box, { write_changes: true, [input]: true });
      expect([status, box.read("a.json")]).toEqual([0, '{ "length": 1 }']);
    }
  });

  test("files: paths, folders and globs, split at white space unless a line is a path", () => {
    const names = ["a.txt", "docs/b.md", "docs/c.txt", "d e.txt", "src/f.txt", "other.txt"];
    const box = sandbox(Object.fromEntries(names.map((name) => [name, "recieve"])));
    const { places } = runAction(box, { files: "./a.txt  docs/*.md\r\n d e.txt\n\nsrc\n" });
    expect(places).toEqual(["a.txt:1", "docs/b.md:1", "d e.txt:1", "src/f.txt:1"]);
  });

  test.each([
    [{}, [2, 3, 4, 5]],
    [{ isolated: true }, [1, 2, 3, 4, 5]],
    [{ config: "ci/extra.toml" }, [3, 4, 5]],
    [{ extend_words: "adress, Recieve," }, [2]],
    [{ extend_identifiers: "recieveAll,other" }, [2, 3, 5]],
    [{ config: "ci/extra.toml", isolated: "True", extend_words: "adress", extend_identifiers: "recieveAll" }, [1, 5]],
  ])("%j leaves the typos on lines %j", (inputs, lines) => {
    const box = sandbox({
      "a.txt": "definately\nseperate\nadress\nrecieveAll\nrecieveOne\n",
      "typos.toml": allowing("definately"),
      "ci/extra.toml": allowing("seperate"),
    });
    expect(runAction(box, { files: "a.txt", ...inputs }).places).toEqual(lines.map((line) => `a.txt:${line}`));
  });

  test("a config keeps its excludes and its lists when words are added", () => {
    const box = sandbox({
      "ci/extra.toml": '[files]\nextend-exclude = ["/vendor"]\n[default]\nword-lists = ["words.txt"]',
      "ci/words.txt": "seperate",
      "vendor/a.txt": "recieve",
      "b.txt": "seperate adress\nrecieve",
    });
    expect(runAction(box, { config: "ci/extra.toml", extend_words: "adress" }).places).toEqual(["b.txt:2"]);
  });

  test("force_exclude", () => {
    const box = sandbox({ "a.txt": "recieve", "typos.toml": '[files]\nextend-exclude = ["a.txt"]' });
    const statuses = [false, true].map((on) => runAction(box, { files: "a.txt", force_exclude: on }).status);
    expect(statuses).toEqual([2, 0]);
  });

  test("write_changes fixes what it can, logs that, and reports the rest", () => {
    const box = sandbox({ "a.txt": "we recieve it\ntell me wich one\n" });
    const run = runAction(box, { write_changes: true });
    expect(run).toMatchObject({ status: 2, places: ["a.txt:2"], output: "count=1\n" });
    expect(run.log).toContain("fixed `recieve`");
    expect(box.read("a.txt")).toBe("we receive it\ntell me wich one\n");
  });

  test("baseline", () => {
    const box = sandbox({ "a.txt": "we recieve it\n" });
    box.run(["--baseline", "known.txt", "--update-baseline"]);
    box.write({ "a.txt": "a seperate line\nwe recieve it\n" });
    expect(runAction(box, { baseline: "known.txt" })).toMatchObject({ places: ["a.txt:1"], output: "count=1\n" });
  });

  test("sarif_file is valid, and is not itself checked by a later step", () => {
    const box = sandbox({ "a.txt": "recieve" });
    for (const _step of [1, 2]) {
      expect(runAction(box, { sarif_file: "out [1]/typos.sarif" }).places).toEqual(["a.txt:1"]);
      expect(sarifRun(box.read("out [1]/typos.sarif")).results).toHaveLength(1);
    }
  });
});

describe("what could not be checked", () => {
  test.each([
    [{ files: "missing.txt" }, 64, "`missing.txt` is not found"],
    [{ files: "-" }, 64, "stdin"],
    [{ config: "missing.toml" }, 78, "missing.toml"],
    [{ config: "missing.toml", extend_words: "a" }, 78, "missing.toml"],
    [{ baseline: "missing.txt" }, 78, "missing.txt"],
    [{ isolated: "yes" }, 64, "`isolated` is true or false"],
    [{ sarif_file: "a.txt/typos.sarif" }, 74, "could not write"],
  ])("%j fails with its cause, and gives no count", (inputs, status, cause) => {
    const run = runAction(sandbox({ "a.txt": "fine" }), inputs);
    expect(run).toMatchObject({ status, output: "" });
    expect(run.commands).toMatchObject([{ name: "error", message: expect.stringContaining(cause) }]);
    expect(run.summary).toContain("The check is incomplete.");
    expect(run.summary).not.toContain("No typos");
  });

  test.skipIf(isWindows)("an unreadable file comes before the typos", () => {
    const box = sandbox({ "a.txt": "recieve" });
    makeUnreadable(box, "loop");
    const run = runAction(box, { files: "a.txt loop" });
    expect(run).toMatchObject({ status: 1, places: ["loop:0", "a.txt:1"], output: "" });
    expect(run.summary).toMatch(/incomplete.*1 typo in 1 file.*could not be checked/s);
  });
});

describe("text stays text", () => {
  test("in inputs", () => {
    const box = sandbox({ "a.txt": "recieve" });
    const files = "a.txt $(touch made) ;touch --write-changes ##[notice]x\n::notice::x";
    const run = runAction(box, { files, extend_words: 'a"="a",[default],check-file=false,##[notice]x,__proto__' });
    expect(run.places).toContain("a.txt:1");
    expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(["error"]));
    expect([fs.readdirSync(box.root), box.read("a.txt")]).toEqual([["a.txt"], "recieve"]);
  });

  test.skipIf(isWindows).each([false, true])("in names and corrections (write_changes: %s)", (writes) => {
    const name = '##[notice]a\n\n::notice::b,line=7 %0A | [c](d) <img src=e> `f` "g" @h.txt';
    const box = sandbox({
      [name]: "recieve wich banned",
      "typos.toml": '[default.extend-words]\nbanned = "</table><script>"',
    });
    const { commands, summary } = runAction(box, { write_changes: writes });
    expect(commands.length).toBeGreaterThan(0);
    for (const command of commands) expect(command).toMatchObject({ name: "error", file: name, line: "1" });
    expect(fromMarkdown(summary).children.map(({ type }) => type)).toEqual(["heading", "paragraph", "html"]);
    expect(new Set(summary.match(/(?<=<)\w+/g))).toEqual(new Set(["table", "tr", "th", "td", "a", "code"]));
  });
});
