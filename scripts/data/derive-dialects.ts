// Writes data/dialects.csv from SCOWL's word lists: npx tsx scripts/data/derive-dialects.ts
// typos:words minium practic
import { DIALECTS, type Dialect } from "../../src/core/dictionary/entry.js";
import { dialectWords, englishWords } from "./english.js";
import { type Row, readTable, writeTable } from "./tables.js";

type Alternation = readonly [string, string];

const parse = (pairs: string): Alternation[] => pairs.split(/\s+/).map((pair) => pair.split("/") as [string, string]);

/** Each alternation applies both ways, and `$` is the end of the word. */
const PRODUCTIVE = parse("or/our iz/is yz/ys");
const ALL = [
  ...PRODUCTIVE,
  ...parse(`er$/re$ ers$/res$ ered$/red$ ering$/ring$ terp/trep terf/tref berg/breg erly$/rely$ erness$/reness$
    l/ll e/ae e/oe ens/enc og/ogue og/ogu dg/dge ing/eing able/eable ped$/pped$ ping$/pping$ per/pper
    gray/grey mold/mould molt/moult plow/plough skep/scep artif/artef sulf/sulph minum/minium coz/cos lusk/lusc
    pajam/pyjam mustach/moustach jewelry/jewellery check/chequ check/cheque gram/gramme tire/tyre story/storey
    stories/storeys draft/draught practic/practis airplane/aeroplane airfoil/aerofoil cialt/cialit behoov/behov
    euver/oeuvre euver/oeuvr adapter/adaptor omelet/omelette epaulet/epaulette`),
];

/** Among rare words, an alternation too often joins two unrelated ones: `seta` and `saeta`. */
const COMMON_SIZE = 55;
const SHORTEST_RARE_WORD = 8;

function respellings(word: string, alternations: readonly Alternation[]): string[] {
  const text = `${word}$`;
  const found: string[] = [];
  for (const [from, to] of alternations.flatMap(([one, other]): Alternation[] => [
    [one, other],
    [other, one],
  ])) {
    for (let at = text.indexOf(from); at !== -1; at = text.indexOf(from, at + 1)) {
      found.push((text.slice(0, at) + to + text.slice(at + from.length)).slice(0, -1));
    }
  }
  return found;
}

const english = englishWords();
const wordsOf = new Map(DIALECTS.map((dialect) => [dialect, dialectWords(dialect)]));
const isShared = (word: string): boolean => DIALECTS.every((dialect) => wordsOf.get(dialect)?.has(word));

const exceptions = readTable("dialect-exceptions").map(([pattern, dialects = ""]) => ({
  pattern: new RegExp(`^${pattern.replaceAll("*", ".*")}$`),
  dialects: dialects.split(" "),
}));
const isExcepted = (word: string, dialect: Dialect): boolean =>
  exceptions.some(({ pattern, dialects }) => dialects.includes(dialect) && pattern.test(word));

/** The dialect's own spelling of a word that it lacks: at most two alternations away, and the nearest first. */
function ownSpelling(word: string, dialect: Dialect): string | undefined {
  const own = wordsOf.get(dialect) as Map<string, number>;
  if (own.has(word) || isExcepted(word, dialect)) return undefined;
  const isCommon = (english.get(word) as number) <= COMMON_SIZE;
  if (!isCommon && word.length < SHORTEST_RARE_WORD) return undefined;
  const alternations = isCommon ? ALL : PRODUCTIVE;
  const near = respellings(word, alternations);
  const far = near.flatMap((other) => respellings(other, alternations));
  const ownOnly = [...near, ...far].find((other) => own.has(other) && !isShared(other));
  // A spelling that every dialect shares may be another word altogether, so it is the last resort.
  return ownOnly ?? (isCommon ? near.find((other) => own.has(other)) : undefined);
}

const rows: Row[] = [];
for (const word of english.keys()) {
  const cells = DIALECTS.map((dialect) => ownSpelling(word, dialect) ?? "");
  if (cells.some(Boolean)) rows.push([word, ...cells]);
}
writeTable(
  "dialects",
  [`word,${DIALECTS.join(",")}`, "An empty cell: that dialect accepts the word. Written by derive-dialects.ts."],
  rows,
);
