// The library's public types. This file imports nothing, since its declarations ship as they are.

/** The settings of `[default]`, under the names that they have in `typos.toml`. */
export interface CheckSettings {
  readonly binary?: boolean;
  readonly "check-filename"?: boolean;
  readonly "check-file"?: boolean;
  readonly unicode?: boolean;
  readonly "ignore-hex"?: boolean;
  readonly "identifier-leading-digits"?: boolean;
  readonly locale?: "en" | "en-us" | "en-gb" | "en-ca" | "en-au";
  readonly "context-rules"?: boolean;
  readonly "min-word-length"?: number;
  readonly phrases?: boolean;
  readonly terms?: readonly string[];
  readonly "unsafe-fixes"?: boolean;
  readonly scopes?: readonly ("comments" | "strings" | "identifiers" | "definitions" | "prose" | "code")[];
  readonly "word-lists"?: string | readonly string[];
  readonly "correction-lists"?: string | readonly string[];
  readonly "extend-ignore-identifiers-re"?: readonly string[];
  readonly "extend-ignore-words-re"?: readonly string[];
  readonly "extend-ignore-re"?: readonly string[];
  readonly "extend-identifiers"?: Readonly<Record<string, string | readonly string[]>>;
  readonly "extend-words"?: Readonly<Record<string, string | readonly string[]>>;
  readonly "extend-phrases"?: Readonly<Record<string, string | readonly string[]>>;
}

/** A config in the shape of `typos.toml`. */
export interface Config {
  readonly extend?: string | readonly string[];
  readonly baseline?: string;
  readonly files?: {
    readonly "extend-exclude"?: readonly string[];
    readonly "ignore-hidden"?: boolean;
    readonly "ignore-files"?: boolean;
    readonly "ignore-dot"?: boolean;
    readonly "ignore-vcs"?: boolean;
    readonly "ignore-global"?: boolean;
    readonly "ignore-parent"?: boolean;
  };
  readonly default?: CheckSettings;
  readonly type?: Readonly<Record<string, CheckSettings & { readonly "extend-glob"?: readonly string[] }>>;
}

export interface Finding {
  /** As written: a phrase holds its spaces, and may hold a line end and a comment marker. */
  readonly typo: string;
  /** In the typo's case. Empty for a forbidden word. */
  readonly corrections: readonly string[];
  /** From 1. Line 0 is the file's name. */
  readonly line: number;
  /** From 1, in characters (code points), as the command prints it. */
  readonly column: number;
}

export interface TextFinding extends Finding {
  /** `text.slice(start, end)` is the typo. */
  readonly start: number;
  readonly end: number;
}

export interface TextOptions {
  /** The file that the text stands for, which need not exist. It picks the config and the file type. */
  readonly path?: string;
}

export interface CheckedText {
  readonly findings: readonly TextFinding[];
  /** Why the text was passed over, such as `binary`. */
  readonly skipped?: string;
}

/** Positions count in the text that was given. */
export interface FixedText {
  readonly text: string;
  readonly fixed: readonly TextFinding[];
  /** The findings that have no single correction that is safe to apply. */
  readonly left: readonly TextFinding[];
  /** Why the text was passed over, such as `binary`. */
  readonly skipped?: string;
}

export interface TextChecker {
  checkText(text: string, options?: TextOptions): Promise<CheckedText>;
  /** Applies the corrections that `--write-changes` would. */
  fixText(text: string, options?: TextOptions): Promise<FixedText>;
}

export interface PathsOptions {
  /** Apply excludes to named paths too. */
  readonly forceExclude?: boolean;
  /** How many threads to use at most. By default, one for each core. */
  readonly threads?: number;
}

export interface CheckedFile {
  /** As the command prints it. */
  readonly path: string;
  readonly findings: readonly Finding[];
  /** Why what the file holds was passed over, such as `binary` or `minified`. */
  readonly skipped?: string;
  /** Why the path could not be checked. */
  readonly error?: string;
}

export interface Checker extends TextChecker {
  /** Checks files, folders and globs, and gives a result for every file, clean ones too, in the command's order. */
  checkPaths(paths: string | Iterable<string>, options?: PathsOptions): AsyncIterableIterator<CheckedFile>;
}

export interface CheckerOptions {
  /** The folder that relative paths start from. By default, the working directory. */
  readonly cwd?: string;
  /** A file's path or an object, layered over the configs that are found, as with `--config`. */
  readonly config?: string | Config;
  /** Look for no config files. */
  readonly isolated?: boolean;
  /** Gets what the command prints as warnings. */
  readonly onWarning?: (message: string) => void;
}

export interface BrowserOptions {
  /** The bytes of `typos-ts/dictionary.bin`. */
  readonly dictionary: Uint8Array | ArrayBuffer;
  /** The bytes of `typos-ts/regex.wasm`. Only a config with regexes needs them. */
  readonly regexEngine?: Uint8Array | ArrayBuffer;
  /** It can name no files and set no scopes. */
  readonly config?: Config;
  /** Gets what the command prints as warnings. */
  readonly onWarning?: (message: string) => void;
}
