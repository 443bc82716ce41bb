import type { FileFacts, RoleAttributes } from "./file-facts.js";
import { localeEvidence } from "./locale-path.js";
import { RolePath } from "./role-path.js";
import { syntaxOf } from "./syntax.js";

/** What a file is to its project. */
export type Role =
  | "source"
  | "document"
  | "data"
  | "test"
  | "translation"
  | "vendored"
  | "generated"
  | "licence"
  | "migration"
  | "lock"
  | "manifest";

const NAME_OF_SUITE = /\.(?:test|spec)\.\w+$|_test\.go$/;

/** Generators mark their output within this many bytes, after a licence at most. */
const HEADER_BYTES = 2048;
const CLUES_OF_MARK = ["generated", "Generated", "do not ", "Do not ", "DO NOT "];
/** On a line that a comment marker starts, so that a generator's own strings do not count. */
const GENERATED_MARK =
  /^[ \t]*(?:\/[/*]|[#*;%]|--|<!--|\(\*|\.\\"|"""|\.\. ).{0,120}?(?:@generated\b|\bDO NOT (?:EDIT|MODIFY)\b|<auto-?generated|\b[Dd]o not (?:edit|modify)(?: (?:this file|it|by hand|manually|directly)|[.!]|$)|\b[Tt]his (?:file|code) (?:is|was|has been) (?:auto(?:matically|-)? ?)?generated\b)|^[ \t/*#;!<-]+(?:Code generated|Auto-?generated|Automatically generated|Generated) (?:by|from|with)\b/m;

/** A test reads the file as its input or as the output to expect, and does not run it. */
export function isFixture({ path }: FileFacts, head: string): boolean {
  return isFixtureAt(new RolePath(path), head);
}

function isFixtureAt(rolePath: RolePath, head: string): boolean {
  if (rolePath.isReadMe()) return false;
  if (rolePath.isOfFixture()) return true;
  return rolePath.isInTests() && !rolePath.isInTestsOfManual() && syntaxOf(rolePath.path, head).kind !== "source";
}

const isMarkedAsGenerated = (header: string): boolean =>
  CLUES_OF_MARK.some((clue) => header.includes(clue)) && GENERATED_MARK.test(header);

/** `head` is the start of the file's text. Of two roles that fit, the one that forbids more wins. */
export function roleOf(file: FileFacts, head: string, attributes: RoleAttributes = {}): Role {
  const { path, type } = file;
  const { kind } = syntaxOf(path, head);
  const rolePath = new RolePath(path);
  if (type === "lock") return "lock";
  if (attributes.vendored ?? rolePath.isVendored()) return "vendored";
  if (attributes.generated ?? (rolePath.isGenerated() || isMarkedAsGenerated(head.slice(0, HEADER_BYTES)))) {
    return "generated";
  }
  if ((kind === "document" || kind === "mixed") && (type === "license" || rolePath.isOfLicence())) return "licence";
  if (kind !== "document" && rolePath.isOfMigration() && !NAME_OF_SUITE.test(path)) return "migration";
  if (isFixtureAt(rolePath, head)) return "test";
  if (rolePath.isOfManifest()) return "manifest";
  if (kind === "source" && (rolePath.isInTests() || rolePath.isNamedAsTest())) return "test";
  if (rolePath.isOfTranslation() || localeEvidence(path) === "certain") return "translation";
  return kind === "mixed" ? "document" : kind;
}
