import type { Finding } from "../../core/check/finding.js";
import { Baselines } from "../baseline/baselines.js";
import type { FileTask, Project } from "../files/project.js";
import type { Selected } from "../files/walk.js";
import { applyScopes } from "../scopes/apply.js";
import type { FileResult, Result } from "./batch-queue.js";
import { checkFile } from "./check-file.js";
import { checkerOnNode } from "./node-checker.js";
import { checkFiles, type ScheduleOptions } from "./scheduler.js";

export interface SessionOptions extends ScheduleOptions {
  readonly updatesBaseline?: boolean;
  /** Narrows the findings down, as `--since` does. */
  readonly isWanted?: (task: FileTask, finding: Finding) => boolean;
}

/** Checks files under one project, then applies scopes and baselines. Every front end gets its findings here. */
export class Session {
  readonly baselines: Baselines;
  private readonly checker = checkerOnNode();
  private readonly warned = new Set<string>();

  constructor(
    project: Project,
    private readonly options: SessionOptions,
  ) {
    this.baselines = new Baselines(project.cwd, options.updatesBaseline);
  }

  /** A result for every selected file, and for a folder with something to say, in order, a few at a time. */
  async *checkAll(selection: Iterable<Selected>): AsyncGenerator<Result[]> {
    for await (const results of checkFiles(selection, this.checker, this.options)) {
      for (const [index, result] of results.entries()) {
        if ("error" in result || (result.findings.length === 0 && result.task.baseline === undefined)) continue;
        results[index] = await this.refine(result);
      }
      yield results.filter(
        (result) =>
          "error" in result || !result.task.isFolder || result.findings.length > 0 || result.usedAllowances?.length,
      );
    }
  }

  /** One file, on this thread. An editor gives its buffer as the task's `source`. */
  checkOne(task: FileTask): Promise<FileResult> {
    return this.refine({ task, findings: [], ...checkFile(this.checker, task, this.options) });
  }

  /** Frees what the collector cannot. */
  close(): void {
    this.checker.forgetPolicies();
  }

  private async refine({ text, ...result }: FileResult): Promise<FileResult> {
    const { task, findings, failure } = result;
    const { keepExcused, isWanted } = this.options;
    if (findings.length > 0 && task.policy.scopes.length > 0) {
      await applyScopes(findings, text, task, (message) => this.warnOnce(message));
    }
    this.baselines.excuseKnown(task, findings, failure === undefined);
    const kept = findings.filter(
      (finding) => (keepExcused || !finding.excusedBy) && (isWanted?.(task, finding) ?? true),
    );
    return { ...result, findings: kept };
  }

  private warnOnce(message: string): void {
    if (!this.warned.has(message)) this.options.onWarning(message);
    this.warned.add(message);
  }
}
