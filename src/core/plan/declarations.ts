// Whether a name is declared where it stands, and for whom.
import {
  ASSIGNMENT,
  DYNAMIC_SYNTAXES,
  EXPORT_LIST,
  HEAD_OF_LITERAL,
  HEAD_OF_TYPE,
  SCRIPT_SYNTAXES,
  type Site,
  STARTS_ITEM,
  type StandingKind,
} from "./site.js";

const WORD_THAT_DECLARES_NOTHING =
  /\b(?:return|new|else|throw|await|goto|sizeof|typeof|extends|implements|instanceof|case|ifn?def|undef|(?:el|els)?if|unless|while|when|match|in|is|not|and|or|yield|assert|raise|rescue|except|try|delete|print|puts|echo|include|with)\s+$/;
const TYPE_OR_KEYWORD = /(?:\w|\S(?<![-=]|\s.)[>?]|[\]}]|\.\.\.)\s+$|[\w>](?: \(?[*&]+|[*&]+ +)$|^func \(.*\) $/;
/** `a * b` declares `b` or multiplies by it, and what is multiplied by is often a constant. */
const SPACED_POINTER = /\w \*+ +$/;

/** A type or a keyword stands before it. */
export function followsDeclarer({ before, name }: Site): boolean {
  if (SPACED_POINTER.test(before)) return name !== name.toUpperCase();
  return TYPE_OR_KEYWORD.test(before) && !WORD_THAT_DECLARES_NOTHING.test(before);
}

const MARKED_OVERRIDE = /(?:@[Oo]verride\s+|\boverride\s)[^;{}()]*$/;
const OVERRIDE_FOLLOWS = /^\([^()]*\)[ \w]*\boverride\b/;
const IMPLEMENTS_TRAIT = /\bimpl\b.* for /;
const HAS_BASE = /\b(?:extends|implements)\b|\bclass \w+(?:\((?!object\))\w|\s*[<:] +\w)/;
const CANNOT_OVERRIDE = /\b(?:private|static) /;
const FOREIGN_DECLARATION = /\b(?:native|declare|static extern|external fun)\s/;
const GUARDED_DEFAULT = /#\s*ifndef (\w+)\s+#\s*define \1[ \t(]/;

/** For what declares a name, or assigns to it. */
export function asDeclaration({ name, before, after, lead, syntax, isTest, scope }: Site): StandingKind {
  if (GUARDED_DEFAULT.test(`${lead} ${name}${after}`)) return "import";
  if (FOREIGN_DECLARATION.test(before) || MARKED_OVERRIDE.test(lead) || OVERRIDE_FOLLOWS.test(after)) return "access";
  const { kind, head } = scope();
  // `size = options.size` says nothing of who declared the second.
  const isCopy = ASSIGNMENT.test(after) && (after.includes(`.${name}`) || after.includes(`->${name}`));
  const isUnexported = kind === "file" && SCRIPT_SYNTAXES.has(syntax) && !EXPORT_LIST.test(before);
  if (kind === "function" || isCopy || isUnexported) return "variable";
  if (IMPLEMENTS_TRAIT.test(head)) return "access";
  const mayOverride = after.startsWith("(") && HAS_BASE.test(head) && !isTest && !CANNOT_OVERRIDE.test(before);
  return mayOverride ? "offer" : "member";
}

const BARE_START = /^\s*(?:case )?$/;
const DECLARATION_LIST = /^\s*\w[\w\s<>*&]*[\s*]\w[^()]*,\s*\**$/;

/** For a name outside parentheses. */
export function looksDeclared(site: Site): boolean {
  const { before, after, lead, bracket, head, syntax, scope } = site;
  if (followsDeclarer(site) || ASSIGNMENT.test(after)) return true;
  if (bracket === "{" && HEAD_OF_LITERAL.test(head) && !HEAD_OF_TYPE.test(head)) return false;
  if (before === "" && after.startsWith("(")) return syntax === "c" || syntax === "cpp";
  const startsItem = BARE_START.test(before) || STARTS_ITEM.test(lead) || /[;|]$/.test(lead);
  if (startsItem && scope().kind === "type") return syntax !== "ruby";
  return !DYNAMIC_SYNTAXES.has(syntax) && DECLARATION_LIST.test(before);
}
