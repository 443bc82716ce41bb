import { statSync } from "node:fs";
import type { Finding } from "../../core/check/finding.js";
import { causeOf, changedError, TyposError } from "../../core/errors.js";
import { isFixed } from "../../core/plan/draft.js";
import type { FilePlan } from "../../core/plan/types.js";
import { folderOf, nameOf } from "../../core/text/path-parts.js";
import { resolveLinks, systemPath } from "../../system/paths.js";
import { readWhole, type Stamp, stampOf } from "../../system/read.js";
import { renameIfFree } from "../../system/rename.js";
import { replaceFile } from "../../system/replace-file.js";
import type { FixInput } from "./disk-repository.js";
import { applyEdits, editsFor } from "./edits.js";
import { patchFor } from "./patch.js";

/** What became of one file's findings. */
export interface FixReport {
  readonly task: FixInput;
  readonly fixed: readonly Finding[];
  readonly left: readonly Finding[];
  readonly updatedLinks: number;
  readonly newPath?: string;
  /** The patch, or the fixed text of standard input. */
  readonly output?: Uint8Array;
  readonly failure?: string;
}

const isInName = (finding: Finding): boolean => finding.lineNumber === 0;

/** Carries a plan out, or with `asPatch` only says what that would do. */
export class Fixer {
  /** A file that is reached again by a link is fixed once. */
  private readonly fixedStamps = new Set<Stamp | undefined>();
  private readonly patchedKeys = new Set<string>();

  constructor(private readonly asPatch: boolean) {}

  /** Each step of the generator finishes one file. */
  *fixAll(plans: readonly FilePlan<FixInput>[]): Generator<FixReport> {
    // In a patch, a rename without hunks would take the next file's hunks for its own.
    const isBareRename = ({ newName, edits }: FilePlan): boolean => newName !== undefined && edits.length === 0;
    for (const plan of plans) if (!isBareRename(plan)) yield this.fix(plan);
    for (const plan of plans) if (isBareRename(plan)) yield this.fix(plan);
  }

  /** The content comes first, so that a file that cannot be written keeps its name too. */
  private fix(plan: FilePlan<FixInput>): FixReport {
    const { input: task, findings, newName, updatedLinks } = plan;
    const newPath = newName && task.path.slice(0, task.path.length - nameOf(task.key).length) + newName;
    const isRepeat = task.stamp !== undefined && this.fixedStamps.has(task.stamp);
    let output: Uint8Array | undefined;
    let failure: string | undefined;
    let isDone = (_: Finding): boolean => false;
    try {
      output = this.fixContent(plan, newPath ?? task.path);
      isDone = (finding) => isFixed(finding) && !isInName(finding);
      if (newName && !this.asPatch) this.rename(plan, newName);
      isDone = isFixed;
    } catch (error) {
      failure = causeOf(error);
    }
    const fixed = findings.filter((finding) => isDone(finding) && (isInName(finding) || !isRepeat));
    const left = findings.filter((finding) => !isDone(finding));
    return failure
      ? { task, fixed, left, updatedLinks: 0, failure }
      : { task, fixed, left, updatedLinks, newPath, output };
  }

  private rename({ input: { key, stamp } }: FilePlan<FixInput>, newName: string): void {
    try {
      const wasRewritten = this.fixedStamps.has(stamp);
      if (stamp !== undefined && !wasRewritten && stampOf(statSync(systemPath(key))) !== stamp) throw changedError();
      if (!renameIfFree(key, folderOf(key) + newName)) throw new TyposError(`${newName} exists already`);
    } catch (error) {
      throw new TyposError(`could not be renamed: ${causeOf(error)}`);
    }
  }

  private fixContent({ input, edits: planned }: FilePlan<FixInput>, newPath: string): Uint8Array | undefined {
    const { asPatch } = this;
    const { key, path, source, stamp } = input;
    if (input.isUnsaved) {
      const { bytes } = readWhole(input, "to be fixed");
      const edits = editsFor(bytes, planned);
      return asPatch ? patchFor(path, path, bytes, edits) : applyEdits(bytes, edits);
    }
    if (planned.length === 0) return asPatch ? patchFor(path, newPath, new Uint8Array(0), []) : undefined;
    if (source === "pipe") throw new TyposError("only a regular file can be fixed; give other text as `-`");
    const { bytes, stats } = readWhole({ key }, "to be fixed");
    if (source instanceof Uint8Array) {
      if (Buffer.compare(source, bytes) !== 0)
        throw new TyposError("it differs from what is staged, so it is left as it is");
    } else if (!stats || (stamp !== undefined && stampOf(stats) !== stamp)) {
      if (this.fixedStamps.has(stamp)) return undefined;
      throw changedError();
    }
    const edits = editsFor(bytes, planned);
    if (asPatch) {
      const realKey = resolveLinks(key);
      const isRepeat = this.patchedKeys.has(realKey);
      this.patchedKeys.add(realKey);
      return patchFor(path, newPath, bytes, isRepeat ? [] : edits);
    }
    if (stats) replaceFile(key, bytes, applyEdits(bytes, edits), stats);
    if (stamp !== undefined) this.fixedStamps.add(stamp);
    return undefined;
  }
}
