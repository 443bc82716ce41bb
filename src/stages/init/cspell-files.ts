// Reads a cspell config and those that it imports. One that is a program is never run.
import { posix } from "node:path";
import { type ParseError, parse as parseJsonc, printParseErrorCode } from "jsonc-parser";
import { parse as parseYaml } from "yaml";
import { causeOf, configError } from "../../core/errors.js";
import { linesOf } from "../config/lists.js";
import { parseTomlDocument, tableAt } from "../config/loader.js";
import { isTable } from "../config/validate.js";
import { CSPELL_FOLDERS } from "./foreign-configs.js";
import type { Importer } from "./importer.js";

export type Settings = Readonly<Record<string, unknown>>;

export interface CspellFile {
  readonly path: string;
  readonly settings: Settings;
  /** What its globs are relative to, as a path from our folder. */
  readonly globRoot: string;
}

const PROGRAM = /\.[cm]?[jt]s$/;
const URL_OR_PACKAGE = /^(?:\w{2,}:|@|~)|(?:^|\/)node_modules\//;

/** cspell takes one value where it takes a list. */
export function listOf(value: unknown): unknown[] {
  return value === undefined || value === null ? [] : [value].flat();
}

export function textsOf(value: unknown): string[] {
  return listOf(value).flatMap((item) => (typeof item === "object" ? [] : String(item)));
}

/** A path that a config names, from our folder. Throws for what is not the project's own. */
export function pathFrom(importer: Importer, file: string, path: string): string {
  if (URL_OR_PACKAGE.test(path)) throw new Error("it is not a file of this project");
  const [placeholder] = /^\$\{(?:cwd|workspaceFolder|workspaceRoot|root)\}/.exec(path) ?? [];
  return placeholder
    ? importer.pathOf(`./${path.slice(placeholder.length)}`)
    : importer.pathOf(posix.dirname(file), path);
}

function parseJson(text: string, path: string): unknown {
  const errors: ParseError[] = [];
  const parsed: unknown = parseJsonc(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return parsed;
  const lineNumber = linesOf(text.slice(0, first.offset)).length;
  const problem = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
  throw configError(`${path}:${lineNumber}: not valid JSON: ${problem.toLowerCase()}`);
}

function parse(text: string, path: string): unknown {
  if (path.endsWith(".toml")) return parseTomlDocument(text, path);
  if (posix.basename(path) === "package.json") return tableAt(parseJson(text, path), ["cspell"]);
  if (!/\.ya?ml$/.test(path)) return parseJson(text, path);
  try {
    return parseYaml(linesOf(text).join("\n"), { logLevel: "error" });
  } catch (error) {
    throw configError(`${path}: not valid YAML: ${causeOf(error).trimEnd()}`);
  }
}

function globRootOf(importer: Importer, path: string, { globRoot, version }: Settings): string {
  const folder = posix.dirname(path);
  const home = CSPELL_FOLDERS.includes(posix.basename(folder)) ? posix.dirname(folder) : folder;
  if (typeof globRoot === "string") return pathFrom(importer, `${home}/config`, globRoot);
  return String(version) === "0.1" ? "." : home;
}

/** Each file comes once, after those that it imports. */
export function readCspellFiles(importer: Importer, paths: readonly string[]): CspellFile[] {
  const files: CspellFile[] = [];
  const seen = new Set<string>();
  const visit = (path: string): void => {
    if (seen.has(path)) return;
    seen.add(path);
    if (PROGRAM.test(path)) {
      importer.lose(path, "all of it", "it is a program, and typos runs none");
      return;
    }
    const settings = parse(importer.readConfig(path), path) ?? {};
    if (!isTable(settings)) throw configError(`${path}: expected settings such as \`words\` at the top`);
    for (const target of textsOf(settings.import)) {
      importer.attempt(path, `the import \`${target}\``, () => visit(pathFrom(importer, path, target)));
    }
    files.push({ path, settings, globRoot: globRootOf(importer, path, settings) });
  };
  for (const path of paths) visit(path);
  return files;
}
