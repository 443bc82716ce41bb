import { isatty } from "node:tty";
import { usageError } from "../../core/errors.js";
import { STDIN_PATH } from "../../stages/files/select.js";
import { Allowances } from "../interactive/allowances.js";
import { Prompt } from "../interactive/prompt.js";
import { Reviewer } from "../interactive/reviewer.js";
import { fix } from "./fix-mode.js";
import type { Invocation } from "./invocation.js";

/** `--interactive`. The questions go to standard error, so standard output can still take a report. */
export async function interactive(invocation: Invocation): Promise<void> {
  const { args, console, paths, project } = invocation;
  if (paths.includes(STDIN_PATH)) throw usageError("--interactive reads answers from stdin, so it cannot check `-`");
  if (!isatty(0) || !console.err.isTerminal) {
    throw usageError("--interactive needs a terminal on stdin and stderr; without one, use --write-changes or --diff");
  }
  const allowances = new Allowances(project, args.value("config"), console);
  try {
    await fix(invocation, false, async (results) => {
      if (results.length === 0) return results;
      const prompt = new Prompt(console);
      try {
        return await new Reviewer(results, prompt, allowances, console.painterFor(console.err)).review();
      } finally {
        prompt.close();
      }
    });
  } finally {
    allowances.writePostponed();
  }
}
