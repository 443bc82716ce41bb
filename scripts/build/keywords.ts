import { writeFileSync } from "node:fs";
import highlighter from "highlight.js";
import { SYNTAX_ROWS } from "../../src/core/place/syntaxes.js";

/** From each of our syntaxes to the languages of highlight.js that it covers, where they are not just its namesake. */
const LANGUAGES: Readonly<Record<string, string>> = {
  c: "c objectivec",
  cpp: "cpp c",
  "c-like": "d verilog haxe",
  tsx: "typescript",
  ocaml: "ocaml fsharp",
  pascal: "delphi",
  ada: "ada vhdl",
  basic: "vbnet",
  hashed: "nim coffeescript tcl awk",
  shell: "bash",
  make: "makefile",
  batch: "dos",
  zig: "c",
};
/** Names that a program can redefine, such as `built_in`, are free. */
const RESERVED_KINDS = ["keyword", "literal", "type"];

function keywordsOf(language: string): string[] {
  const keywords = highlighter.getLanguage(language)?.keywords;
  const byKind = (
    typeof keywords === "object" && !Array.isArray(keywords) ? keywords : { keyword: keywords }
  ) as Record<string, unknown>;
  const lists = RESERVED_KINDS.flatMap((kind) => byKind[kind] ?? []);
  return lists.flatMap((list) => String(list).split(/\s+/)).map((word) => word.replace(/\|\d+$/, ""));
}

/** Writes each syntax's reserved words into a module, so that the highlighter is needed only to build. */
export function buildKeywords(): void {
  const table = SYNTAX_ROWS.filter(([, kind]) => kind === "source").flatMap(([name]) => {
    const words = new Set(
      (LANGUAGES[name] ?? name)
        .split(" ")
        .flatMap(keywordsOf)
        .filter((word) => /^\w{3,}$/.test(word)),
    );
    return words.size > 0 ? [[name, ` ${[...words].join(" ")} `]] : [];
  });
  const source = `export const KEYWORDS: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(table))};\n`;
  writeFileSync("src/core/plan/keywords.generated.ts", source);
}
