import { lazy } from "../lazy.js";
import { nameOf } from "../text/path-parts.js";
import { SYNTAX_ROWS, SYNTAXES_WITH_HYPHENS, type Syntax } from "./syntaxes.js";

const namesByMark = lazy(() => {
  const names = new Map<string, string>();
  for (const [name, , files] of SYNTAX_ROWS) for (const mark of files.split(" ")) names.set(mark, name);
  names.delete("");
  return names;
});
const made = new Map<string, Syntax>();

/** The syntax of that name in the table. */
export function syntaxNamed(name: string): Syntax {
  let syntax = made.get(name);
  if (!syntax) {
    const row = SYNTAX_ROWS.find((each) => each[0] === name);
    if (!row) throw new Error(`No syntax is named ${name}.`);
    syntax = { name, kind: row[1], tokens: row[3](), hasHyphens: SYNTAXES_WITH_HYPHENS.split(" ").includes(name) };
    made.set(name, syntax);
  }
  return syntax;
}

/** The syntax that a code block's label stands for. */
export function syntaxLabelled(label: string): Syntax | undefined {
  const lower = label.toLowerCase();
  const isName = SYNTAX_ROWS.some(([name, , files]) => name === lower && files !== "");
  const name = isName ? lower : (namesByMark().get(`.${lower}`) ?? namesByMark().get(`=${lower}`));
  return name === undefined ? undefined : syntaxNamed(name);
}

/** Programs read these, though they are named as text. */
const REQUIREMENTS_FILE = /(?:requirements|constraints)[^/]*\.(?:txt|in)$|(?:^|\/)requirements\/[^/]*\.(?:txt|in)$/;
export const isRequirementsFile = (path: string): boolean =>
  (path.includes("requirements") || path.includes("constraints")) && REQUIREMENTS_FILE.test(path);

/** A template or an example has the syntax of the file that is made from it. */
const TEMPLATE_ENDING = /\.(?:in|dist|example|sample|template|tmpl|tpl|j2|jinja2?)$/;
const INTERPRETER = /^#! ?\S*\/(?:env +(?:-\S+ +)*)?([A-Za-z-]+)/;
/** Qt keeps its translations as XML in `.ts` files. */
const XML_START = /^(?:\xef\xbb\xbf)?<(?:\?xml|!DOCTYPE TS)/;

/** So many lines of three words at most, without a break or a sentence's end, are entries that a program reads. */
const LIST_START = /^(?:[^\s*-]\S*(?: \S+){0,2}(?<![.!?,:])\r?\n){20}/;

function nameOfSyntax(fileName: string): string | undefined {
  const names = namesByMark();
  const dot = fileName.lastIndexOf(".");
  const found = names.get(fileName) ?? (dot < 0 ? undefined : names.get(fileName.slice(dot).toLowerCase()));
  if (found || dot <= 0) return found;
  // `Makefile.linux` and `README.win32` go by their first part.
  return TEMPLATE_ENDING.test(fileName) ? nameOfSyntax(fileName.slice(0, dot)) : names.get(fileName.slice(0, dot));
}

/** A file's syntax, by its path and then by the start of its text. */
export function syntaxOf(path: string, text: string): Syntax {
  if (isRequirementsFile(path)) return syntaxNamed("requirements");
  const name = nameOfSyntax(nameOf(path));
  if (name === "php" && !text.slice(0, 200).includes("<?") && text.includes("</")) return syntaxNamed("html");
  if (path.endsWith(".txt") && name === "plain text" && LIST_START.test(text)) return syntaxNamed("list");
  if ((name === undefined || name === "typescript") && XML_START.test(text)) return syntaxNamed("xml");
  return syntaxNamed(name ?? namesByMark().get(`#!${INTERPRETER.exec(text)?.[1]}`) ?? "unknown");
}
