// The one table of file syntaxes. File types will not do: they follow crate-ci/typos, where `.h` is SystemVerilog.
import * as t from "./tokens.js";

/**
 * What a word is that no token holds: in `source` a name, in a `document` prose, in `data` a key or a message, and in
 * `mixed` text prose unless its line looks like code.
 */
export type SyntaxKind = "source" | "document" | "data" | "mixed";

export interface Syntax {
  readonly name: string;
  readonly kind: SyntaxKind;
  /** Of two that start at one place, the first wins. */
  readonly tokens: readonly t.TokenRule[];
  /** A name may hold hyphens. */
  readonly hasHyphens?: boolean;
}

/** `files` lists `.extensions`, whole names, `#!interpreters`, and the `=names` that code blocks use. */
export type SyntaxRow = readonly [name: string, kind: SyntaxKind, files: string, tokens: () => t.TokenRule[]];

const raw = String.raw;
const DOUBLE = '"';
const SINGLE = "'";
const bothQuotes = (holes?: RegExp): t.TokenRule[] => [t.quoted(DOUBLE, holes), t.quoted(SINGLE)];
const valueQuotes = (): t.TokenRule[] => [t.quotedValue(DOUBLE), t.quotedValue(SINGLE)];
const tripleQuoted = (holes?: RegExp): t.TokenRule => t.verbatim('"""', '"""(?!")', holes);
const cLike = (): t.TokenRule[] => [...t.SLASH_COMMENTS, t.quoted(DOUBLE), t.CHARACTER];
const cFamily = (): t.TokenRule[] => [t.CPP_RAW_STRING, t.SYSTEM_HEADER, ...cLike()];
const jvmScript = (): t.TokenRule[] => [
  ...t.SLASH_COMMENTS,
  tripleQuoted(t.DOLLAR_HOLES),
  t.verbatim("'''", "'''"),
  t.interpolated(raw`\$`, raw`\{${t.UP_TO_BRACE}`, t.DOLLAR_HOLES),
  t.quoted(SINGLE),
];
const script = (): t.TokenRule[] => [...t.SLASH_COMMENTS, ...bothQuotes(), t.TEMPLATE_LITERAL, t.REGEX_LITERAL];
const hashed = (): t.TokenRule[] => [t.HASH_COMMENT, tripleQuoted(), ...bothQuotes()];
const shell = (): t.TokenRule[] => [
  t.spacedComment("#"),
  t.heredoc(t.DOLLAR_HOLES, " ?"),
  t.longQuoted(DOUBLE, t.DOLLAR_HOLES),
  t.verbatim(raw`'(?<!\\')`, SINGLE),
];
const shellLines = (): t.TokenRule[] => [t.spacedComment("#"), ...bothQuotes(t.DOLLAR_HOLES)];
const python = (): t.TokenRule[] => [
  t.HASH_COMMENT,
  t.string(
    raw`[fF](?<=\b[rR]?[fF])[rR]?(?:${['"""[^]*?"""', "'''[^]*?'''", ...bothQuotes().map((rule) => rule.pattern)].join("|")})`,
    t.BRACE_HOLES,
  ),
  ...[DOUBLE, SINGLE].map((quote) => ({
    ...t.string(raw`${quote}{3}(?:[^${quote}\\]+|\\[^]|${quote}(?!${quote}{2}))*(?:${quote}{3})?`),
    mayDocument: true,
  })),
  ...bothQuotes(),
];
const rubyQuotes = (): t.TokenRule[] => [t.interpolated("#", raw`\{${t.UP_TO_BRACE}`, t.HASH_HOLES), t.quoted(SINGLE)];
const markup = (): t.TokenRule[] => [t.MARKUP_COMMENT, ...t.SCRIPT_ELEMENTS, ...t.TEMPLATE_TAGS, t.CODE_ELEMENT, t.TAG];
const POD = t.blockComment(raw`=(?<=^=)[a-z]`, raw`^=(?:cut|end)\b`);
const SAMPLE_DIRECTIVE = raw`::(?:(?<=\.\. (?:code|code-block|sourcecode|doctest|testcode|ipython|math|raw)::).*|(?<!^[ \t]*\.\. [\w:-]+::)[ \t]*$)`;

