import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { WORD } from "./corpus.js";

/** How many packages have each word in their names. Each file of the folder lists packages, one a line. */
export function readPackageWords(folder: string): Map<string, number> {
  const packagesWith = new Map<string, number>();
  for (const file of readdirSync(folder)) {
    for (const name of readFileSync(join(folder, file), "latin1").split("\n")) {
      for (const word of new Set(name.match(WORD)?.map((part) => part.toLowerCase()))) {
        packagesWith.set(word, (packagesWith.get(word) ?? 0) + 1);
      }
    }
  }
  return packagesWith;
}
