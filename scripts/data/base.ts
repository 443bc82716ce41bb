import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

interface BaseFile {
  readonly dictionaryDefinitions: readonly { readonly suggestWords: string[]; readonly flagWords?: string[] }[];
}

/** The American file comes before the British one, so that where they disagree the American spelling leads. */
const FILES = ["dict-en.json", "dict-en-us.json", "dict-en-gb.json"];

export const isKey = (word: string): boolean => /^[a-z]{2,48}$/.test(word);

/** Accents are dropped, so that a correction can be written into a file of any encoding. */
const toPlainLowerCase = (text: string): string => text.trim().normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The three files of `@cspell/dict-en-common-misspellings`, merged and in lower case, but not yet vetted. */
export function readBaseList(): Map<string, string[]> {
  const manifest = createRequire(import.meta.url).resolve("@cspell/dict-en-common-misspellings/cspell-ext.json");
  const merged = new Map<string, string[]>();
  for (const file of FILES) {
    const { dictionaryDefinitions } = JSON.parse(
      readFileSync(join(dirname(manifest), "dict", file), "utf8"),
    ) as BaseFile;
    for (const line of dictionaryDefinitions.flatMap((list) => [...(list.flagWords ?? []), ...list.suggestWords])) {
      const [left = "", right = ""] = line.split("->");
      const typo = left.toLowerCase();
      if (!isKey(typo)) continue;
      const corrections = right.split(",").map(toPlainLowerCase);
      merged.set(typo, [...new Set([...(merged.get(typo) ?? []), ...corrections])]);
    }
  }
  return merged;
}
