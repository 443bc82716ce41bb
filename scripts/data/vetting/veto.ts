// Adds to data/vetoed.csv and data/demoted.csv, the entries that somebody means, and writes data/pardoned.csv:
// npx tsx scripts/data/vetting/veto.ts CORPUS
// typos:words teh licene manuel countng framewrok childs setted
import type { EntryKind } from "../../../src/core/dictionary/entry.js";
import { generate, type Rates } from "../generated.js";
import { readListed, readValidWords } from "../listed.js";
import { readKeys, readTable, writeTable } from "../tables.js";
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
const labelledAbbreviations = readKeys("abbreviations");
const generated = generate(listed);
const kindOf = new Map<string, EntryKind>();
const ratesOf = new Map<string, Rates>();
for (const [typo, { kind }, rates] of generated.entries()) {
  if (valid.has(typo) || listed.has(typo)) continue;
  kindOf.set(typo, kind);
  ratesOf.set(typo, rates);
}
for (const [typo, [correction = ""]] of listed) ratesOf.set(typo, generated.ratesOf(typo, correction));

const projectsThatFixed = (word: string): number => Math.max(0, ...(fixesOf.get(word)?.values() ?? []));

/** What each project adds to a word's likelihood as a slip, by fixing it or by writing it in a commit message. */
const LIKELIHOOD_OF = { fix: 300_000, message: 100_000 };
/** Somebody saw a listed slip, if only once. */
const LEAST_LIKELIHOOD_OF_LISTED = 6000;
/** How much each project that uses a word adds to its rate as a name: more if some project repeats it. */
const NAME_GROWTH = { repeated: 2, stray: 0.5 };
const REPEATED = 4;

/** The models' odds of a word's being a slip and not a name, corrected by what the corpus shows of that very word. */
function oddsOf(word: string): number {
  const { asSlip = 0, asName = 1 } = ratesOf.get(word) ?? {};
  const { projects = 0, mostUses = 0 } = code.get(word) ?? {};
  const seen = projectsThatFixed(word) * LIKELIHOOD_OF.fix + (messages.get(word)?.writers ?? 0) * LIKELIHOOD_OF.message;
  const growth = NAME_GROWTH[mostUses >= REPEATED ? "repeated" : "stray"];
  const prior = listed.has(word) ? Math.max(asSlip, LEAST_LIKELIHOOD_OF_LISTED) : asSlip;
  return (prior + seen) / (asName * (1 + projects * growth));
}

/** Below the first, a generated word that the corpus uses is vetoed. Below the others, a word is demoted. */
const LEAST_ODDS = { inUse: 0.15, generated: 3, listed: 0.15, shortListed: 0.5 };

/** Hardly any slip is copied so often. */
const USES_OF_A_NAME = 30;
const ODDS_OF_A_COPIED_SLIP = 5;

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
  if (oddsOf(word) < LEAST_ODDS.inUse) return "vetoed";
  const isShort = word.length <= 6;
  // A long slip seldom meets a name by chance, so a few repeats are only copies of the slip.
  const isRepeated = mostUses >= (word.length >= 8 ? 12 : 4);
  if (fixesOf.has(word)) {
    // One history also corrects a name to the name beside it.
    const isInDoubt = projectsThatFixed(word) === 1 && oddsOf(word) < ODDS_OF_A_COPIED_SLIP;
    if (mostUses >= USES_OF_A_NAME && isInDoubt) return "vetoed";
    if (projects < 3 || mostUses < 10) return undefined;
    return inSentences >= 10 ? "vetoed" : "demoted";
  }
  if (mostUses >= USES_OF_A_NAME) return "vetoed";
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

const LONGEST_SHORT_LISTED = 5;
/** `childs`, `setted`: these look joined from a word and a letter or two, but are what people write for `children`. */
const REGULAR_ENDING = /(?:s|ed|(?<=(.))\1ed)$/;

/** Names repeat real slips too, so an entry of the lists is demoted only at long odds. */
function isLikelierAName(word: string): boolean {
  if (UNMISTAKABLE.has(word) || valid.has(word.replace(REGULAR_ENDING, ""))) return false;
  return oddsOf(word) < LEAST_ODDS[word.length <= LONGEST_SHORT_LISTED ? "shortListed" : "listed"];
}

