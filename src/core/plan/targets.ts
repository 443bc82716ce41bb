// The names of files, as they stand in a path or a link.
import { decode, encode } from "../text/utf8.js";
import type { Use } from "./uses.js";

const NAME_REACH = 100;
const FILE_NAME_BEFORE = /(?:[\w.@+~-]|%20)*$/;
const FILE_NAME_AFTER = /^(?:[\w.@+~-]|%20)*/;
const PART_OF_FILE_NAME = /[\w\x80-\uffff-]+/g;

/** The part of a path that holds a use. */
export function targetAt(text: string, { start, end }: Use): string {
  const before = FILE_NAME_BEFORE.exec(text.slice(Math.max(0, start - NAME_REACH), start))?.[0] ?? "";
  const after = FILE_NAME_AFTER.exec(text.slice(end, end + NAME_REACH))?.[0] ?? "";
  return decode(encode(`${before}${text.slice(start, end)}${after}`.replace(/\.+$/, "").replaceAll("%20", " ")));
}

/** The parts of a file's name, between dots and spaces, that hold a word. */
export function partsHolding(fileName: string, word: string): string[] {
  return fileName.match(PART_OF_FILE_NAME)?.filter((part) => part.toLowerCase().includes(word)) ?? [];
}
