import { SHARE_ENV, Worker } from "node:worker_threads";
import type { Policy } from "../../core/check/policy.js";
import { causeOf } from "../../core/errors.js";
import { lendDictionary, takeBack } from "../../system/built-in-dictionary.js";
import type { FileTask } from "../files/project.js";
import type { BatchReply, BatchRequest, FileGroup, WorkerSetup } from "./protocol.js";

export interface ThreadListener {
  onReply(reply: BatchReply): void;
  /** The worker is gone, and will not answer for these batches. */
  onDeath(cause: string, unanswered: readonly number[]): void;
}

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
  readonly unanswered = new Set<number>();
  private readonly worker: Worker;
  private readonly policyIds = new Map<Policy, number>();

  constructor(script: string, setup: Omit<WorkerSetup, "dictionary">, listener: ThreadListener) {
    const dictionary = lendDictionary();
    const workerData: WorkerSetup = { ...setup, dictionary };
    this.worker = new Worker(script, { ...WORKER_OPTIONS, workerData, env: SHARE_ENV });
    const die = (cause: string): void => {
      if (!this.isAlive) return;
      this.isAlive = false;
      listener.onDeath(cause, [...this.unanswered]);
    };
    this.worker.on("message", (reply: BatchReply) => {
      this.hasStarted = true;
      this.unanswered.delete(reply.id);
      listener.onReply(reply);
    });
    this.worker.on("error", (error) => die(causeOf(error)));
    this.worker.on("exit", (code) => {
      takeBack(dictionary);
      die(`exit code ${code}`);
    });
    this.worker.unref();
  }

  send(id: number, tasks: readonly FileTask[]): void {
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
    this.unanswered.add(id);
    this.worker.postMessage({ id, newPolicies, groups } satisfies BatchRequest);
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
}
