// The statements and brackets around a name. Indentation and brackets stand in for a parse, and each look is bounded.
import type { Places } from "../place/places.js";

/** How far a statement is followed from a name in it. */
export const STATEMENT_REACH = 600;
/** How far up the type that holds a member is looked for. */
export const TYPE_REACH = 20_000;
const LONGEST_LINE = 240;
const BRACKET_REACH = 1500;
const HEAD_LENGTH = 120;

export const leadOf = (text: string, offset: number, reach = STATEMENT_REACH): string =>
  text.slice(Math.max(0, offset - reach), offset);

export interface Statement {
  readonly line: string;
  /** The line with the comments, annotations and attributes above it. */
  decorated: string;
}

const DECORATION = /^\s*(?:\/[/*]|\*|#|@|\[|--|"""|\)\]?$)/;
/** These stand further left than what they belong to. */
const LABEL = /^\s*(?:public|private|protected|signals|(?:\w+ )?slots|where):?\s*$/;

/** The line at `offset` and those above it, nearest first. */
function* linesUp(text: string, offset: number): Generator<string> {
  const above = text.slice(Math.max(0, offset - TYPE_REACH), offset);
  let start = above.lastIndexOf("\n") + 1;
  yield above.slice(start).slice(-LONGEST_LINE) + text.slice(offset, offset + LONGEST_LINE).split("\n", 1)[0];
  while (start > 1) {
    const end = start - 1;
    start = above.lastIndexOf("\n", end - 1) + 1;
    yield above.slice(start, Math.min(end, start + LONGEST_LINE));
  }
}

/** The statement at `offset` and those that hold it, innermost first. */
export function* enclosingStatements(text: string, offset: number): Generator<Statement> {
  let statement: Statement | undefined;
  let indent = Infinity;
  for (const line of linesUp(text, offset)) {
    if (statement && DECORATION.test(line)) {
      statement.decorated = `${line}\n${statement.decorated}`;
      continue;
    }
    if (statement) yield statement;
    statement = undefined;
    if (indent === 0) return;
    const lineIndent = line.search(/\S|$/);
    if (lineIndent >= indent) continue;
    if (indent !== Infinity && (!/\w/.test(line) || DECORATION.test(line) || LABEL.test(line))) continue;
    indent = lineIndent;
    statement = { line, decorated: line };
  }
  if (statement) yield statement;
}

export interface Surroundings {
  /** The code before the name, without comments and strings. */
  readonly lead: string;
  /** The innermost bracket that is open there, or nothing. */
  readonly bracket: string;
  /** The code before that bracket. */
  readonly head: string;
}

export function surroundingsAt(places: Places, offset: number): Surroundings {
  const code = places.codeIn(Math.max(0, offset - BRACKET_REACH), offset).trimEnd();
  const lead = code.slice(-HEAD_LENGTH);
  for (let at = code.length - 1, depth = 0; at >= 0; at--) {
    const sign = code.charAt(at);
    if (sign === ")" || sign === "]" || sign === "}") depth++;
    else if ((sign === "(" || sign === "[" || sign === "{") && depth-- === 0) {
      return { lead, bracket: sign, head: code.slice(0, at).trimEnd().slice(-HEAD_LENGTH) };
    }
  }
  return { lead, bracket: "", head: "" };
}

const HEAD_OF_CLASS = /(?<![.:\w])(?:class|record|object|interface|trait|impl|module|protocol|extension)[ <](?![=(])/;
const HEAD_OF_PLAIN_TYPE = /\b(?:struct|union|enum|namespace|mod|defmodule)\b|\btype \w|^(?:const|var|type) \($/;
const HEAD_OF_FUNCTION = /\(|\b(?:defp?|fn|func?|function|sub|do)\b|[=-]>/;
/** What stands before a head on its line, and has brackets of its own. */
const MODIFIER = /(?:\bpub|@[\w.]+)\([^()]*\)|#\[[^\]]*\]|(?<=^(?:const|var|type) )\($/g;

export interface Scope {
  readonly kind: "type" | "function" | "file";
  readonly head: string;
}

function scopeOpenedBy(line: string): Scope | undefined {
  const head = line.replace(MODIFIER, "");
  if (HEAD_OF_CLASS.test(head)) return { kind: "type", head };
  if (HEAD_OF_FUNCTION.test(head)) return { kind: "function", head };
  return HEAD_OF_PLAIN_TYPE.test(line) ? { kind: "type", head } : undefined;
}

/** What holds the statement at `offset`. `before` is its line up to there. */
export function scopeAt(text: string, offset: number, before: string): Scope {
  const brace = before.lastIndexOf("{");
  const onSameLine = brace > before.lastIndexOf("}") ? scopeOpenedBy(before.slice(0, brace)) : undefined;
  if (onSameLine) return onSameLine;
  const statements = enclosingStatements(text, offset);
  statements.next();
  for (const { line } of statements) {
    const scope = scopeOpenedBy(line);
    if (scope) return scope;
  }
  return { kind: "file", head: "" };
}
