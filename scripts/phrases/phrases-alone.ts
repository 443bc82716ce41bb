import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { PhraseTable } from "../../src/core/phrases/table.js";
import type { Kernel } from "../../src/core/scan/kernel.js";
import { compileDictionary } from "../dictionary/compile.js";
import type { PhraseSource } from "./compile.js";

const NO_DIALECTS = { "en-us": new Map(), "en-gb": new Map(), "en-ca": new Map(), "en-au": new Map() };

/** Compiles the phrases without the words, which take far longer. */
export function compileAlone(source: PhraseSource): { readonly table: PhraseTable; readonly kernel: Kernel } {
  const bytes = compileDictionary({ misspellings: new Map(), dialects: NO_DIALECTS }, source);
  const dictionary = Dictionary.fromBytes(bytes);
  return { table: new PhraseTable(dictionary.phraseSections()), kernel: dictionary.kernel };
}
