import { DIALECTS, type Dialect, type DictionarySource } from "../../src/core/dictionary/entry.js";
import { readTable } from "./tables.js";

export function readDialects(): DictionarySource["dialects"] {
  const rows = readTable("dialects");
  const column = (dialect: Dialect): Map<string, string[]> => {
    const index = DIALECTS.indexOf(dialect);
    return new Map(rows.flatMap(([word, ...cells]) => (cells[index] ? [[word, [cells[index]]]] : [])));
  };
  return { "en-us": column("en-us"), "en-gb": column("en-gb"), "en-ca": column("en-ca"), "en-au": column("en-au") };
}
