import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { Finding } from "../../core/check/finding.js";
import { causeOf, configError, errorCode, TyposError } from "../../core/errors.js";
import { counted } from "../../core/text/counted.js";
import { encode } from "../../core/text/utf8.js";
import { areDistinct, displayPath, folded, folderOf, systemPath } from "../../system/paths.js";
import { saveFile } from "../../system/replace-file.js";
import { readDocument } from "../config/loader.js";
import type { FileTask } from "../files/project.js";
import { contextHash } from "./context-hash.js";
import { type BaselineEntries, entryKey, formatBaseline, parseBaseline, typoOf } from "./format.js";

const ASCII_WORD = /[A-Za-z]+/g;

/** Release 0.1 knew only the single words of a contraction or a phrase, and baselines still hold those. */
function keysOfWordsIn(finding: Finding): string[] {
  const { typo, excerpt } = finding;
  if (!excerpt) return [];
  return [...typo.matchAll(ASCII_WORD)].flatMap(({ 0: word, index }) => {
    if (word === typo) return [];
    const before = (excerpt.before + typo.slice(0, index)).split("\n").at(-1) ?? "";
    const after = (typo.slice(index + word.length) + excerpt.after).split("\n")[0] ?? "";
    return entryKey(word, contextHash({ ...finding, excerpt: { ...excerpt, before, after } }));
  });
}

/** One baseline file, and what a run has learned about its entries. */
class Baseline {
  /** For each file that was checked whole and has findings or entries: how often each entry occurs now. */
  readonly current: BaselineEntries = new Map();
  private readonly prefix: string;
  private storedSpellings: Map<string, string> | undefined;

  constructor(
    readonly key: string,
    readonly name: string,
    readonly stored: BaselineEntries,
  ) {
    this.prefix = folderOf(key);
  }

  /** The path of a file's entries. Another system may have stored it in another case or Unicode form. */
  pathOf(key: string): string {
    const path = key.startsWith(this.prefix) ? key.slice(this.prefix.length) : posix.relative(this.prefix, key);
    if (this.stored.has(path)) return path;
    this.storedSpellings ??= new Map([...this.stored.keys()].map((each) => [folded(each), each]));
    const spelling = this.storedSpellings.get(folded(path));
    return spelling === undefined || areDistinct(key, posix.join(this.prefix, spelling)) ? path : spelling;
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
      baseline = new Baseline(key, name, parseBaseline(this.read(key, name), name, this.isUpdating));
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
    const hasRoom = (key: string): boolean => (seen.get(key) ?? 0) < (stored?.get(key) ?? 0);
    for (const finding of findings) {
      if (finding.excusedBy) continue;
      const isRecorded = this.isUpdating && isWhole;
      const ownKey = entryKey(finding.typo, contextHash(finding));
      const knownKeys = isRecorded || hasRoom(ownKey) ? [ownKey] : keysOfWordsIn(finding).filter(hasRoom);
      if (knownKeys.length > 0) finding.excusedBy = "baseline";
      for (const key of knownKeys.length > 0 ? knownKeys : [ownKey]) seen.set(key, (seen.get(key) ?? 0) + 1);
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
      return `${baseline.name} now holds ${counted(total, "known finding")}`;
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
