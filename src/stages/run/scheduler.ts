import { availableParallelism } from "node:os";
import type { Checker } from "../../core/check/checker.js";
import { causeOf } from "../../core/errors.js";
import { lazy } from "../../core/lazy.js";
import { isAddressSpaceLimited } from "../../system/address-space.js";
import { assetPath } from "../../system/assets.js";
import { canOpen } from "../../system/read.js";
import type { FileTask } from "../files/project.js";
import type { PathFailure, Selected } from "../files/walk.js";
import { checkFile, type Outcome, type RunOptions } from "./check-file.js";
import { HelperThread, type ThreadListener } from "./helper-thread.js";
import { type BatchReply, claim, type Outcomes, offer } from "./protocol.js";

export interface FileResult extends Outcome {
  readonly task: FileTask;
}

export type Result = FileResult | PathFailure;

export interface ScheduleOptions extends RunOptions {
  /** The main thread included; 0 or absent for one for each core. */
  readonly threads?: number;
  readonly onWarning: (message: string) => void;
  /** A guess at how many files the selection holds, by which a worker can start before the walk. */
  readonly expectedFiles?: number;
  /** Called with each answer of a worker, once there is a thread at work for every core. */
  readonly onCoresBusy?: () => void;
  readonly workerScript?: string;
}

interface Batch {
  readonly id: number;
  readonly tasks: readonly FileTask[];
  /** The failure that ended the batch, to report after it. */
  readonly failure?: PathFailure;
  /** `local` is for the main thread alone. */
  state: "waiting" | "local" | "sent" | "taken";
  outcomes?: Outcomes;
}

const MAX_BATCH_FILES = 64;
const FIRST_BATCH_FILES_OF_LARGE_RUN = 12;
/** Bounds the results that wait for an earlier batch or for a slow reader. */
const MAX_OPEN_BATCHES = 128;
/** Enough to keep a worker busy while the main thread checks a batch of its own. */
const BATCHES_PER_WORKER = 6;
/** Beyond this the walk cannot feed them, and each costs some 20 MB. */
const MAX_DEFAULT_THREADS = 8;
/** A worker starts with cold code, so it gains nothing in a run that is shorter than this, or has fewer files. */
const MS_WORTH_A_WORKER = 100;
const FILES_WORTH_A_WORKER = 500;
/** It takes about this long to start, and a further one is added each time that the run has lasted as long again. */
const WORKER_START_MS = 25;
/** So few batches are checked without a turn of the event loop between them: two, of which the last may be empty. */
const QUICK_BATCHES = 2;
/** A worker's event loop holds several, and under a low limit they would be missed for reading files. */
const DESCRIPTORS_PER_WORKER = 10;

/** Hands batches of files to workers, checks the rest itself, and gives the results back in order. */
class Scheduler implements ThreadListener {
  private readonly open: Batch[] = [];
  private readonly helpers: HelperThread[] = [];
  private readonly claims = new Int32Array(new SharedArrayBuffer(4 * MAX_OPEN_BATCHES));
  private readonly cores = lazy(() => availableParallelism());
  private maxHelpers: number | undefined;
  private readonly startedAt = Date.now();
  private batchCount = 0;
  private fileCount = 0;
  private isExhausted = false;
  private wake: (() => void) | undefined;

  constructor(
    private readonly selection: Iterator<Selected>,
    private readonly checker: Checker,
    private readonly options: ScheduleOptions,
  ) {}

  async *run(): AsyncGenerator<Result[]> {
    try {
      if (this.isExpectedLarge) this.addHelper();
      for (this.lookAhead(); this.open.length > 0; this.lookAhead()) {
        this.feedHelpers();
        const didWork = this.checkOneBatch();
        const finished = this.takeFinished();
        if (finished.length > 0) yield finished;
        if (!didWork && finished.length === 0 && this.open.length > 0) await this.waitForHelpers();
        else if (this.open.length > 0 && this.batchCount > QUICK_BATCHES)
          await new Promise((resolve) => setImmediate(resolve));
      }
    } finally {
      for (const helper of this.helpers) helper.stop();
    }
  }

  onReply({ id, outcomes }: BatchReply): void {
    const batch = this.open.find((each) => each.id === id);
    if (batch && outcomes) batch.outcomes = outcomes;
    if (this.helpers.length + 1 >= this.cores() && this.helpers.every(({ hasStarted }) => hasStarted))
      this.options.onCoresBusy?.();
    this.wake?.();
  }

  onDeath(cause: string, unanswered: readonly number[]): void {
    this.options.onWarning(`a worker thread stopped (${cause}); the main thread checks its files`);
    this.maxHelpers = 0;
    for (const batch of this.open) if (batch.state === "sent" && unanswered.includes(batch.id)) batch.state = "local";
    this.wake?.();
  }

