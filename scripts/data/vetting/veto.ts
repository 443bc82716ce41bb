// Adds to data/vetoed.csv and data/demoted.csv, the entries that somebody means:
// npx tsx scripts/data/vetting/veto.ts CORPUS
// typos:words teh licene manuel countng framewrok
import { generate, vocabularyOf } from "../generated.js";
import { likenessOf } from "../likeness.js";
import { readListed, readValidWords } from "../listed.js";
import { readStems } from "../slip-model.js";
import { readTable, writeTable } from "../tables.js";
import { corpusFolder, readFixes, readUsage, type Usage } from "./evidence.js";
import { lexicons } from "./lexicons.js";
import { readPackageWords } from "./packages.js";

const code = readUsage(corpusFolder("code"));
const messages = readUsage(corpusFolder("messages"));
const headers = readUsage(corpusFolder("headers"));
const packageWords = readPackageWords(corpusFolder("packages"));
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
  const isRepeated = mostUses >= (word.length >= 8 ? 12 : 4);
  if (fixesOf.has(word)) {
    if (projects < 3 || mostUses < 10) return undefined;
    return inSentences >= 10 ? "vetoed" : "demoted";
  }
  if (inSentences > 0 && !isStray(word, usage)) return isRepeated || (isShort && projects >= 4) ? "vetoed" : undefined;
  if (isShort && projects >= 4 && mostUses >= 10) return "vetoed";
  return projects >= (isShort ? 2 : 3) || isRepeated ? "demoted" : undefined;
}

/** A package's name is spelt as its author chose. A few are slips all the same, which others' histories show. */
const verdictOfPackages = (word: string): Verdict =>
  packageWords.has(word) && !fixesOf.has(word) ? "vetoed" : undefined;

/** Programs must spell a platform's names as its headers do. The comments there have slips like any others. */
const verdictOfHeaders = (word: string): Verdict => (headers.get(word)?.inSentences === 0 ? "demoted" : undefined);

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

/** About a letter dropped from, or swapped in, one of the commonest three thousand words. */
const VERY_LIKELY = 3_000_000;

const kindOf = new Map<string, string>();
const veryLikely = new Set<string>();
for (const [typo, { kind }, likelihood] of generate(listed).entries()) {
  if (valid.has(typo) || listed.has(typo)) continue;
  kindOf.set(typo, kind);
  if (likelihood >= VERY_LIKELY) veryLikely.add(typo);
}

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
judge("packages", verdictOfPackages);
judge("headers", verdictOfHeaders);

/** These lists hold so much that they meet slips by chance: `countng`, `framewrok`. */
const SPRAWLING_LISTS = "scientific-terms-us medicalterms people-names cpp win32 cryptocurrencies".split(" ");
const SHORTEST_PARDONED = 5;
const FEW_USES = 3;

/** A very likely slip that only a sprawling list speaks for, and that no project repeats, still counts in a sentence. */
const isPardoned = (word: string, source: string): boolean =>
  SPRAWLING_LISTS.includes(source) &&
  veryLikely.has(word) &&
  word.length >= SHORTEST_PARDONED &&
  !packageWords.has(word) &&
  (code.get(word)?.mostUses ?? 0) <= FEW_USES;

/** Earlier verdicts stand, so that a run needs only the sources that are new. */
const withEarlier = (table: string, verdicts: Iterable<[string, string]>): Map<string, string> =>
  new Map([...verdicts, ...readTable(table).map(([word, source = ""]) => [word, source] as const)]);

const vetoed = withEarlier("vetoed", sourceOf.vetoed);
const demoted = withEarlier("demoted", [...demotedListed, ...sourceOf.demoted]);
for (const [word, source] of vetoed) {
  if (listed.has(word)) vetoed.delete(word);
  else if (isPardoned(word, source) && vetoed.delete(word)) demoted.set(word, source);
  else demoted.delete(word);
}
for (const word of sourceOf.demoted.keys()) if (kindOf.get(word) === "abbreviation") demoted.delete(word);

const COLUMNS = "word,the cspell dictionary that holds it or `corpus` or `packages` or `headers`";
writeTable("vetoed", [COLUMNS, "Slips that are never reported. Written by veto.ts."], vetoed);
writeTable("demoted", [COLUMNS, "Entries that are reported only in an English sentence. Written by veto.ts."], demoted);
