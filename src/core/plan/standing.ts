// What one use of a name says of who owns it. These are signs, not a parse: where they fail, the name tends to stay.
import { sidesOf } from "../place/wording.js";
import { asDeclaration, followsDeclarer, looksDeclared } from "./declarations.js";
import { importAt } from "./imports.js";
import {
  ASSIGNMENT,
  DYNAMIC_SYNTAXES,
  EXPORT_LIST,
  HEAD_OF_LITERAL,
  HEAD_OF_TYPE,
  SCRIPT_SYNTAXES,
  type Site,
  type SourceFile,
  STARTS_ITEM,
  type Standing,
  type StandingKind,
} from "./site.js";
import { leadOf, type Scope, STATEMENT_REACH, scopeAt, surroundingsAt } from "./statements.js";
import type { Use } from "./uses.js";

const IMPORT_OF_OWN_NAME = /^\W*(?:pub\S* )?use (?:self|super|crate)::/;
const FROM_FOLLOWS = /^[^};]*\}\s*from\b/;
const MODULE_WITH_BODY = /\b(?:mod|namespace) $/;

function inImport(statement: string, { rest }: Site): StandingKind {
  if (MODULE_WITH_BODY.test(statement) && /^\s*\{/.test(rest)) return "member";
  if (EXPORT_LIST.test(statement) && !FROM_FOLLOWS.test(rest)) return "member";
  return IMPORT_OF_OWN_NAME.test(statement) && !rest.startsWith("::") ? "access" : "import";
}

const MEMBER_SIGN = /(?:(?<!\.)\.|::)\s*$|->$/;
const DEFINED_ON_OBJECT = /\b(?:def self|function [\w.]+|fun [\w.<>?]+)\.$/;
const OWN_OBJECT = /\b(?:self|cls|this|exports|prototype|M)(?:\.|->)#?$/;

function afterMemberSign({ before, after, syntax, hasUnnamedImports }: Site): StandingKind {
  if (DEFINED_ON_OBJECT.test(before)) return "member";
  if (!ASSIGNMENT.test(after)) return "access";
  if (DYNAMIC_SYNTAXES.has(syntax)) return OWN_OBJECT.test(before) ? "member" : "offer";
  return hasUnnamedImports || syntax === "go" || syntax === "rust" ? "access" : "member";
}

const SHELL_SYNTAXES = new Set(["bash", "shell", "make"]);
const SHELL_DECLARER = /\b(?:function|for|local|read|declare|typeset|readonly|define|set|ARG|ENV|AS)(?: +-?\w+)* +$/;
const SHELL_DEFINITION = /^[\w-]*(?:\s*[:+?]?=|\[.*\]=|\s*\(\)|:(?:\s|$))/;

const inShell = ({ before, after }: Site): StandingKind =>
  SHELL_DECLARER.test(before) || SHELL_DEFINITION.test(after) ? "member" : "use";

const SYMBOL_SIGN = /(?<![:\w]):$/;
const DEFINES_SYMBOLS = /\b(?:attr_\w+|alias_method|define_method|let!?|subject|scope|Struct\.new|defstruct)\b/;
const DESTRUCTURING_FOLLOWS = /^[\w\s,:.="']{0,300}\}\s*(?::[^()=;]*)?(?:=[^=>]|(?:of|in) |\)\s*(?:=>|\{))/;
const HEAD_OF_EXPORTS = /\b(?:exports =|export default)$/;
const VALUE_FOLLOWS = /^\s*\??:(?![:=])\s*\S/;
const SPACE_BEFORE = /(?:^|\s)$/;
const ATTRIBUTE_VALUE_FOLLOWS = /^=["{]/;
const HEAD_OF_INITIALIZER = /\bnew\b[^;{}]*$/;
const ENDS_IN_TYPE_NAME = /\b[A-Z]\w*$/;
const ITEM_ENDS = /^\s*[,}]/;

/** The key of an object, the field in a struct's literal, or an attribute in JSX. */
function asKey({ lead, bracket, head, before, after, rest, syntax, scope }: Site): StandingKind | undefined {
  if (SCRIPT_SYNTAXES.has(syntax) && SPACE_BEFORE.test(before) && ATTRIBUTE_VALUE_FOLLOWS.test(after)) return "offer";
  if ((syntax === "ruby" || syntax === "elixir") && bracket !== "(" && after.startsWith(": ")) return "offer";
  if (bracket !== "{" || !STARTS_ITEM.test(lead) || HEAD_OF_TYPE.test(head)) return undefined;
  if (SCRIPT_SYNTAXES.has(syntax)) {
    if (DESTRUCTURING_FOLLOWS.test(rest)) return "access";
    if (HEAD_OF_EXPORTS.test(head)) return "member";
    return HEAD_OF_LITERAL.test(head) ? "offer" : undefined;
  }
  if (syntax === "lua") return ASSIGNMENT.test(after) ? "offer" : undefined;
  if (syntax === "csharp") return HEAD_OF_INITIALIZER.test(head) && ASSIGNMENT.test(after) ? "access" : undefined;
  const isShorthand = syntax === "rust" && ITEM_ENDS.test(rest) && ENDS_IN_TYPE_NAME.test(head);
  const isField = isShorthand || ((syntax === "go" || syntax === "rust") && VALUE_FOLLOWS.test(after));
  return isField && scope().kind !== "type" ? "access" : undefined;
}

const CALLEE = /(\w+)\s*(?:<[^()]*>)?$/;
const HEAD_OF_DEFINITION =
  /\b(?:defp?|fn|func?|function|class|record|define|static)\s+[\w.<>?]*$|\b(?:constructor|init|function|(?:DEFINE|DECLARE|TEST)_?\w*)$/;
const DECLARES_PROPERTY = /\b(?:val|var|public|private|protected|readonly)\b[^,(]*$/;
const HEAD_OF_RECORD = /\b(?:record(?: struct| class)?|case class) [\w<>, ]+$/;
const LAMBDA_BODY_FOLLOWS = /^[\w\s,]*\)?\s*[-=]> /;
const SIGN_AFTER_NAME = /^\s*([=:])(?![=:>])/;
/** What follows the name of an argument. */
const ARGUMENT_SIGNS: Readonly<Record<string, string>> = {
  python: "=",
  kotlin: "=",
  scala: "=",
  r: "=",
  java: "=",
  csharp: ":",
  swift: ":",
  dart: ":",
  ruby: ":",
  php: ":",
};

function inParentheses(site: Site): Standing | undefined {
  const { lead, head, rest, syntax } = site;
  const callee = CALLEE.exec(head)?.[1];
  const isFirstWord = STARTS_ITEM.test(lead);
  if (followsDeclarer(site) || (isFirstWord && HEAD_OF_DEFINITION.test(head))) {
    return { kind: DECLARES_PROPERTY.test(lead) || HEAD_OF_RECORD.test(head) ? "member" : "parameter", callee };
  }
  const sign = SIGN_AFTER_NAME.exec(rest)?.[1];
  if (!isFirstWord || !sign || sign !== ARGUMENT_SIGNS[syntax]) return undefined;
  return callee === "format" ? { kind: "variable" } : { kind: "argument", callee };
}

/** A sigil, the bars of a block, or a jump to a label. */
const VARIABLE_SIGN = /\$$|(?:\{|\bdo) ?\|[\w, ]*$|\bgoto $/;
const UNPACKING_FOLLOWS = /^[\w\s,]*\)?\s*:?=[^=]/;
const HEAD_OF_GO_GROUP = /\b(?:const|var|type)$/;
const FUNCTION_POINTER_END = /^\)[([]/;

function standingOf(site: Site): Standing | StandingKind {
  const { before, after, rest, bracket, head, syntax } = site;
  if (SHELL_SYNTAXES.has(syntax)) return inShell(site);
  if (MEMBER_SIGN.test(before)) return afterMemberSign(site);
  const isSymbol = (syntax === "ruby" || syntax === "elixir") && SYMBOL_SIGN.test(before);
  if (isSymbol) return DEFINES_SYMBOLS.test(before) ? "member" : "access";
  if (syntax === "ruby" && before.endsWith("@")) return "member";
  if (syntax === "php" && before.endsWith("$")) return DECLARES_PROPERTY.test(before) ? "member" : "parameter";
  const isInParentheses =
    bracket === "(" && !HEAD_OF_GO_GROUP.test(head) && !(before.endsWith("(*") && FUNCTION_POINTER_END.test(after));
  const special = asKey(site) ?? (isInParentheses ? inParentheses(site) : undefined);
  if (special) return special;
  if (!isInParentheses && bracket !== "[" && looksDeclared(site)) return asDeclaration(site);
  const isBound = LAMBDA_BODY_FOLLOWS.test(rest) || UNPACKING_FOLLOWS.test(after) || VARIABLE_SIGN.test(before);
  return isBound || !site.hasUnnamedImports || followsDeclarer(site) ? "variable" : "use";
}

const FOREIGN_BLOCK = /\bextern "\w+" \{[^{}]*\bfn $/;

export function standingAt(file: SourceFile, { name, start, end, spot }: Use): Standing {
  const { text } = file.places;
  const sides = sidesOf(text, start, end, 0, text.length);
  let scope: Scope | undefined;
  const site: Site = {
    ...file,
    ...sides,
    ...surroundingsAt(file.places, start),
    name,
    syntax: spot.syntax.name,
    rest: text.slice(end, end + STATEMENT_REACH),
    scope: () => (scope ??= scopeAt(text, start, sides.before)),
  };
  if (sides.before.endsWith("fn ") && FOREIGN_BLOCK.test(leadOf(text, start))) return { kind: "access" };
  const statement = importAt(text, start);
  const standing = statement === undefined ? standingOf(site) : inImport(statement, site);
  return typeof standing === "string" ? { kind: standing } : standing;
}
