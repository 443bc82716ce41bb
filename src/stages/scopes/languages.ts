// Which parser reads a file. File types will not do: they follow crate-ci/typos, where `.h` is SystemVerilog.
import * as grammars from "./grammars.js";

export type Language = grammars.Grammar | "markdown" | "plain text";

/** A language with its extensions, its whole file names, and its interpreters. */
const LANGUAGES: readonly (readonly [Language, string, RegExp?, RegExp?])[] = [
  ["markdown", "md markdown mdown mdwn mkd mkdn"],
  ["plain text", "txt text", /^(?:README|LICEN[CS]E|COPYING|NOTICE|NEWS|CHANGES|CHANGELOG|AUTHORS|INSTALL|TODO)$/],
  [grammars.javascript, "js jsx mjs cjs", undefined, /^node/],
  [grammars.typescript, "ts mts cts", undefined, /^(?:tsx|ts-node|deno|bun)$/],
  [grammars.tsx, "tsx"],
  [grammars.python, "py pyi pyw", undefined, /^python/],
  [grammars.rust, "rs"],
  [grammars.go, "go"],
  [grammars.java, "java"],
  [grammars.cpp, "c h cc hh cpp hpp cxx hxx c++ h++ cppm ixx inl ipp tpp ino cu cuh"],
  [grammars.csharp, "cs csx"],
  [grammars.ruby, "rb rbw rake gemspec ru", /^(?:Gem|Rake|Vagrant|Pod|Brew)file$/, /^ruby/],
  [grammars.php, "php phtml", undefined, /^php/],
  [grammars.bash, "sh bash", /^\.(?:bashrc|bash_profile|profile)$/, /^(?:ba|da)?sh$/],
  [grammars.powershell, "ps1 psm1 psd1", undefined, /^pwsh$/],
  [grammars.css, "css"],
];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap(([language, extensions]) => extensions.split(" ").map((each) => [each, language] as const)),
);

/** Programs read these, though they are named as text. */
const NOT_PROSE = /(?:^|\/)(?:CMakeLists|conanfile|robots|meson_options)\.txt$|(?:requirements|constraints).*\.txt$/;

export function languageOf(path: string, text: string): Language | undefined {
  // Qt keeps its translations as XML in `.ts` files.
  if (NOT_PROSE.test(path) || (path.endsWith(".ts") && /^\ufeff?<(?:\?xml|!DOCTYPE)/.test(text))) return undefined;
  const name = path.slice(path.lastIndexOf("/") + 1);
  const extension = /.\.([^.]+)$/.exec(name)?.[1];
  if (extension !== undefined) return BY_EXTENSION.get(extension.toLowerCase());
  const interpreter = /^#! ?\S*\/(?:env +(?:-\S+ +)*)?([\w.-]+)/.exec(text.slice(0, 200))?.[1] ?? "";
  return LANGUAGES.find(([, , names, interpreters]) => names?.test(name) || interpreters?.test(interpreter))?.[0];
}
