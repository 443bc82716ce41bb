import yargs, { type Argv } from "yargs";
import type { Output } from "../../stages/report/output.js";
import { allFlags, FLAG_GROUPS, type Flag } from "./flags.js";

const USAGE = `Find known misspellings in source code

Usage: typos [OPTIONS] [PATH]...`;
const PATHS = "A path is a file, a folder, a glob, or `-` for stdin. The default is `.`.";
const EXIT_CODES = "Exit codes: 0 clean, 2 findings, 1 a file failed, 64 usage, 74 input or output, 78 config.";

const EXAMPLES: readonly [string, string][] = [
  ["typos", "Check this folder"],
  ["typos --init", "Write a first typos.toml"],
  ["typos --diff", "Preview the safe fixes"],
  ["typos -w src docs", "Apply them in two folders"],
  ["typos -w --scope comments,prose", "Fix no code and no strings"],
  ["typos --since origin/main", "Check what this branch has changed"],
  ["typos --format sarif > typos.sarif", "Write a report for code scanning"],
];

/** Narrower leaves the descriptions no room, and wider is hard to read. */
const COLUMNS = { least: 60, usual: 80, most: 120 };

function widthOf(output: Output): number {
  const columns = (output.isTerminal && process.stdout.columns) || Number(process.env.COLUMNS) || COLUMNS.usual;
  return Math.min(Math.max(columns, COLUMNS.least), COLUMNS.most);
}

/** yargs parses nothing here, so a flag's key can carry the name of its value. */
function addGroup(layout: Argv, title: string, flags: readonly [string, Flag][], listsChoices: boolean): void {
  for (const [name, { short, value, choices, help }] of flags) {
    const describe = choices && listsChoices ? `${help} [possible values: ${choices.join(", ")}]` : help;
    layout.option(value ? `${name} <${value}>` : name, { alias: short, describe, group: `${title}:` });
  }
}

/** The short help fits a screen of 80 by 24. */
export async function printHelp(output: Output, isShort: boolean): Promise<void> {
  const layout = yargs([]).locale("en").help(false).version(false).wrap(widthOf(output));
  if (isShort) {
    const common = allFlags().filter(([, flag]) => flag.isCommon);
    addGroup(layout.usage(USAGE), "Common options", common, false);
    layout.epilogue("`typos --help` lists every option, with examples.");
  } else {
    layout.usage(`${USAGE}\n\n${PATHS}`).example(EXAMPLES).epilogue(EXIT_CODES);
    for (const [title, flags] of Object.entries(FLAG_GROUPS)) addGroup(layout, title, Object.entries(flags), true);
  }
  output.write(`${await layout.getHelp()}\n`);
}
