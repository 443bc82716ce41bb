// Macros derail the C++ grammar: it does not look into their bodies, and after one that is not valid C++ it can read a
// string as code. Comments and strings do not depend on the syntax around them, so they are told here.
import type { Part } from "./part.js";

const COMMENT = String.raw`//(?:\\\r?\n|.)*|/\*[\s\S]*?(?:\*/|(?![\s\S]))`;
/** A character literal must close, since an apostrophe may stand alone after `#error` or in `#if 0`. */
const STRING = String.raw`"(?:[^"\\\n]+|\\\r?\n|\\.)*"?|'(?:\\.\w*|[^'\\\n])'`;
const RAW_STRING = String.raw`\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([\s\S]*?(?:\)\2"|$)`;
const MACRO_HEAD = String.raw`^[ \t]*#[ \t]*define[ \t]+\w+(?:\([^()]*\))?`;

const TOKEN = new RegExp(`(${COMMENT})|${RAW_STRING}|${STRING}`, "g");
const TOKEN_OR_MACRO = new RegExp(
  String.raw`${COMMENT}|${STRING}|(${MACRO_HEAD})((?:${COMMENT}|${STRING}|\\\r?\n|[^"'/\\\r\n]+|.)*)`,
  "gm",
);

/** A text of the same length in which the parser sees each macro's body as one token. */
export function withPlainMacroBodies(text: string): string {
  return text.replace(TOKEN_OR_MACRO, (whole, head?: string, body?: string) =>
    head && body ? head + body.replace(/[/\\]/g, "-").replace(/[\r\n]/g, " ") : whole,
  );
}

/** Tells for rising indexes whether they lie in a comment or a string. */
export function tokenReader(text: string): (index: number) => Part | undefined {
  const tokens = text.matchAll(TOKEN);
  let token = tokens.next().value;
  return (index) => {
    while (token && token.index + token[0].length <= index) token = tokens.next().value;
    if (!token || index < token.index) return undefined;
    return token[1] ? "comment" : "string";
  };
}
