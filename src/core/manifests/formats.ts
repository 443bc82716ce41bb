// Where each ecosystem's manifests name packages. Patterns serve better than parsers here: many manifests are programs,
// which we never run, and a broken one still names its packages.
import { lazy } from "../lazy.js";
import { nameTable } from "../text/name-table.js";
import { nameOf } from "../text/path-parts.js";

/** Picks strings out of a manifest's text. */
type Picker = (text: string) => string[];
type Pickers = () => readonly Picker[];

export interface ManifestFormat {
  /** Of its files, as `nameTable` takes them. */
  readonly names?: string;
  /** For what names cannot say. The pattern is tried on the end of a path that holds one of the clues. */
  readonly paths?: { readonly clues: readonly string[]; readonly pattern: RegExp };
  /** The packages, modules and plugins that it depends on, and its own name. */
  readonly packages?: Pickers;
  /** The folders of its workspace's members, from its own. They may be globs. */
  readonly members?: Pickers;
}

/** The first group of each match. */
const each =
  (pattern: RegExp): Picker =>
  (text) =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? "");

/** What `inner` picks from each part that `part` marks with its first group. */
const within =
  (part: RegExp, inner: Picker): Picker =>
  (text) =>
    each(part)(text).flatMap(inner);

/** A regex is parsed when its literal is reached, and a project has manifests of few kinds. */
const later =
  (make: () => Picker): Picker =>
  (text) =>
    make()(text);

