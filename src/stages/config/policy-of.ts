import type { Policy } from "../../core/check/policy.js";
import type { EngineSettings } from "./keys.js";

/** The policy that merged settings stand for. */
export function policyOf(settings: EngineSettings, checksMinified: boolean): Policy {
  const contextRules = settings["context-rules"] ?? true;
  return {
    binary: settings.binary === true,
    checkFilename: settings["check-filename"] === true,
    checkFile: settings["check-file"] === true,
    skipMinified: contextRules && !checksMinified,
    unicode: settings.unicode === true,
    locale: settings.locale ?? "en",
    contextRules,
    minWordLength: settings["min-word-length"] ?? 0,
    unsafeFixes: settings["unsafe-fixes"] === true,
    scopes: settings.scopes ?? [],
    words: settings["extend-words"] ?? new Map(),
    identifiers: settings["extend-identifiers"] ?? new Map(),
    phrases: settings.phrases ?? true,
    ownPhrases: settings["extend-phrases"] ?? new Map(),
    terms: settings.terms ?? [],
    ignorePatterns: settings["extend-ignore-re"] ?? [],
    ignoreWordPatterns: settings["extend-ignore-words-re"] ?? [],
    ignoreIdentifierPatterns: settings["extend-ignore-identifiers-re"] ?? [],
  };
}
