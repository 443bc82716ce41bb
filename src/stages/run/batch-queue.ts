import type { FileTask } from "../files/project.js";
import type { PathFailure, Selected } from "../files/walk.js";
import type { Turn } from "./check-batch.js";
import type { Outcome } from "./check-file.js";

export interface FileResult extends Outcome {
  readonly task: FileTask;
}

export type Result = FileResult | PathFailure;

export interface Batch {
  readonly tasks: readonly FileTask[];
  /** The failure that ended the batch, to report after it. */
  readonly failure?: PathFailure;
  /** `local` is for the main thread alone. */
  state: "waiting" | "local" | "sent" | "done";
  readonly outcomes?: Turn["outcomes"];
}

const MAX_BATCH_FILES = 64;
/** Bounds the results that wait for an earlier batch or for a slow reader. */
const MAX_OPEN_BATCHES = 128;

function openBatch(tasks: readonly FileTask[], failure?: PathFailure): Batch {
  const isLocal = tasks.length === 0 || tasks.some((task) => task.source !== undefined);
  return { tasks, failure, state: isLocal ? "local" : "waiting", outcomes: undefined };
}

/** Cuts a selection into batches, and gives their results back in its order. */
export class BatchQueue {
  fileCount = 0;
  private readonly open: Batch[] = [];
  private isExhausted = false;

  /** The first batches are small, so that a few large files are spread over the threads too. */
  constructor(
    private readonly selection: Iterator<Selected>,
    private readonly firstBatchFiles: number,
  ) {}

  get isEmpty(): boolean {
    return this.open.length === 0;
  }

  /** Those that any thread may check. */
  waiting(): Batch[] {
    return this.open.filter(({ state }) => state === "waiting");
  }

  firstForMainThread(): Batch | undefined {
    return this.open.find(({ state }) => state === "waiting" || state === "local");
  }

  /** False if the selection has ended, or enough batches are open. */
  addBatch(): boolean {
    if (this.isExhausted || this.open.length >= MAX_OPEN_BATCHES) return false;
    const size = Math.min(MAX_BATCH_FILES, this.firstBatchFiles + (this.fileCount >> 3));
    const tasks: FileTask[] = [];
    let failure: PathFailure | undefined;
    while (tasks.length < size && !failure && !this.isExhausted) {
      const next = this.selection.next();
      if (next.done) this.isExhausted = true;
      else if ("error" in next.value) failure = next.value;
      else tasks.push(next.value);
    }
    this.fileCount += tasks.length;
    this.open.push(openBatch(tasks, failure));
    return true;
  }

  /** The files that the turn did not reach wait again, in two halves. */
  settle(batch: Batch, { count, outcomes }: Turn): void {
    const { tasks, failure } = batch;
    const index = this.open.indexOf(batch);
    if (count === tasks.length) {
      this.open[index] = { tasks, failure, state: "done", outcomes };
      return;
    }
    const middle = (count + tasks.length) >> 1;
    const checked: Batch = { tasks: tasks.slice(0, count), failure: undefined, state: "done", outcomes };
    const firstHalf = middle > count ? [openBatch(tasks.slice(count, middle))] : [];
    this.open.splice(index, 1, checked, ...firstHalf, openBatch(tasks.slice(middle), failure));
  }

  takeFinished(): Result[] {
    const results: Result[] = [];
    for (let batch = this.open[0]; batch?.outcomes; batch = this.open[0]) {
      this.open.shift();
      const { tasks, outcomes, failure } = batch;
      for (let index = 0; index < tasks.length; index++) {
        const task = tasks[index] as FileTask;
        const outcome = outcomes.get(index);
        results.push(outcome ? { task, ...outcome } : { task, findings: [] });
      }
      if (failure) results.push(failure);
    }
    return results;
  }
}
