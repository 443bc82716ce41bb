// Recall, measured on files as they were just before somebody fixed a typo in them.
import { parseArgs } from "node:util";
import { output, parseTyposJson } from "../accuracy/tools.js";
import { FILES, readReplay, writeReplay } from "./folder.js";
import { details, type Results, summary } from "./report.js";
import { outcomesOf } from "./score.js";
import { readScowl } from "./scowl.js";

const USAGE = `usage: npm run bench:replay -- mine FOLDER [NAME=]CLONE... [--scowl FOLDER]
       npm run bench:replay -- score FOLDER "NAME=COMMAND"... [--rows]
A command takes the flags of typos, is split at spaces, and runs in the replay folder: give it absolute paths.`;

const CHECK_EVERYTHING = ["--isolated", "--hidden", "--no-ignore", "--format", "json", FILES];

function replay(folder: string, commands: readonly string[]): Results {
  const fixes = readReplay(folder);
  return new Map(
    commands.map((named) => {
      const [, name, command = named] = /^([^=]+)=(.+)$/.exec(named) ?? [];
      const text = output([...command.split(" "), ...CHECK_EVERYTHING], folder, [0, 2]);
      return [name ?? command, outcomesOf(fixes, parseTyposJson(text, folder))];
    }),
  );
}

function main(): string {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { scowl: { type: "string", default: "/usr/share/dict/scowl" }, rows: { type: "boolean" } },
  });
  const [mode, folder, ...rest] = positionals;
  if (folder === undefined || rest.length === 0) throw new Error(USAGE);
  if (mode === "mine") return `${writeReplay(folder, rest, readScowl(values.scowl))} fixes`;
  if (mode === "score") return (values.rows ? details : summary)(replay(folder, rest));
  throw new Error(USAGE);
}

try {
  console.log(main());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
