import { statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { causeOf, configError } from "../../core/errors.js";
import { globFault } from "../../core/glob/glob.js";
import { counted } from "../../core/text/counted.js";
import { toKey } from "../../system/paths.js";
import { shapeOf } from "../config/entry-shape.js";
import { parseWordList } from "../config/lists.js";
import { legacyWarning, readDocument } from "../config/loader.js";
import type { Draft, TableName } from "./draft.js";
import { escapedGlob } from "./foreign-globs.js";
import { escapedRegex } from "./foreign-regex.js";

/** Of a longer list, only the words that we would flag are worth a line. */
const MOST_WORDS_KEPT_WHOLE = 30;

export interface WordSource {
  readonly origin: string;
  readonly table?: TableName;
  /** A word with a capital is allowed only as it is written. */
  readonly heedsCase?: boolean;
}

/** Puts what other tools' configs say into a draft, and keeps account. An `origin` is the file that says it. */
export class Importer {
  /** What was not carried over, and why. */
  readonly losses: string[] = [];
  readonly warnings: string[] = [];
  /** What was allowed everywhere and in any case, in lower case, whether or not it got a line. */
  readonly allowedWords = new Set<string>();
  /** In lower case. */
  readonly forbiddenWords = new Set<string>();
  private readonly readPaths = new Set<string>();
  private readonly tallies = new Map<string, Map<string, number>>();
  private readonly needlessWords = new Map<string, number>();

  /** `isFlagged` tells whether a text has a finding, whatever its context. */
  constructor(
    readonly prefix: string,
    readonly draft: Draft,
    readonly isFlagged: (text: string) => boolean,
  ) {}

  /** A line for each file that something came from. */
  summary(): string[] {
    return [...this.tallies].map(([origin, tally]) => {
      const counts = [...tally].map(([noun, count]) => counted(count, noun));
      const needless = this.needlessWords.get(origin);
      const rest = needless ? ` (no entry is needed for ${counted(needless, "word")} that typos never flags)` : "";
      return `${origin}: ${counts.join(", ")}${rest}`;
    });
  }

  count(origin: string, noun: string, count = 1): void {
    const tally = this.tallies.get(origin) ?? new Map<string, number>();
    if (count > 0) this.tallies.set(origin, tally.set(noun, (tally.get(noun) ?? 0) + count));
  }

  lose(origin: string, what: string, why: string): void {
    const loss = `${origin}: ${what}: ${why}`;
    if (!this.losses.includes(loss)) this.losses.push(loss);
  }

  /** What `make` gives. If it throws, `what` is listed as lost. */
  attempt<Result>(origin: string, what: string, make: () => Result): Result | undefined {
    try {
      return make();
    } catch (error) {
      this.lose(origin, what, causeOf(error));
      return undefined;
    }
  }

  /** A path as the draft names it. */
  pathOf(...steps: string[]): string {
    return toKey(relative(this.prefix, resolve(this.prefix, ...steps))) || ".";
  }

  hasRead(path: string): boolean {
    return this.readPaths.has(path);
  }

  /** Throws the bare cause. */
  read(path: string): string {
    const absolute = resolve(this.prefix, path);
    this.readPaths.add(path);
    if (!statSync(absolute).isFile()) throw new Error("it is not a file");
    const { text, isLegacy } = readDocument(absolute);
    if (isLegacy) this.warnings.push(legacyWarning(path));
    return text;
  }

  readConfig(path: string): string {
    try {
      return this.read(path);
    } catch (error) {
      throw configError(`could not read \`${path}\`: ${causeOf(error)}`);
    }
  }

  /** Our line for a foreign glob, unless that is lost. */
  glob(origin: string, glob: string, translate: () => string): string | undefined {
    return this.attempt(origin, `the glob \`${glob}\``, () => {
      const line = translate();
      const fault = globFault(line);
      if (fault) throw new Error(fault);
      return line;
    });
  }

  exclude(origin: string, lines: readonly string[]): void {
    for (const line of lines) this.draft.add("files", "extend-exclude", line, `From ${origin}`);
  }

  /** Another tool's own file spells typos on purpose. */
  excludeOwnFile(path: string): void {
    if (path.startsWith("../")) return;
    this.draft.add("files", "extend-exclude", `/${escapedGlob(path)}`, "Other checkers' files spell typos on purpose");
  }

  ignore(origin: string, source: string, translate: () => string, table: TableName = "default"): void {
    const pattern = source && this.attempt(origin, `the pattern \`${source}\``, translate);
    if (!pattern) return;
    this.draft.add(table, "extend-ignore-re", pattern, `From ${origin}`);
    this.count(origin, "ignore pattern");
  }

  allow(allWords: readonly string[], source: WordSource): void {
    const { origin, table = "default", heedsCase } = source;
    const words = [...new Set(allWords)];
    const keepsAll = words.length <= MOST_WORDS_KEPT_WHOLE;
    const comment = `From ${origin}`;
    this.remember(words, source);
    this.count(origin, "allowed word", words.length);
    for (const word of words) {
      const [shape, lower] = [shapeOf(word), word.toLowerCase()];
      const isExact = shape === "identifier" || (heedsCase && word !== lower);
      if (!(keepsAll && shape !== "neither") && !this.isFlagged(word) && !this.isFlagged(lower)) {
        this.needlessWords.set(origin, (this.needlessWords.get(origin) ?? 0) + 1);
      } else if (shape === "neither") {
        this.draft.add(table, "extend-ignore-re", `${isExact ? "" : "(?i)"}${wholeWord(word)}`, comment);
      } else if (isExact) {
        this.draft.rule(table, "identifier", word, word, comment);
        if (!heedsCase && this.isFlagged(lower) && shapeOf(lower) === "word")
          this.draft.rule(table, "word", lower, lower, comment);
      } else {
        this.draft.rule(table, "word", lower, lower, comment);
      }
    }
  }

  /** Names a file of words in the draft if we read the same `words` in it as its tool does, and else copies them. */
  allowFile(path: string, text: string, words: readonly string[], source: WordSource): void {
    const ours = parseWordList(text).map((entry) => entry.text);
    const readsAlike = ours.join("\n") === words.join("\n") && ours.every((word) => shapeOf(word) !== "neither");
    if (readsAlike) {
      this.remember(words, source);
      this.draft.add(source.table ?? "default", "word-lists", path, `From ${source.origin}`);
      this.count(source.origin, "word list");
      return;
    }
    this.allow(words, { ...source, origin: path });
    this.excludeOwnFile(path);
  }

  private remember(words: readonly string[], { table = "default", heedsCase }: WordSource): void {
    if (table === "default" && !heedsCase) for (const word of words) this.allowedWords.add(word.toLowerCase());
  }
}

function wholeWord(word: string): string {
  return `${/^\w/.test(word) ? "\\b" : ""}${escapedRegex(word)}${/\w$/.test(word) ? "\\b" : ""}`;
}
