import { reasonOf } from "./message.js";
import type { Format } from "./reporter.js";

/** One line of JSON. A name's stray bytes become U+FFFD, and no control character is left raw. */
export function jsonLine(message: object): string {
  const json = JSON.stringify(message).replace(/\\\\|\\ud[89a-f]\w\w|[\x7f-\x9f]/g, (found) => {
    if (found.length === 1) return `\\u00${found.charCodeAt(0).toString(16)}`;
    return found.length === 2 ? found : "\ufffd";
  });
  return `${json}\n`;
}

export const json: Format = {
  showsExcused: true,
  create: (output, { showsReasons }) => ({
    findings({ path }, findings) {
      for (const finding of findings) {
        const { lineNumber, byteColumn, typo, corrections, excusedBy } = finding;
        const message = {
          type: excusedBy ? "skipped" : "typo",
          path,
          line_num: lineNumber || undefined,
          byte_offset: byteColumn,
          typo,
          corrections: corrections.length > 0 ? corrections : null,
          rule: excusedBy,
          reason: showsReasons ? reasonOf(finding) : undefined,
        };
        output.write(jsonLine(message));
      }
    },
    skipped({ path }, reason) {
      if (reason === "binary") output.write(jsonLine({ type: "binary_file", path }));
    },
    failure(path, msg, isMissing) {
      // crate-ci/typos tells of a missing argument on standard error alone.
      if (!isMissing) output.write(jsonLine({ type: "error", path, msg }));
    },
  }),
};
