// Reads facts off a pattern's syntax tree that let us run it on less text.
import { decode } from "../text/utf8.js";

/** The tree that Rust's `regex-syntax` builds, as `rregex` serializes it. */
export interface SyntaxNode {
  readonly kind: { readonly "@variant": string; readonly "@values"?: readonly unknown[] };
}
interface Nested {
  readonly sub: SyntaxNode;
  readonly min?: number;
}
interface Variant<Value> {
  readonly "@variant": string;
  readonly "@values": readonly [Value];
}
type ClassValue = Variant<{ readonly ranges: readonly { start: string | number; end: string | number }[] }>;

function contentOf<Content>(node: SyntaxNode): Content {
  return node.kind["@values"]?.[0] as Content;
}

function literalOf(node: SyntaxNode): string {
  return decode(contentOf<Variant<Uint8Array>>(node)["@values"][0]);
}

function codeOf(bound: string | number): number {
  return typeof bound === "number" ? bound : (bound.codePointAt(0) ?? 0);
}

/** Whether matching each line alone finds what matching the whole text finds. */
export function staysWithinLine(node: SyntaxNode): boolean {
  switch (node.kind["@variant"]) {
    case "Literal":
      return !literalOf(node).includes("\n");
    case "Class":
      return contentOf<ClassValue>(node)["@values"][0].ranges.every(
        ({ start, end }) => codeOf(start) > 0x0a || codeOf(end) < 0x0a,
      );
    case "Look":
      return !["Start", "End"].includes(contentOf<Variant<never>>(node)["@variant"]);
    case "Repetition":
    case "Capture":
      return staysWithinLine(contentOf<Nested>(node).sub);
    case "Concat":
    case "Alternation":
      return contentOf<SyntaxNode[]>(node).every(staysWithinLine);
    default:
      return node.kind["@variant"] === "Empty";
  }
}

function shortestLength(texts: readonly string[]): number {
  return texts.length === 0 ? 0 : texts.reduce((shortest, text) => Math.min(shortest, text.length), Infinity);
}

/** Texts of which every match holds at least one; none if that cannot be told. */
export function requiredTexts(node: SyntaxNode): string[] {
  switch (node.kind["@variant"]) {
    case "Literal":
      return [literalOf(node)];
    case "Repetition":
    case "Capture": {
      const { sub, min } = contentOf<Nested>(node);
      return min === 0 ? [] : requiredTexts(sub);
    }
    case "Concat":
      return contentOf<SyntaxNode[]>(node)
        .map(requiredTexts)
        .reduce((best, texts) => (shortestLength(texts) > shortestLength(best) ? texts : best), []);
    case "Alternation": {
      const branches = contentOf<SyntaxNode[]>(node).map(requiredTexts);
      return branches.length <= 8 && branches.every((texts) => texts.length > 0) ? branches.flat() : [];
    }
    default:
      return [];
  }
}
