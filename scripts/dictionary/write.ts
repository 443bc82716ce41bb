// Compiles the dictionary into the file that the argument names. The kernel must have been built.
import { writeFileSync } from "node:fs";
import { loadDictionarySource } from "../data/source.js";
import { loadPhraseSource } from "../phrases/source.js";
import { compileDictionary } from "./compile.js";

const MAX_DICTIONARY_BYTES = 10_000_000;

const dictionary = compileDictionary(loadDictionarySource(), loadPhraseSource());
if (dictionary.length > MAX_DICTIONARY_BYTES)
  throw new Error(`The dictionary has grown to ${dictionary.length} bytes.`);
writeFileSync(process.argv[2] ?? "", dictionary);