/** A foreign word of the lists that the corpus uses, and that was hardly ever corrected. */
const isInUse = (word: string): boolean => (code.get(word)?.projects ?? 0) >= 8 + 12 * projectsThatFixed(word);

const countsAnywhere = (word: string): boolean => ["generated", "listed"].includes(kindOf.get(word) ?? "");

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
for (const word of listed.keys()) {
  if (isShortName(word)) demotedListed.set(word, "corpus");
  else if (isLikelierAName(word)) demotedListed.set(word, "odds");
}
judge("corpus", verdictOfCorpus);
judge("odds", (word) =>
  code.has(word) && countsAnywhere(word) && oddsOf(word) < LEAST_ODDS.generated ? "demoted" : undefined,
);
judge("packages", verdictOfPackages);
judge("headers", verdictOfHeaders);

/** These hold so much that they meet slips by chance, or hold them outright: `countng`, `framewrok`. */
const SPRAWLING = "corpus odds packages headers scientific-terms-us medicalterms cpp win32 cryptocurrencies".split(" ");
/** A word that any source holds is a slip elsewhere only if that slip is likely. */
const LEAST_LIKELIHOOD_OF_A_PARDON = 10_000;
const ODDS_OF_A_PARDON = { inPart: 12, inFull: 40 };
/** A name that is common in code is in more projects than this, plus two for each that fixed it. Short ones spread most. */
const mostProjectsOfRareWord = (word: string): number => (word.length < 4 ? -Infinity : word.length === 4 ? 3 : 15);

/** The kind of entry that a vetoed or demoted word becomes, if its verdict is too harsh. */
function pardonOf(word: string, vetoedBy?: string, demotedBy = ""): EntryKind | undefined {
  const { projects = 0, mostUses = 0 } = code.get(word) ?? {};
  const isRare = projects <= mostProjectsOfRareWord(word) + 2 * projectsThatFixed(word) && mostUses < USES_OF_A_NAME;
  if (!isRare) return undefined;
  const isLikely = (ratesOf.get(word)?.asSlip ?? 0) >= LEAST_LIKELIHOOD_OF_A_PARDON;
  const hasOdds = (least: number): boolean => isLikely && word.length > 4 && oddsOf(word) >= least;
  if (vetoedBy !== undefined) {
    if (!isLikely || !SPRAWLING.includes(vetoedBy)) return undefined;
    return hasOdds(ODDS_OF_A_PARDON.inPart) && vetoedBy !== "packages" ? "unsure" : "faint";
  }
  if (!SPRAWLING.includes(demotedBy)) return hasOdds(ODDS_OF_A_PARDON.inPart) ? "unsure" : undefined;
  const isPardonedInFull = hasOdds(ODDS_OF_A_PARDON.inFull) && !labelledAbbreviations.has(word);
  return isPardonedInFull ? (listed.has(word) ? "listed" : kindOf.get(word)) : "unsure";
}

/** Earlier verdicts stand, so that a run needs only the sources that are new. */
const withEarlier = (table: string, verdicts: Iterable<readonly [string, string]>): Map<string, string> =>
  new Map([...verdicts, ...readTable(table).map(([word, source = ""]) => [word, source] as const)]);

const vetoed = withEarlier("vetoed", sourceOf.vetoed);
const demoted = withEarlier("demoted", [...demotedListed, ...sourceOf.demoted]);
for (const word of vetoed.keys()) (listed.has(word) ? vetoed : demoted).delete(word);
for (const word of sourceOf.demoted.keys()) if (kindOf.get(word) === "faint") demoted.delete(word);

const COLUMNS = "word,the cspell dictionary that holds it or `corpus` or `odds` or `packages` or `headers`";
writeTable("vetoed", [COLUMNS, "Slips that somebody means. Written by veto.ts."], vetoed);
writeTable("demoted", [COLUMNS, "Entries that are also names or foreign words. Written by veto.ts."], demoted);

const pardons = [...new Set([...vetoed.keys(), ...demoted.keys(), ...labelledAbbreviations])].flatMap((word) => {
  const kind = pardonOf(word, vetoed.get(word), demoted.get(word));
  return kind && ratesOf.has(word) ? [[word, kind] as const] : [];
});
writeTable(
  "pardoned",
  ["word,kind of entry", "Vetoed and demoted words that count with evidence after all. Written by veto.ts."],
  pardons,
);
