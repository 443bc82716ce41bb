// What a worker thread does.
import { parentPort, workerData } from "node:worker_threads";
import type { Policy } from "../../core/check/policy.js";
import { useDictionary } from "../../system/built-in-dictionary.js";
import { checkBatch } from "./check-batch.js";
import type { CheckedFile } from "./check-file.js";
import { checkerOnNode } from "./node-checker.js";
import { type BatchReply, type BatchRequest, claim, type FileGroup, STARTED, type WorkerSetup } from "./protocol.js";

/** Answers the main thread's batches until it ends this one. */
export function serveBatches(): void {
  const { options, claims, dictionary } = workerData as WorkerSetup;
  useDictionary(dictionary);
  const checker = checkerOnNode();
  const policies: Policy[] = [];

  function filesOf(groups: readonly FileGroup[]): CheckedFile[] {
    const all: CheckedFile[] = [];
    for (const { policyId, rootLength, walked, baseline, files } of groups) {
      const policy = policies[policyId];
      if (!policy) throw new Error(`Policy ${policyId} was never sent.`);
      const fields = files.split("\0");
      for (let at = 0; at + 1 < fields.length; at += 2) {
        const key = fields[at] ?? "";
        const file = { root: key.slice(0, rootLength), path: key.slice(rootLength), type: fields[at + 1] || undefined };
        all.push({ key, file, policy, walked, baseline });
      }
    }
    return all;
  }

  parentPort?.postMessage(STARTED);
  parentPort?.on("message", ({ id, newPolicies, groups }: BatchRequest) => {
    policies.push(...newPolicies);
    const reply: BatchReply = {
      id,
      turn: claim(claims, id) ? checkBatch(checker, filesOf(groups), options) : undefined,
    };
    parentPort?.postMessage(reply);
  });
}
