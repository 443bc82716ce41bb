import { type AST, parseTOML } from "toml-eslint-parser";

export type KeyPath = readonly (string | number)[];

/** A table, a key with its value, or an item of a list, and where it stands. */
export interface Place {
  readonly path: KeyPath;
  readonly node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode;
}

function* placesInValue(value: AST.TOMLContentNode, path: KeyPath): Generator<Place> {
  if (value.type === "TOMLInlineTable") {
    for (const pair of value.body) yield* placesInPair(pair, path);
  } else if (value.type === "TOMLArray") {
    for (const [index, node] of value.elements.entries()) yield { path: [...path, index], node };
  }
}

function* placesInPair(node: AST.TOMLKeyValue, parent: KeyPath): Generator<Place> {
  const path = [...parent, ...node.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value))];
  yield { path, node };
  yield* placesInValue(node.value, path);
}

/** Every place of a document, in order; none if it does not parse. Offsets count in UTF-16. */
export function placesIn(text: string): Place[] {
  try {
    const [top] = parseTOML(text.replace(/^\ufeff/, " "), { tomlVersion: "1.1" }).body;
    return top.body.flatMap((node) =>
      node.type === "TOMLKeyValue"
        ? [...placesInPair(node, [])]
        : [{ path: node.resolvedKey, node }, ...node.body.flatMap((pair) => [...placesInPair(pair, node.resolvedKey)])],
    );
  } catch {
    return [];
  }
}

export function isWithin(path: KeyPath, table: KeyPath): boolean {
  return table.every((key, index) => path[index] === key);
}

/** Gives a key's `:line:column`, to put after the file's name, or nothing. The text is parsed on first need. */
export function placeFinder(text: string): (key: KeyPath) => string {
  let places: Map<string, string> | undefined;
  return (key) => {
    if (!places) {
      places = new Map();
      for (const { path, node } of placesIn(text).reverse()) {
        const { line, column } = node.loc.start;
        for (let depth = 1; depth <= path.length; depth++) {
          places.set(JSON.stringify(path.slice(0, depth)), `:${line}:${column + 1}`);
        }
      }
    }
    return places.get(JSON.stringify(key)) ?? "";
  };
}
