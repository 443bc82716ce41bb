// The one definition of the config's keys. It feeds the parser, layering, `--dump-config` and the JSON Schema.
import type { Ruling, Scope } from "../../core/check/policy.js";
import { DIALECTS, type Locale } from "../../core/dictionary/entry.js";

export const LOCALES: readonly Locale[] = ["en", ...DIALECTS];

/** What each kind of value is once it is read. */
export interface ValueTypes {
  boolean: boolean;
  count: number;
  locale: Locale;
  scopes: readonly Scope[];
  globs: readonly string[];
  patterns: readonly string[];
  terms: readonly string[];
  path: string;
  paths: readonly string[];
  rulings: ReadonlyMap<string, Ruling>;
}

export interface KeySpec {
  readonly kind: keyof ValueTypes;
  readonly description: string;
}

export type KeyTable = Readonly<Record<string, KeySpec>>;
export type Settings<Keys extends KeyTable> = { -readonly [Key in keyof Keys]?: ValueTypes[Keys[Key]["kind"]] };

export const TOP_KEYS = {
  extend: { kind: "paths", description: "Shared configs that this one is layered over." },
  baseline: { kind: "path", description: "A file of known findings to hide." },
} as const satisfies KeyTable;

export const FILES_KEYS = {
  "extend-exclude": { kind: "globs", description: "Paths not to check, in gitignore syntax." },
  "ignore-hidden": { kind: "boolean", description: "Skip hidden files and folders." },
  "ignore-files": { kind: "boolean", description: "Respect ignore files of every kind." },
  "ignore-dot": { kind: "boolean", description: "Respect .ignore files." },
  "ignore-vcs": { kind: "boolean", description: "Respect .gitignore and .git/info/exclude." },
  "ignore-global": { kind: "boolean", description: "Respect git's global ignore file." },
  "ignore-parent": { kind: "boolean", description: "Respect ignore files above the path that is walked." },
} as const satisfies KeyTable;

export const ENGINE_KEYS = {
  binary: { kind: "boolean", description: "Check binary files as text." },
  "check-filename": { kind: "boolean", description: "Check file names." },
  "check-file": { kind: "boolean", description: "Check what files hold." },
  unicode: { kind: "boolean", description: "Let identifiers hold characters outside ASCII." },
  "ignore-hex": { kind: "boolean", description: "Accepted for compatibility; has no effect." },
  "identifier-leading-digits": { kind: "boolean", description: "Accepted for compatibility; has no effect." },
  locale: { kind: "locale", description: "The dialect to enforce; en accepts all." },
  "context-rules": { kind: "boolean", description: "Excuse built-in entries by their context." },
  "min-word-length": { kind: "count", description: "Report built-in entries only from this many letters on." },
  phrases: { kind: "boolean", description: "Report the built-in phrases: typos that are made of real words." },
  terms: { kind: "terms", description: "Names whose slips are reported anywhere, and whose wrong case in prose." },
  "unsafe-fixes": { kind: "boolean", description: "Apply every sole correction, even one that may break the project." },
  scopes: { kind: "scopes", description: "The parts of a file to check; empty for all of it." },
  "word-lists": { kind: "paths", description: "Files with one allowed word a line." },
  "correction-lists": { kind: "paths", description: "Files with one typo,correction pair a line." },
  "extend-ignore-identifiers-re": { kind: "patterns", description: "Allow identifiers that match a regex." },
  "extend-ignore-words-re": { kind: "patterns", description: "Allow words that match a regex." },
  "extend-ignore-re": { kind: "patterns", description: "Ignore the text that a regex matches." },
  "extend-identifiers": {
    kind: "rulings",
    description: "Identifiers, by exact case: itself to allow, a correction or a list of them, or empty to forbid.",
  },
  "extend-words": {
    kind: "rulings",
    description: "Words, in any case: itself to allow, a correction or a list of them, or empty to forbid.",
  },
  "extend-phrases": {
    kind: "rulings",
    description: "Phrases, in any case: itself to allow, a correction or a list of them, or empty to forbid.",
  },
} as const satisfies KeyTable;

export const TYPE_KEYS = {
  "extend-glob": { kind: "globs", description: "File names, or paths if they hold a slash, that have this type." },
  ...ENGINE_KEYS,
} as const satisfies KeyTable;

export type FilesSettings = Settings<typeof FILES_KEYS>;
export type EngineSettings = Settings<typeof ENGINE_KEYS>;
export type TypeSettings = Settings<typeof TYPE_KEYS>;

/** One config document, checked. */
export interface ConfigDocument extends Settings<typeof TOP_KEYS> {
  files: FilesSettings;
  default: EngineSettings;
  type: ReadonlyMap<string, TypeSettings>;
}

/** A list of these kinds adds to that of the layer below. */
export const addsUp = (kind: KeySpec["kind"]): boolean => kind === "globs" || kind === "patterns" || kind === "terms";

/** Later settings win; lists of globs, patterns and terms add up, and tables of words merge. */
export function mergeSettings<Keys extends KeyTable>(keys: Keys, layers: readonly Settings<Keys>[]): Settings<Keys> {
  const merged: Record<string, unknown> = {};
  for (const [key, { kind }] of Object.entries(keys)) {
    const values: unknown[] = layers.map((layer) => layer[key]).filter((value) => value !== undefined);
    if (values.length === 0) continue;
    if (values.length === 1) merged[key] = values[0];
    else if (addsUp(kind)) merged[key] = [...new Set(values.flat())];
    else if (kind === "rulings") merged[key] = new Map((values as ValueTypes["rulings"][]).flatMap((map) => [...map]));
    else merged[key] = values.at(-1);
  }
  return merged as Settings<Keys>;
}
