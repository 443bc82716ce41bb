import { expect, test } from "vitest";
import { runAction } from "../action/runner.js";
import { sandbox } from "../support/sandbox.js";

test("the SARIF file stops at what GitHub takes, while the count has all", () => {
  const box = sandbox({ "a.txt": "We recieve it.\n".repeat(25_001) });
  const { output, commands } = runAction(box, { sarif_file: "typos.sarif" });
  expect([output, JSON.parse(box.read("typos.sarif")).runs[0].results.length]).toEqual(["count=25001\n", 25_000]);
  expect(commands[0]).toMatchObject({ name: "warning", message: expect.stringContaining("first 25,000 results") });
});
