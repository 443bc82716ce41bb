// The statements and brackets around a name. Indentation and brackets stand in for a parse, and each look is bounded.
import type { Places } from "../place/places.js";

/** How far a statement is followed from a name in it. */
export const STATEMENT_REACH = 600;
/** How far up the type that holds a member is looked for. */
export const TYPE_REACH = 20_000;
const LONGEST_LINE = 240;
const MOST_DECORATIONS = 60;
const BRACKET_REACH = 1500;
const HEAD_LENGTH = 120;

export const leadOf = (text: string, offset: number, reach = STATEMENT_REACH): string =>
  text.slice(Math.max(0, offset - reach), offset);

export interface Statement {
  readonly line: string;
  /** The line with the comments, annotations and attributes above it. */
  readonly decorated: string;
}

const DECORATION = /^\s*(?:\/[/*]|\*|#|@|\[|--|"""|\)\]?$)/;
/** These stand further left than what they belong to. */
const LABEL = /^\s*(?:public|private|protected|signals|(?:\w+ )?slots|where):?\s*$/;

function indentAt(text: string, lineStart: number): number {
  let at = lineStart;
  while (text[at] === " " || text[at] === "\t") at++;
  return at - lineStart;
}

const startOfLineAbove = (text: string, lineStart: number): number =>
  lineStart > 1 ? text.lastIndexOf("\n", lineStart - 2) + 1 : 0;
const lineAt = (text: string, start: number): string =>
  text
    .slice(start, start + LONGEST_LINE)
    .split("\n", 1)
    .join();

function decorated(line: string, text: string, lineStart: number): Statement {
  const lines = [line];
  for (let start = lineStart; start > 0 && lines.length <= MOST_DECORATIONS; ) {
    start = startOfLineAbove(text, start);
    const above = lineAt(text, start);
    if (!DECORATION.test(above)) break;
    lines.unshift(above);
  }
  return { line, decorated: lines.join("\n") };
}

/** The statement at `offset` and those that hold it, innermost first. */
export function* enclosingStatements(text: string, offset: number): Generator<Statement> {
  const lead = leadOf(text, offset, LONGEST_LINE);
  const before = lead.slice(lead.lastIndexOf("\n") + 1);
  const line = before + lineAt(text, offset);
  // In so long a line, indentation says nothing.
  const above = before.length < LONGEST_LINE ? leadOf(text, offset - before.length, TYPE_REACH) : "";
  yield decorated(line, above, above.length);
  for (let start = above.length, indent = indentAt(line, 0); start > 0 && indent > 0; ) {
    start = startOfLineAbove(above, start);
    if (indentAt(above, start) >= indent) continue;
    const outer = lineAt(above, start);
    if (!/\w/.test(outer) || DECORATION.test(outer) || LABEL.test(outer)) continue;
    // The reach may have cut this line.
    if (start === 0 && above.length === TYPE_REACH) return;
    indent = indentAt(above, start);
    yield decorated(outer, above, start);
  }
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
