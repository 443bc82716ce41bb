import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { BatchQueue } from "../../src/stages/run/batch-queue.js";
import { checkBatch } from "../../src/stages/run/check-batch.js";
import { checker, subject } from "../support/core.js";
import { property } from "../support/property.js";

afterEach(() => vi.restoreAllMocks());

test("a turn ends when its time is over, but not before its first file", () => {
  const files = ["teh", "fine", "teh", "teh"].map((text) => ({ ...subject(), key: "", source: Buffer.from(text) }));
  const turnAt = (msPerLook) => {
    let now = 0;
    vi.spyOn(Date, "now").mockImplementation(() => (now += msPerLook));
    const { count, outcomes } = checkBatch(checker, files, {});
    return [count, [...outcomes.keys()]];
  };
  expect(turnAt(0)).toEqual([4, [0, 2, 3]]);
  expect(turnAt(4)).toEqual([3, [0, 2]]);
  expect(turnAt(1000)).toEqual([1, [0]]);
});

property(
  "each file's result comes once and in order, wherever turns end and whichever batch is next",
  [fc.array(fc.nat(20), { maxLength: 200, size: "max" }), fc.infiniteStream(fc.nat(70))],
  (kinds, choices) => {
    const selection = kinds.map((kind, index) => (kind === 0 ? { path: `${index}`, error: {} } : { path: `${index}` }));
    const queue = new BatchQueue(selection[Symbol.iterator](), 12);
    const results = [];
    while (queue.addBatch() || !queue.isEmpty) {
      const waiting = queue.waiting();
      const batch = waiting[choices.next().value % waiting.length] ?? queue.firstForMainThread();
      const checked = batch.tasks.slice(0, 1 + choices.next().value);
      const outcomes = new Map(checked.map(({ path }, index) => [index, { findings: [path] }]));
      queue.settle(batch, { count: checked.length, outcomes });
      results.push(...queue.takeFinished());
    }
    expect(results).toEqual(selection.map((each) => (each.error ? each : { task: each, findings: [each.path] })));
  },
);
