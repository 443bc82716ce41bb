import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../support/sandbox.js";

const source = fs.readFileSync(path.join(ROOT, "src/front/cli/engine-pace.ts"), "utf8");
const { code } = transformSync(source, { loader: "ts", format: "cjs" });

/** V8's flags hold for a whole process, so each case gets its own. */
function outputOf(steps) {
  const script = `${code}; const pace = new EnginePace(); const v8 = require("node:v8"); ${steps}`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--trace-opt", "-"], { input: script, encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout;
}

const HOT_LOOP = "function hotStep(n) { return (n * 31) % 97; } for (let n = 0; n < 1e6; n++) hotStep(n);";

test.each([
  ["while no core is free", "pace.noteBusyCores();", false],
  ["in a long run", "pace.noteBusyCores(); pace.noteProgress(1e6);", true],
  ["after the check", "pace.noteBusyCores(); pace.restore();", true],
])("whether hot code is optimized %s", (_, steps, isOptimized) => {
  expect(outputOf(steps + HOT_LOOP).includes("hotStep")).toBe(isOptimized);
});

test("each change of flags is undone, so that a code cache stays valid", () => {
  const steps = `const first = v8.cachedDataVersionTag();
    pace.noteBusyCores(); pace.noteProgress(1e6);
    const changed = v8.cachedDataVersionTag() !== first;
    pace.restore();
    console.log("changed", changed, "undone", v8.cachedDataVersionTag() === first);`;
  expect(outputOf(steps)).toContain("changed true undone true");
});
