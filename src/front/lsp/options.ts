import { homedir } from "node:os";
import { join } from "node:path";
import type { DiagnosticSeverity } from "vscode-languageserver/node.js";
import { isTable } from "../../stages/config/validate.js";

/** What the command line can say too. The client's options beat it. */
export interface ConfigOptions {
  /** Relative to each workspace folder. */
  readonly config?: string;
  readonly isolated?: boolean;
}

export interface ServerOptions extends ConfigOptions {
  readonly severity: DiagnosticSeverity;
}

const WARNING = 2;
const SEVERITIES = new Map<string, DiagnosticSeverity>([
  ["error", 1],
  ["warning", WARNING],
  ["information", 3],
  ["info", 3],
  ["hint", 4],
]);

/** Reads the initialization options of typos-lsp. Editors send an option that is not set as null or as empty. */
export function readOptions(raw: unknown, defaults: ConfigOptions, warn: (message: string) => void): ServerOptions {
  const { config, diagnosticSeverity } = isTable(raw) ? raw : ({} as Record<string, unknown>);
  const severity = SEVERITIES.get(String(diagnosticSeverity).toLowerCase());
  if (diagnosticSeverity && !severity) {
    warn(`diagnosticSeverity cannot be ${JSON.stringify(diagnosticSeverity)}, only Error, Warning, Info or Hint`);
  }
  if (config && typeof config !== "string") warn("config must be the path of a file, so it is not applied");
  const path = config && typeof config === "string" ? config : defaults.config;
  return {
    config: path && /^~[\\/]/.test(path) ? join(homedir(), path.slice(2)) : path,
    isolated: defaults.isolated,
    severity: severity ?? WARNING,
  };
}
