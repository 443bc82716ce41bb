import type { Scope } from "../../core/check/policy.js";
import type { Locale } from "../../core/dictionary/entry.js";
import { causeOf, EXIT, TyposError, usageError } from "../../core/errors.js";
import { globFault } from "../../core/glob/glob.js";
import { sniffEncoding, toUtf8 } from "../../core/text/encoding.js";
import { linesOf } from "../../stages/config/lists.js";
import { Project } from "../../stages/files/project.js";
import { STDIN_PATH, selectFiles } from "../../stages/files/select.js";
import type { Selected } from "../../stages/files/walk.js";
import { selectCommitMessages } from "../../stages/git/commit-message.js";
import { ChangedFiles } from "../../stages/git/select-changed.js";
import { nameFromBytes } from "../../system/paths.js";
import { readWhole } from "../../system/read.js";
import type { Console } from "../terminal/console.js";
import { type Arguments, misuse } from "./arguments.js";
import type { FlagName } from "./flags.js";

function projectOf(args: Arguments, console: Console): Project {
  const off = (name: FlagName): boolean | undefined => (args.has(name) ? !args.switched(name) : undefined);
  const fault = args.values("exclude").map(globFault).find(Boolean);
  if (fault) throw misuse(`--exclude: ${fault}`);
  return new Project({
    cwd: process.cwd(),
    config: args.value("config"),
    isolated: args.has("isolated"),
    baseline: args.value("baseline"),
    skipsBaselines: args.has("no-baseline"),
    files: {
      "extend-exclude": args.values("exclude"),
      "ignore-hidden": off("hidden"),
      "ignore-files": off("no-ignore"),
      "ignore-dot": off("no-ignore-dot"),
      "ignore-vcs": off("no-ignore-vcs"),
      "ignore-global": off("no-ignore-global"),
      "ignore-parent": off("no-ignore-parent"),
    },
    overrides: {
      binary: args.switched("binary"),
      "check-filename": off("no-check-filenames"),
      "check-file": off("no-check-files"),
      unicode: off("no-unicode"),
      "unsafe-fixes": args.switched("unsafe-fixes"),
      locale: args.value("locale") as Locale | undefined,
      scopes: args.has("scope") ? (args.values("scope") as Scope[]) : undefined,
    },
    onWarning: (message) => console.warn(message),
  });
}

function readFileList(path: string): string[] {
  let bytes: Uint8Array;
  try {
    bytes = readWhole({ key: path, source: path === STDIN_PATH ? "stdin" : undefined }, "to be read as a list").bytes;
  } catch (error) {
    throw new TyposError(`could not read the file list \`${path}\`: ${causeOf(error)}`, EXIT.io);
  }
  const encoding = sniffEncoding(bytes);
  const text = nameFromBytes(encoding === "binary" ? bytes : toUtf8(bytes, encoding)).replace(/^\ufeff/, "");
  const paths = (encoding === "binary" ? text.split("\0") : linesOf(text)).filter((line) => line !== "");
  if (paths.includes(STDIN_PATH)) throw usageError("a file list cannot name `-` (stdin)");
  return paths;
}

/** One call of the command: its arguments, turned into a project and a selection of files. */
export class Invocation {
  readonly project: Project;
  readonly paths: readonly string[];
  /** Present for `--since` and `--staged`. */
  readonly changedFiles: ChangedFiles | undefined;

  constructor(
    readonly args: Arguments,
    readonly console: Console,
  ) {
    this.project = projectOf(args, console);
    const fileList = args.value("file-list");
    const byDefault = args.has("stdin-filename") ? STDIN_PATH : ".";
    if (fileList !== undefined) this.paths = readFileList(fileList);
    else this.paths = args.paths.length > 0 ? args.paths : [byDefault];
    if (args.has("commit-message") && args.paths.length === 0) throw misuse("'--commit-message' needs a file, or `-`");
    const readsStdin = this.paths.includes(STDIN_PATH);
    if (this.paths.indexOf(STDIN_PATH) !== this.paths.lastIndexOf(STDIN_PATH))
      throw misuse("`-` can be given only once");
    if (args.has("stdin-filename") && !readsStdin) throw misuse("'--stdin-filename' needs `-` among the paths");
    if (!args.has("since") && !args.has("staged")) return;
    if (readsStdin) throw misuse("'--since' and '--staged' cannot be used with `-`");
    const fixes = args.mode === "write-changes" || args.mode === "diff" || args.mode === "interactive";
    this.changedFiles = new ChangedFiles(this.project, args.value("since"), fixes);
  }

  select(): Iterable<Selected> {
    const { args, project, paths, changedFiles } = this;
    if (args.has("commit-message")) return selectCommitMessages(project, paths);
    const options = { forceExclude: args.has("force-exclude"), stdinFilename: args.value("stdin-filename") };
    return changedFiles ? changedFiles.select(paths, options) : selectFiles(project, paths, options);
  }
}
