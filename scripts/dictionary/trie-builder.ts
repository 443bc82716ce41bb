import { LABEL_MASK, LAST_EDGE, OFFSET_BYTES, VALUE_WIDTH_SHIFT } from "../../src/core/dictionary/trie.js";

const LIMIT = 1 << (8 * OFFSET_BYTES);
const FNV_PRIME = 0x01000193;
/** The hashes stay small integers, which a map holds without boxing. */
const HASH_MASK = (1 << 30) - 1;

function pushNumber(bytes: number[], value: number, width: number): void {
  for (let index = 0; index < width; index++) bytes.push((value >> (8 * index)) & 0xff);
}

function widthOf(value: number): number {
  if (value < 1 << 8) return 1;
  return value < 1 << 16 ? 2 : 3;
}

/** The nodes so far, each stored once. */
class Nodes {
  private readonly bytes = new Uint8Array(LIMIT);
  private readonly offsetsByHash = new Map<number, number>();
  private size = 0;

  /** Gives the node's offset. A node ends with its last edge, so bytes that match are the same node. */
  store(node: readonly number[]): number {
    let hash = 0;
    for (const byte of node) hash = Math.imul(hash ^ byte, FNV_PRIME) + 1;
    for (; ; hash++) {
      const known = this.offsetsByHash.get(hash & HASH_MASK);
      if (known === undefined) break;
      if (node.every((byte, index) => this.bytes[known + index] === byte)) return known;
    }
    if (this.size + node.length + OFFSET_BYTES > LIMIT)
      throw new Error("The trie has outgrown its three-byte numbers.");
    this.offsetsByHash.set(hash & HASH_MASK, this.size);
    this.bytes.set(node, this.size);
    this.size += node.length;
    return this.size - node.length;
  }

  endedWith(root: number): Uint8Array {
    const end: number[] = [];
    pushNumber(end, root, OFFSET_BYTES);
    this.bytes.set(end, this.size);
    return this.bytes.slice(0, this.size + OFFSET_BYTES);
  }
}

/** Writes the layout that `src/core/dictionary/trie.ts` describes. `words` are sorted, distinct and in lower case. */
export function buildTrie(words: readonly string[], values: readonly number[]): Uint8Array {
  const nodes = new Nodes();

  function labelOf(index: number, depth: number): number {
    const word = words[index] as string;
    return depth < word.length ? word.charCodeAt(depth) & LABEL_MASK : 0;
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
    return nodes.store(node);
  }

  // With no words, the root is an end of word that has no value.
  return nodes.endedWith(words.length > 0 ? storeNode(0, words.length, 0, false) : nodes.store([LAST_EDGE]));
}
