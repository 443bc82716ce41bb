// What differs on Windows: paths, letter case, line ends, renames and the search for programs. There is no git here.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/sandbox.js";
import { sarifRun } from "../support/sarif-schema.js";
import { windowsPath, windowsSandbox } from "./windows.js";

const TYPO = "We recieve it.\r\n";
const FIXED = "We receive it.\r\n";
const ALLOW = '[default.extend-words]\r\nrecieve = "recieve"\r\n';
const built = (name) => windowsPath(path.join(ROOT, "dist", name));

test("this is Windows", () => {
  expect(windowsSandbox().node(["-p", "process.platform"]).stdout).toBe("win32\n");
});

test("a walk shows paths with backslashes, and the second run takes the code cache", () => {
  const box = windowsSandbox({ "my docs/é 日本.txt": TYPO, ".hidden/a.txt": TYPO });
  const stdout = ".\\my docs\\é 日本.txt:1:4: error: `recieve` should be `receive`\n";
  for (const _run of [1, 2]) expect(box.run(["--format=brief"])).toEqual({ status: 2, stdout, stderr: "" });
});

test("a path may have either slash, a drive or a glob", () => {
  const box = windowsSandbox({ "d/a.txt": TYPO, "d/b.txt": TYPO, "d/c.txt": TYPO, "d/e.md": TYPO });
  const absolute = windowsPath(box.path("d/c.txt"));
  const { messages } = box.check(["d\\a.txt", "d/b.txt", absolute, "d\\*.md"]);
  expect(messages.map((each) => each.path)).toEqual(["d\\a.txt", "d/b.txt", absolute, "d/e.md"]);
  expect(box.run(["gone.txt"])).toMatchObject({ status: 64, stderr: expect.stringContaining("not found") });
});

test("configs, excludes and ignore files apply, also from below and with CRLF", () => {
  const box = windowsSandbox(
    {
      "typos.toml": '[files]\r\nextend-exclude = ["src/gen"]\r\n',
      ".gitignore": "*.log\r\n",
      "src/allowed/typos.toml": ALLOW,
      ...Object.fromEntries(["a.txt", "a.log", "gen/a.txt", "allowed/a.txt"].map((name) => [`src/${name}`, TYPO])),
    },
    { git: true },
  );
  expect(box.check([], { cwd: "src" }).found).toEqual(["a.txt:1:recieve"]);
});

test("a path typed in another case keeps its excludes and its baseline entries", () => {
  const config = 'baseline = "known.txt"\nfiles.extend-exclude = ["Docs/old.md"]';
  const box = windowsSandbox({ "typos.toml": config, "Docs/ReadMe.md": TYPO, "Docs/old.md": TYPO });
  expect(box.run(["--update-baseline"]).status).toBe(0);
  expect(box.read("known.txt")).toContain("\nDocs/ReadMe.md\trecieve\t");
  expect(box.check(["--force-exclude", "DOCS\\README.MD", "docs\\OLD.md"])).toMatchObject({ status: 0, stderr: "" });
});

test("-w keeps line ends and encodings, renames a file, and leaves nothing behind", () => {
  const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const box = windowsSandbox({ "d/a.txt": TYPO, "d/wide.txt": wide(TYPO), "d/lenght.txt": TYPO });
  expect(box.run(["-w"]).status).toBe(0);
  expect(fs.readdirSync(box.path("d"))).toEqual(["a.txt", "length.txt", "wide.txt"]);
  expect([box.read("d/a.txt"), box.read("d/length.txt"), box.read("d/wide.txt", null)]).toEqual([
    FIXED,
    FIXED,
    wide(FIXED),
  ]);
});

test("-w renames no file onto one whose name differs only in case", () => {
  const box = windowsSandbox({ "lenght.txt": "One.", "LENGTH.txt": "Two." });
  expect(box.run(["-w"]).status).toBe(2);
  expect([box.read("lenght.txt"), box.read("LENGTH.txt")]).toEqual(["One.", "Two."]);
});

