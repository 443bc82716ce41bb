import { lazy } from "../lazy.js";

/** Finds a row by a file's whole name, or else by its longest ending. A regex of them all takes a millisecond to compile. */
export class NameTable<Row> {
  private readonly byName = new Map<string, Row>();
  /** With the dot. */
  private readonly byEnding = new Map<string, Row>();

  /** `name` is whole, or an ending such as `*.gradle.kts`. Of two that are equal, the later wins. */
  add(name: string, row: Row): void {
    if (name.startsWith("*")) this.byEnding.set(name.slice(1), row);
    else this.byName.set(name, row);
  }

  find(name: string): Row | undefined {
    let row = this.byName.get(name);
    for (let dot = name.indexOf("."); row === undefined && dot >= 0; dot = name.indexOf(".", dot + 1)) {
      row = this.byEnding.get(name.slice(dot));
    }
    return row;
  }
}

/** A `NameTable` that is filled on first use. White space parts each row's names. */
export function nameTable<Row>(
  rows: () => Iterable<readonly [names: string, row: Row]>,
): (name: string) => Row | undefined {
  const table = lazy(() => {
    const filled = new NameTable<Row>();
    for (const [names, row] of rows()) for (const name of names.trim().split(/\s+/)) filled.add(name, row);
    return filled;
  });
  return (name) => table().find(name);
}

/** Whether a name is one of a list as `nameTable` takes it. */
export function nameList(names: string): (name: string) => boolean {
  const find = nameTable(() => [[names, true]]);
  return (name) => find(name) === true;
}
