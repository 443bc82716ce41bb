// The kernel's memory: the dictionary as its file has it, and then a room for each thread that scans.
import { DICTIONARY_ADDRESS, DICTIONARY_PAGES, MOST_PAGES, ROOM_PAGES } from "./kernel.generated.js";

const PAGE_BYTES = 65536;
export const ROOM_BYTES = ROOM_PAGES * PAGE_BYTES;
export const FIRST_ROOM = DICTIONARY_PAGES * PAGE_BYTES;

/** What is not touched takes no memory. Not all that a browser offers accepts bytes that are shared. */
export function newMemory(isShared: boolean): WebAssembly.Memory {
  const initial = DICTIONARY_PAGES + ROOM_PAGES;
  return new WebAssembly.Memory({ initial, maximum: isShared ? MOST_PAGES : initial, shared: isShared });
}

/** Gives the address of a further room in a shared memory. It throws if there are too many. */
export function addRoom(memory: WebAssembly.Memory): number {
  return memory.grow(ROOM_PAGES) * PAGE_BYTES;
}

/** The place for a dictionary's file of that size, as far as it fits. */
export function dictionaryArea(memory: WebAssembly.Memory, size: number): Uint8Array {
  return new Uint8Array(memory.buffer, DICTIONARY_ADDRESS, Math.min(size, FIRST_ROOM - DICTIONARY_ADDRESS));
}
