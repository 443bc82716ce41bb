import { resolve } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { causeOf, EXIT, TyposError } from "../../core/errors.js";
import { encode } from "../../core/text/utf8.js";
import { STDIN_PATH } from "../../stages/files/select.js";
import { ClosedPipe } from "../../stages/report/output.js";
import { toKey } from "../../system/paths.js";
import { Console } from "../terminal/console.js";
import { type Arguments, parseArguments } from "./arguments.js";
import { check, configAt, updateBaseline } from "./check-mode.js";
import type { Shell } from "./completions.js";
import { mentionInit } from "./init-mention.js";
import { Invocation } from "./invocation.js";

async function writeConfig(invocation: Invocation, target: string): Promise<void> {
  const { dumpConfig } = await import("../../stages/config/dump.js");
  const { saveFile } = await import("../../system/replace-file.js");
  const text = dumpConfig(configAt(invocation, invocation.paths[0] ?? "."));
  if (target === STDIN_PATH) {
    invocation.console.out.write(text);
    return;
  }
  try {
    saveFile(toKey(resolve(target)), encode(text));
  } catch (error) {
    throw new TyposError(`could not write ${target}: ${causeOf(error)}`, EXIT.io);
  }
}

function listTypes(invocation: Invocation): void {
  for (const [type, globs] of configAt(invocation, invocation.paths[0] ?? ".").typeGlobs()) {
    invocation.console.out.write(`${type}: ${globs.join(", ")}\n`);
  }
}

/** A check gives its count of findings. The rarer modes are imported on need, which keeps them out of its start. */
async function dispatch(args: Arguments, console: Console): Promise<unknown> {
  const { mode } = args;
  if (args.has("help")) return (await import("./help.js")).printHelp(console.out, args.wantsShortHelp);
  if (args.has("version")) return console.out.write(`typos-ts ${manifest.version}\n`);
  if (mode === "lsp") {
    return (await import("../lsp/server.js")).serve({ config: args.value("config"), isolated: args.has("isolated") });
  }
  if (mode === "completions") {
    return console.out.write((await import("./completions.js")).completionScript(args.value(mode) as Shell));
  }
  const invocation = new Invocation(args, console);
  switch (mode) {
    case undefined:
    case "commit-message":
      return check(invocation);
    case "update-baseline":
      return updateBaseline(invocation);
    case "diff":
    case "write-changes":
      await (await import("./fix-mode.js")).fix(invocation, mode === "diff");
      if (console.exitCode === EXIT.findings) mentionInit(invocation);
      return mode === "diff" ? undefined : 0;
    case "init":
      return (await import("./init-mode.js")).init(invocation);
    case "interactive":
      return (await import("./interactive-mode.js")).interactive(invocation);
    case "dump-config":
      return writeConfig(invocation, args.value(mode) ?? STDIN_PATH);
    case "type-list":
      return listTypes(invocation);
    default:
      return (await import("./inspect-mode.js")).inspect(invocation, mode);
  }
}

export interface Ending {
  readonly exitCode: number;
  /** How many findings a check reported, if the run was one that came to its end and has left nothing running. */
  readonly reported?: number;
}

/** Runs the command. It never throws. */
export async function main(argv: readonly string[]): Promise<Ending> {
  const console = new Console();
  let reported: number | undefined;
  try {
    try {
      const args = parseArguments(argv);
      console.verbosity = args.values("verbose").length - args.values("quiet").length;
      console.color = args.value("color") ?? "auto";
      const outcome = await dispatch(args, console);
      if (typeof outcome === "number") reported = outcome;
    } finally {
      console.out.flush();
    }
  } catch (error) {
    if (error instanceof ClosedPipe) return { exitCode: console.exitCode };
    // Whatever failed before, this is what ended the run.
    console.exitCode = EXIT.clean;
    if (error instanceof TyposError) console.error(error.message, error.exitCode);
    else console.error(console.verbosity > 0 && error instanceof Error ? String(error.stack) : causeOf(error));
  }
  return { exitCode: console.exitCode, reported };
}