  private get isExpectedLarge(): boolean {
    return (this.options.expectedFiles ?? 0) >= FILES_WORTH_A_WORKER;
  }

  private lookAhead(): void {
    const wanted = Math.max(64, 2 * BATCHES_PER_WORKER * this.helpers.length);
    let unfinished = this.open.filter((batch) => !batch.outcomes).length;
    while (!this.isExhausted && unfinished++ < wanted && this.open.length < MAX_OPEN_BATCHES) {
      this.open.push(this.nextBatch());
      // The first worker starts while the walk goes on.
      if (this.helpers.length === 0) this.addHelperIfWorthIt();
    }
  }

  /** The first batches are small, so that a few large files are spread over the threads too. */
  private nextBatch(): Batch {
    const size = Math.min(
      MAX_BATCH_FILES,
      (this.isExpectedLarge ? FIRST_BATCH_FILES_OF_LARGE_RUN : 1) + (this.fileCount >> 3),
    );
    const tasks: FileTask[] = [];
    let failure: PathFailure | undefined;
    while (tasks.length < size && !failure && !this.isExhausted) {
      const next = this.selection.next();
      if (next.done) this.isExhausted = true;
      else if ("error" in next.value) failure = next.value;
      else tasks.push(next.value);
    }
    this.fileCount += tasks.length;
    const isLocal = tasks.length === 0 || tasks.some((task) => task.source !== undefined);
    return { id: ++this.batchCount, tasks, failure, state: isLocal ? "local" : "waiting" };
  }

  private addHelperIfWorthIt(): void {
    const count = this.helpers.length + 1;
    const isLong = Date.now() - this.startedAt >= MS_WORTH_A_WORKER + WORKER_START_MS * this.helpers.length;
    const isLarge = isLong || this.fileCount >= FILES_WORTH_A_WORKER * count;
    if (isLarge && this.open.filter((batch) => batch.state === "waiting").length >= 2) this.addHelper();
  }

  private addHelper(): void {
    const count = this.helpers.length + 1;
    const { threads, workerScript, excerpts, keepExcused, stamps, trackAllowances } = this.options;
    this.maxHelpers ??= Math.min(threads || Math.min(this.cores(), MAX_DEFAULT_THREADS), 64) - 1;
    if (count > this.maxHelpers) return;
    if (isAddressSpaceLimited() || !canOpen(DESCRIPTORS_PER_WORKER * count)) {
      this.maxHelpers = 0;
      return;
    }
    const setup = { options: { excerpts, keepExcused, stamps, trackAllowances }, claims: this.claims };
    try {
      this.helpers.push(new HelperThread(workerScript ?? assetPath("worker.cjs"), setup, this));
    } catch (error) {
      this.onDeath(causeOf(error), []);
    }
  }

  private feedHelpers(): void {
    this.addHelperIfWorthIt();
    for (const helper of this.helpers) {
      while (helper.isAlive && helper.unanswered.size < BATCHES_PER_WORKER) {
        const batch = this.open.find((each) => each.state === "waiting");
        if (!batch) return;
        batch.state = "sent";
        offer(this.claims, batch.id);
        helper.send(batch.id, batch.tasks);
      }
    }
  }

  /** False if all that is left is in the hands of workers. */
  private checkOneBatch(): boolean {
    const batch =
      this.open.find(({ state }) => state === "waiting" || state === "local") ??
      this.open.findLast(({ state, id }) => state === "sent" && claim(this.claims, id));
    if (!batch) return false;
    batch.state = "taken";
    const outcomes: Outcomes = new Map();
    for (const [index, task] of batch.tasks.entries()) {
      const outcome = checkFile(this.checker, task, this.options);
      if (outcome) outcomes.set(index, outcome);
    }
    batch.outcomes = outcomes;
    return true;
  }

  private takeFinished(): Result[] {
    const results: Result[] = [];
    for (let batch = this.open[0]; batch?.outcomes; batch = this.open[0]) {
      this.open.shift();
      for (const [index, task] of batch.tasks.entries()) {
        const outcome = batch.outcomes.get(index);
        results.push(outcome ? { task, ...outcome } : { task, findings: [] });
      }
      if (batch.failure) results.push(batch.failure);
    }
    return results;
  }

  private async waitForHelpers(): Promise<void> {
    for (const helper of this.helpers) helper.setAwaited(true);
    await new Promise<void>((resolve) => {
      this.wake = resolve;
    });
    for (const helper of this.helpers) helper.setAwaited(false);
  }
}

/** A result for every selected path, in the selection's order, a few at a time. */
export function checkFiles(
  selection: Iterable<Selected>,
  checker: Checker,
  options: ScheduleOptions,
): AsyncGenerator<Result[]> {
  return new Scheduler(selection[Symbol.iterator](), checker, options).run();
}
