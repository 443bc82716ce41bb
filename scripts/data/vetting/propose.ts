// Prints candidates for labelling: npx tsx scripts/data/vetting/propose.ts CORPUS text|repairs|rivals|names
// Nothing that it prints enters data/ without a label.
import { type Entry, isDemoted } from "../../../src/core/dictionary/entry.js";
import { generate } from "../generated.js";
import { readListed, readValidWords } from "../listed.js";
import { readStems } from "../slip-model.js";
import { loadDictionarySource } from "../source.js";
import { editDistance } from "./edit-distance.js";
import { corpusFolder, readFixes, readUsage } from "./evidence.js";
import { lexicons } from "./lexicons.js";

const { misspellings } = loadDictionarySource();
const stems = readStems();
const valid = readValidWords();
const code = readUsage(corpusFolder("code"));
const fixesOf = readFixes(corpusFolder("fixes"));

const isUnknown = (word: string): boolean =>
  word.length >= 5 &&
  !misspellings.has(word) &&
  !valid.has(word) &&
  !stems.has(word) &&
  (code.get(word)?.mostUses ?? 0) < 10;

function withoutKnownWords(pairs: [typo: string, correction: string][]): string[] {
  let left = pairs;
  for (const { isForeign, has } of lexicons()) if (!isForeign) left = left.filter(([typo]) => !has(typo));
  return left.map((pair) => pair.join());
}

/** For misspellings.csv: long words that sentences of several projects hold, within two slips of a stem. */
function fromText(): string[] {
  const messages = readUsage(corpusFolder("messages"));
  const byWeight = [...stems].sort(([, a], [, b]) => b - a).map(([stem]) => stem);
  const pairs: [string, string][] = [];
  for (const [word, { projects, inSentences }] of messages) {
    if (word.length < 7 || inSentences === 0 || projects + (code.get(word)?.projects ?? 0) < 2 || !isUnknown(word))
      continue;
    const near = byWeight.filter((stem) => stem[0] === word[0] && Math.abs(stem.length - word.length) <= 2);
    const within = (slips: number): string | undefined => near.find((stem) => editDistance(word, stem) <= slips);
    const correction = within(1) ?? (word.length >= 9 ? within(2) : undefined);
    if (correction) pairs.push([word, correction]);
  }
  return withoutKnownWords(pairs);
}

/** For repairs.csv: listed entries that histories corrected to something that the entry does not offer. */
function repairs(): string[] {
  return [...fixesOf].flatMap(([typo, fixes]) => {
    const entry = misspellings.get(typo);
    if (entry?.kind !== "listed") return [];
    const agreeing = Math.max(...entry.corrections.map((correction) => fixes.get(correction) ?? 0));
    return [...fixes]
      .filter(([fix, projects]) => stems.has(fix) && !entry.corrections.includes(fix) && projects * 3 >= agreeing)
      .map(([fix, projects]) => `${typo},${entry.corrections.join()} (${agreeing}) ${fix} (${projects})`);
  });
}

/** For repairs.csv: listed entries that lie nearer to a stem, or as near to a far commoner one, than to their fixes. */
function rivals(): string[] {
  const weightOf = (word: string): number => stems.get(word) ?? 0;
  const lines: string[] = [];
  for (const [
    typo,
    {
      corrections: [stem = ""],
    },
  ] of generate(readListed(valid)).entries()) {
    const { kind, corrections = [] } = misspellings.get(typo) ?? {};
    const isOutdone = (correction: string): boolean =>
      editDistance(typo, correction) > editDistance(typo, stem)
        ? weightOf(stem) > weightOf(correction)
        : weightOf(stem) > 8 * weightOf(correction);
    if (kind === "listed" && !corrections.includes(stem) && corrections.every(isOutdone))
      lines.push(`${typo},${corrections.join()} ${stem}`);
  }
  return lines;
}

const countsAnywhere = (entry?: Entry): boolean => entry !== undefined && !isDemoted(entry);

/** For allowed.csv and abbreviations.csv: entries that count anywhere, and that some project repeats. */
function names(): string[] {
  return [...code]
    .filter(([word, { mostUses }]) => mostUses >= 6 && countsAnywhere(misspellings.get(word)))
    .map(([word, { uses, projects, example }]) => `${word} (${uses} lines, ${projects} projects) ${example}`);
}

const PROPOSALS: Record<string, () => string[]> = { text: fromText, repairs, rivals, names };
const propose = PROPOSALS[process.argv[3] ?? ""];
if (!propose) throw new Error(`Name what to propose: ${Object.keys(PROPOSALS).join(", ")}.`);
console.log(propose().sort().join("\n"));
