import { parseArgs } from "node:util";
import { type TyposError, usageError } from "../../core/errors.js";
import { didYouMean } from "../../core/suggest.js";
import { codespellCounterpart } from "./codespell-flags.js";
import { allFlags, type Flag, type FlagName, MODES, type Mode } from "./flags.js";

/** A command line whose flags are known, well-formed and at peace with each other. */
export class Arguments {
  readonly paths: string[] = [];
  /** For a switch, `"on"` for each use, and `"off"` for each use of its opposite. */
  readonly given = new Map<string, string[]>();
  /** `-h` was given, not `--help`. */
  wantsShortHelp = false;

  has(name: FlagName): boolean {
    return this.given.has(name);
  }

  value(name: FlagName): string | undefined {
    return this.given.get(name)?.at(-1);
  }

  values(name: FlagName): string[] {
    return this.given.get(name) ?? [];
  }

  /** True for the flag and false for its opposite, whichever came last. */
  switched(name: FlagName): boolean | undefined {
    return this.has(name) ? this.value(name) === "on" : undefined;
  }

  get mode(): Mode | undefined {
    return (Object.keys(MODES) as Mode[]).find((mode) => this.has(mode));
  }
}

export function misuse(problem: string): TyposError {
  return usageError(`${problem}\n\nUsage: typos [OPTIONS] [PATH]...\nFor more information, try '--help'.`);
}

const CONFLICTS: readonly (readonly [FlagName, ...FlagName[]])[] = [
  ["since", "staged", "update-baseline", "report-unused", "stdin-filename"],
  ["staged", "update-baseline", "report-unused", "stdin-filename"],
  ["no-baseline", "update-baseline"],
  ["commit-message", "since", "staged"],
  ["summary", "show-skipped", "interactive"],
  ["show-skipped", "write-changes", "diff", "interactive", "update-baseline"],
];

/** Modes that heed only these flags. */
const ONLY_FLAGS: Partial<Record<Mode, readonly string[]>> = {
  lsp: ["lsp", "stdio", "config", "isolated", "help", "version"],
  init: ["init", "baseline", "color", "verbose", "quiet", "help", "version"],
};

function valuesOf(name: string, flag: Flag, value: string | undefined, isInline: boolean | undefined): string[] {
  if (!flag.value) {
    if (value !== undefined) throw misuse(`'--${name}' takes no value`);
    return [];
  }
  if (value === undefined || (!isInline && value.startsWith("-") && value !== "-")) {
    throw misuse(`a value is required for '--${name} <${flag.value}>'`);
  }
  const { choices } = flag;
  const values = choices && flag.repeats ? value.split(",") : [isInline ? value.replace(/^=/, "") : value];
  const invalid = choices && values.find((each) => !choices.includes(each));
  if (invalid !== undefined)
    throw misuse(`invalid value '${invalid}' for '--${name}' [possible values: ${choices?.join(", ")}]`);
  return values;
}

function checkConflicts(args: Arguments): void {
  const modes = (Object.keys(MODES) as Mode[]).filter((mode) => args.has(mode));
  for (const [first, ...others] of [modes, ...CONFLICTS]) {
    const other = others.find((name) => args.has(name));
    if (first && args.has(first) && other) throw misuse(`'--${first}' cannot be used with '--${other}'`);
  }
  if (args.has("stdio") && !args.has("lsp")) throw misuse("'--stdio' needs '--lsp'");
  const heeded = modes[0] && ONLY_FLAGS[modes[0]];
  const unheeded = heeded && [...args.given.keys()].find((name) => !heeded.includes(name));
  if (unheeded) throw misuse(`'--${modes[0]}' cannot be used with '--${unheeded}'`);
  if (args.has("lsp") && args.paths.length > 0) throw misuse("'--lsp' cannot be used with paths");
  if (args.has("file-list") && args.paths.length > 0) throw misuse("'--file-list' cannot be used with paths");
  if (!/^\d+$/.test(args.value("threads") ?? "0")) throw misuse("'--threads' takes a whole number");
}

function unknownFlag(spelling: string): TyposError {
  const counterpart = codespellCounterpart(spelling);
  const known = allFlags().map(([name]) => `--${name}`);
  const nearest = spelling.startsWith("--") ? `; ${didYouMean(spelling, known)}` : "";
  return misuse(`unexpected argument '${spelling}'${counterpart ? `, a flag of codespell; ${counterpart}` : nearest}`);
}

/** Throws a usage error that says what is wrong. */
export function parseArguments(argv: readonly string[]): Arguments {
  const args = new Arguments();
  // Most calls name only paths, and Node loads its parser on first use.
  if (!argv.some((argument) => argument.startsWith("-"))) {
    for (const path of argv) args.paths.push(path);
    return args;
  }
  const flags = allFlags();
  const options = Object.fromEntries(
    flags.map(([name, { short, value }]) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  for (const token of parseArgs({ args: [...argv], options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") args.paths.push(token.value);
    if (token.kind !== "option") continue;
    const found = flags.find(([name, { opposite }]) => token.name === name || token.name === opposite);
    if (!found) throw unknownFlag(token.rawName);
    const [name, flag] = found;
    const values = valuesOf(name, flag, token.value, token.inlineValue);
    const all = args.given.get(name) ?? [];
    all.push(...(flag.value ? values : [name === token.name ? "on" : "off"]));
    args.given.set(name, all);
    if (name === "help") args.wantsShortHelp = token.rawName === "-h";
  }
  checkConflicts(args);
  return args;
}
