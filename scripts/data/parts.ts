import { SYMBOLS, symbolAt } from "./letters.js";

/** Weighted words, found by walking along a text from one of its ends, which makes no strings. */
export class Parts {
  /** For each node, the node that each letter leads to, or 0; in the place of symbol 0, its word's weight. */
  private readonly nodes: Int32Array;

  /** A weight is a positive integer. */
  constructor(
    weights: ReadonlyMap<string, number>,
    private readonly side: "start" | "end",
  ) {
    const letters = [...weights.keys()].reduce((sum, word) => sum + word.length, 1);
    this.nodes = new Int32Array(letters * SYMBOLS);
    let free = SYMBOLS;
    for (const [word, weight] of weights) {
      let node = 0;
      for (let depth = 0; depth < word.length; depth++) {
        const edge = node + this.symbolOf(word, depth);
        if (this.nodes[edge] === 0) [this.nodes[edge], free] = [free, free + SYMBOLS];
        node = this.nodes[edge] as number;
      }
      this.nodes[node] = weight;
    }
  }

  /** Sets `weights[length]` to the weight of the word that so many letters on this side of the text make, or to 0. */
  weigh(text: string, weights: Int32Array): void {
    weights.fill(0);
    for (let depth = 0, node = 0; depth < text.length; depth++) {
      node = this.nodes[node + this.symbolOf(text, depth)] as number;
      if (node === 0) return;
      weights[depth + 1] = this.nodes[node] as number;
    }
  }

  private symbolOf(text: string, depth: number): number {
    return symbolAt(text, this.side === "start" ? depth : text.length - 1 - depth);
  }
}
