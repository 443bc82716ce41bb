import { SCOPES } from "../../core/check/policy.js";
import { ENGINE_KEYS, FILES_KEYS, type KeyTable, LOCALES, TOP_KEYS, TYPE_KEYS, type ValueTypes } from "./keys.js";

type Schema = Readonly<Record<string, unknown>>;

const STRING: Schema = { type: "string" };
const STRINGS: Schema = { type: "array", items: STRING };

const SCHEMAS: Readonly<Record<keyof ValueTypes, Schema>> = {
  boolean: { type: "boolean" },
  count: { type: "integer", minimum: 0 },
  locale: { enum: LOCALES },
  scopes: { type: "array", items: { enum: SCOPES } },
  globs: STRINGS,
  patterns: STRINGS,
  terms: STRINGS,
  path: STRING,
  paths: { anyOf: [STRING, STRINGS] },
  rulings: { type: "object", additionalProperties: { anyOf: [STRING, STRINGS] } },
};

function tableSchema(keys: KeyTable, tables: Schema = {}): Schema {
  const properties = Object.entries(keys).map(([key, { kind, description }]) => [
    key,
    { description, ...SCHEMAS[kind] },
  ]);
  return { type: "object", properties: { ...Object.fromEntries(properties), ...tables }, additionalProperties: false };
}

/** The JSON Schema of a config. The build writes it to `dist/config.schema.json`. */
export function configSchema(): Schema {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "typos-ts config",
    ...tableSchema(TOP_KEYS, {
      files: tableSchema(FILES_KEYS),
      default: tableSchema(ENGINE_KEYS),
      type: { type: "object", additionalProperties: tableSchema(TYPE_KEYS) },
    }),
  };
}
