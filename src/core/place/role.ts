import type { FileFacts, RoleAttributes } from "./file-facts.js";
import { localeEvidence } from "./locale-path.js";
import { REQUIREMENTS_FILE, syntaxOf } from "./syntax.js";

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

const VENDORED_PATH =
  /(?:^|\/)(?:_?vendor(?:ed|s)?(?<!\b(?:class|app|models|views|controllers|components|pages)\/vendors?)|node_modules|bower_components|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|Godeps|Pods|Carthage|site-packages|\.?venv|\.yarn|subprojects)\/|(?:^|\/)(?:gradlew|mvnw)(?:\.bat|\.cmd)?$|(?:^|\/)(?:config\.(?:guess|sub)|install-sh|ltmain\.sh|(?:jquery|bootstrap)(?:[.-][\w.-]*)?\.(?:js|css))$/i;
const GENERATED_PATH =
  /(?:^|\/)(?:_*generated_*|dist)\/|_gen\.(?:go|rs)$|\.(?:gen|g|pb)\.\w+$|[._-](?:generated|pb2|pb2_grpc|pb\.gw|designer|freezed|min|bundle)\.\w+$|(?:^|\/)zz_generated|\.(?:js|css)\.map$/i;
const LICENCE_PATH =
  /(?:^|\/)licen[cs]es?\/[^/]*$|(?:^|[/._-])(?:(?:un)?licen[cs]es?|copying|copyright|notices?|patents|eula|[al]?gpl|ofl)(?:[._-][^/]*)?$/i;
const MIGRATION_PATH =
  /(?:^|\/)(?:migrations?|db\/(?:migrate|changelog)|alembic\/versions)\/|(?:^|\/)V\d[\d_.]*__[^/]*$|\.(?:up|down)\.sql$/i;
const MANIFEST_NAME =
  /(?:^|\/)(?:package\.json|deno\.jsonc?|bower\.json|composer\.json|vcpkg\.json|Cargo\.toml|pyproject\.toml|Project\.toml|Pipfile|setup\.cfg|environment\.ya?ml|go\.(?:mod|work)|pom\.xml|(?:build|settings)\.gradle(?:\.kts)?|build\.sbt|Gemfile|Podfile|Package\.swift|pubspec\.yaml|mix\.exs|conanfile\.txt|packages\.config|Directory\.Packages\.props|[^/]*\.(?:versions\.toml|gemspec|podspec|rockspec|cabal|nuspec|[cf]sproj))$/;
const TRANSLATION_NAME = /\.(?:pot?|xliff?|xlf|arb|strings)$/;
const FIXTURE_PATH =
  /(?:^|\/)(?:test[-_]?(?:data|files|cases|resources)|(?:\w*[-_])?fixtures?_*|_*snapshots?_*|goldens?|cassettes|corpus|tests?\/(?:[^/]+\/)*(?:ui|data|resources|expected|inputs?|samples?|assets))\/|(?:^|\/)(?:bench(?:es|marks?)?|fuzz)\/.*\.(?:jsonl?|txt|csv|xml)$|\.(?:snap|golden|expected|stderr|stdout)(?:\.\w+)?$/i;
const TEST_FOLDER =
  /(?:^|\/)(?:_*(?:unit|integration|functional)?[-_]?tests?_*|testing|testsuite|e2e|[^/]*[._-]tests?)\/|(?:android|common|jvm|js)Test\/|^t\//i;
const TEST_NAME =
  /(?:^|[/._-])(?:tests?|spec)\.\w+$|(?:^|\/)(?:test[_-][^/]*|conftest\.py)$|[a-z\d](?:Tests?|Spec|IT)\.\w+$|(?:^|\/)specs?\//;
const DOCUMENTS_FOLDER = /(?:^|\/)doc(?:s|umentation)?\/(?:[^/]+\/)*test/i;
const NAME_OF_SUITE = /\.(?:test|spec)\.\w+$|_test\.go$/;
const READ_ME = /(?:^|\/)readme[^/]*$/i;

/** Generators mark their output within this many bytes, after a licence at most. */
const HEADER_BYTES = 2048;
/** On a line that a comment marker starts, so that a generator's own strings do not count. */
const GENERATED_MARK =
  /^[ \t]*(?:\/[/*]|[#*;%]|--|<!--|\(\*|\.\\"|"""|\.\. ).{0,120}?(?:@generated\b|\bDO NOT (?:EDIT|MODIFY)\b|<auto-?generated|\b[Dd]o not (?:edit|modify)(?: (?:this file|it|by hand|manually|directly)|[.!]|$)|\b[Tt]his (?:file|code) (?:is|was|has been) (?:auto(?:matically|-)? ?)?generated\b)|^[ \t/*#;!<-]+(?:Code generated|Auto-?generated|Automatically generated|Generated) (?:by|from|with)\b/m;

/** A test reads the file as its input or as the output to expect, and does not run it. */
export function isFixture({ path }: FileFacts, head: string): boolean {
  if (READ_ME.test(path)) return false;
  return (
    FIXTURE_PATH.test(path) ||
    (TEST_FOLDER.test(path) && !DOCUMENTS_FOLDER.test(path) && syntaxOf(path, head).kind !== "source")
  );
}

/** `head` is the start of the file's text. Of two roles that fit, the one that forbids more wins. */
export function roleOf(file: FileFacts, head: string, attributes: RoleAttributes = {}): Role {
  const { path, type } = file;
  const { kind } = syntaxOf(path, head);
  if (type === "lock") return "lock";
  if (attributes.vendored ?? VENDORED_PATH.test(path)) return "vendored";
  if (attributes.generated ?? (GENERATED_PATH.test(path) || GENERATED_MARK.test(head.slice(0, HEADER_BYTES)))) {
    return "generated";
  }
  if ((kind === "document" || kind === "mixed") && (type === "license" || LICENCE_PATH.test(path))) return "licence";
  if (kind !== "document" && MIGRATION_PATH.test(path) && !NAME_OF_SUITE.test(path)) return "migration";
  if (isFixture(file, head)) return "test";
  if (MANIFEST_NAME.test(path) || REQUIREMENTS_FILE.test(path)) return "manifest";
  if (kind === "source" && (TEST_FOLDER.test(path) || TEST_NAME.test(path))) return "test";
  if (TRANSLATION_NAME.test(path) || localeEvidence(path) === "certain") return "translation";
  return kind === "mixed" ? "document" : kind;
}
