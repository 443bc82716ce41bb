import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** SCOWL's sizes: 60 suits a spell checker, and beyond 50 the names and abbreviations meet too many slips. */
const largestSizeOf = (list: string): number => (/words|contractions/.test(list) ? 60 : 50);

/** What the replay takes for English. It is read from SCOWL itself, so that no change to our tables moves a row. */
export function readScowl(folder: string): Set<string> {
  const words = new Set<string>();
  for (const list of readdirSync(folder)) {
    if (Number(list.split(".").at(-1)) > largestSizeOf(list)) continue;
    const text = readFileSync(join(folder, list), "utf8").normalize("NFD").replace(/\p{M}/gu, "");
    for (const word of text.toLowerCase().split(/\s+/)) words.add(word);
  }
  return words;
}
