import { LABEL_MASK, LAST_EDGE, OFFSET_BYTES, VALUE_WIDTH_SHIFT } from "../../src/core/dictionary/trie.js";

const LIMIT = 1 << (8 * OFFSET_BYTES);

function pushNumber(bytes: number[], value: number, width: number): void {
  if (value >= LIMIT) throw new Error("The trie has outgrown its three-byte numbers.");
  for (let index = 0; index < width; index++) bytes.push((value >> (8 * index)) & 0xff);
}

function widthOf(value: number): number {
  if (value < 1 << 8) return 1;
  return value < 1 << 16 ? 2 : 3;
}

/** Writes the layout that `src/core/dictionary/trie.ts` describes. `words` are sorted, distinct and in lower case. */
export function buildTrie(words: readonly string[], values: readonly number[]): Uint8Array {
  const output: number[] = [];
  const offsetsOfNodes = new Map<string, number>();
  const labelOf = (index: number, depth: number): number => (words[index]?.charCodeAt(depth) ?? 0) & LABEL_MASK;

  function store(node: number[]): number {
    const key = String.fromCharCode(...node);
    const known = offsetsOfNodes.get(key);
    if (known !== undefined) return known;
    offsetsOfNodes.set(key, output.length);
    return output.push(...node) - node.length;
  }

  /** Stores the node for `words[start..end]`, which agree on their first `depth` letters. */
  function storeNode(start: number, end: number, depth: number, valueIsSet: boolean): number {
    const node: number[] = [];
    for (let first = start; first < end; ) {
      const label = labelOf(first, depth);
      const value = values[first] ?? 0;
      let agree = true;
      let next = first + 1;
      for (; next < end && labelOf(next, depth) === label; next++) agree &&= values[next] === value;
      const width = agree && !valueIsSet ? widthOf(value) : 0;
      node.push(label | (width << VALUE_WIDTH_SHIFT) | (next === end ? LAST_EDGE : 0));
      pushNumber(node, value, width);
      if (label !== 0) pushNumber(node, storeNode(first, next, depth + 1, agree), OFFSET_BYTES);
      first = next;
    }
    return store(node);
  }

  // With no words, the root is an end of word that has no value.
  const root = words.length > 0 ? storeNode(0, words.length, 0, false) : store([LAST_EDGE]);
  pushNumber(output, root, OFFSET_BYTES);
  return Uint8Array.from(output);
}
