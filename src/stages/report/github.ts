// Workflow commands of GitHub Actions, which the runner turns into annotations.
import { resolve } from "node:path";
import { checkoutAround } from "./checkout.js";
import { placed, placeText, portablePath, type Region, uncheckedMessage } from "./places.js";
import type { Format } from "./reporter.js";
import { printable } from "./terminal.js";

/** The runner undoes these escapes, and no others. */
function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

/** One line, whatever the texts hold. */
export function errorCommand(message: string, properties: Record<string, string | number | undefined> = {}): string {
  const pairs = Object.entries({ ...properties, title: "typos" })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::error ${pairs.join(",")}::${escaped(message, /[%\r\n]/g)}\n`;
}

/** The job's log shows only the message, so that repeats the place. */
export function annotation(path: string, region: Region | undefined, message: string): string {
  // GitHub takes columns only for an annotation on one line.
  const isOnOneLine = region?.startLine === region?.endLine;
  const extent = isOnOneLine
    ? { col: region?.startColumn, endColumn: region?.endColumn }
    : { endLine: region?.endLine };
  const properties = { file: path, line: region?.startLine, ...extent };
  return errorCommand(printable(`${placeText(path, region)}: ${message}`), properties);
}

export const github: Format = {
  create(output, { showsReasons }) {
    const pathOf = (path: string): string =>
      portablePath(path, checkoutAround(resolve(path)) ?? process.env.GITHUB_WORKSPACE);
    return {
      findings(task, findings) {
        const path = pathOf(task.path);
        for (const { region, message } of placed(task, findings, showsReasons))
          output.write(annotation(path, region, message));
      },
      failure(path, cause) {
        output.write(annotation(pathOf(path), undefined, uncheckedMessage(cause)));
      },
    };
  },
};
