import {
  LABEL_MASK,
  LAST_EDGE,
  LINK_IS_RELATIVE,
  LINK_SHIFT,
  ROOT_BYTES,
  VALUE_WIDTH_SHIFT,
} from "../../src/core/dictionary/trie.js";

const FNV_PRIME = 0x01000193;
/** The hashes stay small integers, which a map holds without boxing. */
const HASH_MASK = (1 << 30) - 1;
/** An edge is three numbers: its label and whether it is the last, its value, and its next node. */
const [HEAD, VALUE, NEXT, EDGE] = [0, 1, 2, 3];
const NONE = -1;
/** A node with fewer parents gains more from lying beside the first of them than from a short offset. */
const LEAST_PARENTS_TO_LEAD = 8;

/** The nodes so far, each stored once. A node is known by where its edges start. */
class Nodes {
  readonly edges: number[] = [];
  private readonly nodesByHash = new Map<number, number>();

  /** A node ends with its last edge, so numbers that match are the same node. */
  store(node: readonly number[]): number {
    let hash = 0;
    for (const number of node) hash = Math.imul(hash ^ number, FNV_PRIME) + 1;
    for (; ; hash++) {
      const known = this.nodesByHash.get(hash & HASH_MASK);
      if (known === undefined) break;
      if (node.every((number, index) => this.edges[known + index] === number)) return known;
    }
    this.nodesByHash.set(hash & HASH_MASK, this.edges.length);
    return this.edges.push(...node) - node.length;
  }
}

function widthOf(number: number): number {
  let width = 1;
  while (number >= 2 ** (8 * width)) width++;
  return width;
}

/** The nodes that many others lead to, the commonest first. */
function mostShared(edges: readonly number[]): number[] {
  const parents = new Int32Array(edges.length);
  const shared: number[] = [];
  for (let at = NEXT; at < edges.length; at += EDGE) {
    const node = edges[at] as number;
    if (node !== NONE && ++(parents[node] as number) === LEAST_PARENTS_TO_LEAD) shared.push(node);
  }
  return shared.sort((a, b) => (parents[b] as number) - (parents[a] as number));
}

function layOut(edges: readonly number[], root: number): Uint8Array {
  const bytes: number[] = [];
  const offsets = new Int32Array(edges.length).fill(NONE);

  function pushNumber(number: number, width: number): void {
    for (let index = 0; index < width; index++) bytes.push((number >> (8 * index)) & 0xff);
  }

  /** Writes the node, unless that is done, after whatever it leads to. */
  function write(node: number): number {
    if (offsets[node] !== NONE) return offsets[node] as number;
    const subtree = bytes.length;
    let end = node;
    for (let isLast = false; !isLast; end += EDGE) {
      if (edges[end + NEXT] !== NONE) write(edges[end + NEXT] as number);
      isLast = ((edges[end + HEAD] as number) & LAST_EDGE) !== 0;
    }
    const offset = bytes.length;
    for (let edge = node; edge < end; edge += EDGE) {
      const value = edges[edge + VALUE] as number;
      const valueWidth = value === NONE ? 0 : widthOf(value);
      const next = edges[edge + NEXT] === NONE ? 0 : (offsets[edges[edge + NEXT] as number] as number);
      const link = next >= subtree ? ((offset - next) << LINK_SHIFT) | LINK_IS_RELATIVE : next << LINK_SHIFT;
      bytes.push((edges[edge + HEAD] as number) | (valueWidth << VALUE_WIDTH_SHIFT));
      pushNumber(link | (widthOf(link) - 1), widthOf(link));
      pushNumber(value, valueWidth);
    }
    offsets[node] = offset;
    return offset;
  }

  for (const node of mostShared(edges)) write(node);
  if (widthOf(write(root)) > ROOT_BYTES) throw new Error("The trie has outgrown its three-byte numbers.");
  pushNumber(write(root), ROOT_BYTES);
  return Uint8Array.from(bytes);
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
      for (; next < end && labelOf(next, depth) === label; next++) agree &&= (values[next] ?? 0) === value;
      node.push(
        label | (next === end ? LAST_EDGE : 0),
        agree && !valueIsSet ? value : NONE,
        label === 0 ? NONE : storeNode(first, next, depth + 1, agree),
      );
      first = next;
    }
    return nodes.store(node);
  }

  // With no words, the root is an end of word that has no value.
  const root = words.length > 0 ? storeNode(0, words.length, 0, false) : nodes.store([LAST_EDGE, NONE, NONE]);
  return layOut(nodes.edges, root);
}
