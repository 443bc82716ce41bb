// The comments, strings and embedded code that syntaxes are made of. Each pattern matches a whole token in a text of
// one character a byte. It starts with a literal, which keeps the search fast, and so looks behind only after that.

export type TokenKind = "comment" | "string" | "code" | "path" | "text";

export interface TokenRule {
  readonly kind: TokenKind;
  /** A regex's source, under the `m` flag. Group names are unique among all rules. */
  readonly pattern: string;
  /** What opens code inside a string: a bracket, or a sign before a name. */
  readonly holes?: RegExp;
  /** The string is documentation if it is a statement of its own. */
  readonly mayDocument?: boolean;
  /** It shows code to a reader. */
  readonly isSample?: boolean;
  /** The syntax of what it holds, unless `opening` names another. */
  readonly inner?: string;
  /** What precedes the inner text. A first group is the name of its syntax. */
  readonly opening?: RegExp;
}

const raw = String.raw;
const END = raw`(?![^])`;
const LINE_END = raw`(?:\r\n?|\n)`;
const upTo = (close: string): string => `[^]*?(?:${close}|${END})`;
/** After `first`, asserts that only indentation stands before it. */
const startingLine = (first: string): string => raw`${first}(?<=^[ \t]*${first})`;

/** A run of line comments is one token, so that a sentence or a sample in it can span lines. */
export const lineComment = (marker: string, condition = ""): TokenRule => ({
  kind: "comment",
  pattern: raw`${marker}${condition}.*(?:${LINE_END}[ \t]*${marker}${condition}.*)*`,
});
export const spacedComment = (marker: string): TokenRule => lineComment(marker, raw`(?<!\S${marker})`);
export const wholeLineComment = (marker: string): TokenRule => lineComment(startingLine(marker));
export const blockComment = (open: string, close: string): TokenRule => ({
  kind: "comment",
  pattern: open + upTo(close),
});
export const code = (pattern: string, inner?: string, opening?: RegExp): TokenRule => ({
  kind: "code",
  pattern,
  inner,
  opening,
});
export const sample = (pattern: string, inner?: string, opening?: RegExp): TokenRule => ({
  ...code(pattern, inner, opening),
  isSample: true,
});
export const path = (pattern: string): TokenRule => ({ kind: "path", pattern });
export const string = (pattern: string, holes?: RegExp): TokenRule => ({ kind: "string", pattern, holes });

/** It must close on its line, so that a stray quote spoils nothing. */
const onOneLine = (quote: string): string =>
  raw`${quote}(?<!\\${quote})[^${quote}\\\r\n]*(?:\\(?:\r\n|[^])[^${quote}\\\r\n]*)*${quote}`;
const overLines = (quote: string): string =>
  raw`${quote}(?<!\\${quote})[^${quote}\\]*(?:\\[^][^${quote}\\]*)*${quote}?`;

export const quoted = (quote: string, holes?: RegExp): TokenRule => string(onOneLine(quote), holes);
/** Its holes, each a `sign` and a `rest`, may hold quotes of their own. */
export function interpolated(sign: string, rest: string, holes: RegExp): TokenRule {
  const plain = raw`[^"\\\r\n${sign}]*`;
  return string(raw`"(?<!\\")${plain}(?:(?:\\(?:\r\n|[^])|${sign}(?:${rest}|(?!${rest})))${plain})*"`, holes);
}
export const UP_TO_BRACE = raw`[^{}\r\n]{0,200}\}`;
export const longQuoted = (quote: string, holes?: RegExp): TokenRule => string(overLines(quote), holes);
export const verbatim = (open: string, close: string, holes?: RegExp): TokenRule => string(open + upTo(close), holes);
/** Among free text, a quote opens a string only at the start of a word. */
export const quotedValue = (quote: string): TokenRule =>
  string(raw`${quote}(?<![^\s=:,([{]${quote})[^${quote}\\\r\n]*(?:\\.[^${quote}\\\r\n]*)*${quote}(?!\w)`);

