import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = path.join(ROOT, "dist", "typos.cjs");
export const isWindows = process.platform === "win32";
export const isLinux = process.platform === "linux";

/** A temporary folder that is removed after the test, with the built command and git to run in it. */
export function sandbox(files = {}, { git = false } = {}) {
  const top = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "typos-test-")));
  onTestFinished(() => fs.rmSync(top, { recursive: true, force: true, maxRetries: 3 }));
  const root = path.join(top, "project");
  const home = path.join(top, "home");
  fs.mkdirSync(root);
  fs.mkdirSync(home);
  // Nothing of the developer's own git config or terminal settings reaches a test.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(GIT_|XDG_|NO_COLOR|CLICOLOR)/.test(name));
  const env = { ...Object.fromEntries(inherited), HOME: home, GIT_CONFIG_NOSYSTEM: "1" };

  const box = {
    root,
    home,
    env,
    path: (name) => path.join(root, name),
    read: (name, encoding = "utf8") => fs.readFileSync(box.path(name), encoding),
    exists: (name) => fs.existsSync(box.path(name)),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(box.path(name)), { recursive: true });
        fs.writeFileSync(box.path(name), content);
      }
    },
    git: (...args) =>
      execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.org", ...args], {
        cwd: root,
        env,
        encoding: "utf8",
        stdio: "pipe",
      }),
    commit() {
      box.git("add", "-A");
      box.git("commit", "-qm", "Change", "--allow-empty");
    },
    /** Runs the command. Gives `status`, `stdout` and `stderr`. */
    run: (args = [], { cwd = ".", ...options } = {}) =>
      spawnSync(process.execPath, [COMMAND, ...args], {
        cwd: path.resolve(root, cwd),
        env,
        encoding: "utf8",
        input: "",
        timeout: 60_000,
        maxBuffer: 1 << 28,
        ...options,
      }),
    /** Runs the command, and adds `found`: each finding as `path:line:typo`, with line 0 for a file's name. */
    check(args = [], options = {}) {
      const run = box.run(["--format", "json", ...args], options);
      const messages = run.stdout.split("\n").filter(Boolean).map(JSON.parse);
      const found = messages
        .filter(({ type }) => type === "typo")
        .map((each) => `${each.path.replaceAll("\\", "/").replace(/^\.\//, "")}:${each.line_num ?? 0}:${each.typo}`);
      return { ...run, messages, found };
    },
  };
  if (git) box.git("init", "-q", "-b", "main");
  box.write(files);
  return box;
}

/** A copy of the package that any user can read, and that a test can damage. */
export function copyOfCommand(box) {
  fs.cpSync(path.join(ROOT, "dist"), box.path("../dist"), {
    recursive: true,
    filter: (file) => !file.endsWith(".cache"),
  });
  fs.chmodSync(box.path(".."), 0o755);
  return (args, options) =>
    spawnSync(process.execPath, [box.path("../dist/typos.cjs"), ...args], {
      cwd: box.root,
      env: box.env,
      encoding: "utf8",
      ...options,
    });
}
