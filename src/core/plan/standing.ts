// What one use of a name says of who owns it. These are signs, not a parse: where they fail, the name tends to stay.
import type { Places } from "../place/places.js";
import { type Sides, sidesOf } from "../place/wording.js";
import { importAt } from "./imports.js";
import { leadOf, type Scope, STATEMENT_REACH, type Surroundings, scopeAt, surroundingsAt } from "./statements.js";
import type { Use } from "./uses.js";

/**
 * - `variable` and `parameter` declare a name for their own function, and `member` declares it for others too.
 * - `offer` sets it for whoever may read it: a key in an object, or a method that may override one.
 * - `use` reads the bare name, `access` reads it off something, and `argument` passes a value under it.
 * - `import` brings it in from another file or a dependency.
 */
export type StandingKind = "variable" | "parameter" | "member" | "offer" | "use" | "access" | "argument" | "import";

export interface Standing {
  readonly kind: StandingKind;
  /** The function that a parameter or an argument is of. */
  readonly callee?: string;
}

export interface SourceFile {
  readonly places: Places;
  readonly isTest: boolean;
  /** A bare name may come from a dependency. Otherwise the project declares it, in whatever way. */
  readonly hasUnnamedImports: boolean;
}

interface Site extends Sides, Surroundings, SourceFile {
  readonly name: string;
  readonly syntax: string;
  /** What follows the name, beyond its line too. */
  readonly rest: string;
  readonly scope: () => Scope;
}

/** In these an object has whatever members are given to it. */
const DYNAMIC_SYNTAXES = new Set("javascript typescript tsx python ruby php lua perl r groovy elixir".split(" "));
const SCRIPT_SYNTAXES = new Set(["javascript", "typescript", "tsx"]);

