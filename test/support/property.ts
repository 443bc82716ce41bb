import fc from "fast-check";
import { test } from "vitest";

const fuzzMs = Number(process.env.FUZZ_SECONDS ?? 0) * 1000;

/** A seeded property test. With FUZZ_SECONDS set, it runs that long from a random seed instead. */
export function property(name, arbitraries, check, numRuns = 300) {
  const settings = fuzzMs ? { numRuns: 2 ** 31, interruptAfterTimeLimit: fuzzMs } : { seed: 20261220, numRuns };
  test(name, { timeout: 120_000 + 2 * fuzzMs }, () => {
    let runs = 0;
    fc.assert(
      fc.property(...arbitraries, (...values) => {
        runs++;
        check(...values);
      }),
      settings,
    );
    if (fuzzMs) console.log(`${name}: ${runs} cases`);
  });
}

/** Texts glued together from pieces, which reaches far more of a parser than random characters do. */
export function gluedFrom(pieces, maxLength = 60) {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));
}
