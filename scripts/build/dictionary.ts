import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const DICTIONARY = "dictionary.bin";
/** Holds the hash of what the dictionary beside it was made from. Its ending keeps it out of the package. */
const INPUTS_HASH = "dictionary.inputs.cache";
export const DICTIONARY_FILES: readonly string[] = [DICTIONARY, INPUTS_HASH];

const INPUT_FOLDERS = [
  "data",
  ...["data", "dictionary", "phrases"].map((name) => `scripts/${name}`),
  ...["dictionary", "phrases", "scan", "text"].map((name) => `src/core/${name}`),
];

function filesIn(folder: string): string[] {
  const paths = readdirSync(folder).flatMap((name) => (name === "node_modules" ? [] : join(folder, name)));
  return paths.sort().flatMap((path) => (statSync(path).isDirectory() ? filesIn(path) : path));
}

function hashOfInputs(): string {
  const hash = createHash("sha256");
  for (const path of ["package.json", ...INPUT_FOLDERS.flatMap(filesIn)]) hash.update(path).update(readFileSync(path));
  return hash.digest("hex");
}

/**
 * Compiles the dictionary, unless nothing that it is made from has changed. That takes most of a build, so a process of
 * its own does it, beside the bundling.
 */
export async function buildDictionary(): Promise<void> {
  const hash = hashOfInputs();
  const isBuilt = DICTIONARY_FILES.every((name) => existsSync(`dist/${name}`));
  if (isBuilt && readFileSync(`dist/${INPUTS_HASH}`, "utf8") === hash) return;
  const [status] = await once(fork("scripts/dictionary/write.ts", [`dist/${DICTIONARY}`]), "exit");
  if (status !== 0) throw new Error("The dictionary does not compile.");
  writeFileSync(`dist/${INPUTS_HASH}`, hash);
}
