import { patternFault } from "../../core/check/pattern.js";
import { type Ruling, SCOPES } from "../../core/check/policy.js";
import { configError } from "../../core/errors.js";
import { globFault } from "../../core/glob/glob.js";
import { didYouMean } from "../../core/suggest.js";
import type { KeyPath } from "../../core/toml/toml-places.js";
import {
  type ConfigDocument,
  ENGINE_KEYS,
  FILES_KEYS,
  type KeyTable,
  LOCALES,
  type Settings,
  TOP_KEYS,
  TYPE_KEYS,
  type ValueTypes,
} from "./keys.js";

/** Names the place of a key for a message, as `file:line:column`. */
export type Locator = (key: KeyPath) => string;

const SECTIONS = ["files", "default", "type"];
const HOMES: readonly (readonly [KeyTable, string])[] = [
  [TOP_KEYS, "at the top, before any table"],
  [FILES_KEYS, "under [files]"],
  [ENGINE_KEYS, "under [default] or [type.NAME]"],
  [TYPE_KEYS, "under [type.NAME]"],
];

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Itself allows a word, nothing forbids it, and anything else corrects it. */
export function rulingOf(key: string, corrections: readonly string[]): Ruling {
  return corrections.includes(key) ? "allowed" : corrections.filter((correction) => correction !== "");
}

/** A value under a key, which it reads as one kind or rejects by its place. */
class Value {
  constructor(
    private readonly raw: unknown,
    private readonly key: KeyPath,
    private readonly locate: Locator,
  ) {}

  fail(problem: string): never {
    const name = this.key.filter((part) => typeof part === "string").join(".");
    throw configError(`${this.locate(this.key)}: \`${name || "the config"}\` ${problem}`);
  }

  entries(): [string, Value][] {
    if (!isTable(this.raw)) this.fail("must be a table");
    return Object.entries(this.raw).map(([name, raw]) => [name, new Value(raw, [...this.key, name], this.locate)]);
  }

  items(): Value[] {
    if (!Array.isArray(this.raw)) this.fail('must be a list, such as ["a", "b"]');
    return this.raw.map((raw, index) => new Value(raw, [...this.key, index], this.locate));
  }

  oneOrMore(): Value[] {
    return Array.isArray(this.raw) ? this.items() : [this];
  }

  text(faultOf?: (text: string) => string | undefined): string {
    if (typeof this.raw !== "string") this.fail("must be a string in quotes");
    const fault = faultOf?.(this.raw);
    return fault ? this.fail(`is not valid: ${fault}`) : this.raw;
  }

  choice<Choice extends string>(choices: readonly Choice[]): Choice {
    const text = this.text();
    const choice = choices.find((each) => each === text);
    return choice ?? this.fail(`cannot be \`${text}\`, only ${choices.join(", ")}; ${didYouMean(text, choices)}`);
  }

  boolean(): boolean {
    return typeof this.raw === "boolean" ? this.raw : this.fail("must be true or false");
  }

  count(): number {
    return Number.isInteger(this.raw) && Number(this.raw) >= 0 ? Number(this.raw) : this.fail("must be a whole number");
  }
}

export function correctionFault(correction: string): string | undefined {
  return /[^ -~\xa0-\uffff]/.test(correction)
    ? "a correction cannot hold a line break or control character"
    : undefined;
}

function termFault(term: string): string | undefined {
  if (correctionFault(term)) return "a term cannot hold a line break or control character";
  if (term !== term.trim()) return "a term cannot start or end with a space";
  return /\p{L}/u.test(term) ? undefined : "a term needs a letter";
}

const READERS: { readonly [Kind in keyof ValueTypes]: (value: Value) => ValueTypes[Kind] } = {
  boolean: (value) => value.boolean(),
  count: (value) => value.count(),
  locale: (value) => value.choice(LOCALES),
  scopes: (value) => value.items().map((item) => item.choice(SCOPES)),
  globs: (value) => value.items().map((item) => item.text(globFault)),
  patterns: (value) => value.items().map((item) => item.text(patternFault)),
  terms: (value) => value.items().map((item) => item.text(termFault)),
  path: (value) => value.text(),
  paths: (value) => value.oneOrMore().map((item) => item.text()),
  rulings: (value) =>
    new Map(
      value.entries().map(([key, entry]) => {
        const corrections = entry.oneOrMore().map((item) => item.text(correctionFault));
        return [key, rulingOf(key, corrections)];
      }),
    ),
};

function readSettings<Keys extends KeyTable>(
  keys: Keys,
  entries: readonly [string, Value][],
  otherKeys: readonly string[] = [],
): Settings<Keys> {
  const settings: Record<string, unknown> = {};
  for (const [name, value] of entries) {
    const spec = Object.hasOwn(keys, name) ? keys[name] : undefined;
    if (spec) {
      settings[name] = READERS[spec.kind](value);
    } else if (!otherKeys.includes(name)) {
      const home = HOMES.find(([table]) => Object.hasOwn(table, name))?.[1];
      const advice = home ? `it belongs ${home}` : didYouMean(name, [...Object.keys(keys), ...otherKeys]);
      value.fail(`is an unknown key; ${advice}`);
    }
  }
  return settings as Settings<Keys>;
}

/** Checks parsed TOML, or an object of that shape. Throws a config error that names the place of the first fault. */
export function validateDocument(raw: unknown, locate: Locator): ConfigDocument {
  const entries = new Value(raw, [], locate).entries();
  const section = (name: string): [string, Value][] => entries.find(([key]) => key === name)?.[1].entries() ?? [];
  return {
    ...readSettings(TOP_KEYS, entries, SECTIONS),
    files: readSettings(FILES_KEYS, section("files")),
    default: readSettings(ENGINE_KEYS, section("default")),
    type: new Map(section("type").map(([name, value]) => [name, readSettings(TYPE_KEYS, value.entries())])),
  };
}
