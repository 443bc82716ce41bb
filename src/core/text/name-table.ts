import { lazy } from "../lazy.js";

/**
 * Finds a file's row by its name. Each row lists whole names, and endings such as `*.gradle.kts`, with spaces between.
 * A regex of as many alternatives takes a millisecond to compile.
 */
export function nameTable<Row>(
  rows: () => Iterable<readonly [names: string, row: Row]>,
): (name: string) => Row | undefined {
  const byName = lazy(() => {
    const table = new Map<string, Row>();
    for (const [names, row] of rows()) for (const name of names.split(" ")) table.set(name, row);
    return table;
  });
  return (name) => {
    let row = byName().get(name);
    for (let dot = name.indexOf("."); row === undefined && dot >= 0; dot = name.indexOf(".", dot + 1)) {
      row = byName().get(`*${name.slice(dot)}`);
    }
    return row;
  };
}

/** Whether a name is one of a list as `nameTable` takes it. */
export function nameList(names: string): (name: string) => boolean {
  const find = nameTable(() => [[names.trim().split(/\s+/).join(" "), true]]);
  return (name) => find(name) === true;
}
