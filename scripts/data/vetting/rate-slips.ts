// Writes data/slips.csv: npx tsx scripts/data/vetting/rate-slips.ts CORPUS
// It counts only the fixes that the base list lacks, because those are what the generated entries must find.
import { readBaseList } from "../base.js";
import { readValidWords } from "../listed.js";
import { readStems, SlipModel, slipFactors } from "../slip-model.js";
import { corpusFolder, readFixes } from "./evidence.js";
import { fitProduct, Observations } from "./fit.js";

/** The slips that nobody made are too many to hold, so stems stand for others: one for this much weight, at least. */
const WEIGHT_OF_A_SAMPLE = 8000;
/** One habit that many people share must not set the rate of its whole kind. */
const MOST_PROJECTS = 2;

const weights = readStems();
// Our own misspellings were mined from the same histories, so rules that borrowed from them would rate too high.
const base = readBaseList();
const known = new Set([...readValidWords(), ...base.keys(), ...weights.keys()]);
const typosOf = new Map<string, Map<string, number>>();
for (const [typo, fixes] of readFixes(corpusFolder("fixes"))) {
  if (known.has(typo)) continue;
  for (const [fix, projects] of fixes) typosOf.set(fix, (typosOf.get(fix) ?? new Map()).set(typo, projects));
}

const factors = slipFactors();
const model = new SlipModel(factors, weights, base);
const slips = new Observations();
let unsampled = 0;
for (const [stem, weight] of weights) {
  unsampled += weight;
  const chances = unsampled - (unsampled % WEIGHT_OF_A_SAMPLE);
  unsampled -= chances;
  const made = typosOf.get(stem);
  if (chances === 0 && !made) continue;
  model.eachSlip(stem, (kind, start, end, text) => {
    const typo = stem.slice(0, start) + text + stem.slice(end);
    const count = Math.min(made?.get(typo) ?? 0, MOST_PROJECTS);
    made?.delete(typo);
    if (count > 0 || (chances > 0 && !known.has(typo)))
      slips.add(model.traitsOf(stem, kind, start, end, text), chances / 1e6, count);
  });
}
fitProduct(factors, slips, { caution: 6 });
factors.values[factors.startOf("none")] = 1;
factors.write("slips", [
  "kind of slip and trait,a factor for each value of the trait",
  "Their product with a stem's weight is how often a slip is fixed in a million corpora. Written by rate-slips.ts.",
]);
console.log(`${slips.counts.reduce((a, b) => a + b)} fixes among ${slips.counts.length} slips`);
