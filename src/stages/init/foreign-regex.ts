// Regexes of Python and JavaScript in Rust's syntax. One that has no counterpart throws.
import { patternFault } from "../../core/check/pattern.js";

export interface Reading {
  readonly dialect: "python" | "javascript";
  /** Of `i`, `m`, `s` and `x`. */
  readonly flags: string;
  /** Its tool runs it on one line at a time, where ours run on the whole text. */
  readonly isPerLine?: boolean;
}

const ESCAPE = String.raw`\\(?:[pPu]\{[^{}]*\}|[^])`;
const COUNT = String.raw`\{(?:\d+,?\d*|,\d+)\}`;
/** In Python a class may start with `]`; in JavaScript that ends it. */
const TOKEN = {
  python: String.raw`${ESCAPE}|\[\^?\]?(?:\\[^]|[^\]\\])*\]|${COUNT}|\(\?#[^)]*\)|[^]`,
  javascript: String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|${COUNT}|[^]`,
};
const WITHIN_LINE: Readonly<Record<string, string>> = { "\\s": "[^\\S\\n]", "\\W": "[^\\w\\n]", "\\D": "[^\\d\\n]" };

export function escapedRegex(text: string): string {
  return text.replace(/[\\.+*?()|[\]{}^$]/g, "\\$&");
}

/** Rust takes `\<` for the start of a word, and refuses an escape that means nothing. */
function escapeOf(token: string): string {
  return /^\\[<>\P{ASCII}]/u.test(token) ? token.slice(1) : token;
}

/** Rust's classes nest, and have the operators `&&` and `~~`. */
function classOf(token: string, isPerLine: boolean): string {
  if (token === "[^]") return "(?s:.)";
  const isNegated = token.startsWith("[^");
  const members = token
    .slice(isNegated ? 2 : 1, -1)
    .replace(/\\[\s\S]|[[\]&~]|(?<=\\[wsd])-|-(?=\\[wsd])|^-|-$/g, (part) => {
      if (part.length === 1) return `\\${part}`;
      return (isPerLine && !isNegated && WITHIN_LINE[part]) || escapeOf(part);
    });
  return isNegated ? `[^${members}${isPerLine ? "\\n" : ""}]` : `[${members}]`;
}

function translated(token: string, { isPerLine = false }: Reading): string {
  if (token.startsWith("[") && token.length > 1) return classOf(token, isPerLine);
  if (token.startsWith("(?#")) return "";
  if (token === "{" || token === "}") return `\\${token}`;
  if (token.startsWith("{,")) return `{0${token.slice(1)}`;
  if (token === "\\Z") return isPerLine ? "$" : "\\z";
  if (token === "\\A" && isPerLine) return "^";
  return (isPerLine && WITHIN_LINE[token]) || escapeOf(token);
}

export function fromForeignRegex(source: string, reading: Reading): string {
  const [inline = "", inlineFlags = ""] = /^\(\?([a-zL]+)\)/.exec(source) ?? [];
  const tokens = (source.slice(inline.length).match(new RegExp(TOKEN[reading.dialect], "gu")) ?? []).map((token) =>
    translated(token, reading),
  );
  const has = (flag: string): boolean => (reading.flags + inlineFlags).includes(flag);
  const hasLineAnchors = (reading.isPerLine || has("m")) && tokens.some((token) => token === "^" || token === "$");
  const dotSpansLines = has("s") && !reading.isPerLine;
  // `R` lets a line end in CRLF.
  const flags = [has("i") && "i", hasLineAnchors && "mR", dotSpansLines && "s", has("x") && "x"]
    .filter(Boolean)
    .join("");
  const pattern = (flags && `(?${flags})`) + tokens.join("");
  const fault = patternFault(pattern);
  if (fault) throw new Error(/^error: (.*)/m.exec(fault)?.[1] ?? fault);
  return pattern;
}
