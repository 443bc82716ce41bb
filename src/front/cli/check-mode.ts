import { statSync } from "node:fs";
import { resolve } from "node:path";
import { automaticCorrection } from "../../core/check/finding.js";
import { EXIT } from "../../core/errors.js";
import { counted } from "../../core/text/counted.js";
import type { Config } from "../../stages/config/config.js";
import { folderOf, realPrefix } from "../../system/paths.js";
import { misuse } from "./arguments.js";
import { CheckRun } from "./check-run.js";
import { mentionInit } from "./init-mention.js";
import type { Invocation } from "./invocation.js";

/** Above this many, findings are better adopted than worked through. */
const MANY_FINDINGS = 100;

/** Which fixes are safe is known only once they are planned, so the hint gives no count. */
function nextStep({ reportedFindings }: CheckRun, mayBeFixable: boolean): string {
  const fix = mayBeFixable ? "-w applies the safe fixes; -i lets you choose" : "-i lets you choose the fixes";
  const adopt = "; --summary groups them; --baseline FILE --update-baseline sets them aside";
  return reportedFindings > MANY_FINDINGS ? fix + adopt : fix;
}

/** The default mode: report the findings, and give their count. */
export async function check(invocation: Invocation): Promise<number> {
  const { args, console } = invocation;
  const run = new CheckRun(invocation, console.out);
  let mayBeFixable = false;
  await run.check(invocation.select(), ({ task, findings }) => {
    mayBeFixable ||= findings.some((finding) => automaticCorrection(finding) !== undefined);
    run.report(task, findings);
  });
  run.finish();
  if (args.value("format") === "silent") return run.reportedFindings;
  if (run.reportedFindings > 0) {
    if (!args.has("commit-message")) mentionInit(invocation);
    console.hint(
      `${counted(run.reportedFindings, "typo")} in ${counted(run.reportedFiles, "file")}. Next: ${nextStep(run, mayBeFixable)}.`,
    );
  } else if (console.exitCode === EXIT.clean) {
    console.hint(`No typos in ${counted(run.checkedFiles, "file")}.`);
  }
  return run.reportedFindings;
}

/** The config of a folder, or of the folder that a file is in. */
export function configAt({ project }: Invocation, path: string): Config {
  const absolute = resolve(project.cwd, path);
  const isFolder = statSync(absolute, { throwIfNoEntry: false })?.isDirectory();
  return project.folderAt(isFolder ? realPrefix(absolute) : folderOf(project.keyOf(path))).config;
}

export async function updateBaseline(invocation: Invocation): Promise<void> {
  const { console, paths } = invocation;
  const run = new CheckRun(invocation, console.out);
  const { baselines } = run.session;
  // A baseline is written even if no file under it is checked.
  for (const path of paths) {
    const { baseline } = configAt(invocation, path);
    if (baseline !== undefined) baselines.open(baseline);
  }
  const unrecorded: Parameters<CheckRun["report"]>[] = [];
  await run.check(invocation.select(), ({ task, findings }) => {
    if (findings.length > 0) unrecorded.push([task, findings]);
  });
  const saved = baselines.save(run.abandonmentTest());
  if (saved.length === 0) throw misuse("'--update-baseline' needs '--baseline FILE', or `baseline` in the config");
  for (const [task, findings] of unrecorded) run.report(task, findings);
  run.finish();
  for (const line of saved) console.note(line);
}
