import { expect, test } from "vitest";
import { MOST_FINDINGS_IN_FILE } from "../../src/core/check/finding-list.js";
import { findingsIn } from "../support/core.js";

test("a file with too many findings is an error, and never clean", { timeout: 120_000 }, () => {
  expect(() => findingsIn("teh\n".repeat(MOST_FINDINGS_IN_FILE + 1), { "context-rules": false })).toThrow(
    "it has more than 500,000 findings; exclude it",
  );
});
