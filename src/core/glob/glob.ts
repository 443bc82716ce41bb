// Globs in git's syntax, turned into regular expressions.

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  blank: " \\t",
  cntrl: "\\0-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`\\{-~",
  space: " \\t-\\r",
  upper: "A-Z",
  xdigit: "0-9a-fA-F",
};
const MAX_BRACE_CHOICES = 1024;
/** An escaped character, a character class, a run of stars, or any other character. */
const TOKEN = /\\.|\[[!^]?(?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\]\\])*\]|\*+|./gsu;

function literal(character: string): string {
  return /\w/.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function classSource(token: string): string {
  const negated = /^\[[!^]./s.test(token) && token.length > 3;
  const body = token.slice(negated ? 2 : 1, -1);
  const members = body.replace(/\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu, (_, name: string, low: string, high?: string) => {
    if (name) return Object.hasOwn(POSIX_CLASSES, name) ? (POSIX_CLASSES[name] ?? "") : "";
    const isRange = high !== undefined && (low.codePointAt(0) ?? 0) <= (high.codePointAt(0) ?? 0);
    return isRange ? `${literal(low)}-${literal(high)}` : literal(low);
  });
  return `(?!\\/)[${negated ? "^" : ""}${members}]`;
}

function tokenSource(token: string): string {
  if (token === "[" || token === "\\") throw new SyntaxError(token === "[" ? "a `[` is not closed" : "it ends in `\\`");
  if (token === "?") return "[^\\/]";
  if (token[0] === "[") return classSource(token);
  return literal(token[0] === "\\" ? token.slice(1) : token);
}

/** The source of one part of a path. `groupName` gives names that are unique in the whole expression. */
function partSource(tokens: readonly string[], groupName: () => string): string {
  const pieces = [""];
  for (const token of tokens) {
    if (token[0] === "*") pieces.push("");
    else pieces[pieces.length - 1] += tokenSource(token);
  }
  const sources = pieces.map((piece, index) => {
    if (index === 0) return piece;
    if (index === pieces.length - 1) return `[^\\/]*${piece}`;
    // Between two stars the first match is as good as any, and never going back keeps `*a*a*a*b` quick.
    const name = groupName();
    return `(?=(?<${name}>[^\\/]*?${piece}))\\k<${name}>`;
  });
  return sources.join("");
}

/** Matches a whole path. Throws for a malformed glob. */
export function globSource(glob: string): string {
  const parts: string[][] = [[]];
  for (const token of glob.match(TOKEN) ?? []) {
    if (token === "/") parts.push([]);
    else parts.at(-1)?.push(token);
  }
  let groups = 0;
  const isAnyDepth = (tokens: string[] | undefined): boolean =>
    parts.length > 1 && tokens?.length === 1 && tokens[0]?.startsWith("**") === true;
  const sources = parts.map((tokens, index) => {
    const isLast = index === parts.length - 1;
    if (!isAnyDepth(tokens)) return partSource(tokens, () => `g${groups++}`) + (isLast ? "" : "\\/");
    if (isLast) return ".+";
    return isAnyDepth(parts[index + 1]) ? "" : "(?:.*\\/)?";
  });
  return sources.join("");
}

const LITERAL_START = /^[^*?[\\]*/;
const LITERAL_END = /[^*?\]\\]*$/;
const WILDCARDS = /\*{2,}\/|\[.*\]|\\.|[*?]/s;

/** What every match of a glob starts and ends with. */
export function literalEnds(glob: string): { start: string; end: string } {
  return { start: LITERAL_START.exec(glob)?.[0] ?? "", end: (LITERAL_END.exec(glob)?.[0] ?? "").replace(/^\//, "") };
}

const longestPiece = (glob: string): string => glob.split(WILDCARDS).reduce((a, b) => (b.length > a.length ? b : a));

/** Compiling a regex costs as much as a thousand searches for a glob's plain pieces, so those come first. */
export function globMatcher(glob: string): (subject: string) => boolean {
  if (!WILDCARDS.test(glob)) return (subject) => subject === glob;
  const { start, end } = literalEnds(glob);
  const longest = longestPiece(glob);
  let regex: RegExp | undefined;
  return (subject) => {
    if (!subject.includes(longest) || !subject.startsWith(start) || !subject.endsWith(end)) return false;
    regex ??= new RegExp(`^${globSource(glob)}$`, "su");
    return regex.test(subject);
  };
}

/** `a.{b,c}` gives `a.b` and `a.c`. */
export function expandBraces(glob: string): string[] {
  const expanded: string[] = [];
  const pending = [glob];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const braces = /(?<![\\[])\{([^{}]*)\}/.exec(next);
    if (!braces) {
      expanded.push(next);
      continue;
    }
    const [head, tail] = [next.slice(0, braces.index), next.slice(braces.index + braces[0].length)];
    for (const choice of (braces[1] ?? "").split(",")) pending.push(head + choice + tail);
    if (expanded.length + pending.length > MAX_BRACE_CHOICES) throw new SyntaxError("its braces give too many choices");
  }
  return expanded;
}

/** What is wrong with a glob of the config or the command line, if anything. */
export function globFault(glob: string): string | undefined {
  try {
    if (/[[{\\]/.test(glob)) for (const each of expandBraces(glob)) globSource(each);
    return undefined;
  } catch (error) {
    return `in the glob \`${glob}\`, ${(error as Error).message}`;
  }
}

/** The source of a name glob's longest part between stars, which every match holds. */
function starlessSource(glob: string): string {
  const parts = [["^"]];
  for (const token of glob.match(TOKEN) ?? []) {
    if (token[0] === "*") parts.push([]);
    else parts.at(-1)?.push(tokenSource(token));
  }
  parts.at(-1)?.push("$");
  return parts.reduce((a, b) => (b.length > a.length ? b : a)).join("");
}

/** Gives the index of the last glob that matches a name, or -1. */
export function nameMatcher(globs: readonly string[]): (name: string) => number {
  const choices = globs.flatMap((glob, index) => expandBraces(glob).map((each) => ({ glob: each, index })));
  const matchers = choices.map(({ glob }) => globMatcher(glob));
  // One search for a part of each rules out nearly every name, and compiles far faster than the globs would.
  const anyPiece = new RegExp(choices.map(({ glob }) => starlessSource(glob)).join("|"), "u");
  return (name) =>
    anyPiece.test(name) ? (choices[matchers.findLastIndex((matches) => matches(name))]?.index ?? -1) : -1;
}
