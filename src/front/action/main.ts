// The GitHub Action. action/launch.mjs starts it, in the workspace.
import { randomUUID } from "node:crypto";
import { appendFileSync, copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { causeOf, EXIT, TyposError } from "../../core/errors.js";
import { annotation, errorCommand } from "../../stages/report/github.js";
import { Output } from "../../stages/report/output.js";
import { cutNotice, MAX_RESULTS } from "../../stages/report/sarif.js";
import { baseCommit } from "./base-commit.js";
import { folderOfPath, trustCheckouts, withinCheckout } from "./checkouts.js";
import { isComplete, type Report, runCommand } from "./command.js";
import { readInputs } from "./inputs.js";
import { jobSummary } from "./summary.js";

const log = new Output(1);

/** The runner obeys `##[name]` anywhere in a line, so text that quotes files is logged with commands stopped. */
function logAsText(text: string): void {
  const token = randomUUID();
  if (text !== "") log.write(`::stop-commands::${token}\n${text.trimEnd()}\n::${token}::\n`);
}

function appendToRunnerFile(variable: string, text: string): void {
  const path = process.env[variable];
  if (path) appendFileSync(path, text);
}

function show(report: Report | undefined, fault: string | undefined): void {
  // GitHub keeps only a step's first ten errors as annotations, so what went wrong comes before the typos.
  if (fault !== undefined) log.write(errorCommand(fault));
  for (const { path, region, message } of report ? [...report.unchecked, ...report.typos] : []) {
    log.write(annotation(path, region, message));
  }
  appendToRunnerFile("GITHUB_STEP_SUMMARY", jobSummary(report, fault));
}

function cutForGitHub(sarif: string): string {
  const parsed = JSON.parse(sarif);
  const [{ results, invocations }] = parsed.runs;
  const notice = cutNotice(MAX_RESULTS, results.length);
  results.length = MAX_RESULTS;
  invocations[0].toolExecutionNotifications.push(notice);
  log.write(`::warning title=typos::${notice.message.text}, since GitHub refuses larger logs\n`);
  return JSON.stringify(parsed);
}

function saveSarif({ sarifPath, typos }: Report, target: string): void {
  try {
    mkdirSync(dirname(target), { recursive: true });
    if (typos.length > MAX_RESULTS) writeFileSync(target, cutForGitHub(readFileSync(sarifPath, "utf8")));
    else copyFileSync(sarifPath, target);
  } catch (error) {
    throw new TyposError(`could not write ${target}: ${causeOf(error)}`, EXIT.io);
  }
}

function run(scratch: string): number {
  const inputs = readInputs();
  trustCheckouts(inputs.files, scratch);
  const files = inputs.changedOnly ? withinCheckout(inputs.files) : inputs.files;
  const since = inputs.changedOnly ? baseCommit(folderOfPath(files[0] ?? ".")) : undefined;
  if (inputs.changedOnly && !since) log.write("This is no pull request, so changed_only leaves nothing out.\n");
  const { exitCode, stderr, report } = runCommand(since ? { ...inputs, files } : inputs, since, scratch);
  logAsText(stderr);
  if (report && inputs.sarifFile) saveSarif(report, inputs.sarifFile);
  const isExplained = isComplete(exitCode) || (report !== undefined && report.unchecked.length > 0);
  show(report, isExplained ? undefined : (/^error: (.*)/ms.exec(stderr)?.[1] ?? stderr).trim());
  if (report && isComplete(exitCode)) appendToRunnerFile("GITHUB_OUTPUT", `count=${report.typos.length}\n`);
  return exitCode;
}

const scratch = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "typos-run-"));
try {
  process.exitCode = run(scratch);
} catch (error) {
  process.exitCode = error instanceof TyposError ? error.exitCode : EXIT.failure;
  show(undefined, causeOf(error));
} finally {
  log.flush();
  rmSync(scratch, { recursive: true, force: true });
}