const IMPORT_OF_OWN_NAME = /^\W*(?:pub\S* )?use (?:self|super|crate)::/;
const EXPORT_LIST = /^\W*export\b/;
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
const ASSIGNMENT = /^\s*(?::[^=;(]+)?(?:\|\|)?=[^=>~]/;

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
const STARTS_ITEM = /[{(,]$/;
const HEAD_OF_LITERAL = /(?:[=(,:[?]|\|\||\breturn|\bdefault)$/;
const HEAD_OF_EXPORTS = /\b(?:exports =|export default)$/;
const HEAD_OF_TYPE = /\b(?:class|struct|union|enum|interface|type|record|protocol|trait|impl|object)\s[^{}();]*$/;
const VALUE_FOLLOWS = /^\s*\??:(?![:=])\s*\S/;
const ITEM_ENDS = /^\s*[,}]/;

/** The key of an object, the field in a struct's literal, or an attribute in JSX. */
function asKey({ lead, bracket, head, before, after, rest, syntax, scope }: Site): StandingKind | undefined {
  if (SCRIPT_SYNTAXES.has(syntax) && /(?:^|\s)$/.test(before) && /^=["{]/.test(after)) return "offer";
  if ((syntax === "ruby" || syntax === "elixir") && bracket !== "(" && after.startsWith(": ")) return "offer";
  if (bracket !== "{" || !STARTS_ITEM.test(lead) || HEAD_OF_TYPE.test(head)) return undefined;
  if (SCRIPT_SYNTAXES.has(syntax)) {
    if (DESTRUCTURING_FOLLOWS.test(rest)) return "access";
    if (HEAD_OF_EXPORTS.test(head)) return "member";
    return HEAD_OF_LITERAL.test(head) ? "offer" : undefined;
  }
  if (syntax === "lua") return ASSIGNMENT.test(after) ? "offer" : undefined;
  if (syntax === "csharp") return /\bnew\b[^;{}]*$/.test(head) && ASSIGNMENT.test(after) ? "access" : undefined;
  const isShorthand = syntax === "rust" && ITEM_ENDS.test(rest) && /\b[A-Z]\w*$/.test(head);
  const isField = isShorthand || ((syntax === "go" || syntax === "rust") && VALUE_FOLLOWS.test(after));
  return isField && scope().kind !== "type" ? "access" : undefined;
}

const WORD_THAT_DECLARES_NOTHING =
  /\b(?:return|new|else|throw|await|goto|sizeof|typeof|extends|implements|instanceof|case|ifn?def|undef|(?:el|els)?if|unless|while|when|match|in|is|not|and|or|yield|assert|raise|rescue|except|try|delete|print|puts|echo|include|with)\s+$/;
const TYPE_OR_KEYWORD = /(?:\w|\S(?<![-=]|\s.)[>?]|[\]}]|\.\.\.)\s+$|[\w>](?: \(?[*&]+|[*&]+ +)$|^func \(.*\) $/;
/** `a * b` declares `b` or multiplies by it, and what is multiplied by is often a constant. */
const SPACED_POINTER = /\w \*+ +$/;

function followsDeclarer({ before, name }: Site): boolean {
  if (SPACED_POINTER.test(before)) return name !== name.toUpperCase();
  return TYPE_OR_KEYWORD.test(before) && !WORD_THAT_DECLARES_NOTHING.test(before);
}

const CALLEE = /(\w+)\s*(?:<[^()]*>)?$/;
const HEAD_OF_DEFINITION =
  /\b(?:defp?|fn|func?|function|class|record|define|static)\s+[\w.<>?]*$|\b(?:constructor|init|function|(?:DEFINE|DECLARE|TEST)_?\w*)$/;
const DECLARES_PROPERTY = /\b(?:val|var|public|private|protected|readonly)\b[^,(]*$/;
const HEAD_OF_RECORD = /\b(?:record(?: struct| class)?|case class) [\w<>, ]+$/;
const LAMBDA_BODY_FOLLOWS = /^[\w\s,]*\)?\s*[-=]> /;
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
  const sign = /^\s*([=:])(?![=:>])/.exec(rest)?.[1];
  if (!isFirstWord || !sign || sign !== ARGUMENT_SIGNS[syntax]) return undefined;
  return callee === "format" ? { kind: "variable" } : { kind: "argument", callee };
}

const MARKED_OVERRIDE = /(?:@[Oo]verride\s+|\boverride\s)[^;{}()]*$/;
const OVERRIDE_FOLLOWS = /^\([^()]*\)[ \w]*\boverride\b/;
const IMPLEMENTS_TRAIT = /\bimpl\b.* for /;
const HAS_BASE = /\b(?:extends|implements)\b|\bclass \w+(?:\((?!object\))\w|\s*[<:] +\w)/;
const FOREIGN_DECLARATION = /\b(?:native|declare|static extern|external fun)\s/;
const FOREIGN_BLOCK = /\bextern "\w+" \{[^{}]*\bfn $/;
const GUARDED_DEFAULT = /#\s*ifndef (\w+)\s+#\s*define \1[ \t(]/;

/** For what declares a name, or assigns to it. */
function asDeclaration({ name, before, after, lead, syntax, isTest, scope }: Site): StandingKind {
  if (GUARDED_DEFAULT.test(`${lead} ${name}${after}`)) return "import";
  if (FOREIGN_DECLARATION.test(before) || MARKED_OVERRIDE.test(lead) || OVERRIDE_FOLLOWS.test(after)) return "access";
  const { kind, head } = scope();
  // `size = options.size` says nothing of who declared the second.
  const isCopy = ASSIGNMENT.test(after) && (after.includes(`.${name}`) || after.includes(`->${name}`));
  const isUnexported = kind === "file" && SCRIPT_SYNTAXES.has(syntax) && !EXPORT_LIST.test(before);
  if (kind === "function" || isCopy || isUnexported) return "variable";
  if (IMPLEMENTS_TRAIT.test(head)) return "access";
  const mayOverride = after.startsWith("(") && HAS_BASE.test(head) && !isTest && !/\b(?:private|static) /.test(before);
  return mayOverride ? "offer" : "member";
}

/** A sigil, the bars of a block, or a jump to a label. */
const VARIABLE_SIGN = /\$$|(?:\{|\bdo) ?\|[\w, ]*$|\bgoto $/;
const UNPACKING_FOLLOWS = /^[\w\s,]*\)?\s*:?=[^=]/;
const HEAD_OF_GO_GROUP = /\b(?:const|var|type)$/;
const BARE_START = /^\s*(?:case )?$/;
const FUNCTION_POINTER_END = /^\)[([]/;
const DECLARATION_LIST = /^\s*\w[\w\s<>*&]*[\s*]\w[^()]*,\s*\**$/;

function looksDeclared(site: Site): boolean {
  const { before, after, lead, bracket, head, syntax, scope } = site;
  if (followsDeclarer(site) || ASSIGNMENT.test(after)) return true;
  if (bracket === "{" && HEAD_OF_LITERAL.test(head) && !HEAD_OF_TYPE.test(head)) return false;
  if (before === "" && after.startsWith("(")) return syntax === "c" || syntax === "cpp";
  const startsItem = BARE_START.test(before) || STARTS_ITEM.test(lead) || /[;|]$/.test(lead);
  if (startsItem && scope().kind === "type") return syntax !== "ruby";
  return !DYNAMIC_SYNTAXES.has(syntax) && DECLARATION_LIST.test(before);
}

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
