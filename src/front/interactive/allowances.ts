import { statSync } from "node:fs";
import { resolve } from "node:path";
import { causeOf, TyposError } from "../../core/errors.js";
import { phraseKey } from "../../core/phrases/gaps.js";
import { allowWordInFile, withAllowedWord } from "../../stages/config/allow-word.js";
import { shapeOf } from "../../stages/config/entry-shape.js";
import { readDocument } from "../../stages/config/loader.js";
import type { Folder } from "../../stages/files/folder.js";
import type { FileTask, Project } from "../../stages/files/project.js";
import type { FileResult } from "../../stages/run/batch-queue.js";
import { displayPath, folderOf, realKey, systemPath } from "../../system/paths.js";
import { stampOf } from "../../system/read.js";
import { openRepository } from "../../system/repository.js";
import type { Console } from "../terminal/console.js";

/** Words and phrases match in any case, and identifiers in their own. */
function entryOf(typo: string): string {
  const shape = shapeOf(typo);
  if (shape === "neither") return phraseKey(typo);
  return shape === "word" ? typo.toLowerCase() : typo;
}

/** The words that a person allows during a run, and the configs that get them. */
export class Allowances {
  /** For each entry, the keys of the configs that got it. */
  private readonly configsByEntry = new Map<string, string[]>();
  private readonly postponed: { readonly config: string; readonly word: string }[] = [];

  constructor(
    private readonly project: Project,
    private readonly givenConfig: string | undefined,
    private readonly console: Console,
  ) {}

  /** Throws if the config cannot take the word. `results` are the files that may yet be fixed. */
  allow(task: FileTask, word: string, results: readonly FileResult[]): void {
    if (this.project.isolated && this.givenConfig === undefined) {
      throw new TyposError("--isolated reads no config, so name one with --config");
    }
    const config = this.configFor(task);
    const stats = statSync(systemPath(config), { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new TyposError(`${this.nameOf(config)} is not a regular file`);
    // A manifest can have findings of its own, and an edit now would move them.
    if (stats && results.some((result) => result.task.key === config || result.stamp === stampOf(stats))) {
      withAllowedWord(readDocument(config).text, config, word);
      this.postponed.push({ config, word });
    } else {
      allowWordInFile(config, word);
    }
    const entry = entryOf(word);
    this.configsByEntry.set(entry, [...(this.configsByEntry.get(entry) ?? []), config]);
    this.console.note(`Allowed \`${entry}\` in ${this.nameOf(config)}.`);
    if (!stats) this.warnOfHiddenConfig(this.folderOf(task), config);
  }

  /** Whether a typo of this file is allowed now, by its own config or by one that this is layered over. */
  covers(task: FileTask, typo: string): boolean {
    const entry = entryOf(typo);
    const configs = this.configsByEntry.get(entry);
    if (!configs) return false;
    if (configs.includes(this.configFor(task))) return true;
    // A nearer config's correction would win.
    if (task.policy.words.has(entry) || task.policy.identifiers.has(typo)) return false;
    const { rootPrefix } = this.folderOf(task);
    return configs.some((config) => config.startsWith(rootPrefix) && task.key.startsWith(folderOf(config)));
  }

  /** Call it once the fixes are written. */
  writePostponed(): void {
    for (const { config, word } of this.postponed) {
      try {
        allowWordInFile(config, word);
      } catch (error) {
        this.console.error(causeOf(error));
      }
    }
  }

  private folderOf(task: FileTask): Folder {
    return this.project.folderAt(folderOf(task.key));
  }

  private nameOf(config: string): string {
    return displayPath(config, this.project.cwd);
  }

  /** `--config`, else the nearest config within the project, else a new one at its root. */
  private configFor(task: FileTask): string {
    if (this.givenConfig !== undefined) return realKey(resolve(this.project.cwd, this.givenConfig));
    const { configFile, rootPrefix, prefix } = this.folderOf(task);
    const root = rootPrefix || prefix;
    return configFile?.startsWith(root) ? configFile : `${root}typos.toml`;
  }

  /** A repository's own config starts afresh, so a new one ends the reach of a config above. */
  private warnOfHiddenConfig({ configFile, rootPrefix }: Folder, config: string): void {
    if (configFile === undefined || openRepository(rootPrefix).isSubmodule) return;
    this.console.warn(
      `${this.nameOf(config)} now takes the place of ${this.nameOf(configFile)}; \`extend\` can keep both`,
    );
  }
}
