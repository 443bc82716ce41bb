import fs from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { hasTerminal, inTerminal } from "../support/terminal.js";

const ALLOWED = '[default.extend-words]\nrecieve = "recieve"\n';

async function review(box, answers, args = [], options = {}) {
  const terminal = inTerminal(box, ["-i", ...args], options);
  await terminal.answers(...answers);
  return terminal.ends();
}

test("without a terminal it refuses, and changes nothing", () => {
  const box = sandbox({ "a.txt": "recieve\n" });
  expect(box.run(["-i"], { input: "y\n" })).toMatchObject({
    status: 64,
    stderr: expect.stringMatching(/needs a terminal.*--write-changes/),
  });
  expect(box.run(["-i", "-"])).toMatchObject({ status: 64, stderr: expect.stringContaining("cannot check `-`") });
  expect(box.read("a.txt")).toBe("recieve\n");
});

describe.runIf(hasTerminal)("in a terminal", { timeout: 60_000 }, () => {
  test("choose, type and skip", async () => {
    const box = sandbox({
      "typos.toml": '[default.extend-words]\nfoo = ["bar", "baz"]\nbanned = ""\n',
      "a.txt": "we recieve it\r\nFoo banned\r\nseperate definately\r\n",
    });
    const terminal = inTerminal(box, ["-i"]);
    await terminal.answers("y", "2", "e très bien", "s", "e");
    await terminal.sees("Correction: ");
    terminal.type("surely\r");
    const { status, screen } = await terminal.ends();
    expect(box.read("a.txt")).toBe("we receive it\r\nBaz très bien\r\nseperate surely\r\n");
    expect(screen).toMatch(/\(1\/5\).*\n.*a\.txt:1:4\n.*\n1 │ we recieve it\n/);
    expect(screen).toContain("[1] Bar  [2] Baz");
    expect(screen).not.toContain("warning");
    expect(screen).toMatch(/Fixed 4 typos; 1 left\.\n$/);
    expect(status).toBe(2);
  });

  test("an answer that makes no sense changes nothing, and is asked for again", async () => {
    const box = sandbox({ "a.txt": "recieve\n" });
    const { screen } = await review(box, ["", "accept", "7", "e a\x1b[Db", "s"]);
    expect(screen).toMatch(/Type one of these.*no correction 7.*control character/s);
    expect(box.read("a.txt")).toBe("recieve\n");
  });

  test("a clean run asks nothing", async () => {
    expect(await review(sandbox({ "a.txt": "fine\n" }), [])).toEqual({ status: 0, screen: "Fixed 0 typos.\n" });
  });

  test("all keeps each occurrence's case, and holds after quitting", async () => {
    const box = sandbox({ "a.txt": "Recieve Seperate definately\n", "b.txt": "RECIEVE recieveAll seperate\n" });
    await review(box, ["a", "a Split", "q"]);
    expect(box.read("a.txt")).toBe("Receive Split definately\n");
    expect(box.read("b.txt")).toBe("RECEIVE receiveAll split\n");
  });

  test("skip all, and a file that is named twice", async () => {
    const box = sandbox({ "a.txt": "recieve Recieve seperate\n" });
    await review(box, ["S", "1"], ["a.txt", "a.txt"]);
    expect(box.read("a.txt")).toBe("recieve Recieve separate\n");
  });

  test("all asks again where a space could break a name", async () => {
    const box = sandbox({ "a.js": "// recieve it, recieve it\nrecieveAll();\n" });
    await review(box, ["a take in", "s"]);
    expect(box.read("a.js")).toBe("// take in it, take in it\nrecieveAll();\n");
  });

  test("a fix that -w holds back comes with its reason, is not swept up by all, and can be chosen", async () => {
    const box = sandbox({ "a.js": "// recieve it\n// See recieveAll and recieveOne.\nrecieveAll(recieveOne);\n" });
    const { screen, status } = await review(box, ["a", "y", "s"], ["--scope", "comments"]);
    expect(screen).toContain("Take care: `recieveAll` stays in a.js");
    expect(box.read("a.js")).toBe("// receive it\n// See receiveAll and recieveOne.\nrecieveAll(recieveOne);\n");
    expect(status).toBe(2);
  });

  test("a link is fixed only if its file is renamed", async () => {
    const box = sandbox({ "a.md": "[a](recieve.md) [b](seperate.md)\n", "recieve.md": "", "seperate.md": "" });
    const { screen } = await review(box, ["y", "y", "y", "s"]);
    expect(box.read("a.md")).toBe("[a](receive.md) [b](seperate.md)\n");
    expect(fs.readdirSync(box.root).sort()).toEqual(["a.md", "receive.md", "seperate.md"]);
    expect(screen).toContain("is left: it refers to seperate.md");
  });

  test("a file that changes meanwhile is left, and named", async () => {
    const box = sandbox({ "a.txt": "recieve\n", "b.txt": "recieve\n" });
    const terminal = inTerminal(box, ["-i"]);
    await terminal.sees("(1/2)");
    box.write({ "a.txt": "new recieve\n" });
    await terminal.answers("a");
    expect(await terminal.ends()).toMatchObject({ status: 1, screen: expect.stringContaining("a.txt: it changed") });
    expect([box.read("a.txt"), box.read("b.txt")]).toEqual(["new recieve\n", "receive\n"]);
  });

  test("what is left goes to a redirected stdout, with its own corrections", async () => {
    const box = sandbox({ "a.txt": "recieve seperate\n" });
    await review(box, ["y", "s"], ["--format", "brief", "a.txt"], { redirect: ">out" });
    expect(box.read("out")).toBe("a.txt:1:9: error: `seperate` should be `separate`\n");
  });

  describe("nothing accepted is lost", () => {
    const FIXED = 'description = "receive recieve definately"\n';
    async function halfway() {
      const box = sandbox({ "pyproject.toml": 'description = "recieve recieve definately"\n[tool.typos]\n' });
      const terminal = inTerminal(box, ["-i"]);
      await terminal.answers("y", "w");
      await terminal.sees("[?] > ");
      const expectSaved = () =>
        expect(box.read("pyproject.toml")).toBe(`${FIXED}[tool.typos]\n\n${ALLOWED.replace("[", "[tool.typos.")}`);
      return { terminal, expectSaved };
    }

    test.each([
      ["q", (terminal) => terminal.type("q\r"), 2],
      ["Ctrl-D", (terminal) => terminal.type("\x04"), 2],
      ["Ctrl-C", (terminal) => terminal.type("\x03"), 130],
      ["Ctrl-C in mid-answer", (terminal) => terminal.type("e half\x03"), 130],
      ["SIGTERM", (terminal) => terminal.signal("SIGTERM"), 143],
      ["SIGHUP", (terminal) => terminal.signal("SIGHUP"), 129],
    ])("on %s", async (_, end, status) => {
      const { terminal, expectSaved } = await halfway();
      end(terminal);
      expect(await terminal.ends()).toMatchObject({ status, screen: expect.stringContaining("Fixed 1 typo; 1 left.") });
      expectSaved();
    });

    test("when the terminal goes away", async () => {
      const { terminal, expectSaved } = await halfway();
      terminal.hangUp();
      await vi.waitFor(expectSaved, { timeout: 20_000 });
    });

    test("on a second Ctrl-C while the files are written", async () => {
      const names = Array.from({ length: 300 }, (_, index) => `${index}.txt`);
      const box = sandbox({ ...Object.fromEntries(names.map((name) => [name, "recieve\n"])), "z.txt": "seperate\n" });
      const terminal = inTerminal(box, ["-i"]);
      await terminal.answers("a");
      await terminal.sees("[?] > ");
      terminal.type("\x03");
      await terminal.sees("fixed");
      terminal.type("\x03");
      await terminal.ends();
      expect(new Set(names.map((name) => box.read(name)))).toEqual(new Set(["receive\n"]));
    });
  });

  describe("allowing a word", () => {
    test("makes a config at the root, and settles earlier and later occurrences", async () => {
      const box = sandbox({ "sub/a.txt": "recieve Recieve RECIEVE\n" }, { git: true });
      const { status, screen } = await review(box, ["s", "w"], [], { cwd: "sub" });
      expect(box.read("typos.toml")).toBe(ALLOWED);
      expect(screen).toContain("Allowed `recieve` in ");
      expect([status, box.run().status]).toEqual([0, 0]);
    });

    test("uses the nearest config, which reaches the configs below it and not those beside it", async () => {
      const configs = { "a/_typos.toml": "# Ours\n", "a/deep/typos.toml": "", "b/typos.toml": "" };
      const box = sandbox({ ...configs, "a/a.txt": "recieve\n", "a/deep/a.txt": "recieve\n", "b/a.txt": "recieve\n" });
      const { screen } = await review(box, ["w", "s"]);
      expect(Object.keys(configs).map((name) => box.read(name))).toEqual([`# Ours\n\n${ALLOWED}`, "", ""]);
      expect(screen).toContain("(3/3)");
      expect(box.check().found).toEqual(["b/a.txt:1:recieve"]);
    });

    test("prefers --config, and has nowhere to go with --isolated alone", async () => {
      const box = sandbox({ "typos.toml": "", "ci.toml": "", "a.txt": "recieve\n" });
      expect((await review(box, ["w", "q"], ["--isolated"])).screen).toContain("Not taken: --isolated");
      await review(box, ["w"], ["--config", "ci.toml"]);
      expect([box.read("typos.toml"), box.read("ci.toml")]).toEqual(["", ALLOWED]);
    });

    test("never edits a config above the repository, and says that the new one hides it", async () => {
      const box = sandbox({ "../typos.toml": "# Mine\n", "a.txt": "recieve\n" }, { git: true });
      const { screen } = await review(box, ["w"]);
      expect([box.read("../typos.toml"), box.read("typos.toml")]).toEqual(["# Mine\n", ALLOWED]);
      expect(screen).toContain("typos.toml now takes the place of");
    });

    test("a manifest's own findings below the new entry are still fixed", async () => {
      const box = sandbox({
        "a.txt": "recieve\n",
        "pyproject.toml": '[tool.typos]\n\n[project]\ndescription = "A seperate one"\n',
      });
      expect((await review(box, ["w", "y"])).status).toBe(0);
      expect(box.read("pyproject.toml")).toBe(
        `[tool.typos]\n\n${ALLOWED.replace("[", "[tool.typos.")}\n[project]\ndescription = "A separate one"\n`,
      );
    });

    test("a phrase is allowed wherever its line ends", async () => {
      const box = sandbox({ "a.md": "We saw the\nthe end, and we saw the the start.\n" });
      expect((await review(box, ["w"])).status).toBe(0);
      expect(box.read("typos.toml")).toContain('"the the"');
    });

    test("a read-only config is an answer not taken", async () => {
      const box = sandbox({ "typos.toml": "", "a.txt": "recieve\n" });
      fs.chmodSync(box.path("typos.toml"), 0o444);
      expect((await review(box, ["w", "y"])).screen).toMatch(/Not taken: .*typos\.toml: it is read-only/);
      expect(box.read("a.txt")).toBe("receive\n");
    });
  });
});
