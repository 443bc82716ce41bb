import { statSync } from "node:fs";
import { automaticCorrection, type Finding } from "../../core/check/finding.js";
import { causeOf, changedError, TyposError } from "../../core/errors.js";
import { folderOf, nameOf, resolveLinks, systemPath } from "../../system/paths.js";
import { readWhole, type Stamp, stampOf } from "../../system/read.js";
import { isTaken, renameIfFree } from "../../system/rename.js";
import { replaceFile } from "../../system/replace-file.js";
import type { FileTask } from "../files/project.js";
import type { FileResult } from "../run/scheduler.js";
import { applyEdits, correctedText, editsFor } from "./edits.js";
import { patchFor } from "./patch.js";
import type { References } from "./references.js";

/** What became of one file's findings. */
export interface FixReport {
  readonly task: FileTask;
  readonly fixed: readonly Finding[];
  readonly left: readonly Finding[];
  readonly newPath?: string;
  /** The patch, or the fixed text of standard input. */
  readonly output?: Uint8Array;
  readonly failure?: string;
}

export interface FixOptions {
  /** Write nothing, and give patches. */
  readonly asPatch: boolean;
  /** The task, if any, whose `source` is all of standard input. */
  readonly stdinTask?: FileTask;
}

function isInName(finding: Finding): boolean {
  return finding.lineNumber === 0;
}

function isFixable(finding: Finding): boolean {
  return automaticCorrection(finding) !== undefined;
}

/** Applies the automatic corrections of a whole run. Files are renamed first, since references depend on that. */
export class Fixer {
  private readonly newNames = new Map<string, string>();
  private readonly claimedKeys = new Set<string>();
  private readonly renameFailures = new Map<string, string>();
  /** A file that is reached again by a link is fixed once. */
  private readonly fixedStamps = new Set<Stamp | undefined>();
  private readonly patchedKeys = new Set<string>();

  constructor(
    private readonly references: References,
    private readonly options: FixOptions,
  ) {}

  /** The results need stamps and excerpts. Each step of the generator finishes one file. */
  *fixAll(allResults: readonly FileResult[]): Generator<FixReport> {
    const results = [...new Map(allResults.map((result) => [result.task.key, result])).values()];
    for (const { task } of results) if (!task.walked && !task.source) this.references.addLink(task.key);
    for (const result of results) this.fixName(result);
    const bareRenames: FixReport[] = [];
    for (const result of results) {
      this.references.holdBackFixes(result.task, result.findings, this.newNames);
      const report = this.fix(result);
      // In a patch, a rename without hunks would take the next file's hunks for its own.
      if (this.options.asPatch && report.newPath && report.fixed.every(isInName)) bareRenames.push(report);
      else yield report;
    }
    yield* bareRenames;
  }

  private fixName(result: FileResult): void {
    const { task, findings } = result;
    const inName = findings.filter((finding) => isInName(finding) && isFixable(finding));
    if (inName.length === 0) return;
    const newName = correctedText(nameOf(task.key), inName);
    let obstacle: string | undefined;
    try {
      obstacle = this.tryRename(result, newName);
    } catch (error) {
      obstacle = "the file could not be renamed";
      this.renameFailures.set(task.key, `could not be renamed: ${causeOf(error)}`);
    }
    if (obstacle) for (const finding of inName) finding.heldBack = obstacle;
    else this.newNames.set(task.key, newName);
  }

  /** Renames the file, or says what stands in the way. */
  private tryRename({ task, stamp, failure }: FileResult, newName: string): string | undefined {
    const newKey = folderOf(task.key) + newName;
    if (task === this.options.stdinTask || task.source === "pipe") return "only a regular file can be renamed";
    if (failure) return "the file could not be read";
    if (/[\\/]/.test(newName) && !nameOf(task.key).includes("\\")) return `${newName} is not a file's name`;
    if (this.references.isLinkTarget(task.key)) return "a symbolic link leads to this file";
    if (this.claimedKeys.has(newKey) || isTaken(task.key, newKey)) return `${newName} exists already`;
    if (stamp !== undefined && stampOf(statSync(systemPath(task.key))) !== stamp) throw changedError();
    this.claimedKeys.add(newKey);
    return this.options.asPatch || renameIfFree(task.key, newKey) ? undefined : `${newName} exists already`;
  }

  private fix(result: FileResult): FixReport {
    const { task, findings, stamp } = result;
    const newName = this.newNames.get(task.key);
    const newPath = newName && task.path.slice(0, task.path.length - nameOf(task.key).length) + newName;
    const isRepeat = stamp !== undefined && this.fixedStamps.has(stamp);
    let output: Uint8Array | undefined;
    let failure = this.renameFailures.get(task.key);
    let isDone = isFixable;
    try {
      output = this.fixContent(result, newPath ?? task.path);
    } catch (error) {
      failure = causeOf(error);
      isDone = (finding) => isInName(finding) && isFixable(finding);
    }
    const fixed = findings.filter((finding) => isDone(finding) && (isInName(finding) || !isRepeat));
    return { task, fixed, left: findings.filter((finding) => !isDone(finding)), newPath, output, failure };
  }

  private fixContent({ task, findings, stamp }: FileResult, newPath: string): Uint8Array | undefined {
    const { asPatch, stdinTask } = this.options;
    const inText = findings.filter((finding) => finding.lineNumber > 0);
    if (task === stdinTask) {
      const { bytes } = readWhole(task, "to be fixed");
      const edits = editsFor(bytes, inText);
      return asPatch ? patchFor(task.path, task.path, bytes, edits) : applyEdits(bytes, edits);
    }
    if (!inText.some(isFixable)) return asPatch ? patchFor(task.path, newPath, new Uint8Array(0), []) : undefined;
    if (task.source === "pipe") throw new TyposError("only a regular file can be fixed; give other text as `-`");
    const key = asPatch ? task.key : folderOf(task.key) + (this.newNames.get(task.key) ?? nameOf(task.key));
    const { bytes, stats } = readWhole({ key }, "to be fixed");
    if (task.source instanceof Uint8Array) {
      if (Buffer.compare(task.source, bytes) !== 0)
        throw new TyposError("it differs from what is staged, so it is left as it is");
    } else if (!stats || stampOf(stats) !== stamp) {
      if (this.fixedStamps.has(stamp)) return undefined;
      throw changedError();
    }
    const edits = editsFor(bytes, inText);
    if (asPatch) {
      const realKey = resolveLinks(key);
      const isRepeat = this.patchedKeys.has(realKey);
      this.patchedKeys.add(realKey);
      return patchFor(task.path, newPath, bytes, isRepeat ? [] : edits);
    }
    if (edits.length > 0 && stats) replaceFile(key, bytes, applyEdits(bytes, edits), stats);
    this.fixedStamps.add(stamp);
    return undefined;
  }
}
