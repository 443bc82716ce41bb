import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { WORD } from "./corpus.js";

/** The part of cspell-trie-lib that is used, declared here because the ordinary install lacks the package. */
interface TrieLibrary {
  decodeTrie(text: string): {
    findWord(word: string, options: { caseSensitive: boolean }): { found: string | false; compoundUsed: boolean };
  };
}

export interface Lexicon {
  /** The package's name after `@cspell/dict-`. */
  readonly name: string;
  readonly isForeign: boolean;
  has(word: string): boolean;
}

const TRIE_LIBRARY = "cspell-trie-lib";
const trieLibrary = (await import(TRIE_LIBRARY)) as TrieLibrary;

const PACKAGES = fileURLToPath(new URL("node_modules/@cspell", import.meta.url));
const OTHER_LANGUAGE = /^(?!en)(?:ca|la|sv|[a-z]{2}[-_][a-z]{2})$/;
const WORD_LIST = /^(?!src)(?!.*(?:README|LICENSE)).*\.(?:txt|trie)(?:\.gz)?$/i;

function readText(path: string): string {
  const bytes = readFileSync(path);
  return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
}

function readWordList(path: string): (word: string) => boolean {
  if (path.includes(".trie")) {
    const trie = trieLibrary.decodeTrie(readText(path));
    // Ignoring case ignores accents too, and people do leave them off.
    // Languages that join words freely would accept most slips as compounds.
    return (word) => {
      const { found, compoundUsed } = trie.findWord(word, { caseSensitive: false });
      return found !== false && !compoundUsed;
    };
  }
  // `!` marks a forbidden word.
  const text = readText(path).replace(/^[#!].*/gm, "");
  const words = new Set(text.match(WORD)?.map((word) => word.toLowerCase()));
  for (const line of text.toLowerCase().split("\n")) words.add(line);
  return (word) => words.has(word);
}

/** The cspell dictionaries that `npm ci` in this folder installs, one at a time because the largest fill memory. */
export function* lexicons(isWanted = (_name: string) => true): Generator<Lexicon> {
  for (const folder of readdirSync(PACKAGES)
    .filter((name) => name.startsWith("dict-"))
    .sort()) {
    const name = folder.slice("dict-".length);
    if (!isWanted(name)) continue;
    const lists = readdirSync(join(PACKAGES, folder), { recursive: true, encoding: "utf8" })
      .filter((path) => WORD_LIST.test(path))
      .map((path) => readWordList(join(PACKAGES, folder, path)));
    yield { name, isForeign: OTHER_LANGUAGE.test(name), has: (word) => lists.some((has) => has(word)) };
  }
}
