// JUnit XML: a suite for each file, and a failed test for each finding. The root has no totals, since it is written first.
import { placed, placeText, portablePath, TYPO_RULE, uncheckedMessage } from "./places.js";
import type { Format } from "./reporter.js";
import { printable } from "./terminal.js";

/** XML can hold neither control characters nor U+FFFE and U+FFFF, escaped or not. */
function xml(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function suiteStart(name: string, failures: number, errors: number): string {
  const tests = Math.max(1, failures + errors);
  return `  <testsuite name="${xml(name)}" tests="${tests}" failures="${failures}" errors="${errors}">\n`;
}

const SUITE_END = "  </testsuite>\n";

function failedCase(kind: "failure" | "error", path: string, place: string, message: string, line?: number): string {
  const text = xml(`${place}: ${message}`);
  const where = `classname="${xml(path)}" file="${xml(path)}"${line ? ` line="${line}"` : ""}`;
  const type = kind === "failure" ? ` type="${TYPO_RULE}"` : "";
  return `    <testcase name="${text}" ${where}><${kind}${type} message="${xml(message)}">${text}</${kind}></testcase>\n`;
}

export const junit: Format = {
  create(output, { showsReasons }) {
    let isEmpty = true;
    const startSuite = (name: string, failures: number, errors: number): void => {
      if (isEmpty) output.write('<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="typos">\n');
      isEmpty = false;
      output.write(suiteStart(name, failures, errors));
    };
    return {
      findings(task, findings) {
        const path = portablePath(task.path);
        startSuite(path, findings.length, 0);
        for (const { region, message } of placed(task, findings, showsReasons)) {
          output.write(failedCase("failure", path, placeText(path, region), message, region?.startLine));
        }
        output.write(SUITE_END);
      },
      failure(shownPath, cause) {
        const path = portablePath(shownPath);
        startSuite(path, 0, 1);
        output.write(failedCase("error", path, path, uncheckedMessage(cause)) + SUITE_END);
      },
      finish() {
        // Jenkins and others take a report without a test for a broken one.
        if (isEmpty) {
          startSuite("typos", 0, 0);
          output.write(`    <testcase name="no typos" classname="typos"/>\n${SUITE_END}`);
        }
        output.write("</testsuites>\n");
      },
    };
  },
};