// biome-ignore format: a row for each syntax
export const SYNTAX_ROWS: readonly SyntaxRow[] = [
  ["c", "source", ".c .m .y .l .dts .dtsi .dtso .glsl .hlsl .frag .vert .metal .cl .lds .i =objc", cFamily],
  ["cpp", "source", ".h .cc .hh .cpp .hpp .cxx .hxx .c++ .h++ .cppm .ixx .inl .ipp .tpp .tcc .ino .cu .cuh .mm", cFamily],
  ["csharp", "source", ".cs .csx =c#", () => [tripleQuoted(), t.CSHARP_VERBATIM_STRING, t.string(raw`\$${t.interpolated(raw`\{`, t.UP_TO_BRACE, t.BRACE_HOLES).pattern}`, t.BRACE_HOLES), ...cLike()]],
  ["java", "source", ".java .aidl .vala", () => [tripleQuoted(), ...cLike()]],
  ["kotlin", "source", ".kt .kts", jvmScript],
  ["groovy", "source", ".groovy .gradle Jenkinsfile", jvmScript],
  ["dart", "source", ".dart", jvmScript],
  ["scala", "source", ".scala .sbt .sc", () => [...t.SLASH_COMMENTS, tripleQuoted(t.DOLLAR_HOLES), t.quoted(DOUBLE, t.DOLLAR_HOLES), t.CHARACTER]],
  ["swift", "source", ".swift", () => [...t.SLASH_COMMENTS, tripleQuoted(/\\\(/g), t.quoted(DOUBLE, /\\\(/g)]],
  ["go", "source", ".go =golang", () => [t.code("//(?:go:|export ).*"), t.code(raw`/\*(?:[^*]|\*(?!/))*\*/(?=\s*import "C")`, "c", /^../), t.lineComment("//", "(?!go:|export )"), t.blockComment(raw`/\*`, raw`\*/`), t.quoted(DOUBLE), t.CHARACTER, t.verbatim("`", "`")]],
  ["rust", "source", ".rs", () => [...t.SLASH_COMMENTS, t.RUST_RAW_STRING, t.CHARACTER, t.longQuoted(DOUBLE, /\{(?=\w+[:}])/g)]],
  ["zig", "source", ".zig", () => [t.string(raw`\\\\.*`), ...cLike()]],
  ["c-like", "source", ".d .v .vh .sv .svh .sol .wgsl .gleam .hx .res .re .jsonnet .libsonnet .cue .odin .bp .qml", cLike],
  ["javascript", "source", ".js .jsx .mjs .cjs #!node #!nodejs", () => [...script(), t.JSX_TEXT]],
  ["typescript", "source", ".ts .mts .cts #!tsx #!ts-node #!deno #!bun", script],
  ["tsx", "source", ".tsx", () => [...script(), t.JSX_TEXT]],
  ["php", "source", ".php .php3 .php4 .php5 .php7 .php8 #!php", () => [...t.SLASH_COMMENTS, t.lineComment("#", raw`(?!\[)`), t.heredoc(t.PHP_HOLES, " ?"), t.longQuoted(DOUBLE, t.PHP_HOLES), t.longQuoted(SINGLE), t.code(raw`\?>[^]*?(?=<\?|(?![^]))`, "html")]],
  ["python", "source", ".py .pyi .pyw .pyx .pxd .pxi .bzl .bazel .star .gd BUILD WORKSPACE SConstruct SConscript #!python =pycon =python3", python],
  ["ruby", "source", ".rb .rbw .rake .gemspec .ru .podspec .cr Gemfile Rakefile Vagrantfile Podfile Brewfile #!ruby", () => [t.HASH_COMMENT, POD, t.heredoc(t.HASH_HOLES), t.RUBY_PERCENT_STRING, ...rubyQuotes(), t.REGEX_LITERAL]],
  ["perl", "source", ".pl .pm .t .perl .raku #!perl", () => [t.spacedComment("#"), POD, t.heredoc(t.DOLLAR_HOLES), ...bothQuotes(t.DOLLAR_HOLES), t.REGEX_LITERAL]],
  ["elixir", "source", ".ex .exs", () => [t.HASH_COMMENT, t.blockComment(raw`@(?:module|type)?doc (?:~[sS])?"""`, '"""'), tripleQuoted(t.HASH_HOLES), ...rubyQuotes()]],
  ["erlang", "source", ".erl .hrl .prolog", () => [t.lineComment("%"), ...bothQuotes()]],
  ["lua", "source", ".lua .luau .rockspec #!lua", () => [t.LUA_LONG_COMMENT, t.lineComment("--", raw`(?!\[=*\[)`), t.LUA_LONG_STRING, ...bothQuotes()]],
  ["haskell", "source", ".hs .hsc .elm .purs .idr .agda .dhall .lean .cabal", () => [t.blockComment(raw`\{-(?!#)`, raw`-\}`), t.lineComment("--"), t.CHARACTER, t.quoted(DOUBLE)]],
  ["ocaml", "source", ".ml .mli .mll .mly .sml .fs .fsi .fsx", () => [t.blockComment(raw`\(\*(?!\))`, raw`\*\)`), t.lineComment("//"), t.CHARACTER, t.longQuoted(DOUBLE)]],
  ["pascal", "source", ".pas .dpr .lpr", () => [t.blockComment(raw`\(\*`, raw`\*\)`), t.blockComment(raw`\{(?!\$)`, raw`\}`), t.lineComment("//"), t.quoted(SINGLE)]],
  ["lisp", "source", ".el .lisp .lsp .scm .rkt .clj .cljs .cljc .edn .fnl .hy =clojure =scheme =elisp", () => [t.lineComment(";"), t.longQuoted(DOUBLE)]],
  ["ada", "source", ".adb .ads .vhd .vhdl", () => [t.lineComment("--"), t.CHARACTER, t.quoted(DOUBLE)]],
  ["fortran", "source", ".f .f77 .f90 .f95", () => [t.lineComment("!"), ...bothQuotes()]],
  ["basic", "source", ".vb .vbs .bas", () => [t.lineComment(SINGLE), t.quoted(DOUBLE)]],
  ["assembly", "source", ".s .asm .ll", () => [...cLike(), t.lineComment("[;#@]", raw`(?<!\S.)(?= )`)]],
  ["julia", "source", ".jl", () => [t.blockComment("#=", "=#"), t.HASH_COMMENT, { ...tripleQuoted(t.DOLLAR_HOLES), mayDocument: true }, t.CHARACTER, t.quoted(DOUBLE, t.DOLLAR_HOLES)]],
  ["r", "source", ".r #!Rscript", hashed],
  ["hashed", "source", ".nim .nims .coffee .tcl .awk .gn .gni .pp .bb .bbappend .bbclass meson.build meson.options meson_options.txt #!awk #!tclsh", hashed],
  ["nix", "source", ".nix", () => [t.HASH_COMMENT, t.blockComment(raw`/\*`, raw`\*/`), t.verbatim("''", "''(?![$'])", t.DOLLAR_HOLES), t.longQuoted(DOUBLE, t.DOLLAR_HOLES)]],
  ["bash", "source", ".sh .bash .bats .bashrc .bash_profile .profile .ebuild PKGBUILD #!sh #!bash #!dash =shell", shell],
  ["shell", "source", ".zsh .ksh .csh .fish .zshrc #!zsh #!ksh #!fish", shell],
  ["make", "source", ".mk .mak .am .ac .m4 .just Makefile makefile GNUmakefile Kbuild justfile Justfile Dockerfile Containerfile .dockerfile", shellLines],
  ["cmake", "source", ".cmake CMakeLists.txt", () => [t.HASH_COMMENT, t.longQuoted(DOUBLE, t.DOLLAR_HOLES)]],
  ["powershell", "source", ".ps1 .psm1 .psd1 #!pwsh", () => [t.blockComment("<#", "#>"), t.HASH_COMMENT, t.verbatim(DOUBLE, '(?<!`)"', t.DOLLAR_HOLES), t.verbatim(SINGLE, SINGLE)]],
  ["batch", "source", ".bat .cmd", () => [t.wholeLineComment("(?:@?(?:REM|rem|Rem) |::)"), t.quoted(DOUBLE)]],
  ["vim", "source", ".vim .vimrc", () => [t.wholeLineComment(DOUBLE), ...bothQuotes()]],
  ["css", "source", ".css", () => [t.blockComment(raw`/\*`, raw`\*/`), t.path(raw`url\([^\s"')]+`), ...bothQuotes()]],
  ["scss", "source", ".scss .sass .less .styl", () => [t.path(raw`url\([^\s"')]+`), ...t.SLASH_COMMENTS, ...bothQuotes()]],

  // The names in a query or a schema are those of stored data, or of another program.
  ["sql", "data", ".sql .psql .ddl .cql", () => [t.lineComment("--"), t.blockComment(raw`/\*`, raw`\*/`), t.verbatim(SINGLE, SINGLE), t.code(raw`\w[\w \t]*`)]],
  ["schema", "data", ".proto .thrift .fbs .capnp .avdl .graphql .graphqls .gql .prisma .idl .webidl .rnc .tf .tfvars .hcl", () => [...t.SLASH_COMMENTS, t.HASH_COMMENT, { ...tripleQuoted(), mayDocument: true }, ...bothQuotes(t.DOLLAR_HOLES), t.code(raw`\w[\w \t]*`)]],
  ["json", "data", ".json .jsonc .json5 .jsonl .ipynb .arb .avsc .sarif .webmanifest", () => [...t.SLASH_COMMENTS, ...bothQuotes()]],
  ["yaml", "data", ".yaml .yml .cff", () => [t.spacedComment("#"), t.string(t.indentedAfter(raw`[|>](?<=[:-] [|>])[-+]?[ \t]*$`, "block")), ...valueQuotes()]],
  ["toml", "data", ".toml Pipfile", () => [t.HASH_COMMENT, tripleQuoted(), t.verbatim("'''", "'''"), ...bothQuotes()]],
  ["ini", "data", ".ini .cfg .conf .cnf .properties .env .service .desktop .editorconfig .gitignore .gitattributes .dockerignore .ftl conanfile.txt robots.txt CODEOWNERS", () => [t.spacedComment("#"), t.wholeLineComment("[;!]"), ...valueQuotes()]],
  ["requirements", "data", "go.mod go.work", () => [t.spacedComment("(?:#|//)"), t.code(raw`\w\S*`)]],
  ["gettext", "data", ".po .pot .strings", () => [t.HASH_COMMENT, ...t.SLASH_COMMENTS, t.quoted(DOUBLE)]],
  ["table", "data", ".csv .tsv", () => [t.code("[^,\\t\\r\\n](?<![^].).*"), t.quoted(DOUBLE), t.string("[^,\\t\\r\\n]+")]],
  ["xml", "data", ".xml .xsd .xsl .xslt .svg .plist .resx .xaml .ui .xlf .xliff .csproj .fsproj .vbproj .vcxproj .props .targets .nuspec .config .dotsettings .storyboard .xib .wxs", () => [t.MARKUP_COMMENT, t.TAG]],

  ["html", "document", ".html .htm .xhtml .vue .svelte .astro .erb .ejs .hbs .mustache .twig .liquid .njk .phtml .jsp .cshtml .razor .heex", markup],
  ["markdown", "document", ".md .markdown .mdown .mdwn .mkd .mkdn .mdx .rmd .qmd", () => [t.FRONT_MATTER, t.FENCED_CODE, t.INDENTED_CODE, t.CODE_SPAN, ...t.LINK_TARGETS, t.MARKUP_COMMENT, ...t.TEMPLATE_TAGS.slice(1, 2), t.CODE_ELEMENT, t.TAG]],
  ["rst", "document", ".rst .rest", () => [t.sample(t.indentedAfter(SAMPLE_DIRECTIVE, "literal"), "unknown", /^::[ \t]*(\w*).*/), t.path(t.indentedAfter(raw`\.\. toctree::`, "tree")), t.path(raw`\.\. (?:_.*|(?:image|figure|include|literalinclude|auto\w+|(?:current)?module)::.*)`), t.path(raw`<[^\s<>]+>(?=\x60)|:(?:ref|doc):\x60[^\s<\x60]+\x60`), t.sample(raw`\x60\x60[^]{1,300}?\x60\x60|:[\w:]{1,40}:\x60[^\s<\x60]+\x60`), t.DOCTEST]],
  ["asciidoc", "document", ".adoc .asciidoc", () => [t.sample(raw`(?<rule>[-.](?<=^.)(?:-{3,}|\.{3,}))$[^]*?^\k<rule>$`, "unknown", /^.*/), t.wholeLineComment("//"), t.path(raw`<<[\w#./-]+|\[(?:\[|#)[\w.-]+|(?:xref|link|image|include)::?[^\s[]+`), t.code(raw`\{[\w-]+\}|:(?<=^:)[\w-]+:`), t.CODE_SPAN]],
  ["tex", "document", ".tex .ltx .bib .texi .rd", () => [t.lineComment("%", raw`(?<!\\%)`), t.path(raw`\\(?:label|\w*ref|cite\w*|input|include\w*|begin|end|usepackage)\{[^{}]*\}`)]],
  ["plain text", "document", ".txt .text .org .rdoc .pod .textile .wiki .mediawiki .typ README LICENSE LICENCE COPYING NOTICE NEWS CHANGES CHANGELOG ChangeLog AUTHORS INSTALL TODO COMMIT_EDITMSG", () => [t.FENCED_CODE, t.CODE_SPAN]],
  ["list", "data", "", () => [t.spacedComment("#"), t.code(".+")]],
  ["unknown", "mixed", "", () => [t.spacedComment("(?://|#)"), t.blockComment(raw`/\*(?<!\S..)(?=[\s*])`, raw`\*/`), t.MARKUP_COMMENT, t.FENCED_CODE, t.CODE_SPAN, ...valueQuotes()]],

  // These are found only inside a token of another syntax.
  ["tag", "data", "", () => [t.string(`"[^"]*"|'[^']*'`, /\{[{%]?/g), t.code(raw`\w[\w \t]*`)]],
  ["template", "source", "", bothQuotes],
  ["comment", "document", "", () => [t.FENCE_IN_COMMENT, t.DOCTEST, t.CODE_SPAN, t.CODE_ELEMENT, t.sample(raw`\{@(?:code|link|linkplain|value) [^{}]*\}`), t.path(raw`\]\([^\s()]+`)]],
  ["quoted code", "source", "", () => [t.string(t.quoted(DOUBLE).pattern), t.quotedValue(SINGLE), { kind: "text", pattern: "(?://|#)(?<=\\S +(?://|#)) .*" }]],
];

export const SYNTAXES_WITH_HYPHENS = "css scss lisp make bash shell powershell cmake nix";
