import fs from "node:fs";
import { expect, test } from "vitest";
import { manifestFormat } from "../../src/core/manifests/formats.js";
import { PackageNames } from "../../src/core/manifests/package-names.js";
import { ProjectReader } from "../../src/stages/project-facts/project-reader.js";
import { toPrefix } from "../../src/system/paths.js";
import { isWindows, sandbox } from "../support/sandbox.js";

/** Each declares `wanted`, and has `prose` where no package is named. */
const MANIFESTS = [
  ["package.json", '{"description": "prose", "devDependencies": {"@acme/wanted": "1"}}'],
  ["package.json", '{\n  "name": "wanted",\n  "scripts": {"prose": "x"}'],
  ["composer.json", '{"require-dev": {"acme/wanted": "^1"}, "description": "prose"}'],
  ["Cargo.toml", '[package]\ndescription = "prose"\n\n[dev-dependencies]\r\n# prose\r\nwanted.workspace = true\n'],
  ["Cargo.toml", "[target.'cfg(unix)'.dependencies.wanted]\nversion = \"1\"\n[features]\nprose = []"],
  ["Pipfile", "[packages]\rwanted = '*'\r[scripts]\rprose = 'x'"],
  ["go.mod", "module demo\n\n// prose\nrequire (\n\texample.org/acme/wanted/v2 v2.1.0 // prose\n)\n"],
  ["pyproject.toml", '[project]\ndescription = "prose"\ndependencies = [\n  "a[b]>=1",\n  "wanted",\n]'],
  ["pyproject.toml", '[dependency-groups]\ndev = ["wanted"]\n[project]\nkeywords = ["prose"]'],
  ["pyproject.toml", '[tool.poetry.group.dev.dependencies]\nwanted = "^1"\n[x]\nprose = 1'],
  ["setup.py", "setup(description='prose', install_requires=['a', 'wanted'])"],
  ["setup.cfg", "[options]\ninstall_requires =\n    wanted>=1\ndescription =\n    prose\n"],
  ["requirements-dev.txt", "# prose\nwanted==2.0  # prose\n"],
  ["requirements/base.in", "wanted\r\n"],
  ["environment.yml", "# prose\ndependencies:\n  - wanted=1.2\n"],
  ["pom.xml", "<description>prose</description><dependency><groupId>org.wanted</groupId></dependency>"],
  ["build.gradle.kts", '// prose\nplugins { id("io.acme.wanted") }'],
  ["build.gradle", "description = 'prose'\nimplementation 'org.acme:wanted:1.0'"],
  ["gradle/libs.versions.toml", '# prose\n[plugins]\nlint = { id = "io.acme.wanted", version = "1" }'],
  ["build.sbt", 'description := "prose"\nlibraryDependencies += "org.acme" %% "wanted" % "1"'],
  ["deps.edn", '; prose\n{:deps {acme/wanted {:mvn/version "1"}}}'],
  ["Gemfile", "# prose\ngem 'wanted', '~> 1'"],
  ["a.gemspec", 's.summary = "prose"\ns.add_development_dependency("wanted")'],
  ["A.csproj", '<Title>prose</Title><PackageReference Include="Wanted" Version="1" />'],
  ["Package.swift", '// prose\n.package(url: "https://github.com/acme/wanted.git", from: "1.0.0")'],
  ["pubspec.yaml", "description: prose\ndev_dependencies:\n  wanted: ^1.0.0\nflutter:\n  prose: true"],
  ["mix.exs", '# prose\ndefp deps, do: [{:wanted, "~> 1.0"}]'],
  ["CMakeLists.txt", "# prose\nfind_package(Wanted REQUIRED)"],
  ["conanfile.txt", "# prose\n[requires]\nwanted/1.2.0"],
  ["vcpkg.json", '{"description": "prose", "dependencies": [{"name": "a", "features": ["b"]}, "wanted"]}'],
  ["meson.build", "# prose\ndep = dependency('wanted')"],
  ["configure.ac", "dnl prose\nPKG_CHECK_MODULES([A], [wanted >= 1])"],
  ["a.cabal", "synopsis: prose\nlibrary\n  build-depends: base,\n    wanted >= 1\n"],
  ["a-1.0.rockspec", 'description = { summary = "prose" }\ndependencies = { "wanted >= 1" }'],
  [".pre-commit-config.yaml", "repos:\n  - repo: local\n    hooks:\n      - id: wanted\n        name: prose"],
  [".github/workflows/ci.yml", "steps:\n  - name: prose\n    uses: acme/wanted@v1"],
  [".gitmodules", '[submodule "prose"]\n\turl = git@github.com:acme/wanted.git'],
  ["Dockerfile", "# prose\nFROM acme/wanted:1"],
];

