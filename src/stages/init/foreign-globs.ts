// Other tools' globs as lines of ours, which are gitignore's with braces. One that has no counterpart throws.
import { posix } from "node:path";

/** A class, a run of stars, or one character. */
const FNMATCH_TOKEN = /\[!?\]?[^\]]*\]|\*+|./gsu;

export function escapedGlob(text: string): string {
  return text.replace(/[\\*?[\]{}]|^[!#]| $/g, "\\$&");
}

function fnmatchToken(token: string): string {
  if (token.startsWith("*")) return "*";
  if (token === "?") return token;
  const isClass = token.startsWith("[") && !/^\[!?\]?$/.test(token);
  return isClass ? token.replaceAll("\\", "\\\\").replace(/^\[\^/, "[\\^") : token.replace(/[\\[{}]/g, "\\$&");
}

/** A star that also matches slashes, between two other tokens. */
function starAcrossFolders(before: string, after: string): string {
  if (after === "/") return "*/**";
  return before === "/" ? "**/*" : "{*,*/**/*}";
}

/**
 * codespell tries a glob on each name and on each whole path, and its star matches slashes. A path starts with `./` in a
 * walk, and without where a hook names the files; a glob that fits either is honoured. `?` and `[!a]` match no slash.
 */
export function fromCodespellGlob(glob: string): string {
  if (/^(?:\/|\.\.\/)/.test(glob)) throw new Error("it is no path inside this folder");
  const isPath = glob.includes("/");
  const tokens = (glob.replace(/^\.\//, "").match(FNMATCH_TOKEN) ?? []).map(fnmatchToken);
  const startsAnywhere = glob.startsWith("*");
  if (!isPath && !startsAnywhere) return tokens.join("").replace(/^[!#]/, "\\$&");
  // A last star needs no help: it matches a folder, and so all that is in it.
  const parts = tokens.map((token, index) => {
    const [before = "/", after] = [tokens[index - 1], tokens[index + 1]];
    if (token !== "*" || after === undefined) return token;
    return index === 0 && startsAnywhere && after === "/" ? "**" : starAcrossFolders(before, after);
  });
  // Of two gaps of any depth in a row, one will do.
  const path = parts.join("").replace(/(?<=\/\*\/)\*\*\/(?=\*\/\*\*\/)/g, "");
  return startsAnywhere ? path.replace(/^\*\*\/(?=[^/]*$)/, "") : `/${path}`;
}

/** `@(a|b)`, `?(a|b)` or `(a|b)`. */
const CHOICE_GROUP = /(?<!\\)(?:@|(\?))?\(([^()]*)\)/g;
const REPEAT_OR_RANGE = /(?<!\\)[!*+]\(|\{\w+\.\.\w+\}/;
const BRACES_WITHOUT_CHOICE = /(?<!\\)\{([^{},]*)\}/g;
const TRAILING_COMMENT = /(?<!\\)#.*/s;

/**
 * cspell's globs are gitignore's, with more kinds of group, from a root of their own. `root` is that, as a path from our
 * folder. The line that results starts with a slash, or has none but a last.
 */
export function fromCspellGlob(glob: string, root: string): string {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: cspell's own placeholder
  const cwd = "${cwd}";
  if (glob.startsWith(cwd)) return fromCspellGlob(glob.slice(cwd.length), ".");
  if (REPEAT_OR_RANGE.test(glob)) throw new Error("our globs have no such group");
  const plain = glob
    .replace(TRAILING_COMMENT, "")
    .trim()
    .replace(/\/\*\*\/$/, "/**")
    .replace(BRACES_WITHOUT_CHOICE, "\\{$1\\}")
    .replace(CHOICE_GROUP, (group, optional: string | undefined, choices: string) =>
      group.startsWith("(") && !choices.includes("|")
        ? group
        : `{${optional ? "," : ""}${choices.replaceAll("|", ",")}}`,
    );
  const isAnywhere = !plain.slice(0, -1).includes("/");
  const rootHoldsAll = /^\.$|^\.\.(?:\/\.\.)*$/.test(root);
  if (isAnywhere && rootHoldsAll) return plain;
  // A glob that starts with `**` has no root.
  const path = plain.startsWith("**/") ? plain : posix.join(escapedGlob(root), isAnywhere ? "**" : "", plain);
  if (path.startsWith("../")) throw new Error("it is no path inside this folder");
  return /^\*\*\/[^/]+\/?$/.test(path) ? path.slice("**/".length) : `/${path}`;
}

/** Lines that match each file in what `glob` matches, so that they hold though the folders are entered. */
export function withContents(glob: string): string[] {
  if (glob.endsWith("/**")) return [glob];
  const name = glob.replace(/\/$/, "");
  return [...(name === glob ? [glob] : []), `${glob.startsWith("/") ? "" : "**/"}${name}/**`];
}

/** In cspell an exception also holds inside an ignored folder, so these lines start by entering every folder. */
export function exceptionLines(exceptions: readonly string[]): string[] {
  return ["*/", ...exceptions.flatMap(withContents)].map((glob) => `!${glob}`);
}
