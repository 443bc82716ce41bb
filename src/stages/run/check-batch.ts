import type { Checker } from "../../core/check/checker.js";
import { type CheckedFile, checkFile, type Outcome, type RunOptions } from "./check-file.js";

/** What came of one turn at a batch. */
export interface Turn {
  /** How many of its files were checked, from the first on. */
  readonly count: number;
  /** By index in the batch; clean files are left out. */
  readonly outcomes: ReadonlyMap<number, Outcome>;
}

/** Dear files lie side by side, as translations do, and one batch of them can be most of a run. */
const TURN_MS = 10;

/** Checks files until a turn's time is over, so that the rest can be shared out. The first is always checked. */
export function checkBatch(checker: Checker, files: readonly CheckedFile[], options: RunOptions): Turn {
  const outcomes = new Map<number, Outcome>();
  const endsAt = Date.now() + TURN_MS;
  let count = 0;
  for (; count < files.length && (count === 0 || Date.now() < endsAt); count++) {
    const outcome = checkFile(checker, files[count] as CheckedFile, options);
    if (outcome) outcomes.set(count, outcome);
  }
  return { count, outcomes };
}
