// Reading the dictionary takes half as long as loading the command, so Node's thread pool does it meanwhile.
import { closeSync, fstatSync, openSync, read } from "node:fs";
import { dictionaryArea, newMemory } from "../core/scan/memory.js";
import type { DictionaryInMemory } from "./built-in-dictionary.js";

/** Undefined after any failure: the plain way to load the dictionary then meets it too, and explains it. */
export function readAhead(path: string): Promise<DictionaryInMemory | undefined> {
  return new Promise<DictionaryInMemory | undefined>((resolve) => {
    const memory = newMemory(true);
    const descriptor = openSync(path, "r");
    const { size } = fstatSync(descriptor);
    const bytes = dictionaryArea(memory, size);
    read(descriptor, bytes, 0, bytes.length, 0, (error, count) => {
      closeSync(descriptor);
      resolve(error || count < size ? undefined : { memory, size });
    });
  }).catch(() => undefined);
}
