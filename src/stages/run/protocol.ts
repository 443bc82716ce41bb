// The messages between the main thread and a worker.
import type { Policy } from "../../core/check/policy.js";
import type { DictionaryInMemory } from "../../system/built-in-dictionary.js";
import type { Turn } from "./check-batch.js";
import type { RunOptions } from "./check-file.js";

export interface WorkerSetup {
  readonly options: RunOptions;
  /** Shared: see `claim`. */
  readonly claims: Int32Array;
  readonly dictionary: DictionaryInMemory;
}

/** Files that share a policy, a root, a baseline and a way of being found. Flat strings are the cheapest thing to send. */
export interface FileGroup {
  readonly policyId: number;
  readonly rootLength: number;
  readonly walked: boolean;
  readonly baseline: string | undefined;
  /** Each file's key and built-in type, with a NUL after each. */
  files: string;
}

export interface BatchRequest {
  readonly id: number;
  /** The policies that this worker has not seen yet. They are numbered in the order in which it gets them. */
  readonly newPolicies: readonly Policy[];
  readonly groups: readonly FileGroup[];
}

export interface BatchReply {
  readonly id: number;
  /** Absent if the main thread claimed the batch first. */
  readonly turn?: Turn;
}

/** A worker's first message, once it has loaded its code. No batch has this id. */
export const STARTED: BatchReply = { id: 0 };

/** Makes a batch claimable. Ids count from 1, and no more requests are unanswered than there are slots. */
export function offer(claims: Int32Array, id: number): void {
  Atomics.store(claims, id % claims.length, id);
}

/** True for exactly one caller. It lets the main thread take back work from a worker that is slow or still starting. */
export function claim(claims: Int32Array, id: number): boolean {
  return Atomics.compareExchange(claims, id % claims.length, id, 0) === id;
}
