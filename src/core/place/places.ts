import { startsWithUtf8Mark } from "../text/encoding.js";
import { byteString } from "../text/utf8.js";
import type { FileFacts } from "./file-facts.js";
import { Lexer, type Stretch } from "./lexer.js";
import type { Place, Region, Spot } from "./spot.js";
import { syntaxLabelled, syntaxNamed, syntaxOf } from "./syntax.js";
import type { Syntax } from "./syntaxes.js";
import type { TokenRule } from "./tokens.js";
import {
  isInLineOfCode,
  isInPath,
  isInTextOfWords,
  isInValueOfWords,
  isQuery,
  isWrittenAsName,
  sidesOf,
} from "./wording.js";

/** What the tokens around a nested text have settled. */
interface Enclosure {
  /** The offset of the nested text in the outermost. */
  readonly base: number;
  readonly isSample: boolean;
  readonly isComment: boolean;
  readonly quote: string;
  readonly depth: number;
}

const OUTERMOST: Enclosure = { base: 0, isSample: false, isComment: false, quote: "", depth: 0 };
/** Samples of samples end here, which bounds the work for any text. */
const MAX_DEPTH = 5;
/** How much of a string is read on either side of a word, so that a huge one does not cost its size for each hit. */
const STRING_REACH = 400;

