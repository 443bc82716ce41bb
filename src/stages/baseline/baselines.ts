import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { Finding } from "../../core/check/finding.js";
import { causeOf, configError, errorCode, TyposError } from "../../core/errors.js";
import { encode } from "../../core/text/utf8.js";
import { displayPath, folderOf, systemPath } from "../../system/paths.js";
import { saveFile } from "../../system/replace-file.js";
import { readDocument } from "../config/loader.js";
import type { FileTask } from "../files/project.js";
import { contextHash } from "./context-hash.js";
import { type BaselineEntries, entryKey, formatBaseline, parseBaseline, typoOf } from "./format.js";

/** One baseline file, and what a run has learned about its entries. */
class Baseline {
  /** For each file that was checked whole and has findings or entries: how often each entry occurs now. */
  readonly current: BaselineEntries = new Map();
  private readonly prefix: string;

  constructor(
    readonly key: string,
    readonly name: string,
    readonly stored: BaselineEntries,
  ) {
    this.prefix = folderOf(key);
  }

  pathOf(key: string): string {
    return key.startsWith(this.prefix) ? key.slice(this.prefix.length) : posix.relative(this.prefix, key);
  }

  /** The stored paths that the run did not meet, though it would have if they were still checked. */
  abandonedPaths(isAbandoned: (key: string) => boolean): string[] {
    return [...this.stored.keys()].filter(
      (path) => !this.current.has(path) && isAbandoned(posix.join(this.prefix, path)),
    );
  }
}

/** The baselines of a run. A file's config says which one it has, so a monorepo can have several. */
export class Baselines {
  private readonly byKey = new Map<string, Baseline>();

  /** While `isUpdating`, a baseline that does not exist yet counts as empty. */
  constructor(
    private readonly cwd: string,
    private readonly isUpdating = false,
  ) {}

  /** Throws a config error if it cannot be read. */
  open(key: string): Baseline {
    let baseline = this.byKey.get(key);
    if (!baseline) {
      const name = displayPath(key, this.cwd);
      baseline = new Baseline(key, name, parseBaseline(this.read(key, name), name));
      this.byKey.set(key, baseline);
    }
    return baseline;
  }

  /** Marks the known findings as excused. They need excerpts. `isWhole` says that nothing of the file went unchecked. */
  excuseKnown(task: FileTask, findings: readonly Finding[], isWhole: boolean): void {
    if (task.baseline === undefined) return;
    const baseline = this.open(task.baseline);
    const path = baseline.pathOf(task.key);
    const stored = baseline.stored.get(path);
    if (!stored && findings.length === 0) return;
    const seen = new Map<string, number>();
    for (const finding of findings) {
      if (finding.excusedBy) continue;
      const key = entryKey(finding.typo, contextHash(finding));
      const count = (seen.get(key) ?? 0) + 1;
      seen.set(key, count);
      if (count <= (stored?.get(key) ?? 0) || (this.isUpdating && isWhole)) finding.excusedBy = "baseline";
    }
    baseline.current.set(path, isWhole ? seen : (stored ?? new Map()));
  }

  /** A warning for each baseline with entries that the run should have met and did not. */
  staleWarnings(isAbandoned: (key: string) => boolean): string[] {
    return [...this.byKey.values()].flatMap((baseline) => {
      const abandoned = new Set(baseline.abandonedPaths(isAbandoned));
      const stale = [...baseline.stored].flatMap(([path, counts]) => {
        const current = baseline.current.get(path);
        if (!current && !abandoned.has(path)) return [];
        return [...counts]
          .filter(([key, count]) => (current?.get(key) ?? 0) < count)
          .map(([key]) => `\`${typoOf(key)}\` in ${path}`);
      });
      if (stale.length === 0) return [];
      const count = stale.length === 1 ? "1 stale entry" : `${stale.length} stale entries`;
      return [`${baseline.name} has ${count}, such as ${stale[0]}; --update-baseline drops what is stale`];
    });
  }

  /** Writes each baseline with the run's findings, keeps the entries of other files, and says what it wrote. */
  save(isAbandoned: (key: string) => boolean): string[] {
    return [...this.byKey.values()].map((baseline) => {
      const entries = new Map([...baseline.stored, ...baseline.current]);
      for (const path of baseline.abandonedPaths(isAbandoned)) entries.delete(path);
      try {
        saveFile(baseline.key, encode(formatBaseline(entries)));
      } catch (error) {
        throw new TyposError(`could not write ${baseline.name}: ${causeOf(error)}`);
      }
      const total = [...entries.values()]
        .flatMap((counts) => [...counts.values()])
        .reduce((sum, count) => sum + count, 0);
      return `${baseline.name} now holds ${total} known ${total === 1 ? "finding" : "findings"}`;
    });
  }

  private read(key: string, name: string): string {
    if (this.isUpdating && !existsSync(systemPath(key))) return "";
    try {
      return readDocument(key).text;
    } catch (error) {
      const advice = errorCode(error) === "ENOENT" ? "; create it with --update-baseline" : "";
      throw configError(`could not read the baseline \`${name}\`: ${causeOf(error)}${advice}`);
    }
  }
}
