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

export interface Tools {
  readonly ours: Tool;
  readonly typos: Tool;
  readonly codespell: Tool;
}

export const allTools = ({ ours, typos, codespell }: Tools): Tool[] => [ours, typos, codespell];

/** Standard output of a command. Any exit code but `expected` ones is an error, so a failed run never looks clean. */
export function output(command: readonly string[], cwd: string, expected: readonly number[] = [0]): string {
  const [program = "", ...args] = command;
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 29 });
  if (error) throw new Error(`cannot run ${program} in ${cwd}: ${error.message}`);
  if (status === null || !expected.includes(status)) {
    throw new Error(`${command.join(" ")} in ${cwd} ended with ${status ?? "a signal"}: ${stderr.trim()}`);
  }
  return stdout;
}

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

export function parseCodespell(text: string, folder: string): Finding[] {
  return [...text.matchAll(/^(.+):(\d+): (\S+) +==> ([^|\r\n]+)/gm)].map(([, path = "", line, word = "", fixes = ""]) =>
    finding(folder, path, Number(line), word, fixes.trim().split(/,\s*/)),
  );
}

const versionOf = (command: readonly string[]): string =>
  output([...command, "--version"], tmpdir()).match(/\d+\.\d+\S*/)?.[0] ?? "unknown";

function typosLike(name: string, command: readonly string[]): Tool {
  return {
    name,
    version: versionOf(command),
    check(folder, ownConfig) {
      const args = [...(ownConfig ? [] : ["--isolated"]), "--format", "json"];
      return parseTyposJson(output([...command, ...args], folder, [0, 2]), folder);
    },
  };
}

/** `typos` and `codespell` are commands on the PATH, or absolute paths. Ours is the last build. */
export function findTools(typos: string, codespell: string): Tools {
  const built = fileURLToPath(new URL("../../dist/typos.cjs", import.meta.url));
  return {
    ours: typosLike("typos-ts", [process.execPath, built]),
    typos: typosLike("typos", [typos]),
    codespell: {
      name: "codespell",
      version: versionOf([codespell]),
      // codespell reads its config from the working folder, so it runs elsewhere.
      check: (folder) => parseCodespell(output([codespell, folder], tmpdir(), [0, 65]), folder),
    },
  };
}
