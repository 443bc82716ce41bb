import { resolve } from "node:path";
import { TyposError } from "../../core/errors.js";
import { Project } from "../../stages/files/project.js";
import { STDIN_PATH, selectFiles } from "../../stages/files/select.js";
import { checkUnwritten } from "../../stages/fix/disk-repository.js";
import { ProjectReader } from "../../stages/project-facts/project-reader.js";
import type { Result } from "../../stages/run/batch-queue.js";
import { Session } from "../../stages/run/session.js";
import { plainConfig, publicFinding, type TextPlatform, textChecker } from "./text-checker.js";
import type { CheckedFile, Checker, CheckerOptions, PathsOptions } from "./types.js";

type Warn = (message: string) => void;

/** A text is checked as the command checks standard input under `--stdin-filename`. */
function bytesCheck(project: Project, onWarning: Warn): TextPlatform["checkBytes"] {
  const session = new Session(project, { excerpts: true, onWarning });
  return async (source, path) => {
    const [named] = selectFiles(project, [STDIN_PATH], { stdinFilename: path });
    if (!named || "error" in named) throw new Error("Standard input is always selected.");
    const { task, failure, skipped, findings: all } = await session.checkOne({ ...named, source });
    if (failure) throw new TyposError(`${path ?? "the text"}: ${failure}`);
    const findings = all.filter(({ lineNumber }) => lineNumber > 0);
    return { findings, skipped, subject: task };
  };
}

function checkedFile(result: Result): CheckedFile {
  if ("error" in result) return { path: result.path, findings: [], error: result.error.message };
  const { task, findings, skipped, failure } = result;
  return {
    path: task.path,
    findings: findings.map(publicFinding),
    ...(skipped && { skipped }),
    ...(failure && { error: failure }),
  };
}

async function* checkPaths(
  project: Project,
  onWarning: Warn,
  paths: string | Iterable<string>,
  { forceExclude, threads = 0 }: PathsOptions = {},
): AsyncGenerator<CheckedFile> {
  const given = typeof paths === "string" ? [paths] : [...paths];
  if (given.some((path) => typeof path !== "string")) throw new TypeError("each path must be a string");
  if (!Number.isInteger(threads) || threads < 0) throw new TypeError("`threads` must be a whole number");
  // Standard input belongs to the program that calls us.
  const named = given.map((path) => (path === STDIN_PATH ? `./${path}` : path));
  const session = new Session(project, { threads, onWarning });
  try {
    for await (const results of session.checkAll(selectFiles(project, named, { forceExclude }))) {
      for (const result of results) yield checkedFile(result);
    }
  } finally {
    session.close();
  }
}

export function nodeChecker({ cwd = ".", config, isolated, onWarning = () => {} }: CheckerOptions): Checker {
  const project = new Project({
    cwd: resolve(cwd),
    config: typeof config === "string" ? config : plainConfig(config),
    isolated,
    onWarning,
  });
  // A broken config of the folder itself is reported at once, not by the first check.
  void project.folderAt(project.cwdPrefix).config;
  return {
    ...textChecker({ checkBytes: bytesCheck(project, onWarning), check: checkUnwritten, facts: new ProjectReader() }),
    checkPaths: (paths, options) => checkPaths(project, onWarning, paths, options),
  };
}
