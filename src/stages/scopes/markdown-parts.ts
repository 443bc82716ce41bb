import { parse, postprocess, preprocess } from "micromark";
import type { Part } from "./part.js";

const PARTS: readonly Part[] = ["prose", "code", "markup comment", "link label"];

/** Tokens that a program reads: code, and what a link is made of besides its text and title. */
const CODE_TOKENS = new Set([
  "codeFenced",
  "codeIndented",
  "codeText",
  "autolink",
  "resourceDestination",
  "reference",
  "definitionLabel",
  "definitionDestination",
]);

/** YAML or TOML, which CommonMark would take for a rule and a heading. */
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n(?=\S)[\s\S]*?\n\1[ \t]*(?=\r?\n|$)/;
const HTML_TOKEN = /<!--[\s\S]*?(?:-->|$)|<(\/?)([A-Za-z!?][\w-]*)(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>?/g;
const CODE_ELEMENT = /^(?:code|pre|script|style|kbd|samp|tt|var)$/i;
/** What a site generator fills in. */
const TEMPLATE_TAG = /\{[{%][^{}\n]*[%}]\}/g;

/** The part of each character of a document. */
class Canvas {
  private readonly cells: Uint8Array;
  /** The outermost HTML element of code that is open. */
  private openElement: { readonly name: string; readonly start: number } | undefined;

  constructor(private readonly text: string) {
    this.cells = new Uint8Array(text.length);
  }

  partAt(index: number): Part {
    return PARTS[this.cells[index] ?? 0] ?? "prose";
  }

  paint(part: Part, start: number, end: number): void {
    this.cells.fill(PARTS.indexOf(part), start, end);
  }

  /** Of raw HTML, the text between the tags stays prose. */
  paintHtml(start: number, end: number): void {
    for (const { 0: token, 1: slash, 2: name, index } of this.text.slice(start, end).matchAll(HTML_TOKEN)) {
      const at = start + index;
      this.paint(name ? "code" : "markup comment", at, at + token.length);
      if (!name || !CODE_ELEMENT.test(name)) continue;
      if (!slash) {
        this.openElement ??= { name: name.toLowerCase(), start: at };
      } else if (this.openElement?.name === name.toLowerCase()) {
        this.paint("code", this.openElement.start, at);
        this.openElement = undefined;
      }
    }
  }
}

function canvasOf(body: string): Canvas {
  const canvas = new Canvas(body);
  const events = postprocess(
    parse()
      .document()
      .write(preprocess()(body, undefined, true)),
  );
  for (const [kind, { type, start, end }] of events) {
    if (kind === "exit") continue;
    if (CODE_TOKENS.has(type)) canvas.paint("code", start.offset, end.offset);
    else if (type === "htmlFlow" || type === "htmlText") canvas.paintHtml(start.offset, end.offset);
    else if (type === "link" || type === "image") {
      // `[text]` and `[text][]` have no label but their text.
      const isOwnLabel = /^!?\[[^\]]*\](?:\[\])?$/.test(body.slice(start.offset, end.offset));
      if (isOwnLabel) canvas.paint("link label", start.offset, end.offset);
    }
  }
  for (const { 0: tag, index } of body.matchAll(TEMPLATE_TAG)) canvas.paint("code", index, index + tag.length);
  return canvas;
}

/** The part of a CommonMark document at each of the UTF-16 indexes. */
export function markdownParts(text: string, indexes: readonly number[]): Part[] {
  const markLength = /^\ufeff*/.exec(text)?.[0].length ?? 0;
  const bodyStart = markLength + (FRONT_MATTER.exec(text.slice(markLength))?.[0].length ?? 0);
  const canvas = canvasOf(text.slice(bodyStart));
  return indexes.map((index) => (index < bodyStart ? "code" : canvas.partAt(index - bodyStart)));
}
