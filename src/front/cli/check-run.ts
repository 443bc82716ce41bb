import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Finding } from "../../core/check/finding.js";
import { EXIT, TyposError } from "../../core/errors.js";
import { counted } from "../../core/text/counted.js";
import type { FileTask } from "../../stages/files/project.js";
import type { PathFailure, Selected } from "../../stages/files/walk.js";
import { FORMATS, type FormatName } from "../../stages/report/formats.js";
import type { Output } from "../../stages/report/output.js";
import type { Format, Reporter } from "../../stages/report/reporter.js";
import { summary } from "../../stages/report/summary.js";
import { printable } from "../../stages/report/terminal.js";
import type { FileResult } from "../../stages/run/batch-queue.js";
import type { RunOptions } from "../../stages/run/check-file.js";
import { Session } from "../../stages/run/session.js";
import { displayPath, realPrefix, systemPath } from "../../system/paths.js";
import { trackedFileCount } from "../../system/repository.js";
import { misuse } from "./arguments.js";
import { EnginePace } from "./engine-pace.js";
import type { Invocation } from "./invocation.js";

/** With one of these, a walk leaves out text that a plain run checks. */
const NARROWING_FLAGS = ["exclude", "no-check-files", "no-check-filenames"] as const;

function formatOf({ args }: Invocation): Format {
  const name = (args.value("format") ?? "long") as FormatName;
  const format: Format = FORMATS[name];
  for (const flag of ["summary", "show-skipped"] as const) {
    if (args.has(flag) && !format.showsExcused) throw misuse(`'--${flag}' cannot be used with '--format ${name}'`);
  }
  return args.has("summary") && name !== "silent" ? summary(name === "json") : format;
}

export interface CheckRunOptions extends RunOptions {
  /** The run fixes, so each finding that it leaves is reported with its reason. */
  readonly showsReasons?: boolean;
}

/** What every mode that looks for typos shares: the check, the report, the counts and the closing warnings. */
export class CheckRun {
  readonly session: Session;
  checkedFiles = 0;
  reportedFindings = 0;
  reportedFiles = 0;
  private readonly reporter: Reporter;
  private readonly pace = new EnginePace();
  private readonly usedAllowances = new Set<string>();
  /** The keys and prefixes of what could not be listed or read. */
  private readonly failedKeys: string[] = [];
  private walkedPrefixes: readonly string[] | undefined;

  constructor(
    private readonly invocation: Invocation,
    private readonly output: Output,
    { showsReasons = false, ...extra }: CheckRunOptions = {},
  ) {
    const { args, console, project, paths, changedFiles } = invocation;
    const format = formatOf(invocation);
    const warn = (message: string): void => console.warn(message);
    this.reporter = format.create(output, { paint: console.painterFor(output), showsReasons, warn });
    this.session = new Session(project, {
      excerpts: format.needsExcerpts,
      keepExcused: args.has("show-skipped"),
      trackAllowances: args.has("report-unused"),
      threads: Number(args.value("threads") ?? 0),
      expectedFiles: !changedFiles && paths.includes(".") ? trackedFileCount(project.cwdPrefix) : 0,
      updatesBaseline: args.has("update-baseline"),
      isWanted: changedFiles && ((task, finding) => changedFiles.isNew(task, finding)),
      onWarning: warn,
      onCoresBusy: () => this.pace.noteBusyCores(),
      onProgress: () => this.pace.noteProgress(),
      ...extra,
    });
  }

  /** Checks the selection, reports what went wrong or was skipped, and hands each file's result on. */
  async check(selection: Iterable<Selected>, onResult: (result: FileResult) => void): Promise<void> {
    const { console } = this.invocation;
    for await (const results of this.session.checkAll(selection)) {
      for (const result of results) {
        if ("error" in result) {
          this.failPath(result);
          continue;
        }
        const { task, skipped, failure, usedAllowances } = result;
        // A report that is redirected into the checked tree spells every typo.
        if (result.findings.length > 0 && task.walked && console.out.goesTo(systemPath(task.key))) continue;
        onResult(result);
        if (failure) this.failPath({ path: task.path, key: task.key, error: new TyposError(failure) });
        else if (!skipped && !task.isFolder) this.checkedFiles++;
        if (skipped) {
          this.reporter.skipped?.(task, skipped);
          console.detail(`${printable(task.path)}: skipped (${skipped})`);
        }
        for (const key of usedAllowances ?? []) this.usedAllowances.add(key);
      }
      this.output.flush();
      this.pace.noteProgress(this.reportedFindings);
      console.progress(() => `Checked ${counted(this.checkedFiles, "file")}…`);
    }
    this.pace.restore();
    console.clearProgress();
  }

