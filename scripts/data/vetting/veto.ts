// Writes data/vetoed.csv and data/demoted.csv, the entries that somebody means:
// npx tsx scripts/data/vetting/veto.ts CORPUS
// typos:words teh licene manuel
import { generateEntries, readStems, vocabularyOf } from "../generated.js";
import { likenessOf } from "../likeness.js";
import { readListed, readValidWords } from "../listed.js";
import { writeTable } from "../tables.js";
import { corpusFolder, readFixes, readUsage, type Usage } from "./evidence.js";
import { lexicons } from "./lexicons.js";

const code = readUsage(corpusFolder("code"));
const messages = readUsage(corpusFolder("messages"));
const fixesOf = readFixes(corpusFolder("fixes"));
const valid = readValidWords();
const listed = readListed(valid);
const vocabulary = vocabularyOf(readStems());

const projectsThatFixed = (word: string): number => Math.max(0, ...(fixesOf.get(word)?.values() ?? []));

type Verdict = "vetoed" | "demoted" | undefined;

const sourceOf = { vetoed: new Map<string, string>(), demoted: new Map<string, string>() };

/** The word lists judge before the corpus does, and only those of other languages demote. */
const isForeignWord = (word: string): boolean => sourceOf.demoted.has(word);

/** A line of another language passes for English now and then, since `is`, `for` and `to` are words there too. */
const isStray = (word: string, { inSentences, uses }: Usage): boolean =>
  isForeignWord(word) && inSentences < Math.min(4, uses / 10);

/** A slip is made here and there, and mostly in prose. A name is repeated, or several projects arrive at it. */
function verdictOfCorpus(word: string): Verdict {
  const usage = code.get(word);
  if (!usage) return undefined;
  const { projects, inSentences, mostUses } = usage;
  const isShort = word.length <= 6;
  // A long slip seldom meets a name by chance, so a few repeats are only copies of the slip.
  const isRepeated = mostUses >= (word.length >= 10 ? 12 : 4);
  if (fixesOf.has(word)) {
    if (projects < 3 || mostUses < 10) return undefined;
    return inSentences >= 10 ? "vetoed" : "demoted";
  }
  if (inSentences > 0 && !isStray(word, usage)) return isRepeated || (isShort && projects >= 4) ? "vetoed" : undefined;
  if (isShort && projects >= 4 && mostUses >= 10) return "vetoed";
  return projects >= (isShort ? 2 : 3) || isRepeated ? "demoted" : undefined;
}

/** Short, yet a name so seldom and a slip so often that it counts anywhere. */
const UNMISTAKABLE = new Set(["teh"]);

/** A short entry of the lists counts anywhere only if the corpus shows it more often as a slip than as a name. */
function isShortName(word: string): boolean {
  if (word.length > 4 || UNMISTAKABLE.has(word)) return false;
  const slips = projectsThatFixed(word) + (messages.get(word)?.inSentences ?? 0);
  return word.length <= 3 || (code.get(word)?.projects ?? 0) > 3 * slips + 3;
}

/** An entry of the lists that has the shape of a name, that code uses, and that nobody was seen to get wrong. */
function isShapedLikeName(word: string, [correction = ""]: readonly string[]): boolean {
  const usage = code.get(word);
  if (!usage || usage.inSentences > 0 || usage.uses < 2 || fixesOf.has(word) || word.length > 8) return false;
  return likenessOf(word, correction, vocabulary) !== "typo";
}

/** A foreign word of the lists that the corpus uses, and that was hardly ever corrected. */
const isInUse = (word: string): boolean => (code.get(word)?.projects ?? 0) >= 2 + 12 * projectsThatFixed(word);

const kindOf = new Map<string, string>();
for (const [typo, { kind }] of generateEntries()) if (!valid.has(typo) && !listed.has(typo)) kindOf.set(typo, kind);

const demotedListed = new Map<string, string>();
function judge(source: string, verdictOf: (word: string) => Verdict): void {
  for (const word of kindOf.keys()) {
    const verdict = verdictOf(word);
    if (verdict && !sourceOf[verdict].has(word)) sourceOf[verdict].set(word, source);
  }
}
for (const { name, isForeign, has } of lexicons()) {
  // Inside an English sentence a foreign word is a typo still: `licene`, `manuel`.
  judge(name, (word) => (has(word) ? (isForeign ? "demoted" : "vetoed") : undefined));
  if (isForeign) for (const word of listed.keys()) if (isInUse(word) && has(word)) demotedListed.set(word, name);
}
for (const [word, corrections] of listed) {
  if (isShortName(word) || isShapedLikeName(word, corrections)) demotedListed.set(word, "corpus");
}
judge("corpus", verdictOfCorpus);

const COLUMNS = "word,the cspell dictionary that holds it or `corpus`";
writeTable("vetoed", [COLUMNS, "Slips that are never reported. Written by veto.ts."], sourceOf.vetoed);
writeTable(
  "demoted",
  [COLUMNS, "Entries that are reported only in an English sentence. Written by veto.ts."],
  [
    ...demotedListed,
    ...[...sourceOf.demoted].filter(([word]) => kindOf.get(word) === "generated" && !sourceOf.vetoed.has(word)),
  ],
);
