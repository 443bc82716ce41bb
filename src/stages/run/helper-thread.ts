import { SHARE_ENV, Worker } from "node:worker_threads";
import type { Policy } from "../../core/check/policy.js";
import { causeOf } from "../../core/errors.js";
import { lendDictionary, returnDictionary } from "../../system/built-in-dictionary.js";
import type { FileTask } from "../files/project.js";
import type { Batch } from "./batch-queue.js";
import type { Turn } from "./check-batch.js";
import type { RunOptions } from "./check-file.js";
import { type BatchReply, type BatchRequest, claim, type FileGroup, offer, type WorkerSetup } from "./protocol.js";

export interface ThreadListener {
  onChecked(batch: Batch, turn: Turn): void;
  /** Called after each message. */
  onReply(): void;
  /** The worker is gone, and will not answer for these batches. */
  onDeath(cause: string, unanswered: readonly Batch[]): void;
}

/** Enough to keep a worker busy while the main thread checks a large file. */
export const BATCHES_PER_WORKER = 16;

const WORKER_OPTIONS = {
  // The flags of a program that embeds us are not meant for this script.
  execArgv: [],
  // It prints nothing, and to pipe its output Node would load and open our own streams.
  stdout: true,
  stderr: true,
  trackUnmanagedFds: false,
};

/** The main thread's handle on one worker. */
export class HelperThread {
  isAlive = true;
  hasStarted = false;
  private readonly worker: Worker;
  private readonly claims = new Int32Array(new SharedArrayBuffer(4 * BATCHES_PER_WORKER));
  /** Those that were sent, and are neither answered nor taken back, by their ids. */
  private readonly held = new Map<number, Batch>();
  private lastSentId = 0;
  private lastAnsweredId = 0;
  private readonly policyIds = new Map<Policy, number>();

  constructor(script: string, options: RunOptions, listener: ThreadListener) {
    const dictionary = lendDictionary();
    const workerData: WorkerSetup = { options, claims: this.claims, dictionary };
    this.worker = new Worker(script, { ...WORKER_OPTIONS, workerData, env: SHARE_ENV });
    const die = (cause: string): void => {
      if (!this.isAlive) return;
      this.isAlive = false;
      const unanswered = [...this.held.values()];
      this.held.clear();
      listener.onDeath(cause, unanswered);
    };
    this.worker.on("message", ({ id, turn }: BatchReply) => {
      const batch = this.held.get(id);
      this.hasStarted = true;
      this.lastAnsweredId = id;
      this.held.delete(id);
      if (batch && turn) listener.onChecked(batch, turn);
      listener.onReply();
    });
    this.worker.on("error", (error) => die(causeOf(error)));
    this.worker.on("exit", (code) => {
      returnDictionary(dictionary);
      die(`exit code ${code}`);
    });
    this.worker.unref();
  }

  /** How many requests it has yet to answer, which must stay within `BATCHES_PER_WORKER`. */
  get load(): number {
    return this.lastSentId - this.lastAnsweredId;
  }

  send(batch: Batch): void {
    const id = ++this.lastSentId;
    batch.state = "sent";
    this.held.set(id, batch);
    offer(this.claims, id);
    this.worker.postMessage(this.requestFor(id, batch.tasks));
  }

  /** The last batch that it has not begun, which it then never will. */
  takeBack(): Batch | undefined {
    const [id, batch] = [...this.held].at(-1) ?? [];
    if (id === undefined || !claim(this.claims, id)) return undefined;
    this.held.delete(id);
    return batch;
  }

  /** A worker keeps the process alive only while it is waited for, so an abandoned run cannot hang a program. */
  setAwaited(isAwaited: boolean): void {
    if (isAwaited) this.worker.ref();
    else this.worker.unref();
  }

  stop(): void {
    this.isAlive = false;
    void this.worker.terminate();
  }

  private requestFor(id: number, tasks: readonly FileTask[]): BatchRequest {
    const newPolicies: Policy[] = [];
    const groups: FileGroup[] = [];
    for (const { key, file, policy, baseline, walked = false } of tasks) {
      const policyId = this.policyIds.get(policy) ?? this.policyIds.size;
      if (policyId === this.policyIds.size) {
        this.policyIds.set(policy, policyId);
        newPolicies.push(policy);
      }
      const rootLength = key.length - file.path.length;
      let group = groups.at(-1);
      if (
        group?.policyId !== policyId ||
        group.rootLength !== rootLength ||
        group.walked !== walked ||
        group.baseline !== baseline
      ) {
        group = { policyId, rootLength, walked, baseline, files: "" };
        groups.push(group);
      }
      group.files += `${key}\0${file.type ?? ""}\0`;
    }
    return { id, newPolicies, groups };
  }
}
