import { Lexer } from "../../core/place/lexer.js";
import { syntaxNamed } from "../../core/place/syntax.js";

const MACRO = /^([ \t]*#[ \t]*define[ \t]+\w+(?:\([^()]*\))?)((?:\\\r?\n|.)*)/gm;

function withBlankComments(text: string): string {
  const lexer = new Lexer(syntaxNamed("cpp"), text);
  let result = "";
  while (result.length < text.length) {
    const { rule, end } = lexer.stretchAt(result.length);
    const stretch = text.slice(result.length, end);
    result += rule?.kind === "comment" ? stretch.replace(/[^\r\n\\]|\\(?![\r\n])/g, " ") : stretch;
  }
  return result;
}

/** A text of the same length in which the C++ grammar, which macros derail, sees each one's body as one token. */
export function withPlainMacroBodies(text: string): string {
  return withBlankComments(text).replace(
    MACRO,
    (_, head: string, body: string) => head + body.replace(/[/\\]/g, "-").replace(/[\r\n]/g, " "),
  );
}
