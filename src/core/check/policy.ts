import type { Locale } from "../dictionary/entry.js";

export const SCOPES = ["comments", "strings", "identifiers", "definitions", "prose", "code"] as const;
export type Scope = (typeof SCOPES)[number];

/** What the user says of a word, identifier or phrase: its corrections (none if it is forbidden), or that it is fine. */
export type Ruling = readonly string[] | "allowed";

/** The config as resolved for one file. Plain data, so that it can pass between threads. */
export interface Policy {
  readonly binary: boolean;
  readonly checkFilename: boolean;
  readonly checkFile: boolean;
  /** Whether a walk passes over minified files and source maps. */
  readonly skipMinified: boolean;
  readonly unicode: boolean;
  readonly locale: Locale;
  readonly contextRules: boolean;
  readonly minWordLength: number;
  /** Every sole correction is applied, safe or not. */
  readonly unsafeFixes: boolean;
  /** Empty for everything. */
  readonly scopes: readonly Scope[];
  /** Keyed in lower case. */
  readonly words: ReadonlyMap<string, Ruling>;
  readonly identifiers: ReadonlyMap<string, Ruling>;
  /** Whether the built-in phrases are reported. */
  readonly phrases: boolean;
  /** Keyed as the user wrote them. */
  readonly ownPhrases: ReadonlyMap<string, Ruling>;
  readonly terms: readonly string[];
  readonly ignorePatterns: readonly string[];
  readonly ignoreWordPatterns: readonly string[];
  readonly ignoreIdentifierPatterns: readonly string[];
}

export type AllowanceKind = "word" | "identifier" | "phrase" | "pattern";

/** Names an allowance, so that a run can tell which ones it needed. */
export function allowanceKey(kind: AllowanceKind, text: string): string {
  return `${kind} ${kind === "word" ? text.toLowerCase() : text}`;
}
