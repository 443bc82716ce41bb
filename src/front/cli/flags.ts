// The one definition of the command's flags. It feeds parsing, help and completions.
import { SCOPES } from "../../core/check/policy.js";
import { LOCALES } from "../../stages/config/keys.js";
import { FORMATS } from "../../stages/report/formats.js";

export interface Flag {
  readonly help: string;
  readonly short?: string;
  /** The name of its value in the help, if it takes one. `FILE` and `PATH` complete as files. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly repeats?: boolean;
  /** A flag, not shown in the help, that undoes this one. */
  readonly opposite?: string;
  /** `-h` lists it too. */
  readonly isCommon?: boolean;
}

export const SHELLS = ["bash", "zsh", "fish", "powershell"] as const;

const GENERAL = {
  "file-list": { value: "FILE", help: "Check the paths listed in a file, one a line (`-` for stdin)" },
  threads: { short: "j", value: "COUNT", help: "How many threads to use at most [default: 0, one for each core]" },
  sort: { help: "Accepted for compatibility: output is always in path order" },
  "force-exclude": { help: "Apply excludes to named paths too" },
  "stdin-filename": { value: "PATH", help: "Check and report stdin as if it were this file" },
  stdio: { help: "Accepted with --lsp, since some editors pass it" },
  help: { short: "h", help: "Print this help; -h prints a short one" },
  version: { short: "V", help: "Print the version" },
} as const;

const CONFIG = {
  config: { short: "c", value: "FILE", help: "Layer this config over the ones that are found" },
  isolated: { help: "Look for no config files" },
  exclude: { value: "GLOB", repeats: true, isCommon: true, help: "Leave out matching files and folders" },
  hidden: { opposite: "no-hidden", isCommon: true, help: "Check hidden files and folders" },
  "no-ignore": { opposite: "ignore", help: "Disregard all ignore files" },
  "no-ignore-dot": { opposite: "ignore-dot", help: "Disregard .ignore files" },
  "no-ignore-global": { opposite: "ignore-global", help: "Disregard git's global ignore file" },
  "no-ignore-parent": { opposite: "ignore-parent", help: "Disregard ignore files in folders above" },
  "no-ignore-vcs": { opposite: "ignore-vcs", help: "Disregard git's ignore files" },
  binary: { opposite: "no-binary", help: "Check binary files" },
  "no-check-filenames": { opposite: "check-filenames", help: "Leave file names unchecked" },
  "no-check-files": { opposite: "check-files", help: "Leave what files hold unchecked" },
  "no-unicode": { opposite: "unicode", help: "Let identifiers hold ASCII only" },
  "unsafe-fixes": {
    opposite: "no-unsafe-fixes",
    help: "Apply every sole correction, even one that may break the project",
  },
  locale: { value: "LOCALE", choices: LOCALES, help: "Enforce a dialect" },
  scope: { value: "SCOPE", choices: SCOPES, repeats: true, help: "Check only these parts of files" },
} as const;

const ONLY_NEW = {
  baseline: { value: "FILE", isCommon: true, help: "Hide the known findings in this file" },
  "no-baseline": { help: "Show and fix the known findings too" },
  since: { value: "REF", isCommon: true, help: "Report only lines changed since leaving a git ref" },
  staged: { isCommon: true, help: "Report only staged lines, read from git's index" },
} as const;

/** At most one of these can be given. */
export const MODES = {
  init: { isCommon: true, help: "Write a typos.toml; imports codespell and cspell" },
  diff: { isCommon: true, help: "Print what -w would do, as a patch" },
  "write-changes": { short: "w", isCommon: true, help: "Apply the safe fixes" },
  interactive: { short: "i", isCommon: true, help: "Choose each fix in turn" },
  "update-baseline": { help: "Record the findings in the baseline" },
  "commit-message": { help: "Check the given files as commit messages, without git's comments and diff" },
  files: { help: "Print each file that would be checked" },
  "file-types": { help: "Print each file's type" },
  "highlight-identifiers": { help: "Print files with the checked identifiers marked" },
  identifiers: { help: "Print each identifier that would be checked" },
  "highlight-words": { help: "Print files with the checked words marked" },
  words: { help: "Print each word that would be checked" },
  "dump-config": { value: "FILE", help: "Write the config in force to a file (`-` for stdout)" },
  "type-list": { help: "Print the file types with their globs" },
  completions: { value: "SHELL", choices: SHELLS, help: "Print a shell's completion script" },
  lsp: { help: "Run the language server on stdin and stdout" },
} as const;

const OUTPUT = {
  format: {
    value: "FORMAT",
    isCommon: true,
    choices: Object.keys(FORMATS),
    help: "How to print findings [default: long]",
  },
  summary: { isCommon: true, help: "Group findings by word, the most frequent first" },
  "show-skipped": { help: "Also print each excused hit, with the rule that excused it" },
  "report-unused": { help: "List the allowances that the run never needed" },
  "no-fail": { help: "Exit with 0 though there are findings" },
  color: { value: "WHEN", choices: ["auto", "always", "never"], help: "When to use color [default: auto]" },
  verbose: { short: "v", repeats: true, help: "Also say which files are skipped" },
  quiet: { short: "q", repeats: true, help: "Say less on stderr: once drops notes, twice warnings too" },
} as const;

export const FLAG_GROUPS: Readonly<Record<string, Readonly<Record<string, Flag>>>> = {
  Modes: MODES,
  "Only what is new": ONLY_NEW,
  Config: CONFIG,
  Output: OUTPUT,
  General: GENERAL,
};

export type FlagName = keyof (typeof GENERAL & typeof CONFIG & typeof ONLY_NEW & typeof MODES & typeof OUTPUT);
export type Mode = keyof typeof MODES;

export function allFlags(): [string, Flag][] {
  return Object.values(FLAG_GROUPS).flatMap(Object.entries);
}