const STARTS_STATEMENT = /(?:^|[^\s(,=[{+%\\]\s*[\r\n])[ \t]*[rRuU]?$|^\s*$/;
const KEY_FOLLOWS = /^[ \t]*(?::(?!:)|=>)/;
const AFTER_CONDITION = /(?:\?|\bcase)\s*$/;
const INDEX_BEFORE = /[\w\])]\[$/;
const SPACE_OR_ESCAPED_BREAK = /\s|\\[nt]/;
const END_OF_VARIABLE = /(?!->)(?<!-)\W|$/;
const STRING_OPENING = /^[\w@$%#]{0,3}["'`/]*/;

/** Where the bracket before `from` closes, as far as `text` reaches. */
function closingBracket(text: string, from: number): number {
  let depth = 1;
  for (let at = from; at < text.length; at++) {
    if ("{(".includes(text.charAt(at))) depth++;
    else if ("})".includes(text.charAt(at)) && --depth === 0) return at;
  }
  return text.length;
}

/** The bounds of the code inside a string that holds `offset`, if any does. */
function holeAt(text: string, offset: number, holes: RegExp): readonly [number, number] | undefined {
  holes.lastIndex = 0;
  for (let open = holes.exec(text); open && open.index < offset; open = holes.exec(text)) {
    const from = holes.lastIndex;
    const end = open[0] === "$" ? from + text.slice(from).search(END_OF_VARIABLE) : closingBracket(text, from);
    if (offset < end) return [from, end];
    holes.lastIndex = end;
  }
  return undefined;
}

/** Tells places in a text of one syntax, and hands what is nested in it to another reader. */
class Reader {
  private readonly lexer: Lexer;
  private nested: { readonly token: Stretch; readonly start: number; readonly reader: Reader } | undefined;

  constructor(
    private readonly syntax: Syntax,
    private readonly text: string,
    private readonly enclosure: Enclosure,
  ) {
    this.lexer = new Lexer(syntax, text);
  }

  at(start: number, end: number): Spot {
    const stretch = this.lexer.stretchAt(start);
    const { rule } = stretch;
    if (!rule) return this.outsideTokens(stretch, start, end);
    if (rule.kind === "path") return this.spot("path", "code", stretch);
    if (rule.kind === "text") return this.inWriting("prose", "text", stretch, start, end);
    if (rule.kind === "string" && !this.isDocstring(stretch)) return this.inString(rule, stretch, start, end);
    if ((rule.kind !== "code" || rule.inner) && this.enclosure.depth < MAX_DEPTH) {
      const nested = this.nested?.token === stretch ? this.nested : this.nest(rule, stretch);
      if (start >= nested.start) return nested.reader.at(start - nested.start, end - nested.start);
    }
    const place = this.syntax.kind === "data" ? "key" : "name";
    return { ...this.spot(place, "code", stretch), isSample: this.enclosure.isSample || rule.isSample === true };
  }

  codeIn(start: number, end: number): string {
    let code = "";
    for (let at = start; at < end; at = start + code.length) {
      const { rule, end: stretchEnd } = this.lexer.stretchAt(at);
      const to = Math.min(end, Math.max(at + 1, stretchEnd));
      code += !rule || rule.kind === "code" ? this.text.slice(at, to).padEnd(to - at) : " ".repeat(to - at);
    }
    return code;
  }

  private nest(rule: TokenRule, token: Stretch): NonNullable<Reader["nested"]> {
    const [opening = "", label = ""] = rule.opening?.exec(this.text.slice(token.start, token.end)) ?? [];
    const syntax = (label && syntaxLabelled(label)) || syntaxNamed(rule.inner ?? "comment");
    const start = token.start + opening.length;
    const { enclosure } = this;
    const reader = this.reader(syntax, start, token.end, {
      isSample: enclosure.isSample || rule.isSample === true,
      isComment: enclosure.isComment || rule.kind !== "code",
      quote: rule.kind === "string" ? this.text.charAt(token.end - 1) : enclosure.quote,
    });
    this.nested = { token, start, reader };
    return this.nested;
  }

  private reader(syntax: Syntax, start: number, end: number, changes: Partial<Enclosure> = {}): Reader {
    const { enclosure } = this;
    const inner = { ...enclosure, ...changes, base: enclosure.base + start, depth: enclosure.depth + 1 };
    return new Reader(syntax, this.text.slice(start, end), inner);
  }

  private isDocstring({ rule, start }: Stretch): boolean {
    return rule?.mayDocument === true && STARTS_STATEMENT.test(this.text.slice(Math.max(0, start - 80), start));
  }

  private outsideTokens(gap: Stretch, start: number, end: number): Spot {
    const { kind } = this.syntax;
    if (kind === "source") return this.spot("name", "code", gap);
    if (kind === "document") return this.inWriting("prose", "text", gap, start, end);
    if (kind === "mixed") {
      const isCode = isInLineOfCode(sidesOf(this.text, start, end, 0, this.text.length));
      return isCode ? this.spot("name", "code", gap) : this.inWriting("prose", "text", gap, start, end);
    }
    const sides = sidesOf(this.text, start, end, gap.start, gap.end);
    const isAmongWords =
      this.syntax.name === "xml" ? isInTextOfWords(this.text, start, gap.start, gap.end) : isInValueOfWords(sides);
    if (isAmongWords) return this.inWriting("message", "text", gap, start, end);
    return this.spot(isInPath(sides) ? "path" : "key", "text", gap);
  }

  private inString({ holes }: TokenRule, token: Stretch, start: number, end: number): Spot {
    const { text } = this;
    const from = Math.max(token.start, start - STRING_REACH);
    const visible = text.slice(from, Math.min(token.end, end + STRING_REACH));
    const hole = holes && this.enclosure.depth < MAX_DEPTH && holeAt(visible, start - from, holes);
    if (hole) {
      const syntax = this.syntax.kind === "source" ? this.syntax : syntaxNamed("template");
      const base = from + hole[0];
      return this.reader(syntax, base, from + hole[1]).at(start - base, end - base);
    }
    const opening = STRING_OPENING.exec(text.slice(token.start, Math.min(start, token.start + 8)))?.[0] ?? "";
    const body = { rule: undefined, start: token.start + opening.length, end: Math.max(end, token.end - 1) };
    const quote = text.charAt(token.end - 1);
    if (!SPACE_OR_ESCAPED_BREAK.test(visible) || this.isKey(token) || isQuery(visible)) {
      const isPath = isInPath(sidesOf(text, start, end, body.start, body.end));
      return { ...this.spot(isPath ? "path" : "key", "string", body), quote };
    }
    return { ...this.inWriting("message", "string", body, start, end), quote };
  }

  /** The string is looked up, or is what a table is looked up by. */
  private isKey({ start, end }: Stretch): boolean {
    const before = this.text.slice(Math.max(0, start - 40), start);
    const after = this.text.slice(end, end + 8);
    if (INDEX_BEFORE.test(before)) return after.startsWith("]");
    return KEY_FOLLOWS.test(after) && !AFTER_CONDITION.test(before);
  }

  private inWriting(place: Place, region: Region, stretch: Stretch, start: number, end: number): Spot {
    const sides = sidesOf(this.text, start, end, stretch.start, stretch.end);
    if (isInPath(sides)) return this.spot("path", region, stretch);
    const written = place === "prose" && this.enclosure.isComment ? "comment" : place;
    return this.spot(written, region, stretch, isWrittenAsName(sides));
  }

  private spot(place: Place, region: Region, { start, end }: Stretch, isMention = false): Spot {
    const { base, isSample, isComment, quote } = this.enclosure;
    const { syntax } = this;
    return {
      place,
      region: isComment ? "comment" : region,
      isSample,
      isMention,
      quote,
      start: base + start,
      end: base + end,
      syntax,
    };
  }
}

/** Tells where the words of one text stand. It reads no further than it is asked, and rising offsets cost least. */
export class Places {
  /** One character for each byte, so that offsets agree. */
  readonly text: string;
  readonly syntax: Syntax;
  private readonly reader: Reader;
  /** A byte order mark is not read, or nothing would start the first line. */
  private readonly base: number;

  /** `syntax` is for a text that is not the start of its file. */
  constructor(file: FileFacts, bytes: Uint8Array, syntax?: Syntax) {
    this.text = byteString(bytes);
    this.syntax = syntax ?? syntaxOf(file.path, this.text);
    this.base = startsWithUtf8Mark(bytes) ? 3 : 0;
    this.reader = new Reader(this.syntax, this.text.slice(this.base), { ...OUTERMOST, base: this.base });
  }

  /** That part of the text, with spaces in place of its comments and strings. */
  codeIn(start: number, end: number): string {
    return this.reader.codeIn(start, end);
  }

  /** `start` and `end` are a word's offsets in the bytes. */
  at(start: number, end: number): Spot {
    return this.reader.at(start - this.base, end - this.base);
  }
}

/** The spot of every word in a file's or a folder's name. */
export function spotOfName(length: number): Spot {
  const syntax = syntaxNamed("unknown");
  return { place: "path", region: "code", isSample: false, isMention: false, quote: "", start: 0, end: length, syntax };
}
