import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { hasTerminal, inTerminal } from "../support/terminal.js";

const FINDING = "-:1:1: error: `recieve` should be `receive`\n";
const PROGRESS = "\rChecked 1 file…\x1b[K";
const ERASE = "\r\x1b[K";

/** A run that lasts over a second, since it waits for its input. The config's warning shows that it has begun. */
async function slowRun(args, redirect) {
  const box = sandbox({ "typos.toml": '[default.extend-words]\n"a b" = "a b"\n' });
  const terminal = inTerminal(box, ["-", "--format", "brief", ...args], { redirect });
  if (redirect) await vi.waitFor(() => expect(box.read("err")).toContain("warning"), { timeout: 20_000 });
  else await terminal.sees("warning");
  await sleep(1100);
  terminal.type("recieve\r\x04");
  return { box, ...(await terminal.ends()) };
}

describe.runIf(hasTerminal)("the progress line and the closing count", { timeout: 60_000 }, () => {
  test("show on a terminal, where the line is erased before what follows; not elsewhere, nor with --quiet", async () => {
    const [shown, redirected, quiet] = await Promise.all([slowRun([]), slowRun([], "2>err"), slowRun(["--quiet"])]);
    expect(shown.screen).toContain(
      `${FINDING}${PROGRESS}${ERASE}1 typo in 1 file. Next: -w applies the safe fixes; -i lets you choose.\n`,
    );
    expect(redirected.screen).toBe(`recieve\n${FINDING}`);
    expect(redirected.box.read("err")).toMatch(/^warning: .*\n$/);
    expect(quiet.screen.endsWith(`recieve\n${FINDING}`)).toBe(true);
  });

  test.each([
    [[], "fine\n", "No typos in 1 file.\n"],
    [[], "foo\n", "1 typo in 1 file. Next: -i lets you choose the fixes.\n"],
    [["-w"], "foo recieve\n", "Applied 1 safe fix; 1 other finding left.\n"],
  ])("the count after %j on %j names the next step, and a pipe does not get it", async (args, text, count) => {
    const box = sandbox({ "typos.toml": '[default.extend-words]\nfoo = ["a", "b"]\n', "a.txt": text });
    const { screen } = await inTerminal(box, args).ends();
    expect(screen.slice(-count.length)).toBe(count);
    expect(box.run(args).stderr).toBe("");
  });
});
