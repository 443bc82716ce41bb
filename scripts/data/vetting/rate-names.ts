// Writes data/names.csv: npx tsx scripts/data/vetting/rate-names.ts CORPUS
// What only one project repeats is what the vetting would have missed without that project. Some of it is slips that
// were copied, so each sighting is shared among the ways of being a name and being a slip, and the shares are refitted.
import { readListed, readValidWords } from "../listed.js";
import { NameModel, nameFactors, SPANS_OF_WAYS } from "../name-model.js";
import { expandStems, likeliestFirst, likelihoodOf, type Reading } from "../readings.js";
import { readStems, SlipModel, slipFactors } from "../slip-model.js";
import { corpusFolder, readFixes, readUsage } from "./evidence.js";
import { fitProduct, Observations } from "./fit.js";

const LEAST_LIKELIHOOD = 700;
const SHORTEST = 4;
/** One in so many of the slips that no project uses stands for the rest. */
const SAMPLING = 6;
const ROUNDS = 40;
/** A name costs a finding each time it is used, but one project's habit must not decide. */
const MOST_USES = 6;
const MILLION = 1e6;

const code = readUsage(corpusFolder("code"));
const fixesOf = readFixes(corpusFolder("fixes"));
const valid = readValidWords();
const listed = readListed(valid);
const stems = readStems();
const slips = new SlipModel(slipFactors().read("slips"), stems, listed);
const factors = nameFactors();
const names = new NameModel(factors, slips.letters);

const observed = new Observations();
const likelihoods: number[] = [];
let unused = 0;
for (const [typo, first] of expandStems(stems, slips, () => LEAST_LIKELIHOOD)) {
  const { projects = 0, uses = 0 } = code.get(typo) ?? {};
  if (typo.length < SHORTEST || valid.has(typo) || listed.has(typo) || projects > 1) continue;
  const count = uses < 2 || fixesOf.has(typo) ? 0 : Math.min(uses, MOST_USES) / MOST_USES;
  if (count === 0 && ++unused % SAMPLING !== 0) continue;
  const readings = likeliestFirst(first);
  observed.add(names.traitsOf(typo, readings[0] as Reading), (count === 0 ? SAMPLING : 1) / MILLION, count);
  likelihoods.push(likelihoodOf(readings));
}

const { traits, chances, counts } = observed;
const width = traits.length / counts.length;
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const allSlips = sum(likelihoods.map((likelihood, row) => likelihood * (chances[row] as number)));
for (const span of SPANS_OF_WAYS) fitProduct(factors, observed, { ...span, rounds: 1 });
let copiesOfASlip = 1;
for (let round = 0; round < ROUNDS; round++) {
  const rates = SPANS_OF_WAYS.map(({ from, to }) =>
    counts.map((count, row) => count && factors.product(traits, row * width + from, row * width + to)),
  );
  rates.push(likelihoods.map((likelihood) => likelihood * copiesOfASlip));
  const totals = counts.map((count, row) => (count ? sum(rates.map((own) => own[row] as number)) : 1));
  const shares = rates.map((own) => own.map((rate, row) => ((counts[row] as number) * rate) / (totals[row] as number)));
  for (const [way, span] of SPANS_OF_WAYS.entries()) {
    fitProduct(factors, { traits, chances, counts: shares[way] as number[] }, { ...span, rounds: 1, caution: 0.5 });
  }
  copiesOfASlip = sum(shares.at(-1) as number[]) / allSlips;
  if (round === ROUNDS - 1) console.log(`Spelt, joined, varied, slips: ${shares.map(sum).map(Math.round).join(", ")}`);
}
factors.write("names", [
  "way and trait,a factor for each value of the trait",
  "They give how often a slip's letters are one project's name in a million corpora. Written by rate-names.ts.",
]);
