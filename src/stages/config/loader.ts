import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parse as parseToml, TomlError } from "smol-toml";
import { MAX_HELD_BYTES, tooLargeError } from "../../core/check/blocks.js";
import { setRegexEngineStarter } from "../../core/check/pattern.js";
import { causeOf, configError } from "../../core/errors.js";
import { decodeDocument, sniffEncoding } from "../../core/text/encoding.js";
import { isValidUtf8 } from "../../core/text/utf8.js";
import { manifestTables } from "../../core/toml/manifest.js";
import { type KeyPath, placeFinder } from "../../core/toml/toml-places.js";
import { displayPath, realKey } from "../../system/paths.js";
import { startRegexEngine } from "../../system/regex-engine.js";
import { buildLayer, type Layer } from "./layer.js";
import { parseCorrectionList, parseWordList } from "./lists.js";
import { isTable, type Locator, validateDocument } from "./validate.js";

/** Files that are a config as a whole, best first. Manifests rank below them. */
export const OWN_CONFIG_NAMES: readonly string[] = ["typos.toml", "_typos.toml", ".typos.toml"];
export const CONFIG_NAMES: readonly string[] = [...OWN_CONFIG_NAMES, "Cargo.toml", "pyproject.toml"];

/** Reads a small text file in any usual encoding. Throws the bare cause. */
export function readDocument(path: string): { text: string; isLegacy: boolean } {
  const stats = statSync(path);
  if (stats.size > MAX_HELD_BYTES) throw tooLargeError("the file");
  if (stats.isDirectory()) throw new Error("it is a folder");
  const bytes = readFileSync(path);
  const text = decodeDocument(bytes);
  if (text === undefined) throw new Error("it is not a text file");
  return { text, isLegacy: sniffEncoding(bytes) === "utf-8" && !isValidUtf8(bytes) };
}

export function legacyWarning(name: string): string {
  return `${name} is not UTF-8, so it is read as Latin-1; save it as UTF-8`;
}

/** Throws a config error that gives the place in the file `name`. */
export function parseTomlDocument(text: string, name: string): unknown {
  try {
    // Old Mac line ends are no TOML, but mean nothing else either.
    return parseToml(text.includes("\n") ? text : text.replaceAll("\r", "\n"), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    const place = error instanceof TomlError ? `:${error.line}:${error.column}` : "";
    throw configError(`${name}${place}: ${causeOf(error).trimEnd()}`);
  }
}

export function tableAt(document: unknown, path: KeyPath): unknown {
  return path.reduce((table, key) => (isTable(table) ? table[key] : undefined), document);
}

/** Reads config files and whatever they name into layers. */
export class ConfigLoader {
  /** The keys of configs, lists and baselines. They spell typos on purpose, so they are never checked. */
  readonly ownFiles = new Set<string>();
  /** Every layer that was read. */
  readonly layers: Layer[] = [];
  /** Whether a file has given a config. */
  hasReadConfig = false;
  private readonly warned = new Set<string>();

  constructor(
    private readonly cwd: string,
    private readonly onWarning: (message: string) => void,
  ) {
    setRegexEngineStarter(startRegexEngine);
  }

  /** A file's layers, lowest first; none for a manifest without our table. `extenders` are the files on the way here. */
  load(path: string, anchor: string, extenders: readonly string[] = []): Layer[] {
    const name = displayPath(path, this.cwd);
    const text = this.read(path, () => `could not read config at \`${name}\``);
    const tables = manifestTables(path);
    // Most manifests are none of our business, and some are templates that do not parse.
    if (tables && !/\btypos["']?\s*[.\]=]/.test(text)) return [];
    const parsed = parseTomlDocument(text, name);
    const table = tables ? tables.find((each) => tableAt(parsed, each) !== undefined) : [];
    if (!table) return [];
    this.hasReadConfig = true;
    if (!tables) this.ownFiles.add(realKey(path));
    const real = realpathSync(path);
    if (extenders.includes(real)) {
      const cycle = [...extenders.slice(extenders.indexOf(real)), real].map((each) => displayPath(each, this.cwd));
      throw configError(`configs extend each other in a cycle: ${cycle.join(" -> ")}`);
    }
    const findPlace = placeFinder(text);
    const locate: Locator = (key) => name + findPlace([...table, ...key]);
    return this.layersOf(tableAt(parsed, table), dirname(path), anchor, locate, [...extenders, real]);
  }

  /** The layers of a config that is given as an object. The paths in it are relative to `folder`. */
  layersOf(raw: unknown, folder: string, anchor: string, locate: Locator, extenders: readonly string[] = []): Layer[] {
    const document = validateDocument(raw, locate);
    if (document.baseline !== undefined) {
      document.baseline = realKey(resolve(folder, document.baseline));
      this.ownFiles.add(document.baseline);
    }
    const extended = (document.extend ?? []).flatMap((path) => {
      const target = resolve(folder, path);
      try {
        return this.load(target, anchor, extenders);
      } catch (error) {
        throw configError(`${causeOf(error)}\n  extended at ${locate(["extend"])}`);
      }
    });
    const layer = buildLayer(document, {
      anchor,
      locate,
      warn: (message) => this.warn(message),
      readList: (key, path, at) => {
        const target = resolve(folder, path);
        const name = displayPath(target, this.cwd);
        const text = this.read(target, () => `${locate(at)}: could not read \`${name}\``);
        this.ownFiles.add(realKey(target));
        return { name, entries: key === "word-lists" ? parseWordList(text) : parseCorrectionList(text, name) };
      },
    });
    this.layers.push(layer);
    return [...extended, layer];
  }

  private read(path: string, failure: () => string): string {
    try {
      const { text, isLegacy } = readDocument(path);
      if (isLegacy && !manifestTables(path)) {
        this.warn(legacyWarning(displayPath(path, this.cwd)));
      }
      return text;
    } catch (error) {
      throw configError(`${failure()}: ${causeOf(error)}`);
    }
  }

  private warn(message: string): void {
    if (!this.warned.has(message)) this.onWarning(message);
    this.warned.add(message);
  }
}