test.each(MANIFESTS)("%s declares its packages and nothing else: %j", (path, text) => {
  const names = new PackageNames([{ format: manifestFormat(path), text }]);
  expect(names.holding("wanted")).toContainEqual(["wanted"]);
  expect(names.holding("prose")).toEqual([]);
});

test("a name of several words stays whole", () => {
  const names = new PackageNames([{ format: manifestFormat("requirements.txt"), text: "adress-kit\nAcme.AdressBook" }]);
  expect(names.holding("adress")).toEqual([
    ["adress", "kit"],
    ["acme", "adress", "book"],
  ]);
});

function declares(files, path, prepare = () => {}) {
  const box = sandbox(files);
  prepare(box);
  return new ProjectReader().packagesHolding({ root: toPrefix(box.root), path }, "wanted").length > 0;
}

const NPM = '{"dependencies": {"wanted": "1"}}';

test.each([
  ["a folder above", { "a/b/package.json": NPM }, "a/b/c/d.js"],
  ["a folder at the top", { "web/package.json": NPM }],
  ["a workflow", { ".github/workflows/ci.yml": "- uses: acme/wanted@v1" }],
  ["an npm workspace", { "package.json": '{"workspaces": ["./a/b/*"]}', "a/b/c/package.json": NPM }],
  ["a pnpm workspace", { "pnpm-workspace.yaml": "packages:\n  - 'a/**'", "a/b/c/package.json": NPM }],
  ["a Cargo workspace", { "Cargo.toml": 'members = ["a/x-*"]', "a/x-b/Cargo.toml": "[dependencies]\nwanted = '1'" }],
  ["a Go workspace", { "go.work": "use (\n\t./a/b\n)", "a/b/go.mod": "module wanted\n" }],
  ["a Gradle project", { "settings.gradle": "include ':a:b'", "a/b/build.gradle": "api 'org:wanted:1'" }],
  ["a solution", { "A.sln": '"A", "a\\b\\A.csproj"', "a/b/A.csproj": '<PackageReference Include="Wanted"' }],
  [
    "a module of a Maven module",
    { "pom.xml": "<module>a/b</module>", "a/b/pom.xml": "<module>c</module>", "a/b/c/pom.xml": "<artifactId>wanted" },
  ],
])("a manifest counts in %s", (_, files, path = "README.md") => {
  expect(declares(files, path)).toBe(true);
});

test.each([
  ["an unrelated folder", { "a/b/package.json": NPM }],
  ["installed packages", { "package.json": '{"workspaces": ["**"]}', "node_modules/a/package.json": NPM }],
  ["a folder outside the project", { "package.json": '{"workspaces": ["../home"]}', "../home/package.json": NPM }],
  ["a binary file", { "package.json": `\0\0\0\x01${NPM}` }],
])("a manifest does not count in %s", (_, files) => {
  expect(declares(files, "README.md")).toBe(false);
});

test.skipIf(isWindows)("a link among the members is not followed", () => {
  const files = { "package.json": '{"workspaces": ["**"]}', "../home/package.json": NPM };
  expect(declares(files, "README.md", (box) => fs.symlinkSync(box.home, box.path("link")))).toBe(false);
});
