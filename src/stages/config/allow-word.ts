// Allows a word in a config file, and leaves the rest of the file as it is.
import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { parse as parseToml } from "smol-toml";
import { causeOf, configError, TyposError } from "../../core/errors.js";
import { phraseKey } from "../../core/phrases/gaps.js";
import { encodeAs, sniffEncoding, toUtf8 } from "../../core/text/encoding.js";
import { decode, isValidUtf8 } from "../../core/text/utf8.js";
import { manifestTables } from "../../core/toml/manifest.js";
import { systemPath, toKey } from "../../system/paths.js";
import { readWhole } from "../../system/read.js";
import { saveFile } from "../../system/replace-file.js";
import { phraseFault, shapeOf } from "./entry-shape.js";
import { withString } from "./toml-edit.js";
import { isTable } from "./validate.js";

type Path = readonly string[];

function parse(text: string): Record<string, unknown> {
  // The clone gives every table the same prototype, whoever made it.
  return structuredClone(parseToml(text.replace(/^\ufeff+/, ""), { integersAsBigInt: "asNeeded" }));
}

function valueAt(document: unknown, path: Path): unknown {
  return path.reduce((table, key) => (isTable(table) && Object.hasOwn(table, key) ? table[key] : undefined), document);
}

function keysAt(document: unknown, path: Path): string[] {
  const table = valueAt(document, path);
  return isTable(table) ? Object.keys(table) : [];
}

function withValue(table: unknown, [key, ...rest]: Path, value: string): unknown {
  if (key === undefined) return value;
  return { ...(isTable(table) ? table : {}), [key]: withValue(valueAt(table, [key]), rest, value) };
}

/** The table that holds our config, or else the one that suits the manifest. */
function configTable(document: unknown, fileName: string): Path {
  const tables = manifestTables(fileName) ?? [[]];
  const has = (path: Path): boolean => valueAt(document, path) !== undefined;
  return tables.find(has) ?? tables.find((table) => has(table.slice(0, 1))) ?? tables.at(-1) ?? [];
}

/** The entries that must equal their own key. Those that correct the word would beat a new one, so they are among them. */
function entriesToAllow(document: unknown, config: Path, word: string): Path[] {
  const shape = shapeOf(word);
  if (shape === "neither" && phraseFault(word)) throw new Error("it is no word, identifier or phrase");
  const entriesIn = (section: Path, table: string, matches: (key: string) => boolean): Path[] =>
    keysAt(document, [...config, ...section, table])
      .filter(matches)
      .map((key) => [...config, ...section, table, key]);
  const lower = word.toLowerCase();
  const wordsIn = (section: Path): Path[] => entriesIn(section, "extend-words", (key) => key.toLowerCase() === lower);
  const sections = [["default"], ...keysAt(document, [...config, "type"]).map((type) => ["type", type])];
  if (shape === "neither") {
    const phrase = phraseKey(word);
    const phrasesIn = (section: Path): Path[] =>
      entriesIn(section, "extend-phrases", (key) => phraseKey(key) === phrase);
    const added = phrasesIn(["default"]).length > 0 ? [] : [[...config, "default", "extend-phrases", phrase]];
    return [...sections.flatMap(phrasesIn), ...added];
  }
  const identifiers = sections.flatMap((section) => entriesIn(section, "extend-identifiers", (key) => key === word));
  if (shape === "identifier") return [...identifiers, [...config, "default", "extend-identifiers", word]];
  const added = wordsIn(["default"]).length > 0 ? [] : [[...config, "default", "extend-words", lower]];
  return [...identifiers, ...sections.flatMap(wordsIn), ...added];
}

function allow(text: string, fileName: string, word: string): string {
  // Old Mac line ends are no TOML, but the loader takes them.
  if (text.includes("\r") && !text.includes("\n")) {
    return allow(text.replaceAll("\r", "\n"), fileName, word).replaceAll("\n", "\r");
  }
  let document = parse(text);
  let edited = text;
  for (const path of entriesToAllow(document, configTable(document, fileName), word)) {
    const key = path.at(-1) ?? "";
    if ([valueAt(document, path)].flat().includes(key)) continue;
    const expected = withValue(document, path, key);
    edited = withString(edited, path, key);
    document = parse(edited);
    if (!isDeepStrictEqual(document, expected)) throw new Error("the change would alter other settings");
  }
  return edited;
}

/**
 * A config's text with a word allowed under `extend-words`, an identifier under `extend-identifiers`, or a phrase, as
 * it was found, under `extend-phrases`. `fileName`, which may be a path, tells a manifest.
 * Throws a config error if the text is no TOML or cannot take the entry.
 */
export function withAllowedWord(text: string, fileName: string, word: string): string {
  try {
    return allow(text, fileName, word);
  } catch (error) {
    throw configError(`could not allow \`${word}\` in ${fileName}: ${causeOf(error).split("\n")[0]}`);
  }
}

function bytesWithAllowedWord(bytes: Uint8Array, path: string, word: string): Uint8Array {
  const encoding = sniffEncoding(bytes);
  if (encoding === "binary") throw new Error("it is not a text file");
  if (encoding !== "utf-8" || isValidUtf8(bytes)) {
    return encodeAs(withAllowedWord(decode(toUtf8(bytes, encoding)), path, word), encoding);
  }
  if (/[^\s -\xff]/.test(word)) throw new Error("it is not UTF-8; save it as UTF-8");
  return Buffer.from(withAllowedWord(Buffer.from(bytes).toString("latin1"), path, word), "latin1");
}

/** Allows a word in the config at an absolute path, in the file's own encoding. A missing file is created. */
export function allowWordInFile(path: string, word: string): void {
  const key = toKey(path);
  try {
    const old = existsSync(systemPath(key)) ? readWhole({ key }, "to be edited").bytes : new Uint8Array(0);
    const bytes = bytesWithAllowedWord(old, path, word);
    if (Buffer.compare(old, bytes) !== 0) saveFile(key, bytes);
  } catch (error) {
    if (error instanceof TyposError && error.message.includes(path)) throw error;
    throw configError(`could not allow \`${word}\` in ${path}: ${causeOf(error)}`);
  }
}
