import { readTable, writeTable } from "./tables.js";

/** The numbers of a fitted model: named rows, laid end to end. A trait of a word is an index into `values`. */
export class Factors {
  readonly values: Float64Array;
  private readonly starts = new Map<string, number>();

  /** Every factor starts at 1. */
  constructor(private readonly sizes: ReadonlyMap<string, number>) {
    let size = 0;
    for (const [row, length] of sizes) {
      this.starts.set(row, size);
      size += length;
    }
    this.values = new Float64Array(size).fill(1);
  }

  startOf(row: string): number {
    const start = this.starts.get(row);
    if (start === undefined) throw new Error(`The model has no row "${row}".`);
    return start;
  }

  /** Of the factors that `traits[from..to]` pick. */
  product(traits: ArrayLike<number>, from = 0, to = traits.length): number {
    let product = 1;
    for (let at = from; at < to; at++) product *= this.values[traits[at] as number] as number;
    return product;
  }

  read(table: string): this {
    const rows = new Map(readTable(table).map(([row, ...cells]) => [row, cells.map(Number)]));
    for (const [row, size] of this.sizes) {
      const cells = rows.get(row);
      if (cells?.length !== size)
        throw new Error(`data/${table}.csv needs ${size} numbers for "${row}": fit it again.`);
      this.values.set(cells, this.startOf(row));
    }
    return this;
  }

  write(table: string, comment: readonly string[]): void {
    const cellsOf = (start: number, size: number): string[] =>
      [...this.values.subarray(start, start + size)].map((value) => String(Number(value.toPrecision(2))));
    writeTable(
      table,
      comment,
      [...this.sizes].map(([row, size]) => [row, ...cellsOf(this.startOf(row), size)]),
    );
  }
}

/** Rounds down, into the range of a row of `size` factors. */
export const step = (value: number, size: number): number => Math.max(0, Math.min(size - 1, Math.floor(value)));
