import { posix } from "node:path";
import { isTable } from "../config/validate.js";
import { type CspellFile, listOf, pathFrom, readCspellFiles, type Settings, textsOf } from "./cspell-files.js";
import { importDictionary, importWords } from "./cspell-words.js";
import type { TableName } from "./draft.js";
import { exceptionLines, fromCspellGlob, withContents } from "./foreign-globs.js";
import { fromForeignRegex } from "./foreign-regex.js";
import type { Importer } from "./importer.js";

/** Keys that are carried over below. */
const CARRIED =
  "import globRoot ignorePaths words userWords ignoreWords flagWords suggestWords dictionaries dictionaryDefinitions " +
  "patterns ignoreRegExpList overrides filename enabled enableGlobDot minWordLength language files";
/** Keys about cspell itself, its output, or unknown words, which we never flag. */
const NEEDLESS =
  "$schema version id name description readonly cache reporters failFast features showStatus spellCheckDelayMs usePnP " +
  "pnpFiles noConfigSearch loadDefaultConfiguration validateDirectives numSuggestions suggestionsTimeout languageId " +
  "suggestionNumChanges noSuggestDictionaries maxNumberOfProblems maxDuplicateProblems allowCompoundWords caseSensitive " +
  "unknownWords ignoreRandomStrings minRandomLength useGitignore gitignoreRoot enableFiletypes engines";
const ADVICE: Readonly<Record<string, string>> = {
  languageSettings: "give a language its settings under [type.NAME]",
  includeRegExpList: "`scopes` can narrow a check to comments or strings",
  enabledFileTypes: "`check-file = false` under [type.NAME] leaves a language out",
  enabledLanguageIds: "`check-file = false` under [type.NAME] leaves a language out",
};
/** cspell's names for patterns of what we skip too. */
const SKIPPED_ANYWAY =
  /^(?:urls|href|email|uuid|sha|hashstrings|commithash(?:link)?|base64\w*|\w*hex(?:values?|digits)|publickey|rsacert|sshrsa|unicoderef|escapecharacters|spellchecker\w+)$/i;
const OTHER_NAMED_PATTERN = /^(?:string|cstylecomment|phpheredoc|everything)$/i;
const REGEX_LITERAL = /^\s*\/(.*)\/([gimsuxy]*)\s*$/s;
const MATCHES_ALL_FILES = /^(?:\*\*|\*\*\/\*|\*)$/;
const ONE_DIALECT = /^en[-_](US|GB|CA|AU)$/i;

/** What a config or one of its imports defines under a name, and the file that does. */
type Definitions = Map<string, { readonly definition: Settings; readonly origin: string }>;

function definitionsIn(key: string, files: readonly CspellFile[]): Definitions {
  const entries = files.flatMap(({ path: origin, settings }) =>
    [settings, ...listOf(settings.overrides).filter(isTable)]
      .flatMap((each) => listOf(each[key]).filter(isTable))
      .map((definition) => [String(definition.name).toLowerCase(), { definition, origin }] as const),
  );
  return new Map(entries);
}

function translatePattern(source: string): string {
  const [, body = source.trim(), flags = "im"] = REGEX_LITERAL.exec(source) ?? [];
  return fromForeignRegex(body, { dialect: "javascript", flags });
}

class CspellImport {
  private readonly dictionaries: Definitions;
  private readonly patterns: Definitions;
  private overrideCount = 0;

  constructor(
    private readonly importer: Importer,
    private readonly files: readonly CspellFile[],
  ) {
    this.dictionaries = definitionsIn("dictionaryDefinitions", files);
    this.patterns = definitionsIn("patterns", files);
  }

  run(): void {
    const { importer, files } = this;
    this.carrySkippedPaths();
    const dictionaries = files.flatMap(({ settings }) => textsOf(settings.dictionaries));
    for (const file of files) this.carry(file, file.settings, "default");
    this.carryDictionaries(dictionaries, "default");
    for (const file of files) {
      for (const override of listOf(file.settings.overrides).filter(isTable)) this.carryOverride(file, override);
      if (posix.basename(file.path) !== "package.json") importer.excludeOwnFile(file.path);
    }
  }

  /** One file's exception also holds against another file's globs. */
  private carrySkippedPaths(): void {
    const { importer, files } = this;
    const skipped = files.map((file) => ({ path: file.path, ...this.globsOf(file, file.settings.ignorePaths) }));
    const exceptions = skipped.flatMap((each) => each.exceptions);
    for (const { path, globs } of skipped) {
      importer.exclude(path, exceptions.length > 0 ? globs.flatMap(withContents) : globs);
      importer.count(path, "skipped path", globs.length);
    }
    const last = skipped.findLast((each) => each.exceptions.length > 0);
    if (last) importer.exclude(last.path, exceptionLines(exceptions));
  }