const quoted = later(() => each(/["']([^"'\n]{1,200})["']/g));
const jsonKeys = later(() => each(/"([^"\n]{1,200})"\s*:/g));
const jsonName = later(() => each(/^\s*\{(?:[^{}]{0,2000}?,)?\s*"name"\s*:\s*"([^"]+)"/g));
const tomlKeys = later(() => each(/^[ \t]*["']?([\w-]+)["']?[ \t]*[=.]/gm));
const tomlName = later(() => each(/\b(?:name|package|module|id|group)[ \t]*=[ \t]*["']([\w.:@/-]+)["']/g));
const tomlDependencies = later(() =>
  within(/^\[[^\]\n]{0,200}(?:dependencies|packages|deps|libraries|plugins)\](.*(?:\n(?!\[).*)*)/gm, tomlKeys),
);
const yamlItems = later(() => each(/^[ \t]*- +["']?([\w.*/@-]+)/gm));
const yamlName = later(() => each(/^name: *["']?([\w.-]+)/gm));
const requirementLines = later(() => each(/^[ \t]*([A-Za-z][\w.-]*)[ \t]*(?:[[=<>~!;@#]|$)/gm));
const requirementLists = later(() =>
  within(
    /(?:dependencies|require\w{0,20})["']?[ \t]*[=:][ \t]*[[({]((?:"[^"\n]*"|'[^'\n]*'|[^\])}"']){0,5000})/g,
    each(/["']([A-Za-z][\w.-]*)/g),
  ),
);
const pinnedRequirements = later(() => each(/["']([A-Za-z][\w.-]*)(?:\[[\w, -]*\])? *[=<>~!]=/g));
const coordinates = later(() => each(/["']([\w.-]+:[\w.-]+)(?::[^"'\n]{0,80})?["']/g));
const repositoryNames = later(() => each(/\b(?:github|gitlab|bitbucket|codeberg)\.(?:com|org)[:/]([\w.-]+\/[\w.-]+)/g));

const formats = (): ManifestFormat[] => [
  {
    names: "package.json composer.json bower.json deno.json deno.jsonc jsr.json jsr.jsonc",
    packages: () => [
      jsonName,
      within(/"(?:\w*[dD]ependencies|require(?:-dev)?|suggest|imports)"\s*:\s*\{([^{}]*)/g, jsonKeys),
    ],
    members: () => [within(/"(?:workspaces?|packages)"\s*:\s*\[([^[\]]*)/g, quoted)],
  },
  { names: "pnpm-workspace.yaml", members: () => [yamlItems] },
  {
    names: "Cargo.toml Project.toml Pipfile pixi.toml gleam.toml",
    packages: () => [tomlName, tomlDependencies, each(/^\[[^\]\n]{0,200}dependencies\.([\w-]+)\]/gm)],
    members: () => [within(/^members[ \t]*=[ \t]*\[([^[\]]*)/gm, quoted)],
  },
  {
    names: "go.mod go.work",
    packages: () => [each(/^(?:module|require|tool)?[ \t]+([\w.-]+\/[\w./-]+|[\w.-]+(?=$| v\d))/gm)],
    members: () => [each(/(?:^use|^|=>)[ \t]+(\.\/[\w./-]+)/gm)],
  },
  {
    names: "pyproject.toml setup.py",
    packages: () => [
      tomlName,
      tomlDependencies,
      requirementLists,
      pinnedRequirements,
      within(/^\[(?:project\.optional-dependencies|dependency-groups)\](.*(?:\n(?!\[).*)*)/gm, each(/["']([\w.-]+)/g)),
      each(/^\[tool\.([\w-]+)/gm),
    ],
    members: () => [within(/^members[ \t]*=[ \t]*\[([^[\]]*)/gm, quoted)],
  },
  {
    names: "setup.cfg tox.ini",
    packages: () => [within(/^(?:\w*requires?|deps|name)[ \t]*=(.*(?:\n[ \t].*)*)/gm, requirementLines)],
  },
  {
    paths: {
      clues: ["requirements", "constraints"],
      pattern: /(?:requirements|constraints)(?:[\w.-]{0,40}|\/[\w.-]+)\.(?:txt|in)$/,
    },
    packages: () => [requirementLines],
  },
  { paths: { clues: ["environment"], pattern: /(?:^|\/)environment[\w.-]*\.ya?ml$/ }, packages: () => [yamlItems] },
  {
    names: "pom.xml",
    packages: () => [each(/<(?:groupId|artifactId)>\s*([\w.-]+)/g)],
    members: () => [each(/<module>\s*([\w./-]+)/g)],
  },
  {
    names: "*.gradle *.gradle.kts",
    packages: () => [coordinates, each(/\b(?:id|plugin|name|group)[ (:=]{1,3}["']([\w.-]+)["']/g)],
    members: () => [
      (text) =>
        within(/^[ \t]*include\b(.*(?:\n[ \t]*["'].*)*)/gm, quoted)(text).map((path) => path.replaceAll(":", "/")),
    ],
  },
  { names: "*.versions.toml", packages: () => [tomlKeys, tomlName, coordinates] },
  { names: "*.sbt", packages: () => [each(/"([\w.-]+)" *%/g)] },
  {
    names: "deps.edn project.clj",
    packages: () => [each(/(?<![\w./-])([\w./-]+) +(?:\{:(?:mvn|git)|"\d)/g)],
  },
  {
    names: "Gemfile gems.rb Podfile Brewfile *.gemspec *.podspec",
    packages: () => [each(/(?:\b(?:gem|pod|brew)|dependency|\.name *=)[ (]+["']([\w./-]+)["']/g)],
  },
  {
    names: "*.csproj *.fsproj *.vbproj packages.config",
    paths: { clues: ["Directory."], pattern: /(?:^|\/)Directory\.\w+\.(?:props|targets)$/ },
    packages: () => [each(/<(?:\w*Package(?:Reference|Version)|package)\s+(?:Include|Update|id)="([\w.-]+)"/g)],
  },
  {
    names: "*.sln *.slnx",
    members: () => [
      (text) => each(/"([^"\n]{1,200})[\\/][^"\\/\n]+proj"/g)(text).map((path) => path.replaceAll("\\", "/")),
    ],
  },
  { names: "Package.swift", packages: () => [repositoryNames, each(/\b(?:name|package): *"([\w.-]+)"/g)] },
  {
    names: "pubspec.yaml shard.yml",
    packages: () => [
      yamlName,
      within(/^\w*(?:dependencies|overrides):(.*(?:\n(?!\w).*)*)/gm, each(/^ {2}([\w-]+):/gm)),
    ],
    members: () => [within(/^workspace:(.*(?:\n(?!\w).*)*)/gm, yamlItems)],
  },
  {
    names: "mix.exs",
    packages: () => [each(/(?:\{|\bapp: ):(\w+),/g)],
    members: () => [(text) => each(/\bapps_path: "([\w/]+)"/g)(text).map((folder) => `${folder}/*`)],
  },
  {
    names: "CMakeLists.txt",
    packages: () => [
      each(
        /\b(?:project|find_package|FetchContent_Declare|ExternalProject_Add|CPMAddPackage)\s*\(\s*(?:NAME\s+)?([\w-]+)/gi,
      ),
      repositoryNames,
    ],
  },
  { names: "conanfile.txt conanfile.py", packages: () => [each(/(?:^|["'])([\w.+-]+)\/[\d[]/gm)] },
  {
    names: "vcpkg.json",
    packages: () => [jsonName, within(/"dependencies"\s*:\s*\[((?:[^[\]]|\[[^[\]]*\]){0,5000})/g, quoted)],
  },
  { names: "meson.build", packages: () => [each(/\b(?:project|dependency|subproject)\(\s*'([\w.+-]+)'/g)] },
  {
    names: "configure.ac configure.in",
    packages: () => [each(/\b(?:AC_INIT\(|AC_CHECK_LIB\(|PKG_CHECK_MODULES\([\w[\]]+, *)\[?([\w+-]+)/g)],
  },
  { names: "MODULE.bazel", packages: () => [tomlName] },
  {
    names: "*.cabal",
    packages: () => [yamlName, within(/^[ \t]*build-depends:([^:]*)/gim, each(/(?:^|,)\s*([A-Za-z][\w-]*)/g))],
  },
  { names: "*.rockspec", packages: () => [tomlName, requirementLists] },
  {
    names: ".pre-commit-config.yml .pre-commit-config.yaml",
    packages: () => [repositoryNames, each(/^[ \t]*- +id: *([\w.-]+)/gm)],
  },
  {
    paths: { clues: [".github/workflows/"], pattern: /(?:^|\/)\.github\/workflows\/[^/]+\.ya?ml$/ },
    packages: () => [each(/\buses: *["']?(\w[\w./-]*)@/g)],
  },
  { names: ".gitmodules", packages: () => [repositoryNames] },
  {
    names: "Dockerfile compose.yml compose.yaml docker-compose.yml docker-compose.yaml",
    packages: () => [each(/^(?:FROM|[ \t]+image:) +["']?(\w[\w./-]*)/gm)],
  },
];

const allFormats = lazy(formats);
const formatNamed = nameTable(() => allFormats().flatMap((format) => (format.names ? [[format.names, format]] : [])));
const formatsByClue = lazy(() =>
  allFormats().flatMap((format) => format.paths?.clues.map((clue) => ({ clue, format })) ?? []),
);
/** No format looks further back in a path. */
const PATH_REACH = 100;

export function manifestFormat(path: string): ManifestFormat | undefined {
  const end = path.slice(-PATH_REACH);
  const byPath = formatsByClue().find(({ clue, format }) => end.includes(clue) && format.paths?.pattern.test(end));
  return byPath?.format ?? formatNamed(nameOf(path));
}

export function pick(pickers: Pickers | undefined, text: string): string[] {
  if (!pickers) return [];
  const lines = text.replace(/\r\n?/g, "\n");
  return pickers().flatMap((picker) => picker(lines));
}
