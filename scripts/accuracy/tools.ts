import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export interface Finding {
  /** From the checked folder, with `/` between folders. */
  readonly path: string;
  /** 0 for the file's name. */
  readonly line: number;
  /** The word and its corrections are in lower case. */
  readonly word: string;
  readonly corrections: readonly string[];
}

export interface Tool {
  readonly name: string;
  readonly version: string;
  /** The findings in a folder, with no config unless `ownConfig` asks for the folder's. */
  check(folder: string, ownConfig?: boolean): Finding[];
}

/** Any exit code but `expected` ones is an error, so a failed run never looks clean. */
function run(command: readonly string[], cwd: string, expected: readonly number[]): { stdout: string; stderr: string } {
  const [program = "", ...args] = command;
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 29 });
  if (error) throw new Error(`cannot run ${program} in ${cwd}: ${error.message}`);
  if (status === null || !expected.includes(status)) {
    throw new Error(`${command.join(" ")} in ${cwd} ended with ${status ?? "a signal"}: ${stderr.trim()}`);
  }
  return { stdout, stderr };
}

/** Standard output of a command that ends with one of the `expected` exit codes. */
export const output = (command: readonly string[], cwd: string, expected: readonly number[] = [0]): string =>
  run(command, cwd, expected).stdout;

function finding(folder: string, path: string, line: number, word: string, corrections: readonly string[]): Finding {
  return {
    path: relative(folder, resolve(folder, path)).replaceAll(sep, "/"),
    line,
    word: word.toLowerCase(),
    corrections: corrections.map((correction) => correction.toLowerCase()),
  };
}

export function parseTyposJson(text: string, folder: string): Finding[] {
  return text
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => JSON.parse(line))
    .filter((message) => message.type === "typo")
    .map((typo) => finding(folder, typo.path, typo.line_num ?? 0, typo.typo, typo.corrections ?? []));
}

const versionOf = (command: readonly string[]): string =>
  output([...command, "--version"], tmpdir()).match(/\d+\.\d+\S*/)?.[0] ?? "unknown";

/** A command with the flags and the JSON of crate-ci/typos. */
export function typosLike(name: string, command: readonly string[]): Tool {
  return {
    name,
    version: versionOf(command),
    check(folder, ownConfig) {
      const args = [...(ownConfig ? [] : ["--isolated"]), "--format", "json"];
      return parseTyposJson(output([...command, ...args], folder, [0, 2]), folder);
    },
  };
}

const LAST_BUILD = [process.execPath, fileURLToPath(new URL("../../dist/typos.cjs", import.meta.url))];

export const ourTool = (): Tool => typosLike("typos-ts", LAST_BUILD);

/** The findings that our `--write-changes` would leave, with no config. Nothing is written. */
export function leftByOurFixes(folder: string): Finding[] {
  const { stderr } = run([...LAST_BUILD, "--isolated", "--diff", "--format", "json"], folder, [0, 2]);
  return parseTyposJson(stderr.replace(/^[^{].*$/gm, ""), folder);
}
