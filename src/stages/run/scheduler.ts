import { availableParallelism } from "node:os";
import type { Checker } from "../../core/check/checker.js";
import { causeOf } from "../../core/errors.js";
import { lazy } from "../../core/lazy.js";
import { assetPath } from "../../system/assets.js";
import { canLendDictionary } from "../../system/built-in-dictionary.js";
import { canOpen } from "../../system/read.js";
import type { Selected } from "../files/walk.js";
import { type Batch, BatchQueue, type Result } from "./batch-queue.js";
import { checkBatch, type Turn } from "./check-batch.js";
import type { RunOptions } from "./check-file.js";
import { BATCHES_PER_WORKER, HelperThread, type ThreadListener } from "./helper-thread.js";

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

const FIRST_BATCH_FILES_OF_LARGE_RUN = 12;
/** Beyond this the walk cannot feed them, and each costs some 15 MB. */
const MAX_DEFAULT_THREADS = 8;
/** The kernel's memory has rooms for no more. */
const MAX_THREADS = 64;
/** A worker starts with cold code, so it gains nothing in a run that is shorter than this, or has fewer files. */
const MS_WORTH_A_WORKER = 100;
const FILES_WORTH_A_WORKER = 500;
/** It takes about this long to start, and a further one is added each time that the run has lasted as long again. */
const WORKER_START_MS = 25;
/** Enough for a worker's first moments. */
const BATCHES_AHEAD_OF_START = 6;
/** So few turns are taken without one of the event loop between them: two, of which the last may have no files. */
const QUICK_TURNS = 2;
/** A worker's event loop holds several, and under a low limit they would be missed for reading files. */
const DESCRIPTORS_PER_WORKER = 10;

/** Hands batches of files to workers, and checks the rest itself. */
class Scheduler implements ThreadListener {
  private readonly queue: BatchQueue;
  private readonly helpers: HelperThread[] = [];
  private readonly cores = lazy(() => availableParallelism());
  private maxHelpers: number | undefined;
  private readonly startedAt = Date.now();
  private wake: (() => void) | undefined;

  constructor(
    selection: Iterator<Selected>,
    private readonly checker: Checker,
    private readonly options: ScheduleOptions,
  ) {
    this.queue = new BatchQueue(selection, this.isExpectedLarge ? FIRST_BATCH_FILES_OF_LARGE_RUN : 1);
  }

  async *run(): AsyncGenerator<Result[]> {
    const { queue } = this;
    try {
      if (this.isExpectedLarge) this.addHelper();
      this.lookAhead();
      for (let turns = 1; !queue.isEmpty; turns++) {
        this.feedHelpers();
        const didWork = this.takeTurn();
        const finished = queue.takeFinished();
        if (finished.length > 0) yield finished;
        this.lookAhead();
        if (queue.isEmpty) break;
        if (!didWork && finished.length === 0) await this.waitForHelpers();
        else if (turns >= QUICK_TURNS) await new Promise((resolve) => setImmediate(resolve));
      }
    } finally {
      for (const helper of this.helpers) helper.stop();
    }
  }

  onChecked(batch: Batch, turn: Turn): void {
    this.queue.settle(batch, turn);
  }

  onReply(): void {
    if (this.fillsCores && this.helpers.every(({ hasStarted }) => hasStarted)) this.options.onCoresBusy?.();
    this.wake?.();
  }

  onDeath(cause: string, unanswered: readonly Batch[]): void {
    this.options.onWarning(`a worker thread stopped (${cause}); the main thread checks its files`);
    this.maxHelpers = 0;
    for (const batch of unanswered) batch.state = "local";
    this.wake?.();
  }

  private get isExpectedLarge(): boolean {
    return (this.options.expectedFiles ?? 0) >= FILES_WORTH_A_WORKER;
  }

  private lookAhead(): void {
    // Workers start, and get to work, while the walk goes on.
    while (this.mayWalkOn && this.queue.addBatch()) this.feedHelpers();
  }

  /**
   * A long walk makes its few functions hot, and the optimizer, which cannot be held back while a worker starts, would
   * then take that worker's core.
   */
  private get mayWalkOn(): boolean {
    const isStarting = this.helpers.some(({ isAlive, hasStarted }) => isAlive && !hasStarted);
    return !isStarting || !this.fillsCores || this.queue.waiting().length < BATCHES_AHEAD_OF_START;
  }

  private get fillsCores(): boolean {
    return this.helpers.length + 1 >= this.cores();
  }

  private addHelperIfWorthIt(): void {
    const count = this.helpers.length + 1;
    if (count > (this.maxHelpers ?? count)) return;
    const isLong = Date.now() - this.startedAt >= MS_WORTH_A_WORKER + WORKER_START_MS * this.helpers.length;
    const isLarge = isLong || this.queue.fileCount >= FILES_WORTH_A_WORKER * count;
    if (isLarge && this.queue.waiting().length >= 2) this.addHelper();
  }

  private addHelper(): void {
    const count = this.helpers.length + 1;
    const { threads, workerScript, excerpts, keepExcused, stamps, trackAllowances } = this.options;
    this.maxHelpers ??= Math.min(threads || Math.min(this.cores(), MAX_DEFAULT_THREADS), MAX_THREADS) - 1;
    if (count > this.maxHelpers) return;
    if (!canLendDictionary() || !canOpen(DESCRIPTORS_PER_WORKER * count)) {
      this.maxHelpers = 0;
      return;
    }
    const options = { excerpts, keepExcused, stamps, trackAllowances };
    try {
      this.helpers.push(new HelperThread(workerScript ?? assetPath("worker.cjs"), options, this));
    } catch (error) {
      this.onDeath(causeOf(error), []);
    }
  }

  /** No worker holds more than is left for the others, so that all end at about the same time. */
  private feedHelpers(): void {
    this.addHelperIfWorthIt();
    const helpers = this.helpers.filter(({ isAlive }) => isAlive);
    const waiting = helpers.length > 0 ? this.queue.waiting() : [];
    for (let load = 0; load < BATCHES_PER_WORKER; load++) {
      for (const helper of helpers) {
        // The last is for this thread.
        if (helper.load === load && load + 1 < waiting.length) helper.send(waiting.shift() as Batch);
      }
    }
  }

  /** False if all that is left is under way in workers. */
  private takeTurn(): boolean {
    const batch = this.queue.firstForMainThread() ?? this.takeBatchBack();
    if (batch) this.queue.settle(batch, checkBatch(this.checker, batch.tasks, this.options));
    return batch !== undefined;
  }

  private takeBatchBack(): Batch | undefined {
    for (const helper of this.helpers.toSorted((a, b) => b.load - a.load)) {
      const batch = helper.takeBack();
      if (batch) return batch;
    }
    return undefined;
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
