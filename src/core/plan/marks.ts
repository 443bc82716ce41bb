// Marks on a declaration that say its name is known outside the code.
// typos:words Serializ Decod Encod deprecat
import { enclosingStatements, leadOf, STATEMENT_REACH, TYPE_REACH } from "./statements.js";
import type { Use } from "./uses.js";

const DEPRECATION = /deprecat|obsolete|backwards?[- ]compat/i;
/** A docstring or a warning that opens a function's body. */
const DEPRECATION_IN_BODY =
  /^[^\n]*[:{)]\s*\n(?:[ \t]+[^\n]*\n){0,2}?[ \t]+(?:"""|\.\. |[\w.:]*(?:warn|deprecat|trigger_error))[\s\S]{0,160}?deprecat/i;

function isDeprecatedAt(text: string, start: number): boolean {
  const [own] = enclosingStatements(text, start);
  if (DEPRECATION.test(own?.decorated ?? "")) return true;
  const below = text.slice(start, start + STATEMENT_REACH);
  return DEPRECATION.test(below) && DEPRECATION_IN_BODY.test(below);
}

/** By these a library stores or reads a type's members under their names. */
const SERIALIZATION_MARKS = [
  /derive\([^)]*(?:[sS]erialize|Parser|Args|Subcommand|ValueEnum|StructOpt|FromRow|Queryable|Insertable|EnumString|Decod|Encod|Schema)|#\[(?:serde|pyclass|wasm_bindgen|napi|ORM)/,
  /[@[](?:\w+\.)*(?:Serializ|Entity|Embeddable|Document|Table|Column|Json|Xml|Yaml|DataContract|DataMember|Proto|MessagePack|Parcelize|ConfigurationProperties|ObjectType|InputType|dataclass_json)/,
  /\b(?:class|struct|enum|record)\s.*\b(?:I?Serializable|Externalizable|Parcelable|(?:En|De)?[cC]odable|CodingKey|BaseModel|BaseSettings|TypedDict|\w*(?<!View)Model(?=[,)])|\w*Serializer|Schema)\b/,
  /= (?:\w+\.)?(?:Column|mapped_column)\(|\b(?:Schema|z\.object|JSON\.stringify)\(\{/,
  /`\w+:"/,
];
const FUNCTION_HEAD =
  /\b(?:def|fn|func|fun|function)\s|^(?!.*\b(?:class|record|struct)\s).*\w\s+(?<!new )\w+\(.*(?:\)[^;]*|,)$/;
const ACCESSOR_HEAD = /\b(?:get|set|is)[A-Z]\w*\(/;
const NAME_OF_TYPE_OR_VARIABLE = /\b(?:class|struct|enum|record|interface|type|const)\s+$/;
const GO_STRUCT_HEAD = /\bstruct \{\s*$/;
const TAGGED_FIELD_FOLLOWS = /^[^}]*`\w+:"/;

/** Whether the name is a member of a type that is marked for serialization. */
function isSerializedAt(text: string, start: number): boolean {
  if (NAME_OF_TYPE_OR_VARIABLE.test(leadOf(text, start, 20))) return false;
  for (const { line, decorated } of enclosingStatements(text, start)) {
    if (FUNCTION_HEAD.test(line) && !ACCESSOR_HEAD.test(line)) return false;
    if (SERIALIZATION_MARKS.some((mark) => mark.test(decorated))) return true;
    // Go marks fields, and one tag shows that all of the struct is stored.
    const header = GO_STRUCT_HEAD.test(line) ? text.lastIndexOf(line, start) : -1;
    if (header >= 0 && TAGGED_FIELD_FOLLOWS.test(text.slice(header, header + TYPE_REACH))) return true;
  }
  return false;
}

const EXPORT_TO_ENVIRONMENT = /\b(?:export|ENV|ARG|setenv) +\w*$/;

/** Why the name that is declared here must stay. */
export function markAt(text: string, { name, start, spot }: Use): string | undefined {
  if (spot.syntax.hasHyphens && EXPORT_TO_ENVIRONMENT.test(leadOf(text, start, 20))) {
    return `\`${name}\` is in the environment, where another program may read it`;
  }
  if (isDeprecatedAt(text, start)) return `\`${name}\` is deprecated, and so is kept for those who use it`;
  return isSerializedAt(text, start) ? `\`${name}\` belongs to a type that is serialized` : undefined;
}
