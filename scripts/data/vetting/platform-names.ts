// Prints the names that system headers misspell, for the default `extend-identifiers`:
// npx tsx scripts/data/vetting/platform-names.ts HEADERS
import { readListed, readValidWords } from "../listed.js";
import { readKeys } from "../tables.js";
import { textFiles, WORD } from "./corpus.js";

/** A constant of several words: no program arrives at such a name except by using the platform's. */
const DEFINED_CONSTANT = /^\s*#\s*define\s+([A-Z][A-Z\d]*(?:_[A-Z\d]+){2,})\b/gm;
/** A shorter word is reported in no name. */
const SHORTEST_TYPO = 4;

const [headers] = process.argv.slice(2);
if (!headers) throw new Error("usage: platform-names.ts HEADERS");
const typos = readListed(readValidWords());
const unmistakable = readKeys("unmistakable");
for (const word of [...readKeys("abbreviations"), ...readKeys("demoted")])
  if (!unmistakable.has(word)) typos.delete(word);

const isTypo = (word: string): boolean => word.length >= SHORTEST_TYPO && typos.has(word.toLowerCase());
const names = new Set<string>();
for (const { text } of textFiles(headers)) {
  for (const [, name = ""] of text.matchAll(DEFINED_CONSTANT)) if (name.match(WORD)?.some(isTypo)) names.add(name);
}
console.log([...names].sort().join("\n"));
