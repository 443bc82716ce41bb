import { fstatSync } from "node:fs";
import type { Checker, Subject, TextResult } from "../../core/check/checker.js";
import type { CheckOptions } from "../../core/check/text-scan.js";
import { DictionaryError } from "../../core/dictionary/container.js";
import { causeOf } from "../../core/errors.js";
import { type Stamp, stampOf, withReader } from "../../system/read.js";
import type { FileTask } from "../files/project.js";

/** Plain data, for any thread, but for `onProgress`, which only the main thread has. */
export interface RunOptions extends Pick<CheckOptions, "excerpts" | "keepExcused" | "onProgress"> {
  /** Note each file's `Stamp` before reading it, so that it can be fixed. */
  readonly stamps?: boolean;
  readonly trackAllowances?: boolean;
}

export type CheckedFile = Subject & Pick<FileTask, "key" | "source"> & Partial<Pick<FileTask, "baseline">>;

/** What a check of one file gave. The findings in its name come first. */
export interface Outcome extends TextResult {
  readonly stamp?: Stamp;
  readonly usedAllowances?: readonly string[];
  /** Why what the file holds could not be checked. */
  readonly failure?: string;
}

const NOTHING: TextResult = { findings: [] };

function optionsFor({ baseline }: CheckedFile, run: RunOptions, used: Set<string> | undefined): CheckOptions {
  if (baseline === undefined && !used) return run;
  const { keepExcused, onProgress } = run;
  // A baseline knows a finding by the text around it.
  const excerpts = run.excerpts || baseline !== undefined;
  return { excerpts, keepExcused, onProgress, onAllowanceUsed: used && ((key) => used.add(key)) };
}

/** Undefined for a clean file of which there is nothing more to say. */
export function checkFile(checker: Checker, task: CheckedFile, run: RunOptions): Outcome | undefined {
  const used = run.trackAllowances ? new Set<string>() : undefined;
  const options = optionsFor(task, run, used);
  const inName = checker.checkName(task, options);
  let stamp: Stamp | undefined;
  let result = NOTHING;
  try {
    if (task.policy.checkFile) {
      result = withReader(task, (read, descriptor) => {
        if (run.stamps && descriptor !== undefined) stamp = stampOf(fstatSync(descriptor));
        return checker.checkStream(read, task, options);
      });
    }
  } catch (error) {
    if (error instanceof DictionaryError) throw error;
    return { findings: inName, failure: causeOf(error) };
  }
  const { findings, skipped, text } = result;
  if (inName.length + findings.length === 0 && !skipped && !used?.size) return undefined;
  return { findings: inName.concat(findings), skipped, text, stamp, usedAllowances: used && [...used] };
}
