import { expect, test } from "vitest";
import { forEachBlock } from "../../src/core/check/blocks.js";

test("a text that cannot be cut is refused above the limit", () => {
  const endless = (target, offset) => target.fill(0x61, offset).length - offset;
  const buffer = new Uint8Array(1 << 20).fill(0x61);
  expect(() => forEachBlock(buffer, buffer.length, endless, "between tokens", 0, () => {})).toThrow(/limit of 256 MiB/);
});
