import fc from "fast-check";
import { expect, test } from "vitest";
import { LineCursor } from "../../src/core/check/line-cursor.js";
import { Kernel } from "../../src/core/scan/kernel.js";

const kernel = new Kernel();
const run = fc
  .tuple(
    fc.constantFrom("a", "a", "\n", "\u00e9", "\u4e2d", "\u{1f600}"),
    fc.constantFrom(1, 2, 63, 64, 65, 4096, 33000),
  )
  .map(([character, count]) => character.repeat(count));

test("a cursor has the line and columns of the text before it, however long the lines are", () => {
  const property = fc.property(fc.array(fc.array(run, { maxLength: 4 }), { maxLength: 4 }), (steps) => {
    const bytes = Buffer.from(steps.flat().join(""));
    const cursor = new LineCursor(kernel);
    let passed = "";
    for (const step of steps) {
      passed += step.join("");
      cursor.moveTo({ bytes, base: 0 }, Buffer.byteLength(passed));
      const lines = passed.split("\n");
      expect([cursor.lineNumber, cursor.byteColumn, cursor.characterColumn]).toEqual([
        lines.length,
        Buffer.byteLength(lines.at(-1)),
        [...lines.at(-1)].length,
      ]);
    }
  });
  fc.assert(property);
});
