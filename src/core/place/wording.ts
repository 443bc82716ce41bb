// What the characters beside a word say of it, once it is known what holds it.

/** A word's line on either side of it, within what holds it. */
export interface Sides {
  readonly before: string;
  readonly after: string;
}

const REACH = 120;

const LINE_END = /[\r\n]/;

export function sidesOf(text: string, start: number, end: number, from: number, to: number): Sides {
  const lead = text.slice(Math.max(from, start - REACH), start);
  const rest = text.slice(end, Math.min(to, end + REACH));
  const lineEnd = rest.search(LINE_END);
  const line = lead.slice(lead.lastIndexOf("\n") + 1);
  return {
    before: line.includes("\r") ? line.slice(line.lastIndexOf("\r") + 1) : line,
    after: lineEnd < 0 ? rest : rest.slice(0, lineEnd),
  };
}

/** The characters up to the nearest white space or quote. */
function runAround({ before, after }: Sides): string {
  let left = before.length;
  while (left > 0 && !ENDS_RUN.test(before.charAt(left - 1))) left--;
  const right = after.search(ENDS_RUN);
  return `${before.slice(left)}x${right < 0 ? after : after.slice(0, right)}`;
}

const ENDS_RUN = /[\s"'`<>()[\]]/;
/** A root, a second slash or an extension sets a path apart from `read/write`. */
const PATH_SHAPE = /^[.~]*\/\w|\w\/[\w.-]+\/|\w[/\\][\w.-]*\.\w|:\/\/|\w\.\w+#/;

const isAmongSpaces = ({ before, after }: Sides): boolean =>
  before.endsWith(" ") && (after === "" || after.startsWith(" "));

export const isInPath = (sides: Sides): boolean => !isAmongSpaces(sides) && PATH_SHAPE.test(runAround(sides));

/** Underscores alone are Markdown's emphasis, and a letter after a backslash is an escape. */
const NAME_GOES_ON_BEFORE = /[A-Za-z\d](?<!\\[nrt]|%[\dA-F]{2})_*$/;
const NAME_GOES_ON_AFTER = /^_*[A-Za-z\d]/;
const SIGN_BEFORE = /(?:[$@{]|%[({]|\w\.|::|->|\w[#=]|(?:^|[\s"'[(])(?:--?|:)(?:[a-z]+-)*)$/;
const SIGN_AFTER = /^(?:\((?!s\))|\[\w*\]|(?:-\w+)*\.[a-z]|::|=|->|\})/;
const DOC_TAG_BEFORE =
  /(?:[@:\\](?:t?param(?:\[[a-z, ]+\])?|arg|property|prop|typedef|callback|see|type|var|throws|raises|[pac])\s+(?:\{[^{}]*\}\s*\[?)?|\b(?:name|cref)=")$/;
const OPENING_QUOTE = /(?:^|\W)\\?["'`[]$/;
const CLOSING_QUOTE = /^\\?["'`\]](?![\w(])/;

/** Whether a word in writing is written as a name is. */
export function isWrittenAsName(sides: Sides): boolean {
  const { before, after } = sides;
  const lead = before.slice(-48);
  if (isAmongSpaces(sides)) return DOC_TAG_BEFORE.test(lead);
  return (
    NAME_GOES_ON_BEFORE.test(lead) ||
    NAME_GOES_ON_AFTER.test(after) ||
    SIGN_BEFORE.test(lead) ||
    SIGN_AFTER.test(after) ||
    DOC_TAG_BEFORE.test(lead) ||
    (OPENING_QUOTE.test(lead) && CLOSING_QUOTE.test(after))
  );
}

const SIGNS_OF_CODE = /[={}]|\w\(|\w\[|[;:]\s*$/;
const SENTENCE_END = /[a-z] [a-z]+ [a-z]+[;:]\s*$/;

/** For text of no known syntax. */
export function isInLineOfCode({ before, after }: Sides): boolean {
  return SIGNS_OF_CODE.test(`${before}x${after}`.replace(SENTENCE_END, ""));
}

const KEY_START = /^[\s[-]*[\w./@ -]*$/;
const KEY_END = /^[\w./@-]*(?:\]|\s*=|[\w ]*:(?:\s|$))/;
const KEY_AND_SEPARATOR = /^[\s-]*[\w./@-]+(?:\s*=|:\s)\s*/;
const HAS_TWO_WORDS = /[^\s,]\s+\S/;
const HAS_SPACED_WORDS = /[^\s,][ \t]+\S/;
const LIST_MARK = /^[\s-]*/;

/** For unquoted data: whether the word is in a value of several words, as opposed to a key or a lone token. */
export function isInValueOfWords({ before, after }: Sides): boolean {
  if (KEY_START.test(before) && KEY_END.test(after)) return false;
  return HAS_TWO_WORDS.test(`${before.replace(KEY_AND_SEPARATOR, "").replace(LIST_MARK, "")}x${after}`);
}

/** For the text of an element, which may go on over lines: whether there are several words around `offset`. */
export function isInTextOfWords(text: string, offset: number, from: number, to: number): boolean {
  return HAS_SPACED_WORDS.test(text.slice(Math.max(from, offset - REACH), Math.min(to, offset + REACH)));
}

const STATEMENT_OF_QUERY =
  /^\W*(?:select\s.*?\sfrom\s[\w."`]+(?:\W*$|\s+(?:where|join|order|group|limit)\s)|insert into\s|update \S+ set\s|delete from\s|(?:create|alter|drop) (?:table|index|view)\s)/is;
const KEYWORD_OF_QUERY = /\b(?:SELECT|FROM|WHERE|JOIN|ORDER BY|GROUP BY|VALUES)\b/;

/** A string of SQL is made of words, but they are names. */
export const isQuery = (text: string): boolean => KEYWORD_OF_QUERY.test(text) || STATEMENT_OF_QUERY.test(text);
