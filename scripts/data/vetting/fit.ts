import type { Factors } from "../factors.js";

const ROUNDS = 12;

/** Things that were counted. Each has as many traits as the first, and is expected to be counted `chances` times its rate. */
export class Observations {
  readonly traits: number[] = [];
  readonly chances: number[] = [];
  readonly counts: number[] = [];

  add(traits: ArrayLike<number>, chances: number, count: number): void {
    for (let at = 0; at < traits.length; at++) this.traits.push(traits[at] as number);
    this.chances.push(chances);
    this.counts.push(count);
  }
}

/**
 * Scales the factors that `traits[from..to]` pick, one trait after another, until each has as many counts as it
 * predicts. `caution` counts on both sides hold a rarely seen factor near 1; the first trait is free of that.
 */
export function fitProduct(
  factors: Factors,
  { traits, chances, counts }: Omit<Observations, "add">,
  { caution = 3, rounds = ROUNDS, from = 0, to = traits.length / counts.length } = {},
): void {
  const { values } = factors;
  const width = traits.length / counts.length;
  const expected = chances.map((own, row) => own * factors.product(traits, row * width + from, row * width + to));
  for (let round = 0; round < rounds; round++) {
    for (let column = from; column < to; column++) {
      const [seen, predicted] = [new Float64Array(values.length), new Float64Array(values.length)];
      for (let row = 0; row < counts.length; row++) {
        const trait = traits[row * width + column] as number;
        seen[trait] = (seen[trait] as number) + (counts[row] as number);
        predicted[trait] = (predicted[trait] as number) + (expected[row] as number);
      }
      const scales = values.map((value, trait) => {
        const [made, due] = [seen[trait] as number, predicted[trait] as number];
        if (due === 0) return 1;
        return column === from ? Math.max(made, 0.5) / due : (made + caution) / (due + caution * value);
      });
      for (const [trait, scale] of scales.entries()) values[trait] = (values[trait] as number) * scale;
      for (let row = 0; row < counts.length; row++) {
        expected[row] = (expected[row] as number) * (scales[traits[row * width + column] as number] as number);
      }
    }
  }
}