  report(task: FileTask, findings: readonly Finding[]): void {
    if (findings.length === 0) return;
    const count = findings.reduce((sum, finding) => sum + (finding.excusedBy ? 0 : 1), 0);
    if (count > 0) {
      this.reportedFindings += count;
      this.reportedFiles++;
      if (!this.invocation.args.has("no-fail")) this.invocation.console.earn(EXIT.findings);
    }
    this.reporter.findings(task, findings);
  }

  fail(path: string, message: string): void {
    this.output.flush();
    this.invocation.console.error(`${printable(path)}: ${message}`);
    this.reporter.failure?.(path, message);
  }

  /** Ends the report, and warns of what the config and the baselines hold in vain. */
  finish(): void {
    const { args, console } = this.invocation;
    this.reporter.finish?.();
    this.output.flush();
    if (!args.has("update-baseline")) {
      for (const warning of this.session.baselines.staleWarnings(this.abandonmentTest())) console.warn(warning);
    }
    if (args.has("report-unused")) this.reportUnused();
  }

  /** Tells whether a file that this run did not meet is gone or excluded, as opposed to outside the run. */
  abandonmentTest(): (key: string) => boolean {
    const { args, project } = this.invocation;
    return (key) => {
      if (!this.walks(key)) return false;
      if (this.failedKeys.some((failed) => key.startsWith(failed))) return false;
      // A file that is still there, but hidden or left out by a flag, may be checked by another call.
      return !existsSync(systemPath(key)) || (!args.has("exclude") && project.isExcluded(key, false));
    };
  }

  private failPath({ path, key, error }: PathFailure): void {
    if (key) this.failedKeys.push(key);
    if (error.exitCode === EXIT.failure) {
      this.fail(path, error.message);
      return;
    }
    this.invocation.console.error(error.message, error.exitCode);
    this.reporter.failure?.(path, error.message, true);
  }

  /** Whether the run walks a folder around this key or prefix. */
  private walks(key: string): boolean {
    const { project, paths, changedFiles } = this.invocation;
    this.walkedPrefixes ??= paths
      .map((path) => resolve(project.cwd, path))
      .filter(isFolder)
      .map(realPrefix);
    return !changedFiles && this.walkedPrefixes.some((prefix) => key.startsWith(prefix));
  }

  /** An entry is unused only if none of the files under its config needs it, so the run must have met them all. */
  private reportUnused(): void {
    const { args, project, console } = this.invocation;
    const isNarrowed = NARROWING_FLAGS.some((flag) => args.has(flag));
    const isCovered = (anchor: string): boolean =>
      !isNarrowed && this.walks(anchor) && !this.failedKeys.some((key) => key.startsWith(anchor));
    const [unused, unjudged] = [new Set<string>(), new Set<string>()];
    const uncovered = new Set<string>();
    for (const { anchor, allowances } of project.loader.layers) {
      for (const { key, place, text } of allowances) {
        if (this.usedAllowances.has(key)) continue;
        (isCovered(anchor) ? unused : unjudged).add(`${place()}: \`${text}\` is unused`);
        if (!isCovered(anchor)) uncovered.add(displayPath(anchor, project.cwd));
      }
    }
    for (const line of unused) if (!unjudged.has(line)) console.warn(line);
    if (unjudged.size === 0) return;
    const folders = [...uncovered].map((folder) => `\`${folder}\``).join(" and ");
    console.warn(
      `--report-unused leaves out ${counted(unjudged.size, "allowance")} that other files may need; run it on all of ${folders}`,
    );
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
