import { Checker } from "../../core/check/checker.js";
import { Dictionary } from "../../core/dictionary/dictionary.js";
import { causeOf, configError, TyposError } from "../../core/errors.js";
import { Config } from "../../stages/config/config.js";
import { ENGINE_KEYS } from "../../stages/config/keys.js";
import { buildLayer } from "../../stages/config/layer.js";
import { isTable, validateDocument } from "../../stages/config/validate.js";
import { provideRegexEngine } from "./browser-regex-engine.js";
import { plainConfig, textChecker } from "./text-checker.js";
import type { BrowserOptions, TextChecker } from "./types.js";

const PATTERN_KEYS = Object.entries(ENGINE_KEYS).flatMap(([key, { kind }]) => (kind === "patterns" ? [key] : []));

function refuse(key: string): never {
  throw configError(`config: \`${key}\` is not available in a browser`);
}

/** Asked before the config is validated, since that takes the engine. */
function hasPatterns(raw: unknown): boolean {
  if (!isTable(raw)) return false;
  const tables = [raw.default, ...(isTable(raw.type) ? Object.values(raw.type) : [])].filter(isTable);
  return tables.some((table) => PATTERN_KEYS.some((key) => Array.isArray(table[key]) && table[key].length > 0));
}

function configOf(raw: object, warn: (message: string) => void): Config {
  const locate = (): string => "config";
  const document = validateDocument(raw, locate);
  if (document.extend?.length) refuse("extend");
  if (document.baseline !== undefined) refuse("baseline");
  if ([document.default, ...document.type.values()].some(({ scopes }) => scopes?.length)) refuse("scopes");
  return new Config([buildLayer(document, { anchor: "/", locate, warn, readList: refuse })]);
}

/** Makes a value from one of the package's files, which the caller has fetched. */
function load<Value>(
  option: string,
  file: string,
  bytes: Uint8Array | ArrayBuffer | undefined,
  make: (bytes: Uint8Array) => Value,
): Value {
  try {
    if (!bytes) throw new Error("it is missing");
    return make(new Uint8Array(bytes));
  } catch (error) {
    throw new TyposError(`\`${option}\` must be the bytes of typos-ts/${file}: ${causeOf(error)}`);
  }
}

export function browserChecker(options: BrowserOptions): TextChecker {
  const { regexEngine, onWarning = () => {} } = options;
  const raw = plainConfig(options.config);
  if (hasPatterns(raw)) {
    if (!regexEngine) throw configError("config: regexes need `regexEngine`, the bytes of typos-ts/regex.wasm");
    load("regexEngine", "regex.wasm", regexEngine, provideRegexEngine);
  }
  const config = configOf(raw, onWarning);
  const checker = new Checker(load("dictionary", "dictionary.bin", options.dictionary, Dictionary.fromBytes));
  return textChecker({
    check: (bytes, subject) => checker.checkBytes(bytes, subject).findings,
    async checkBytes(bytes, given = "") {
      const path = given.replaceAll("\\", "/").replace(/^(?:\.?\/)+/, "");
      const { builtInType, policy } = config.kindOf(`/${path}`, path.slice(path.lastIndexOf("/") + 1));
      const subject = { file: { path, type: builtInType }, policy };
      return { ...checker.checkBytes(bytes, subject), subject };
    },
  });
}
