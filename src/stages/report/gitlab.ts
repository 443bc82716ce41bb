// GitLab's Code Quality report.
import { fingerprinter, fingerprintOf } from "./fingerprint.js";
import { JsonArrayWriter } from "./json-array.js";
import { placed, portablePath, TYPO_RULE, uncheckedMessage } from "./places.js";
import type { Format } from "./reporter.js";

const UNCHECKED_RULE = "unchecked-file";

export const gitlab: Format = {
  needsExcerpts: true,
  create(output, { showsReasons }) {
    const entries = new JsonArrayWriter(output);
    const pathOf = (path: string): string => portablePath(path, process.env.CI_PROJECT_DIR);
    return {
      findings(task, findings) {
        const path = pathOf(task.path);
        const fingerprint = fingerprinter(path);
        for (const { finding, region, message } of placed(task, findings, showsReasons)) {
          entries.add({
            description: message,
            check_name: TYPO_RULE,
            fingerprint: fingerprint(finding),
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
