// What the code around one use of a name says of who owns it. These are signs, not a parse: each errs towards leaving.
import type { Syntax } from "../place/syntaxes.js";
import { sidesOf } from "../place/wording.js";

/** How far back a statement, a comment above it or a parameter list is followed. */
const STATEMENT_REACH = 600;
const leadOf = (text: string, offset: number): string => text.slice(Math.max(0, offset - STATEMENT_REACH), offset);

const IMPORT_WORD = /import|from|export|use|using|mod|package|namespace|require|include|load|source|crate/;
const IMPORT_STATEMENT =
  /(?:^|[\n;])[ \t]*(?:(?:pub\S*|export)\s+)?(?:import|from|use|using|mod|package|namespace|extern crate|source|export(?=\s*[{*]|\s+type\s*\{))\b[^;\n=(){}]*(?:[({][\w\s,.:*{}"'/@-]*)?$/;
const IMPORT_CALL = /(?:\b(?:require\w*|import|include\w*|load)\s*\(?|\bfrom|#\s*include)\s*["'<]?$/;

/** Whether what starts at `offset` is named by an import, or by the statement that names a module. */
export function isImported(text: string, offset: number): boolean {
  const lead = leadOf(text, offset);
  return IMPORT_WORD.test(lead) && (IMPORT_CALL.test(lead.slice(-40)) || IMPORT_STATEMENT.test(lead));
}

const DESTRUCTURED = /^[\w\s,:]*\}\s*=[^=>]/;
const MEMBER_BEFORE = /(?:(?<!\.)\.|->|::)\s*$/;
const OWN_MEMBER_BEFORE = /\b(?:def self|function [\w.]+)\.$/;
const ASSIGNED = /^\s*(?::[^=;(]+)?=[^=]/;
const OVERRIDES = /(?:@Override\s+|\boverride\s)[^;{}()]*$/;
const ARGUMENT_START = /[(,]\s*$/;
const PARAMETER_LIST = /\b(?:def \w+\(|lambda\b)(?:[^()]|\([^()]*\))*$/;
const SHELL_READ = /\$[{(]?$/;

/** In these, a declaration has a type or a keyword before it, and an import need not name what it brings. */
const SYNTAXES_WITH_OPEN_IMPORTS = new Set(["c", "cpp", "csharp", "java", "kotlin", "swift"]);
const ANY_IMPORT = /^[ \t]*(?:#[ \t]*include|import|using)\b/m;
const TYPE_BEFORE =
  /(?:\w(?<!\b(?:return|new|else|throw|await|goto|sizeof|extends|implements|instanceof))|[>\]}?.])(?:\s+|\s*\(?[*&]+\s*)$/;
const LISTED_BEFORE = /(?:^|[{,(])\s*\**$/;
const LISTED_AFTER = /^\s*(?:$|[,;}:[]|=[^=]|[-=]>|\/[/*])/;
const ENUM_WITH_ARGUMENTS = /^\(.*\)\s*[,{]/;

/** `borrowed` is declared elsewhere, and `imported` is borrowed in all of its file. */
export type Ownership = "declared" | "borrowed" | "imported";

/** `start` and `end` bound the whole name. */
export function ownershipAt(text: string, syntax: Syntax, start: number, end: number): Ownership {
  const { before, after } = sidesOf(text, start, end, 0, text.length);
  if (isImported(text, start) || DESTRUCTURED.test(text.slice(end, end + STATEMENT_REACH))) return "imported";
  if (MEMBER_BEFORE.test(before))
    return ASSIGNED.test(after) || OWN_MEMBER_BEFORE.test(before) ? "declared" : "borrowed";
  const lead = leadOf(text, start);
  if (after.startsWith("(") && OVERRIDES.test(lead)) return "borrowed";
  if (syntax.hasHyphens && SHELL_READ.test(before) && !after.startsWith(":") && !ASSIGNED.test(after))
    return "borrowed";
  const isNamedArgument = syntax.name === "python" && /^=[^=]/.test(after) && ARGUMENT_START.test(lead);
  if (isNamedArgument) return PARAMETER_LIST.test(lead) ? "declared" : "borrowed";
  if (!SYNTAXES_WITH_OPEN_IMPORTS.has(syntax.name) || TYPE_BEFORE.test(before)) return "declared";
  const isListed = LISTED_BEFORE.test(before) && (LISTED_AFTER.test(after) || ENUM_WITH_ARGUMENTS.test(after));
  return isListed || !ANY_IMPORT.test(text) ? "declared" : "borrowed";
}

/** A comment, an annotation or an attribute. */
const DECORATION = /^\s*(?:\/[/*]|\*|#|@|\[|--|"""|\)\]?$)/;
/** How far up the type that holds a member is looked for. */
const TYPE_REACH = 20_000;

const indentOf = (line: string): number => line.search(/\S|$/);

/** The lines above `offset`, nearest first, after its own. */
function* linesUp(text: string, offset: number): Generator<string> {
  const lineEnd = text.slice(offset, offset + STATEMENT_REACH).search(/\n|$/);
  for (let end = offset + lineEnd; end > 0 && offset - end < TYPE_REACH; ) {
    const start = text.slice(Math.max(0, end - TYPE_REACH), end).lastIndexOf("\n") + 1 + Math.max(0, end - TYPE_REACH);
    yield text.slice(start, end);
    end = start - 1;
  }
}

/** The statement at `offset` and those that hold it, innermost first, each with the decorations above it. */
function* enclosingStatements(text: string, offset: number): Generator<{ line: string; decorated: string }> {
  let statement: { line: string; decorated: string } | undefined;
  let indent = Infinity;
  for (const line of linesUp(text, offset)) {
    if (statement && DECORATION.test(line)) {
      statement.decorated = `${line}\n${statement.decorated}`;
      continue;
    }
    if (statement) yield statement;
    statement = undefined;
    if (indent === 0) return;
    const isOuter = indentOf(line) < indent && /\w/.test(line) && (indent === Infinity || !DECORATION.test(line));
    if (!isOuter) continue;
    indent = indentOf(line);
    statement = { line, decorated: line };
  }
  if (statement) yield statement;
}

const DEPRECATION = /deprecat|obsolete|backwards?[- ]compat/i;
/** A docstring or a warning that opens a function's body. */
const DEPRECATION_IN_BODY =
  /^[^\n]*[:{)]\s*\n(?:[ \t]+[^\n]*\n){0,2}?[ \t]+(?:"""|\.\. |[\w.:]*(?:warn|deprecat|trigger_error))[\s\S]{0,160}?deprecat/i;

export function isDeprecatedAt(text: string, start: number): boolean {
  const [own] = enclosingStatements(text, start);
  return DEPRECATION.test(own?.decorated ?? "") || DEPRECATION_IN_BODY.test(text.slice(start, start + STATEMENT_REACH));
}

/** Marks by which a library stores or reads a type's members under their names. */
const SERIALIZATION_MARK =
  /derive\([^)]*(?:[sS]erialize|Parser|Args|Subcommand|ValueEnum|StructOpt|FromRow|Queryable|Insertable|EnumString|Decod|Encod|Schema)|#\[(?:serde|pyclass|wasm_bindgen|napi)|[@[](?:\w+\.)*(?:Serializ|Entity|Embeddable|Document|Table|Column|Json|Xml|Yaml|DataContract|DataMember|Proto|MessagePack|Parcelize|ConfigurationProperties|ObjectType|InputType|dataclass_json)|\b(?:class|struct|enum|record)\s.*\b(?:I?Serializable|Externalizable|Parcelable|(?:En|De)?[cC]odable|CodingKey|BaseModel|BaseSettings|TypedDict|Model|\w*Serializer|Schema)\b|\x60\w+:"/;
const FUNCTION_HEAD = /\b(?:def|fn|func|fun|function)\s|^(?!.*\b(?:class|record|struct)\s).*\w\s+\w+\(.*(?:\)[^;]*|,)$/;
const ACCESSOR_HEAD = /\b(?:get|set|is)[A-Z]\w*\(/;
const TYPE_HEAD = /\b(?:class|struct|enum|record|interface|type)\s+\w*$/;
const TAGGED_STRUCT = /^[^}]*\x60\w+:"/;

/** Whether the name is a member of a type that is marked for serialization. */
export function isSerializedAt(text: string, start: number): boolean {
  if (TYPE_HEAD.test(leadOf(text, start).slice(-20))) return false;
  for (const { line, decorated } of enclosingStatements(text, start)) {
    if (FUNCTION_HEAD.test(line) && !ACCESSOR_HEAD.test(line)) return false;
    if (SERIALIZATION_MARK.test(decorated)) return true;
    // Go marks fields, and one tag shows that all of the struct is stored.
    const header = /\bstruct \{\s*$/.test(line) ? text.lastIndexOf(line, start) : -1;
    if (header >= 0 && TAGGED_STRUCT.test(text.slice(header, header + TYPE_REACH))) return true;
  }
  return false;
}
