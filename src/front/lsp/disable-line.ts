import { type CommentStyle, commentStyleOf, styleOf } from "./languages.js";
import type { OpenDocument } from "./open-document.js";

export interface Insertion {
  readonly index: number;
  readonly text: string;
}

/** Joined at run time, or these lines would be directives themselves. */
function directive(command: string): string {
  return `typos:${command}`;
}

function isInside(before: string, open: string, close: string): boolean {
  return before.lastIndexOf(open) > before.lastIndexOf(close);
}

/** A page's scripts and styles have comments of their own. */
function styleAfter(before: string, style: CommentStyle): CommentStyle {
  if (style.open !== "<!--") return style;
  const tag = [...before.matchAll(/^[ \t]*<(script|style)\b|<\/(?:script|style)>/gm)].at(-1)?.[1];
  return tag ? styleOf(tag === "script" ? "//" : "/* */") : style;
}

function comment(before: string, languageStyle: CommentStyle, text: string): string {
  const { open, close } = styleAfter(before, languageStyle);
  if (!close) return `${open} ${text}`;
  // Inside a comment, a second closing marker would end it early.
  return isInside(before, open, close) ? text : `${open} ${text} ${close}`;
}

/** The comment that disables the check of a line. Undefined if the language or the place allows none. */
export function disablingComment(document: OpenDocument, line: number, fileName: string): Insertion | undefined {
  const style = commentStyleOf(document.languageId, fileName);
  const { start, text } = document.line(line);
  if (!style || (line === 0 && text.startsWith("#!"))) return undefined;
  if (!style.needsOwnLine && !text.endsWith("\\")) {
    const index = start + text.length;
    return { index, text: ` ${comment(document.text.slice(0, index), style, directive("disable-line"))}` };
  }
  // A comment would cut a continued line in two.
  if (line > 0 && document.line(line - 1).text.endsWith("\\")) return undefined;
  const [, byteOrderMark = "", indent = ""] = /^(\ufeff?)([ \t]*)/.exec(text) ?? [];
  const lineEnd = /\r\n|[\r\n]/.exec(document.text)?.[0] ?? "\n";
  const own = comment(document.text.slice(0, start), style, directive("disable-next-line"));
  return { index: start + byteOrderMark.length, text: indent + own + lineEnd };
}