export const DOLLAR_HOLES = /\$[{(]?/g;
export const PHP_HOLES = /\$\{?|\{(?=\$)/g;
export const HASH_HOLES = /#\{/g;
export const BRACE_HOLES = /\{/g;

export const SLASH_COMMENTS = [lineComment("//"), blockComment(raw`/\*`, raw`\*/`)];
export const HASH_COMMENT = lineComment("#");
export const MARKUP_COMMENT = blockComment("<!--", "-->");
/** Unlike a lifetime, a prime or an apostrophe, it closes at once. */
export const CHARACTER = string(raw`'(?:\\.[^'\s]{0,8}|[^'\\\r\n]|[\x80-\uffff]{2,4})'`);
export const SYSTEM_HEADER = path(raw`<(?<=^[ \t]*#[ \t]*(?:include|import)[ \t]*<).*?>`);
export const CPP_RAW_STRING = verbatim(raw`R"(?<fence>[^\s()\\]{0,16})\(`, raw`\)\k<fence>"`);
export const CSHARP_VERBATIM_STRING = string(raw`@\$?"[^"]*(?:""[^"]*)*"?`, BRACE_HOLES);
export const RUBY_PERCENT_STRING = string(
  raw`%[qQwWir](?:\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|(?<edge>[!|/]).{0,500}?\k<edge>)`,
  HASH_HOLES,
);
export const RUST_RAW_STRING = verbatim(raw`r(?<=\b[bc]?r)(?<hashes>#*)"`, raw`"\k<hashes>`);
export const LUA_LONG_COMMENT = blockComment(raw`--\[(?<level>=*)\[`, raw`\]\k<level>\]`);
export const LUA_LONG_STRING = verbatim(raw`\[(?<depth>=*)\[`, raw`\]\k<depth>\]`);

/** A here-document that does not end within this many lines is taken for a shift. */
const HEREDOC_LINES = 1000;
/** In most languages a space after `<<` makes it an operator, so `gap` is empty. */
export const heredoc = (holes: RegExp, gap = ""): TokenRule =>
  string(
    raw`<<[-~<]?${gap}["']?(?<tag>[A-Za-z_]\w*)\b.{0,300}${LINE_END}(?:.*${LINE_END}){0,${HEREDOC_LINES}}?[ \t]*\k<tag>\b`,
    holes,
  );

/** A slash divides after a value, and starts a regex after an operator or a keyword. */
export const REGEX_LITERAL = string(
  raw`/(?<=(?:^|[(,=:[!&|?{;~]|=>|\b(?:return|when|if|split))[ \t]{0,40}/)(?![*/])(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,200}\]){1,500}/`,
);

/** No closing sign is required, so it never goes back. */
function template(depth: number): string {
  const nested = depth > 0 ? `|${template(depth - 1)}` : "";
  const hole = raw`\$\{(?:[^{}\x60]+|\{[^{}\x60]*\}?${nested})*\}?`;
  return raw`\x60(?:[^\x60\\$]+|\\[^]|${hole}|\$)*\x60?`;
}
export const TEMPLATE_LITERAL = string(template(2), /\$\{/g);

/** Plain words between two tags. The lookahead leaves out what follows a type's arguments. */
export const JSX_TEXT: TokenRule = {
  kind: "text",
  pattern: raw`>(?<=(?:<[\w.]*|["}/])>|^[ \t]+>)(?!\s*(?:extends|implements|as|satisfies|from|in|of|instanceof)\b)(?:[^<>{}()[\];=&|"\x60]{1,2000}(?=</)|\s*[A-Z][a-z']* [a-z][^<>{}()[\];=&|"\x60]{1,2000}(?=[<{]))`,
};

export const TEMPLATE_TAGS = [
  blockComment(raw`\{(?:#\s|\{!|\{-? ?/\*|\{--)`, raw`#\}|\}\}`),
  code(raw`\{\{[^{}]{0,500}\}\}|\{%[^%]{0,500}%\}`, "template"),
  code(`<%${upTo("%>")}`, "template"),
];
export const TAG = code(raw`</?[A-Za-z][\w:.-]*(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"']){0,2000}>`, "tag");
export const CODE_ELEMENT = sample(raw`<(?<element>code|pre|tt|kbd|samp|c)(?:\s[^<>]*)?>[^]{0,8000}?</\k<element>>`);
export const SCRIPT_ELEMENTS = [
  code(raw`<script\b${upTo("</script>")}`, "javascript", /^[^>]*>/),
  code(raw`<style\b${upTo("</style>")}`, "css", /^[^>]*>/),
  code(raw`<\?(?:php|=)${upTo(raw`\?>`)}`, "php", /^<\?\w*/),
];

export const CODE_SPAN = sample(
  raw`\x60(?<!\x60\x60)(?<ticks>\x60{0,2})(?!\x60)(?:[^\r\n]|\r?\n(?![ \t]*\r?\n)){1,300}?\x60\k<ticks>`,
);
export const FENCED_CODE = sample(
  raw`(?<bar>[\x60~](?<=^[ \t>*+\d.-]{0,80}.)(?:\x60{2,}(?!\x60)|~{2,}(?!~)))[^\x60\r\n]*$${upTo(raw`^[ \t>]*\k<bar>`)}`,
  "unknown",
  /^\W+?[ {.]*([\w+#]*)[^`~\r\n]*$/m,
);
/** Indented lines after a paragraph that is no list item. */
export const INDENTED_CODE = sample(
  raw`\n(?: {4}|\t)(?<=^(?![ \t]|[-*+:!] |!!!|\d+[.)] ).{1,2000}\r?\n\r?\n(?: {4}|\t)).*(?:\r?\n(?:(?: {4}|\t).*)?)*`,
  "unknown",
);
export const FRONT_MATTER = code(raw`---(?<![^]---)\r?\n(?=\w)[^]*?\n---$`, "yaml");
export const LINK_TARGETS = [path(raw`\]\([^\s()]+`), path(raw`\]:(?<=^ {0,3}\[[^^\]]{1,200}\]:)[ \t]+\S+`)];

/** The lines that are indented further than the one that `head` ends. */
export const indentedAfter = (head: string, group: string): string =>
  raw`${head}(?<=^(?<${group}>[ \t]*)\S.{0,500})(?:\r?\n(?:[ \t]*(?=\r?\n)|\k<${group}>[ \t].*))+`;

/** A fence among comment markers. */
export const FENCE_IN_COMMENT = sample(raw`\x60{3}[^\x60\r\n]*$${upTo(raw`\x60{3}`)}`, "quoted code", /^.*/);
/** A prompt with what it prints, or Go's expected output, up to the next empty line. */
export const DOCTEST = sample(
  raw`(?:>>> |iex(?:\(\d+\))?> |// Output:).*(?:${LINE_END}[ \t]*(?!["']{3})\S.*)*`,
  "quoted code",
);
