// What a path says of a file's role. Tables of names come first, and a regex runs only for a path that holds its clue,
// since a run would spend longer compiling them all than using them.

import { wordSet } from "../lazy.js";
import { nameList } from "../text/name-table.js";
import { nameOf } from "../text/path-parts.js";
import { isRequirementsFile } from "./syntax.js";

const vendorFolders = wordSet(`
  vendor vendors vendored _vendor _vendors _vendored node_modules bower_components thirdparty third-party third_party
  3rdparty 3rd-party 3rd_party extern external externals deps godeps pods carthage site-packages venv .venv .yarn
  subprojects`);
/** Under these, a vendor is a shop's supplier. */
const PARENT_OF_SUPPLIERS = /\b(?:class|app|models|views|controllers|components|pages)$/;
const isVendoredName = nameList(`
  gradlew gradlew.bat gradlew.cmd mvnw mvnw.bat mvnw.cmd config.guess config.sub install-sh ltmain.sh`);
const WEB_LIBRARY = /^(?:jquery|bootstrap)(?:[.-][\w.-]*)?\.(?:js|css)$/;

const GENERATED_FOLDER = /^_*generated_*$/;
const isGeneratedName = nameList("*.js.map *.css.map");
const GENERATED_NAME =
  /_gen\.(?:go|rs)$|\.(?:gen|g|pb)\.\w+$|[._-](?:generated|pb2|pb2_grpc|pb\.gw|designer|freezed|min|bundle)\.\w+$/;
const CLUES_OF_GENERATED = ["gen", ".g.", "pb", "designer", "freezed", "min.", "bundle."];

const LICENCE_PATH =
  /(?:^|\/)licen[cs]es?\/[^/]*$|(?:^|[/._-])(?:(?:un)?licen[cs]es?|copying|copyright|notices?|patents|eula|[al]?gpl|ofl)(?:[._-][^/]*)?$/;
const CLUES_OF_LICENCE = ["licen", "copy", "notice", "patents", "eula", "gpl", "ofl"];

const MIGRATION_PATH =
  /(?:^|\/)(?:migrations?|db\/(?:migrate|changelog)|alembic\/versions)\/|(?:^|\/)v\d[\d_.]*__[^/]*$|\.(?:up|down)\.sql$/;
const CLUES_OF_MIGRATION = ["migrat", "db/changelog", "alembic", "__", ".sql"];

const isManifestName = nameList(`
  package.json deno.json deno.jsonc bower.json composer.json vcpkg.json Cargo.toml pyproject.toml Project.toml Pipfile
  setup.cfg environment.yml environment.yaml go.mod go.work pom.xml build.gradle build.gradle.kts settings.gradle
  settings.gradle.kts build.sbt Gemfile Podfile Package.swift pubspec.yaml mix.exs conanfile.txt packages.config
  Directory.Packages.props *.versions.toml *.gemspec *.podspec *.rockspec *.cabal *.nuspec *.csproj *.fsproj`);
const isTranslationName = nameList("*.po *.pot *.xlif *.xliff *.xlf *.arb *.strings");

const fixtureFolders = wordSet("golden goldens cassettes corpus");
const FIXTURE_FOLDER = /^(?:test[-_]?(?:data|files|cases|resources)|(?:\w*[-_])?fixtures?_*|_*snapshots?_*)$/;
const CLUES_OF_FIXTURES = ["data", "files", "cases", "resources", "fixture", "snapshot"];
/** Anywhere below `test/` or `tests/`. */
const inputFolders = wordSet("ui data resources expected input inputs sample samples assets");
const benchmarkFolders = wordSet("bench benches benchmark benchmarks fuzz");
const isBenchmarkInput = nameList("*.json *.jsonl *.txt *.csv *.xml");
/** The last extension, or the one before it. */
const outputExtensions = wordSet("snap golden expected stderr stdout");

const TEST_FOLDER =
  /^(?:_*(?:unit|integration|functional)?[-_]?tests?_*|testing|testsuite)$|(?:[._-]tests?|(?:android|common|jvm|js)test)$/;
const TEST_NAME = /(?:^|[._-])(?:tests?|spec)\.\w+$|^test[_-]|^conftest\.py$|[a-z\d](?:Tests?|Spec|IT)\.\w+$/;
const manualFolders = wordSet("doc docs documentation");

