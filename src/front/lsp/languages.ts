// The names that editors give languages, and how each language writes a comment.
import { builtInTypeGlobs, builtInTypeOf, isBuiltInType } from "../../stages/config/file-types.js";

/** Editors' language ids, where they differ from the name of our file type. */
const TYPE_IDS = {
  bat: "dosbatch",
  config: "dosini ini",
  csharp: "c-sharp c_sharp cs",
  docker: "dockerfile",
  hs: "haskell",
  jl: "julia",
  js: "javascript javascriptreact jsx",
  make: "makefile",
  md: "markdown",
  objc: "objective-c",
  objcpp: "objective-cpp",
  protobuf: "proto",
  ps: "powershell ps1",
  py: "python",
  rst: "restructuredtext",
  sass: "scss",
  sh: "bash shellscript",
  tex: "latex plaintex",
  tf: "hcl terraform",
  ts: "tsx typescript typescriptreact",
  txt: "plaintext text",
  vimscript: "vim viml",
};

export interface CommentStyle {
  readonly open: string;
  /** Empty for a comment that ends with its line. */
  readonly close: string;
  /** After code, the marker would be no comment, or would change the code's meaning. */
  readonly needsOwnLine: boolean;
}

/** By marker, the file types and language ids that use it. A `^` says that it needs a line of its own. */
const COMMENT_LANGUAGES = {
  "//":
    "aidl amake c cpp csharp cuda d dart devicetree flatbuffers fsharp gleam go gradle groovy h hare java js json5 " +
    "jsonc kotlin less objc objcpp pascal php protobuf qml reasonml rescript rust sass scala solidity stylus sv " +
    "swift thrift ts typst v vala verilog webidl wgsl yang zig",
  "#":
    "awk bazel cmake coffeescript crystal cython dockercompose ebuild elixir fish gdscript gn graphql janet jl meson " +
    "nim nix perl ps puppet py qmake r raku ruby sh tf toml yaml zsh",
  "^#": "bitbake config docker gitignore kconfig make po properties robot spec systemd tcl",
  "--": "ada agda dhall elm hs idris lean lua purs sql vhdl",
  ";": "clojure edn fennel hy lisp llvm racket scheme",
  "%": "erlang lilypond matlab postscript prolog tex",
  "!": "fortran",
  "'": "vb",
  '^"': "vimscript",
  '^.\\"': "man",
  "^REM": "bat",
  "^//": "asciidoc",
  "<!-- -->": "dita html md msbuild svelte svg vue xml",
  "/* */": "css yacc",
  "(* *)": "ocaml sml",
  "{# #}": "jinja twig",
  "{{! }}": "handlebars hbs",
};

/** Endings whose syntax is not that of their file type, as with `Cargo.toml`, or that have no type. */
const OWN_SYNTAX = /\.(toml|vue|properties|jsonc|json5|yml|yaml)$/;

function byName(table: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([value, names]) => names.split(" ").map((name) => [name, value])));
}

const TYPES_BY_ID = byName(TYPE_IDS);
const MARKERS = byName(COMMENT_LANGUAGES);

function languageOf(languageId: string): string {
  const id = languageId.toLowerCase();
  return TYPES_BY_ID.get(id) ?? id;
}

/** A file name that has the type of a buffer's language, for a buffer that has no name. */
export function nameForLanguage(languageId: string): string {
  const type = languageOf(languageId);
  const names = builtInTypeGlobs()
    .get(type)
    ?.map((glob) => glob.replace(/^\*/, "untitled").replace(/\*|\[(.).*?\]/g, "$1"));
  return names?.find((name) => builtInTypeOf(name) === type) ?? "untitled";
}

export function styleOf(marker: string): CommentStyle {
  const [open = "", close = ""] = marker.replace(/^\^/, "").split(" ");
  return { open, close, needsOwnLine: marker.startsWith("^") };
}

/** Undefined for a language without comments, such as JSON. The editor knows a language better than a name tells. */
export function commentStyleOf(languageId: string, fileName: string): CommentStyle | undefined {
  const language = languageOf(languageId);
  const isKnown = MARKERS.has(language) || (isBuiltInType(language) && language !== "txt");
  const named = OWN_SYNTAX.exec(fileName)?.[1]?.replace("yml", "yaml") ?? builtInTypeOf(fileName);
  const marker = MARKERS.get(isKnown ? language : (named ?? ""));
  return marker === undefined ? undefined : styleOf(marker);
}
