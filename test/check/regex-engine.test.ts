import { expect, test, vi } from "vitest";
import { Pattern, setRegexEngineStarter } from "../../src/core/check/pattern.js";
import * as system from "../../src/system/regex-engine.js";

const startRegexEngine = vi.fn(system.startRegexEngine);
setRegexEngineStarter(startRegexEngine);

const engineSizes = () => startRegexEngine.mock.results.map(({ value }) => value.__wasm.memory.buffer.byteLength);

test("long texts do not make an engine grow without end, and patterns outlive it", () => {
  const idle = new Pattern("b+");
  const pattern = new Pattern("(?s)off.*?on");
  for (let length = 400_000; length < 400_100; length++) {
    expect(pattern.rangesIn(`é${" ".repeat(length)}off\non`)).toMatchObject([{ start: length + 2, end: length + 8 }]);
  }
  expect(engineSizes().length).toBeGreaterThan(1);
  expect(Math.max(...engineSizes())).toBeLessThan(40_000_000);
  expect(idle.rangesIn("abbc")).toMatchObject([{ start: 1, end: 3 }]);
});

test("patterns that need more than an engine's slack settle in one engine", () => {
  const patterns = Array.from({ length: 150 }, (_, index) => new Pattern(`id${index}-\\w+`));
  const matchAll = () => expect(patterns.every((pattern, index) => pattern.matches(`id${index}-é`))).toBe(true);
  matchAll();
  matchAll();
  const started = engineSizes().length;
  matchAll();
  expect(engineSizes()).toHaveLength(started);
});
