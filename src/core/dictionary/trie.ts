// A trie from words of ASCII letters to numbers, with equal subtrees stored once, read in place.
//
// The last three bytes give the root's offset. A node is a list of edges, in the order of their labels:
//
//   1 byte     bits 0-4: the label, 1 to 26 for a letter and 0 for the end of a word
//              bits 5-6: the width of the value; bit 7: this edge is the node's last
//   1-4 bytes  bits 0-1: this number's width less one; bit 2: the rest counts back from this node, and not from the
//              trie's start; the rest: where the next node is, which means nothing after label 0
//   0-3 bytes  the value of every word that passes this edge
//
// Numbers are little-endian. A value sits on the first edge below which all words agree, so what lies below holds no
// values and is shared widely: the endings of all words are stored about once. The most shared nodes come first and
// any other lies just before its parent, so most links are short, and alike enough to pack well.

export const LABEL_MASK = 0x1f;
export const VALUE_WIDTH_SHIFT = 5;
export const LAST_EDGE = 0x80;
export const WIDTH_MASK = 3;
export const LINK_IS_RELATIVE = 4;
export const LINK_SHIFT = 3;
export const ROOT_BYTES = 3;

export function readNumber(bytes: Uint8Array, at: number, width: number): number {
  let value = 0;
  for (let index = 0; index < width; index++) value |= (bytes[at + index] ?? 0) << (8 * index);
  return value;
}

/** The value of the word in `text[start..end]`, in any case, or -1. */
export function findInTrie(trie: Uint8Array, text: Uint8Array, start: number, end: number): number {
  let node = readNumber(trie, trie.length - ROOT_BYTES, ROOT_BYTES);
  let value = -1;
  for (let at = start; ; at++) {
    const label = at === end ? 0 : ((text[at] ?? 0) | 0x20) - 0x60;
    if (at < end && (label < 1 || label > 26)) return -1;
    let edge = node;
    let head = trie[edge] ?? LAST_EDGE;
    while ((head & LABEL_MASK) !== label) {
      if (head & LAST_EDGE || (head & LABEL_MASK) > label) return -1;
      edge += 2 + ((trie[edge + 1] ?? 0) & WIDTH_MASK) + ((head >> VALUE_WIDTH_SHIFT) & WIDTH_MASK);
      head = trie[edge] ?? LAST_EDGE;
    }
    const linkWidth = 1 + ((trie[edge + 1] ?? 0) & WIDTH_MASK);
    const valueWidth = (head >> VALUE_WIDTH_SHIFT) & WIDTH_MASK;
    if (valueWidth > 0) value = readNumber(trie, edge + 1 + linkWidth, valueWidth);
    if (label === 0) return value;
    const link = readNumber(trie, edge + 1, linkWidth);
    node = link & LINK_IS_RELATIVE ? node - (link >> LINK_SHIFT) : link >> LINK_SHIFT;
  }
}
