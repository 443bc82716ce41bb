// Where each ecosystem's manifests name packages. Patterns serve better than parsers here: many manifests are programs,
// which we never run, and a broken one still names its packages.
import { lazy, wordSet } from "../lazy.js";

/** Picks strings out of a manifest's text. */
type Picker = (text: string) => string[];

export interface ManifestFormat {
  /** Matches the end of the file's path. */
  readonly path: RegExp;
  /** The packages, modules and plugins that it depends on, and its own name. */
  readonly packages?: readonly Picker[];
  /** The folders of its workspace's members, from its own. They may be globs. */
  readonly members?: readonly Picker[];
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

function formats(): ManifestFormat[] {
  const quoted = each(/["']([^"'\n]{1,200})["']/g);
  const jsonKeys = each(/"([^"\n]{1,200})"\s*:/g);
  const jsonName = each(/^\s*\{(?:[^{}]{0,2000}?,)?\s*"name"\s*:\s*"([^"]+)"/g);
  const tomlKeys = each(/^[ \t]*["']?([\w-]+)["']?[ \t]*[=.]/gm);
  const tomlName = each(/\b(?:name|package|module|id|group)[ \t]*=[ \t]*["']([\w.:@/-]+)["']/g);
  const tomlDependencies = within(
    /^\[[^\]\n]{0,200}(?:dependencies|packages|deps|libraries|plugins)\](.*(?:\n(?!\[).*)*)/gm,
    tomlKeys,
  );
  const yamlItems = each(/^[ \t]*- +["']?([\w.*/@-]+)/gm);
  const yamlName = each(/^name: *["']?([\w.-]+)/gm);
  const requirementLines = each(/^[ \t]*([A-Za-z][\w.-]*)[ \t]*(?:[[=<>~!;@#]|$)/gm);
  const requirementLists = within(
    /(?:dependencies|require\w{0,20})["']?[ \t]*[=:][ \t]*[[({]((?:"[^"\n]*"|'[^'\n]*'|[^\])}"']){0,5000})/g,
    each(/["']([A-Za-z][\w.-]*)/g),
  );
  const pinnedRequirements = each(/["']([A-Za-z][\w.-]*)(?:\[[\w, -]*\])? *[=<>~!]=/g);
  const coordinates = each(/["']([\w.-]+:[\w.-]+)(?::[^"'\n]{0,80})?["']/g);
  const repositoryNames = each(/\b(?:github|gitlab|bitbucket|codeberg)\.(?:com|org)[:/]([\w.-]+\/[\w.-]+)/g);

  return [
    {
      path: /(?:^|\/)(?:package|composer|bower|deno|jsr)\.jsonc?$/,
      packages: [
        jsonName,
        within(/"(?:\w*[dD]ependencies|require(?:-dev)?|suggest|imports)"\s*:\s*\{([^{}]*)/g, jsonKeys),
      ],
      members: [within(/"(?:workspaces?|packages)"\s*:\s*\[([^[\]]*)/g, quoted)],
    },
    { path: /(?:^|\/)pnpm-workspace\.yaml$/, members: [yamlItems] },
    {
      path: /(?:^|\/)(?:Cargo\.toml|Project\.toml|Pipfile|pixi\.toml|gleam\.toml)$/,
      packages: [tomlName, tomlDependencies, each(/^\[[^\]\n]{0,200}dependencies\.([\w-]+)\]/gm)],
      members: [within(/^members[ \t]*=[ \t]*\[([^[\]]*)/gm, quoted)],
    },
    {
      path: /(?:^|\/)go\.(?:mod|work)$/,
      packages: [each(/^(?:module|require|tool)?[ \t]+([\w.-]+\/[\w./-]+|[\w.-]+(?=$| v\d))/gm)],
      members: [each(/(?:^use|^|=>)[ \t]+(\.\/[\w./-]+)/gm)],
    },
    {
      path: /(?:^|\/)(?:pyproject\.toml|setup\.py)$/,
      packages: [
        tomlName,
        tomlDependencies,
        requirementLists,
        pinnedRequirements,
        within(
          /^\[(?:project\.optional-dependencies|dependency-groups)\](.*(?:\n(?!\[).*)*)/gm,
          each(/["']([\w.-]+)/g),
        ),
        each(/^\[tool\.([\w-]+)/gm),
      ],
      members: [within(/^members[ \t]*=[ \t]*\[([^[\]]*)/gm, quoted)],
    },
    {
      path: /(?:^|\/)(?:setup\.cfg|tox\.ini)$/,
      packages: [within(/^(?:\w*requires?|deps|name)[ \t]*=(.*(?:\n[ \t].*)*)/gm, requirementLines)],
    },
    { path: /(?:requirements|constraints)(?:[\w.-]{0,40}|\/[\w.-]+)\.(?:txt|in)$/, packages: [requirementLines] },
    { path: /(?:^|\/)environment[\w.-]*\.ya?ml$/, packages: [yamlItems] },
    {
      path: /(?:^|\/)pom\.xml$/,
      packages: [each(/<(?:groupId|artifactId)>\s*([\w.-]+)/g)],
      members: [each(/<module>\s*([\w./-]+)/g)],
    },
    {
      path: /\.gradle(?:\.kts)?$/,
      packages: [coordinates, each(/\b(?:id|plugin|name|group)[ (:=]{1,3}["']([\w.-]+)["']/g)],
      members: [
        (text) =>
          within(/^[ \t]*include\b(.*(?:\n[ \t]*["'].*)*)/gm, quoted)(text).map((path) => path.replaceAll(":", "/")),
      ],
    },
    { path: /\.versions\.toml$/, packages: [tomlKeys, tomlName, coordinates] },
    { path: /\.sbt$/, packages: [each(/"([\w.-]+)" *%/g)] },
    {
      path: /(?:^|\/)(?:deps\.edn|project\.clj)$/,
      packages: [each(/(?<![\w./-])([\w./-]+) +(?:\{:(?:mvn|git)|"\d)/g)],
    },
    {
      path: /(?:^|\/)(?:Gemfile|gems\.rb|Podfile|Brewfile)$|\.(?:gem|pod)spec$/,
      packages: [each(/(?:\b(?:gem|pod|brew)|dependency|\.name *=)[ (]+["']([\w./-]+)["']/g)],
    },
    {
      path: /\.(?:[cf]s|vb)proj$|(?:^|\/)(?:Directory\.\w+\.(?:props|targets)|packages\.config)$/,
      packages: [each(/<(?:\w*Package(?:Reference|Version)|package)\s+(?:Include|Update|id)="([\w.-]+)"/g)],
    },
    {
      path: /\.slnx?$/,
      members: [
        (text) => each(/"([^"\n]{1,200})[\\/][^"\\/\n]+proj"/g)(text).map((path) => path.replaceAll("\\", "/")),
      ],
    },
    { path: /(?:^|\/)Package\.swift$/, packages: [repositoryNames, each(/\b(?:name|package): *"([\w.-]+)"/g)] },
    {
      path: /(?:^|\/)(?:pubspec\.yaml|shard\.yml)$/,
      packages: [yamlName, within(/^\w*(?:dependencies|overrides):(.*(?:\n(?!\w).*)*)/gm, each(/^ {2}([\w-]+):/gm))],
      members: [within(/^workspace:(.*(?:\n(?!\w).*)*)/gm, yamlItems)],
    },
    {
      path: /(?:^|\/)mix\.exs$/,
      packages: [each(/(?:\{|\bapp: ):(\w+),/g)],
      members: [(text) => each(/\bapps_path: "([\w/]+)"/g)(text).map((folder) => `${folder}/*`)],
    },
    {
      path: /(?:^|\/)CMakeLists\.txt$/,
      packages: [
        each(
          /\b(?:project|find_package|FetchContent_Declare|ExternalProject_Add|CPMAddPackage)\s*\(\s*(?:NAME\s+)?([\w-]+)/gi,
        ),
        repositoryNames,
      ],
    },
    { path: /(?:^|\/)conanfile\.(?:txt|py)$/, packages: [each(/(?:^|["'])([\w.+-]+)\/[\d[]/gm)] },
    {
      path: /(?:^|\/)vcpkg\.json$/,
      packages: [jsonName, within(/"dependencies"\s*:\s*\[((?:[^[\]]|\[[^[\]]*\]){0,5000})/g, quoted)],
    },
    { path: /(?:^|\/)meson\.build$/, packages: [each(/\b(?:project|dependency|subproject)\(\s*'([\w.+-]+)'/g)] },
    {
      path: /(?:^|\/)configure\.(?:ac|in)$/,
      packages: [each(/\b(?:AC_INIT\(|AC_CHECK_LIB\(|PKG_CHECK_MODULES\([\w[\]]+, *)\[?([\w+-]+)/g)],
    },
    { path: /(?:^|\/)MODULE\.bazel$/, packages: [tomlName] },
    {
      path: /\.cabal$/,
      packages: [yamlName, within(/^[ \t]*build-depends:([^:]*)/gim, each(/(?:^|,)\s*([A-Za-z][\w-]*)/g))],
    },
    { path: /\.rockspec$/, packages: [tomlName, requirementLists] },
    { path: /(?:^|\/)\.pre-commit-config\.ya?ml$/, packages: [repositoryNames, each(/^[ \t]*- +id: *([\w.-]+)/gm)] },
    { path: /(?:^|\/)\.github\/workflows\/[^/]+\.ya?ml$/, packages: [each(/\buses: *["']?(\w[\w./-]*)@/g)] },
    { path: /(?:^|\/)\.gitmodules$/, packages: [repositoryNames] },
    {
      path: /(?:^|\/)(?:Dockerfile|(?:docker-)?compose\.ya?ml)$/,
      packages: [each(/^(?:FROM|[ \t]+image:) +["']?(\w[\w./-]*)/gm)],
    },
  ];
}

const allFormats = lazy(formats);
/** Of the extensions, these are all that manifests have. Most paths are dismissed by that alone. */
const extensions = wordSet(`
  jsonc json yaml yml toml mod work py cfg ini txt in xml gradle kts sbt edn clj rb gemspec podspec csproj fsproj vbproj
  props targets config sln slnx swift exs build ac bazel cabal rockspec gitmodules`);
const anyManifestPath = lazy(
  () =>
    new RegExp(
      allFormats()
        .map(({ path }) => path.source)
        .join("|"),
    ),
);
/** No format looks further back in a path. */
const PATH_REACH = 100;

export function manifestFormat(path: string): ManifestFormat | undefined {
  const dot = path.lastIndexOf(".");
  if (dot > path.lastIndexOf("/") && !extensions().has(path.slice(dot + 1))) return undefined;
  const end = path.slice(-PATH_REACH);
  return anyManifestPath().test(end) ? allFormats().find((format) => format.path.test(end)) : undefined;
}

export function pick(pickers: readonly Picker[] | undefined, text: string): string[] {
  if (!pickers) return [];
  const lines = text.replace(/\r\n?/g, "\n");
  return pickers.flatMap((picker) => picker(lines));
}