test("--diff gives a patch that git applies", () => {
  const box = windowsSandbox({ "d/a.txt": TYPO }, { git: true });
  box.write({ "../fix.patch": box.run(["--diff"]).stdout });
  box.git("apply", "--whitespace=nowarn", "../fix.patch");
  expect(box.read("d/a.txt")).toBe(FIXED);
});

test("standard input is checked and fixed", () => {
  expect(windowsSandbox().run(["-w", "-"], { input: TYPO })).toMatchObject({ status: 0, stdout: FIXED });
});

test("SARIF and annotations have forward slashes, and a file URI keeps its drive", () => {
  const box = windowsSandbox({ "in/d/a.txt": TYPO, "out side/b.txt": TYPO });
  const outside = windowsPath(box.path("out side/b.txt"));
  const { results } = sarifRun(box.run(["--format=sarif", ".", outside], { cwd: "in" }).stdout);
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
    "./d/a.txt",
    `file:///Z:${box.root}/out%20side/b.txt`,
  ]);
  const env = { GITHUB_WORKSPACE: windowsPath(box.root) };
  expect(box.run(["--format=github"], { cwd: "in", env }).stdout).toMatch(/^::error file=in\/d\/a\.txt,line=1,/);
});

test("worker threads check many files", () => {
  const box = windowsSandbox(Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`${index}.txt`, TYPO])));
  expect(box.check(["--threads=2"]).found).toHaveLength(1500);
});

test("a git.exe in the checked folder is not run, and one on the PATH is", () => {
  const box = windowsSandbox({ "a.txt": TYPO }, { git: true });
  fs.copyFileSync(path.join(process.env.WINEPREFIX, "drive_c/windows/system32/hostname.exe"), box.path("git.exe"));
  // The danger is real here: a bare name does start it.
  const bare = 'require("child_process").spawnSync("git", { stdio: "ignore" }).status';
  expect(box.node(["-p", bare]).stdout).toBe("0\n");
  expect(box.run(["--staged"]).stderr).toContain("git, which is not on the PATH");
  expect(box.run(["--staged"], { env: { WINEPATH: windowsPath(box.root) } }).stderr).toContain("git rev-parse failed");
});

test("the language server takes a URI as VS Code writes it", () => {
  const box = windowsSandbox({ "my docs/typos.toml": ALLOW });
  const client = `const folder = "file:///z%3A${box.root}";
    const server = require("child_process").spawn(process.execPath, [process.argv[1], "--stdio"]);
    const send = (message, text = JSON.stringify({ jsonrpc: "2.0", ...message })) =>
      server.stdin.write("Content-Length: " + text.length + "\\r\\n\\r\\n" + text);
    send({ id: 1, method: "initialize", params: { rootUri: folder, capabilities: {} } });
    const textDocument = { uri: folder + "/my%20docs/a.txt", version: 1, text: "We recieve its lenght." };
    send({ method: "textDocument/didOpen", params: { textDocument } });
    server.stdout.on("data", (data) => {
      process.stdout.write(data);
      if (data.includes("publishDiagnostics")) server.stdin.end();
    });`;
  const { stdout } = box.node(["-e", client, built("typos-lsp.cjs")]);
  expect(stdout.match(/"message":"[^"]*"/g)).toEqual(['"message":"`lenght` should be `length`"']);
});

test("the action annotates the workspace's files", () => {
  const box = windowsSandbox({ "my docs/a.txt": TYPO }, { git: true });
  const env = { GITHUB_WORKSPACE: windowsPath(box.root), RUNNER_TEMP: windowsPath(box.home) };
  const { status, stdout } = box.node([windowsPath(path.join(ROOT, "action", "launch.mjs"))], { env });
  expect([status, stdout]).toEqual([2, expect.stringMatching(/^::error file=my docs\/a\.txt,line=1,/)]);
});
