// GitLab's Code Quality report.
import { createHash } from "node:crypto";
import { contextHash } from "../baseline/context-hash.js";
import { JsonArrayWriter } from "./json-array.js";
import { placed, portablePath, TYPO_RULE, uncheckedMessage } from "./places.js";
import type { Format } from "./reporter.js";

const UNCHECKED_RULE = "unchecked-file";

/** GitLab compares these between branches, and shows only one of the entries that share one. */
function fingerprintOf(...parts: (string | number)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}

export const gitlab: Format = {
  needsExcerpts: true,
  create(output) {
    const entries = new JsonArrayWriter(output);
    const pathOf = (path: string): string => portablePath(path, process.env.CI_PROJECT_DIR);
    return {
      findings(task, findings) {
        const path = pathOf(task.path);
        const occurrences = new Map<string, number>();
        for (const { finding, region, message } of placed(findings)) {
          const identity = `${finding.typo} ${contextHash(finding)}`;
          const occurrence = (occurrences.get(identity) ?? 0) + 1;
          occurrences.set(identity, occurrence);
          entries.add({
            description: message,
            check_name: TYPO_RULE,
            fingerprint: fingerprintOf(path, identity, occurrence),
            severity: "minor",
            location: { path, lines: { begin: region?.startLine ?? 1 } },
          });
        }
      },
      failure(shownPath, cause) {
        const path = pathOf(shownPath);
        entries.add({
          description: uncheckedMessage(cause),
          check_name: UNCHECKED_RULE,
          fingerprint: fingerprintOf(path, UNCHECKED_RULE),
          severity: "major",
          location: { path, lines: { begin: 1 } },
        });
      },
      finish: () => entries.end(),
    };
  },
};
