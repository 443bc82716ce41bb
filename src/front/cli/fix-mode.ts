import { describeFinding, NOT_CHOSEN } from "../../core/check/finding.js";
import { causeOf, EXIT, TyposError } from "../../core/errors.js";
import { counted } from "../../core/text/counted.js";
import { decode } from "../../core/text/utf8.js";
import type { FileTask } from "../../stages/files/project.js";
import { STDIN_PATH } from "../../stages/files/select.js";
import type { Selected } from "../../stages/files/walk.js";
import { Fixer, type FixReport } from "../../stages/fix/fixer.js";
import { References } from "../../stages/fix/references.js";
import { printable, printableLines } from "../../stages/report/terminal.js";
import { placeOf } from "../../stages/report/text.js";
import type { FileResult } from "../../stages/run/scheduler.js";
import { readWhole } from "../../system/read.js";
import type { Console } from "../terminal/console.js";
import { SIGNALS } from "../terminal/signals.js";
import { CheckRun } from "./check-run.js";
import type { Invocation } from "./invocation.js";

/**
 * Lets a person settle the findings before they are fixed. Each comes back with the one correction to apply, or held
 * back as `NOT_CHOSEN`, or not at all if it is allowed now. A review sees to it that no signal ends the process.
 */
export type Review = (results: readonly FileResult[]) => Promise<readonly FileResult[]>;

/** With a listener, a signal waits for the event loop, so it takes effect between two files and never inside one. */
function deferSignals(): void {
  for (const [signal, exitCode] of Object.entries(SIGNALS)) process.on(signal, () => process.exit(exitCode));
}

function tell(console: Console, { task, fixed, left, newPath }: FixReport, asPatch: boolean): void {
  const lines = asPatch
    ? []
    : fixed
        .filter((finding) => finding.lineNumber > 0)
        .map((finding) => {
          return `${placeOf(task.path, finding)}: fixed \`${finding.typo}\` -> \`${finding.corrections[0]}\``;
        });
  if (newPath && !asPatch) lines.push(`${printable(task.path)}: renamed to ${printable(newPath)}`);
  if (lines.length > 0) console.note(lines.join("\n"));
  for (const finding of left) {
    if (!finding.heldBack || finding.heldBack === NOT_CHOSEN) continue;
    console.warn(`${placeOf(task.path, finding)}: ${describeFinding(finding)}, but is left: ${finding.heldBack}`);
  }
}

/** `--write-changes` and `--diff`, and `--interactive` with a `review`. Nothing is written until all is checked. */
export async function fix(invocation: Invocation, asPatch: boolean, review?: Review): Promise<void> {
  const { args, console, paths } = invocation;
  // A patch or the fixed text has standard output to itself.
  const reportOutput = asPatch || paths.includes(STDIN_PATH) ? console.err : console.out;
  const run = new CheckRun(invocation, reportOutput, { excerpts: true, stamps: true });
  const references = new References();
  let stdinTask: FileTask | undefined;

  function* withStdinHeld(selection: Iterable<Selected>): Generator<Selected> {
    for (const selected of selection) {
      if ("error" in selected || selected.source !== "stdin") {
        yield selected;
        continue;
      }
      try {
        stdinTask = { ...selected, source: readWhole(selected, "to be fixed").bytes };
        yield stdinTask;
      } catch (error) {
        yield { path: selected.path, error: new TyposError(causeOf(error)) };
      }
    }
  }

  const results: FileResult[] = [];
  await run.check(withStdinHeld(invocation.select((key) => references.addLink(key))), (result) => {
    references.addFile(result.task);
    if (result.findings.length > 0 || result.task === stdinTask) results.push(result);
  });
  const settled = review ? await review(results) : results;
  if (!asPatch && !review && settled.length > 0) deferSignals();
  let fixedCount = 0;
  const leftOver: FixReport[] = [];
  for (const report of new Fixer(references, { asPatch, stdinTask }).fixAll(settled)) {
    const { output, fixed } = report;
    if (output && console.out.isTerminal) console.out.write(printableLines(decode(output)));
    else if (output) console.out.writeBytes(output);
    fixedCount += fixed.length;
    tell(console, report, asPatch);
    if (report.left.length > 0 || report.failure) leftOver.push({ ...report, output: undefined });
    await new Promise((resolve) => setImmediate(resolve));
  }
  // A person who has skipped findings, or quit with thousands to go, does not want them poured over the terminal.
  const listsLeft = !review || args.has("format") || !reportOutput.isTerminal;
  // The report comes last, so that a reader who closes the pipe cannot cut the fixing short.
  for (const { task, left, newPath, failure } of leftOver) {
    const path = asPatch ? task.path : (newPath ?? task.path);
    if (failure) run.fail(path, failure);
    if (listsLeft) run.report({ ...task, path }, left);
  }
  const leftCount = leftOver.reduce((count, { left }) => count + left.length, 0);
  if (leftCount > 0 && !args.has("no-fail")) console.earn(EXIT.findings);
  run.finish();
  if (asPatch) return;
  const left = leftCount > 0 ? `; ${leftCount} left${review ? "" : ". Next: -i lets you choose"}` : "";
  console.hint(`Fixed ${counted(fixedCount, "typo")}${left}.`);
}
