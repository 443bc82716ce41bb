import { existsSync } from "node:fs";
import { type Finding, NOT_CHOSEN } from "../../core/check/finding.js";
import { causeOf, EXIT, TyposError } from "../../core/errors.js";
import { planFixes } from "../../core/plan/plan.js";
import type { Plan } from "../../core/plan/types.js";
import { counted } from "../../core/text/counted.js";
import { decode } from "../../core/text/utf8.js";
import type { FileTask } from "../../stages/files/project.js";
import { STDIN_PATH } from "../../stages/files/select.js";
import type { Selected } from "../../stages/files/walk.js";
import { DiskRepository, type FixInput } from "../../stages/fix/disk-repository.js";
import { Fixer, type FixReport } from "../../stages/fix/fixer.js";
import { printableLines } from "../../stages/report/terminal.js";
import type { FileResult } from "../../stages/run/batch-queue.js";
import { systemPath } from "../../system/paths.js";
import { readWhole } from "../../system/read.js";
import { removeAbandonedScratchFiles } from "../../system/scratch-files.js";
import { SIGNALS } from "../terminal/signals.js";
import { CheckRun } from "./check-run.js";
import { changesIn, closingLine } from "./fix-summary.js";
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

/** A sparse checkout has git's copy of a file checked, where there is none to write. */
function absenceOf({ source, key }: FileTask): string | undefined {
  return source instanceof Uint8Array && !existsSync(systemPath(key))
    ? "the file is not in the working tree"
    : undefined;
}

/** The first plan gives the person the reasons, and the second fits the links to what they chose. */
async function reviewedPlan(
  inputs: readonly FixInput[],
  repository: DiskRepository,
  review: Review,
): Promise<Plan<FixInput>> {
  const shown = planFixes(inputs, repository).files.map(({ input, findings }) => ({
    task: input,
    findings: findings.slice(0, input.findings.length),
  }));
  const placeOf = (key: string, { lineNumber, byteOffset }: Finding): string => `${lineNumber}:${byteOffset}:${key}`;
  const warned = new Set(
    shown.flatMap(({ task, findings }) =>
      findings.filter((each) => each.heldBack).map((each) => placeOf(task.key, each)),
    ),
  );
  const byKey = new Map(inputs.map((input) => [input.key, input]));
  const chosen = (await review(shown.filter(({ findings }) => findings.length > 0))).flatMap(({ task, findings }) => {
    const input = byKey.get(task.key);
    return input ? { ...input, findings } : [];
  });
  return planFixes(chosen, repository, {
    isChosen: true,
    wasWarned: (key, finding) => warned.has(placeOf(key, finding)),
  });
}

/** `--write-changes` and `--diff`, and `--interactive` with a `review`. Nothing is written until all is checked. */
export async function fix(invocation: Invocation, asPatch: boolean, review?: Review): Promise<void> {
  const { args, console, paths } = invocation;
  // A patch or the fixed text has standard output to itself.
  const reportOutput = asPatch || paths.includes(STDIN_PATH) ? console.err : console.out;
  const run = new CheckRun(invocation, reportOutput, { excerpts: true, stamps: true, showsReasons: true });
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

  const inputs = new Map<string, FixInput>();
  await run.check(withStdinHeld(invocation.select()), ({ task, findings, stamp, failure }) => {
    const heldBack = failure
      ? "the file could not be read"
      : findings.length > 0 && task !== stdinTask && absenceOf(task);
    const held = heldBack ? findings.map((finding) => ({ ...finding, heldBack })) : findings;
    inputs.set(task.key, { ...task, findings: held, stamp, isUnsaved: task === stdinTask });
  });
  const repository = new DiskRepository(inputs, { updatesLinks: !invocation.changedFiles });
  const toFix = [...inputs.values()].filter(({ findings, isUnsaved }) => findings.length > 0 || isUnsaved);
  const plan = review ? await reviewedPlan(toFix, repository, review) : planFixes(toFix, repository);
  if (!asPatch)
    removeAbandonedScratchFiles([...inputs.values()].flatMap(({ key, isUnsaved }) => (isUnsaved ? [] : key)));
  if (!asPatch && !review && toFix.length > 0) deferSignals();
  let fixedCount = 0;
  const leftOver: FixReport[] = [];
  for (const report of new Fixer(asPatch).fixAll(plan.files)) {
    const { output, fixed, left, failure } = report;
    if (output && console.out.isTerminal) console.out.write(printableLines(decode(output)));
    else if (output) console.out.writeBytes(output);
    fixedCount += fixed.length;
    const changes = asPatch ? [] : changesIn(report);
    if (changes.length > 0) console.note(changes.join("\n"));
    if (left.length > 0 || failure) leftOver.push({ ...report, output: undefined });
    if (changes.length > 0) await new Promise((resolve) => setImmediate(resolve));
  }
  // A person who has skipped findings, or quit with thousands to go, does not want them poured over the terminal.
  const listsSkipped = !review || args.has("format") || !reportOutput.isTerminal;
  // The report comes last, so that a reader who closes the pipe cannot cut the fixing short.
  for (const { task, left, newPath, failure } of leftOver) {
    const path = asPatch ? task.path : (newPath ?? task.path);
    if (failure) run.fail(path, failure);
    run.report(
      { ...task, path },
      listsSkipped ? left : left.filter(({ heldBack }) => heldBack && heldBack !== NOT_CHOSEN),
    );
    if (left.length > 0 && !args.has("no-fail")) console.earn(EXIT.findings);
  }
  run.finish();
  if (review) {
    const leftCount = leftOver.reduce((count, { left }) => count + left.length, 0);
    console.hint(`Fixed ${counted(fixedCount, "typo")}${leftCount > 0 ? `; ${leftCount} left` : ""}.`);
    return;
  }
  const isUnsafe = toFix.some(({ policy }) => policy.unsafeFixes);
  const closing = closingLine(fixedCount, leftOver, plan.renamedNames, { asPatch, isUnsafe });
  const hasNews = plan.renamedNames.size > 0 || leftOver.some(({ left }) => left.some(({ heldBack }) => heldBack));
  if (hasNews && args.value("format") !== "silent") console.note(closing);
  else console.hint(closing);
}
