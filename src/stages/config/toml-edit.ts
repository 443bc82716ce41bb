// Sets one value in TOML text by splicing, so that comments and layout stay.
import type { AST } from "toml-eslint-parser";
import { isWithin, type KeyPath, type Place, placesIn } from "../../core/toml/toml-places.js";

function keyText(path: KeyPath): string {
  return path.map((key) => (/^[\w-]+$/.test(`${key}`) ? key : JSON.stringify(key))).join(".");
}

function splice(text: string, [start, end]: readonly [number, number], insertion: string): string {
  return text.slice(0, start) + insertion + text.slice(end);
}

function lineBreakOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? "\n";
}

/** Adds lines below the line that `node` ends on, indented as `node` is. */
function withLinesBelow(text: string, { range: [start, end] }: Place["node"], lines: readonly string[]): string {
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start) + 1, start))?.[0] ?? "";
  const at = end + text.slice(end).search(/\r?\n|$/);
  return splice(text, [at, at], lines.map((line) => lineBreakOf(text) + (line && indent + line)).join(""));
}

function withInlinePair(text: string, { body, range: [start, end] }: AST.TOMLInlineTable, pair: string): string {
  const at = body.at(-1)?.range[1];
  if (at !== undefined) return splice(text, [at, at], `, ${pair}`);
  return splice(text, [start + 1, start + 1], end - start === 2 ? ` ${pair} ` : ` ${pair}`);
}

function withLinesAtEnd(text: string, lines: readonly string[]): string {
  const lineBreak = lineBreakOf(text);
  const isSetOff = /^\ufeff*$|\n\r?\n$/.test(text);
  const gap = isSetOff ? "" : lineBreak.repeat(text.endsWith("\n") ? 1 : 2);
  return text + gap + lines.map((line) => line + lineBreak).join("");
}

/** `text`, which must be valid TOML, with the string `value` at `path`. The caller checks the result by parsing it. */
export function withString(text: string, path: readonly string[], value: string): string {
  const places = placesIn(text);
  const table = path.slice(0, -1);
  const pairFrom = (depth: number): string => `${keyText(path.slice(depth))} = ${JSON.stringify(value)}`;

  // The deepest key on the way to the value is either the value's own, or an inline table, which is closed to others.
  const onTheWay = places.findLast((place) => place.node.type === "TOMLKeyValue" && isWithin(path, place.path));
  if (onTheWay?.node.type === "TOMLKeyValue") {
    const old = onTheWay.node.value;
    if (onTheWay.path.length === path.length) return splice(text, old.range, JSON.stringify(value));
    if (old.type !== "TOMLInlineTable") throw new Error(`\`${keyText(onTheWay.path)}\` is not a table`);
    return withInlinePair(text, old, pairFrom(onTheWay.path.length));
  }

  const sibling = places.findLast((place) => isWithin(place.path, table) && place.path.length <= path.length);
  if (sibling) {
    const { node } = sibling;
    const depth = node.type === "TOMLKeyValue" ? path.length - node.key.keys.length : table.length;
    return withLinesBelow(text, node, [pairFrom(depth)]);
  }

  // A new table goes below its closest relative, unless that is the last table anyway.
  const lines = [`[${keyText(table)}]`, pairFrom(table.length)];
  const headers = places.filter(({ node }) => node.type === "TOMLTable");
  for (let depth = table.length - 1; depth > 0; depth--) {
    const relative = headers.findLast((header) => isWithin(header.path, table.slice(0, depth)));
    if (relative === undefined) continue;
    return relative === headers.at(-1)
      ? withLinesAtEnd(text, lines)
      : withLinesBelow(text, relative.node, ["", ...lines]);
  }
  return withLinesAtEnd(text, lines);
}