const holdsAny = (text: string, clues: readonly string[]): boolean => clues.some((clue) => text.includes(clue));
const isPlainTestFolder = (folder: string): boolean => folder === "test" || folder === "tests";

export class RolePath {
  private readonly lowerCase: string;
  /** These two are in lower case. */
  private readonly folders: readonly string[];
  private readonly name: string;
  private readonly nameAsWritten: string;

  constructor(readonly path: string) {
    this.lowerCase = path.toLowerCase();
    const parts = this.lowerCase.split("/");
    this.name = parts.pop() ?? "";
    this.folders = parts;
    this.nameAsWritten = nameOf(path);
  }

  isVendored(): boolean {
    const { folders, name } = this;
    const isSuppliers = (folder: string, index: number): boolean =>
      (folder === "vendor" || folder === "vendors") && PARENT_OF_SUPPLIERS.test(folders[index - 1] ?? "");
    if (folders.some((folder, index) => vendorFolders().has(folder) && !isSuppliers(folder, index))) return true;
    return isVendoredName(name) || (holdsAny(name, ["jquery", "bootstrap"]) && WEB_LIBRARY.test(name));
  }

  isGenerated(): boolean {
    const { folders, name } = this;
    const isGeneratedFolder = (folder: string): boolean =>
      folder === "dist" ||
      folder.startsWith("zz_generated") ||
      (folder.includes("gen") && GENERATED_FOLDER.test(folder));
    if (folders.some(isGeneratedFolder) || isGeneratedName(name) || name.startsWith("zz_generated")) return true;
    return holdsAny(name, CLUES_OF_GENERATED) && GENERATED_NAME.test(name);
  }

  isOfLicence(): boolean {
    return holdsAny(this.lowerCase, CLUES_OF_LICENCE) && LICENCE_PATH.test(this.lowerCase);
  }

  isOfMigration(): boolean {
    return holdsAny(this.lowerCase, CLUES_OF_MIGRATION) && MIGRATION_PATH.test(this.lowerCase);
  }

  isOfManifest(): boolean {
    return isManifestName(this.nameAsWritten) || isRequirementsFile(this.path);
  }

  isOfTranslation(): boolean {
    return isTranslationName(this.nameAsWritten);
  }

  isReadMe(): boolean {
    return this.name.startsWith("readme");
  }

  isOfFixture(): boolean {
    const { folders, name } = this;
    const isFixtureFolder = (folder: string): boolean =>
      fixtureFolders().has(folder) || (holdsAny(folder, CLUES_OF_FIXTURES) && FIXTURE_FOLDER.test(folder));
    return (
      folders.some(isFixtureFolder) ||
      this.foldersBelow(isPlainTestFolder).some((folder) => inputFolders().has(folder)) ||
      (folders.some((folder) => benchmarkFolders().has(folder)) && isBenchmarkInput(name)) ||
      name
        .split(".")
        .slice(1)
        .slice(-2)
        .some((extension) => outputExtensions().has(extension))
    );
  }

  isInTests(): boolean {
    const isTestFolder = (folder: string): boolean =>
      isPlainTestFolder(folder) || folder === "e2e" || (folder.includes("test") && TEST_FOLDER.test(folder));
    return this.folders[0] === "t" || this.folders.some(isTestFolder);
  }

  /** Such as `docs/testing/`, which is about tests. */
  isInTestsOfManual(): boolean {
    const isInManual = (folder: string): boolean => manualFolders().has(folder);
    return (
      this.folders.some(isInManual) &&
      [...this.foldersBelow(isInManual), this.name].some((part) => part.startsWith("test"))
    );
  }

  isNamedAsTest(): boolean {
    const isInSpecs = holdsAny(`/${this.path}`, ["/spec/", "/specs/"]);
    return isInSpecs || (holdsAny(this.name, ["test", "spec", "it."]) && TEST_NAME.test(this.nameAsWritten));
  }

  /** Those after the first that fits. */
  private foldersBelow(fits: (folder: string) => boolean): readonly string[] {
    const index = this.folders.findIndex(fits);
    return index < 0 ? [] : this.folders.slice(index + 1);
  }
}
