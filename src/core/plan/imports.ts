// Whether a word is named by an import.
import { leadOf } from "./statements.js";

const IMPORT_WORD = /import|from|export|use|using|mod|package|namespace|require|include|load|source|crate/;
const IMPORT_STATEMENT =
  /(?:^|[\n;])[ \t]*(?:(?:pub\S*|export)\s+)?(?:import|from|use|using(?!\s*\(| var)|export(?=\s*[{*]|\s+type\s*\{))\b[^;\n=(){}]*(?:\([\w\s,."/-]*|\{[\w\s,.:*{"'/@-]*(?:\}[\s,]+[\w\s,:*{]*|\}\s*from\s*["'])?)?$/;
const MODULE_STATEMENT = /^[ \t]*(?:(?:pub\S*|export) )?(?:mod|package|namespace|extern crate|source) [^;=(){}]*$/;
const IMPORT_CALL = /(?:\b(?:require\w*|import|include\w*|load)\s*\(?|\bfrom|#\s*include)\s*["'<]?$/;

/** The import, or the statement that names a module, up to `offset`, if that lies in one. */
export function importAt(text: string, offset: number): string | undefined {
  const lead = leadOf(text, offset);
  if (!IMPORT_WORD.test(lead)) return undefined;
  const line = lead.slice(lead.lastIndexOf("\n") + 1);
  return (IMPORT_CALL.exec(lead.slice(-40)) ?? MODULE_STATEMENT.exec(line) ?? IMPORT_STATEMENT.exec(lead))?.[0];
}

const ANY_IMPORT = /^[ \t]*(?:#[ \t]*include|import|using)\b/m;
/** Imports stand near the top. */
const IMPORTS_REACH = 32_768;
const EVERY_FILE = /^/;

/** For each syntax, the sign that a file can use a name that it neither declares nor imports by name. */
const UNNAMED_IMPORTS: Readonly<Record<string, RegExp>> = {
  c: ANY_IMPORT,
  cpp: ANY_IMPORT,
  csharp: ANY_IMPORT,
  java: ANY_IMPORT,
  kotlin: ANY_IMPORT,
  swift: ANY_IMPORT,
  dart: ANY_IMPORT,
  scala: ANY_IMPORT,
  python: /^from \S+ import \*/m,
  rust: /^[ \t]*use (?!super|self|crate)[\w:]+::\*/m,
  ruby: EVERY_FILE,
  php: EVERY_FILE,
};

export const hasUnnamedImports = (text: string, syntaxName: string): boolean =>
  UNNAMED_IMPORTS[syntaxName]?.test(text.slice(0, IMPORTS_REACH)) === true;
