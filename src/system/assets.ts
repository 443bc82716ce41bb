import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { fill } from "../core/check/blocks.js";
import { DictionaryError, type DictionaryFile } from "../core/dictionary/container.js";
import { Dictionary } from "../core/dictionary/dictionary.js";
import { causeOf } from "../core/errors.js";
import { WITHOUT_GUARD_PAGES } from "./address-space.js";
import type { ReadAhead } from "./read-ahead.js";

/** A file of `dist/`. */
export function assetPath(name: string): string {
  // A CommonJS bundle, which lies in that folder, has its own path in place of the URL.
  const self = import.meta.url;
  return self.startsWith("file:") ? join(fileURLToPath(self), "..", "..", "..", "dist", name) : join(self, "..", name);
}

const dictionaryPath = (): string => assetPath("dictionary.bin");
const fault = (cause: string): DictionaryError =>
  new DictionaryError(`cannot load ${dictionaryPath()}: ${cause}. Install typos-ts again.`);

/** The file stays open until its end is read, so that an upgrade of the package cannot come between its parts. */
function dictionaryFile(path: string): DictionaryFile {
  const attempt = <Result>(act: () => Result): Result => {
    try {
      return act();
    } catch (error) {
      throw fault(causeOf(error));
    }
  };
  let descriptor: number | undefined = attempt(() => openSync(path, "r"));
  const { size } = fstatSync(descriptor);
  const read = (target: Uint8Array, position: number): void => {
    const open = descriptor ?? openSync(path, "r");
    fill(target, 0, (_, offset) => readSync(open, target, offset, target.length - offset, position + offset));
    descriptor = position + target.length < size ? open : undefined;
    if (descriptor === undefined) closeSync(open);
  };
  return { size, fault, read: (target, position) => attempt(() => read(target, position)) };
}

/** What it takes to run the scan kernel where it did not start. */
function kernelFault(error: unknown): string {
  if (typeof WebAssembly === "undefined")
    return "typos needs WebAssembly, which this Node lacks; run it without --jitless";
  if (error instanceof WebAssembly.CompileError) {
    return `typos needs WebAssembly with SIMD, that is a processor with SSE4.1 or NEON; in a virtual machine, pass the host's processor type through (${causeOf(error)})`;
  }
  if (!(error instanceof RangeError)) throw error;
  return `WebAssembly's memory could not be reserved; raise \`ulimit -v\`, or run Node 20.15 or later with ${WITHOUT_GUARD_PAGES}`;
}

let dictionary: Dictionary | undefined;
let fileInMemory: DictionaryFile | undefined;

/** Spares `builtInDictionary` its reading. */
export function useReadAhead(ahead: ReadAhead | undefined): void {
  if (!ahead) return;
  const { memory, bytes } = ahead;
  const read = (target: Uint8Array, position: number): void => {
    if (target.buffer !== memory.buffer) target.set(bytes.subarray(position, position + target.length));
  };
  fileInMemory = { size: bytes.length, memory, fault, read };
}

/** The dictionary that ships with the package, read once for each thread. */
export function builtInDictionary(): Dictionary {
  try {
    dictionary ??= new Dictionary(fileInMemory ?? dictionaryFile(dictionaryPath()));
    return dictionary;
  } catch (error) {
    throw error instanceof DictionaryError ? error : new DictionaryError(kernelFault(error));
  }
}
