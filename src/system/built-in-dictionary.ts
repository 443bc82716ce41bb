// The dictionary that ships with the package. The first thread reads it, and lends it to its workers.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { fill } from "../core/check/blocks.js";
import { DictionaryError, type DictionaryFile } from "../core/dictionary/container.js";
import { Dictionary } from "../core/dictionary/dictionary.js";
import { causeOf } from "../core/errors.js";
import { addRoom, dictionaryArea, newMemory } from "../core/scan/memory.js";
import { isAddressSpaceLimited, WITHOUT_GUARD_PAGES } from "./address-space.js";
import { assetPath } from "./assets.js";

/** It can be sent to another thread. */
export type DictionaryInMemory = Omit<DictionaryFile, "fault">;

const dictionaryPath = (): string => assetPath("dictionary.bin");
const fault = (cause: string): DictionaryError =>
  new DictionaryError(`cannot load ${dictionaryPath()}: ${cause}. Install typos-ts again.`);

function readDictionary(): DictionaryInMemory {
  // Under a limit there are no workers, and a shared memory would reserve the rooms of all.
  const memory = newMemory(!isAddressSpaceLimited());
  let descriptor: number | undefined;
  try {
    const opened = openSync(dictionaryPath(), "r");
    descriptor = opened;
    const { size } = fstatSync(opened);
    fill(dictionaryArea(memory, size), 0, (target, offset) => readSync(opened, target, { offset }));
    return { memory, size };
  } catch (error) {
    throw fault(causeOf(error));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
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

let inMemory: DictionaryInMemory | undefined;
let dictionary: Dictionary | undefined;
const freeRooms: number[] = [];

/** Spares `builtInDictionary` its reading. */
export function useDictionary(given: DictionaryInMemory | undefined): void {
  inMemory = given;
}

export function builtInDictionary(): Dictionary {
  try {
    inMemory ??= readDictionary();
    dictionary ??= new Dictionary({ ...inMemory, fault });
    return dictionary;
  } catch (error) {
    throw error instanceof DictionaryError ? error : new DictionaryError(kernelFault(error));
  }
}

/** False under a limit on address space, which a worker that cannot reserve its own would end with an abort. */
export function canLendDictionary(): boolean {
  return inMemory?.memory.buffer instanceof SharedArrayBuffer;
}

/** For a worker's `useDictionary`. It throws if too many are lent. */
export function lendDictionary(): Required<DictionaryInMemory> {
  builtInDictionary();
  const { memory, size } = inMemory as DictionaryInMemory;
  return { memory, size, room: freeRooms.pop() ?? addRoom(memory) };
}

/** Call it once the worker has ended. What it left in its room can only make the next name more candidates. */
export function returnDictionary({ room }: Required<DictionaryInMemory>): void {
  freeRooms.push(room);
}
