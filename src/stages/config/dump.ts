import { stringify } from "smol-toml";
import type { Config } from "./config.js";
import { addsUp, ENGINE_KEYS, FILES_KEYS, type KeyTable, type Settings, TYPE_KEYS, type ValueTypes } from "./keys.js";

function rulingsTable(rulings: ValueTypes["rulings"]): Record<string, unknown> {
  return Object.fromEntries(
    [...rulings].map(([key, ruling]) => {
      if (ruling === "allowed") return [key, key];
      return [key, ruling.length > 1 ? ruling : (ruling[0] ?? "")];
    }),
  );
}

/** Empty lists and tables are written out, as a hint of what can be set. */
function tableOf<Keys extends KeyTable>(keys: Keys, settings: Settings<Keys>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(keys).map(([key, { kind }]) => {
      const value: unknown = settings[key];
      if (kind === "rulings") return [key, rulingsTable((value as ValueTypes["rulings"] | undefined) ?? new Map())];
      return [key, value ?? (addsUp(kind) ? [] : undefined)];
    }),
  );
}

/** The config as one TOML document that stands alone: what it extends and its lists are written into it. */
export function dumpConfig(config: Config): string {
  const document = config.flattened();
  return stringify({
    baseline: document.baseline,
    files: tableOf(FILES_KEYS, document.files),
    default: tableOf(ENGINE_KEYS, document.default),
    type: Object.fromEntries([...document.type].map(([name, settings]) => [name, tableOf(TYPE_KEYS, settings)])),
  });
}
