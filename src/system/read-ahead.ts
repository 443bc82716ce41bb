// Reading the dictionary takes half as long as loading the command, so Node's thread pool does it meanwhile.
import { closeSync, fstatSync, openSync, read } from "node:fs";
import { DICTIONARY_ADDRESS, MEMORY_PAGES } from "../core/scan/kernel.generated.js";

/** A memory for the kernel, with the dictionary's file in its place. */
export interface ReadAhead {
  readonly memory: WebAssembly.Memory;
  readonly bytes: Uint8Array;
}

/** Undefined after any failure: the plain way to load the dictionary then meets it too, and explains it. */
export function readAhead(path: string): Promise<ReadAhead | undefined> {
  return new Promise<ReadAhead | undefined>((resolve) => {
    const memory = new WebAssembly.Memory({ initial: MEMORY_PAGES });
    const descriptor = openSync(path, "r");
    const bytes = new Uint8Array(memory.buffer, DICTIONARY_ADDRESS).subarray(0, fstatSync(descriptor).size);
    read(descriptor, bytes, 0, bytes.length, 0, (error, count) => {
      closeSync(descriptor);
      resolve(error || count < bytes.length ? undefined : { memory, bytes });
    });
  }).catch(() => undefined);
}
