import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { usageError } from "../../core/errors.js";

/** The inputs of action.yml. A path other than those in `files` is absolute. */
export interface Inputs {
  readonly files: readonly string[];
  readonly config: string | undefined;
  readonly isolated: boolean;
  readonly forceExclude: boolean;
  readonly writeChanges: boolean;
  readonly unsafeFixes: boolean;
  readonly words: readonly string[];
  readonly identifiers: readonly string[];
  readonly changedOnly: boolean;
  readonly baseline: string | undefined;
  readonly sarifFile: string | undefined;
}

function text(name: string): string {
  return process.env[`INPUT_${name.toUpperCase()}`]?.trim() ?? "";
}

function flag(name: string): boolean {
  if (!/^(?:true|false|)$/i.test(text(name))) throw usageError(`\`${name}\` is true or false, not \`${text(name)}\``);
  return text(name).toLowerCase() === "true";
}

function path(name: string): string | undefined {
  return text(name) === "" ? undefined : resolve(text(name));
}

function list(name: string): string[] {
  return text(name).match(/[^\s,]+/g) ?? [];
}

/** White space separates paths, as in crate-ci/typos' action. A line that names a path as a whole is not split. */
function files(): string[] {
  const lines = text("files").split(/\s*[\r\n]\s*/);
  const paths = lines.flatMap((line) => (existsSync(line) ? [line] : (line.match(/\S+/g) ?? [])));
  return paths.length > 0 ? paths : ["."];
}

export function readInputs(): Inputs {
  return {
    files: files(),
    config: path("config"),
    isolated: flag("isolated"),
    forceExclude: flag("force_exclude"),
    writeChanges: flag("write_changes"),
    unsafeFixes: flag("unsafe_fixes") || flag("unsafe-fixes"),
    words: list("extend_words"),
    identifiers: list("extend_identifiers"),
    changedOnly: flag("changed_only"),
    baseline: path("baseline"),
    sarifFile: path("sarif_file"),
  };
}