  private globsOf({ path, globRoot }: CspellFile, value: unknown): { globs: string[]; exceptions: string[] } {
    const found = { globs: [] as string[], exceptions: [] as string[] };
    for (const item of listOf(value)) {
      const { glob, root } = isTable(item) ? item : { glob: item, root: undefined };
      const [, marks = "", bare = ""] = /^(!*)(.*)/s.exec(String(glob).trim()) ?? [];
      const line = this.importer.glob(path, String(glob), () =>
        fromCspellGlob(bare, typeof root === "string" ? pathFrom(this.importer, path, root) : globRoot),
      );
      if (line) (marks.length % 2 === 1 ? found.exceptions : found.globs).push(line);
    }
    return found;
  }

  private carry({ path }: CspellFile, settings: Settings, table: TableName): void {
    const { importer } = this;
    const { enabled, enableGlobDot, minWordLength, language, files, ignoreRegExpList } = settings;
    const set = (where: TableName, key: string, value: boolean | number): void => {
      importer.draft.set(where, key, value, `From ${path}`);
      importer.count(path, "setting");
    };
    importWords(importer, settings, path, table);
    for (const entry of textsOf(ignoreRegExpList)) this.carryPattern(entry, path, table);
    if (enabled === false && table !== "default") set(table, "check-file", false);
    if (enableGlobDot === true) set("files", "ignore-hidden", false);
    if (/^\d{1,3}$/.test(String(minWordLength))) set(table, "min-word-length", Number(minWordLength));
    else if (minWordLength !== undefined) importer.lose(path, "`minWordLength`", "it is no whole number");
    const dialect = ONE_DIALECT.exec(String(language))?.[1]?.toLowerCase();
    if (dialect) importer.lose(path, "`language`", `every dialect passes, unless you set \`locale = "en-${dialect}"\``);
    if (listOf(files).length > 0 && !textsOf(files).some((glob) => MATCHES_ALL_FILES.test(glob))) {
      importer.lose(path, "`files`", "typos checks every file that is not excluded, or the paths that you name");
    }
    const known = `${CARRIED} ${NEEDLESS}`.split(" ");
    for (const key of Object.keys(settings).filter((each) => !known.includes(each))) {
      importer.lose(path, `\`${key}\``, (Object.hasOwn(ADVICE, key) && ADVICE[key]) || "typos has no such setting");
    }
  }

  private carryPattern(entry: string, origin: string, table: TableName): void {
    const named = this.patterns.get(entry.toLowerCase());
    if (!named && SKIPPED_ANYWAY.test(entry)) return;
    if (!named && OTHER_NAMED_PATTERN.test(entry)) {
      this.importer.lose(origin, `the pattern \`${entry}\``, "`scopes` can leave comments or strings out");
      return;
    }
    for (const source of named ? textsOf(named.definition.pattern) : [entry]) {
      this.importer.ignore(origin, source, () => translatePattern(source), table);
    }
  }

  /** A `!` turns a dictionary off. A name that the project does not define is one of cspell's own. */
  private carryDictionaries(names: readonly string[], table: TableName): void {
    for (const name of new Set(names.filter((each) => !names.includes(`!${each}`)))) {
      const found = this.dictionaries.get(name.toLowerCase());
      if (found) importDictionary(this.importer, found.definition, found.origin, table);
    }
  }

  private carryOverride(file: CspellFile, override: Settings): void {
    const { globs, exceptions } = this.globsOf(file, override.filename);
    if (globs.length === 0) return;
    const { draft } = this.importer;
    const table = `type.cspell-${this.overrideCount + 1}` as const;
    this.carry(file, override, table);
    this.carryDictionaries(textsOf(override.dictionaries), table);
    if (!draft.has(table)) return;
    this.overrideCount++;
    // With a slash, a glob adds to a file's type and does not replace it.
    const asPath = (glob: string): string => (glob.startsWith("/") ? glob : `/**/${glob}`);
    for (const glob of [...globs.map(asPath), ...exceptions.map((each) => `!${asPath(each)}`)]) {
      draft.add(table, "extend-glob", glob, `An override in ${file.path}`);
    }
  }
}

export function importCspell(importer: Importer, paths: readonly string[]): void {
  new CspellImport(importer, readCspellFiles(importer, paths)).run();
}
