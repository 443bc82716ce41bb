import { spawn, spawnSync } from "node:child_process";
import { onTestFinished, vi } from "vitest";
import { COMMAND } from "./sandbox.js";

/** The `script` of BSD and macOS cannot be fed from a pipe of Node's, and Windows has none. */
export const hasTerminal = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** Starts the command of a sandbox in a real pseudo-terminal. `redirect` is shell text, such as `>out.txt`. */
export function inTerminal(box, args, { redirect = "", cwd = "." } = {}) {
  const command = `echo pid $$; exec ${[process.execPath, COMMAND, ...args].map(quoted).join(" ")} ${redirect}`;
  const child = spawn("script", ["--quiet", "--return", "--flush", "--command", command, "/dev/null"], {
    cwd: box.path(cwd),
    env: { ...box.env, SHELL: "/bin/sh", TERM: "xterm", NO_COLOR: "1" },
  });
  onTestFinished(() => child.kill("SIGKILL"));
  let screen = "";
  let seen = 0;
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
  });
  const closed = new Promise((resolve) => child.on("close", resolve));

  const terminal = {
    type: (keys) => child.stdin.write(keys),
    /** Waits for the next time that a text is shown. */
    sees: (text) =>
      vi.waitFor(
        () => {
          const at = screen.indexOf(text, seen);
          if (at < 0) throw new Error(`No ${JSON.stringify(text)} after ${seen} characters of:\n${screen}`);
          seen = at + text.length;
        },
        { timeout: 20_000, interval: 10 },
      ),
    /** Gives each answer once its menu is shown. */
    async answers(...lines) {
      for (const line of lines) {
        await terminal.sees("[?] > ");
        terminal.type(`${line}\r`);
      }
    },
    signal: (name) => process.kill(Number(/^pid (\d+)/.exec(screen)[1]), name),
    /** Takes the terminal away, as closing its window does. */
    hangUp: () => child.kill("SIGKILL"),
    /** Gives the exit `status`, and all that was shown as `screen`. */
    ends: async () => ({ status: await closed, screen: screen.replace(/^pid.*\r\n/, "").replaceAll("\r\n", "\n") }),
  };
  return terminal;
}
