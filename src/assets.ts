import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Dictionary } from "./dictionary/dictionary.js";
import { causeOf, TyposError } from "./errors.js";

/** This module and the bundles that hold it all lie one folder below the package's root. */
export function assetPath(name: string): string {
  // A CommonJS bundle has its own path in place of the URL.
  const self = import.meta.url.startsWith("file:") ? fileURLToPath(import.meta.url) : import.meta.url;
  return join(self, "..", "..", "dist", name);
}

let dictionary: Dictionary | undefined;

/** The dictionary that ships with the package, read once for each thread. */
export function builtInDictionary(): Dictionary {
  const path = assetPath("dictionary.bin");
  try {
    dictionary ??= new Dictionary(readFileSync(path));
    return dictionary;
  } catch (error) {
    throw new TyposError(`cannot load ${path}: ${causeOf(error)}. Install typos-ts again.`);
  }
}
