// Writes data/stems.csv and data/name-parts.csv: npx tsx scripts/data/vetting/choose-stems.ts CORPUS
// A stem's weight is how many fixes it can expect in other projects than those that were counted.
import { slipsOf } from "../../../src/core/dictionary/slips.js";
import { englishWords } from "../english.js";
import { Factors, step } from "../factors.js";
import { readListed, readValidWords } from "../listed.js";
import { readKeys, writeTable } from "../tables.js";
import { addRow, corpusFolder, noUsage, projectsIn, readFixes, readUsage, rowsOf, type Usage } from "./evidence.js";
import { fitProduct, Observations } from "./fit.js";
import { lexicons } from "./lexicons.js";
import { readPackageWords } from "./packages.js";

const SHORTEST_STEM = 4;
const LONGEST_STEM = 24;
/** Below this, not even a stem's likeliest slip would earn an entry. */
const LEAST_WEIGHT = 8;
const TERM_LISTS = `en_us software-terms fullstack data-science k8s companies aws bash csharp css django docker dotnet
  filetypes git golang html java node npm php python ruby rust sql typescript`.split(/\s+/);
/** What it takes for a word that no list holds. It must be in a commit message too, as no translation's words are. */
const LEAST_PROJECTS_ALONE = 3;
const LEAST_PACKAGES_ALONE = 4;
/** A word that is this much rarer than one a slip away may be that slip. */
const RARITY_OF_A_SLIP = 12;
const COMMON_SLIPS = ["drop-vowel", "drop-consonant", "swap", "double", "replace-vowel", "replace-sound", "add-e-or-i"];
const LEAST_PROJECTS_OF_A_PART = 15;
const LONGEST_PART = 10;

const code = readUsage(corpusFolder("code"));
const messages = readUsage(corpusFolder("messages"));
const packagesWith = readPackageWords(corpusFolder("packages"));
const fixesOf = readFixes(corpusFolder("fixes"));
const english = englishWords();
const terms = readKeys("terms");
const valid = readValidWords();
const listed = readListed(valid);
const termLists = [...lexicons((name) => TERM_LISTS.includes(name))];
/** A name has many spellings, and all of them are right. */
const nameLists = [...lexicons((name) => name === "people-names")];

const projectsOf = (word: string): number => code.get(word)?.projects ?? 0;
const isInTermList = (word: string): boolean => termLists.some((list) => list.has(word));
const timesFixed = (word: string): number => [...(fixesOf.get(word)?.values() ?? [])].reduce((a, b) => a + b, 0);

const mayBeSlip = (word: string): boolean =>
  timesFixed(word) * RARITY_OF_A_SLIP > projectsOf(word) ||
  (!isInTermList(word) &&
    [...slipsOf(word, [...COMMON_SLIPS, "add-common-consonant"]).keys()].some(
      (other) => projectsOf(other) >= Math.min(projectsOf(word) * 3, 40) && `${other}s` !== word,
    ));

/** Filler: one letter over and over, or a stretch of the alphabet. */
const FILLER = /(.)\1\1|abc|cde|klm|xyz|aabb/;

function isRightlySpelt(word: string): boolean {
  if (word.length < SHORTEST_STEM || word.length > LONGEST_STEM || listed.has(word)) return false;
  const { projects, writers } = code.get(word) ?? noUsage();
  // Rare English words mostly turn up in a corpus as names, as foreign words, or as typos themselves.
  if (english.has(word)) return (english.get(word) as number) <= 35 || writers >= 2 || projects >= 8;
  if (terms.has(word)) return true;
  if (FILLER.test(word)) return false;
  const packages = packagesWith.get(word) ?? 0;
  const isKnown =
    (projects >= LEAST_PROJECTS_ALONE && messages.has(word)) ||
    packages >= LEAST_PACKAGES_ALONE ||
    (projects > 0 && (packages > 0 || isInTermList(word)));
  return isKnown && !nameLists.some((list) => list.has(word)) && !mayBeSlip(word);
}

const ROWS = { rate: 1, weight: 14, projects: 9, writers: 8, committers: 8, packages: 6, source: 6, length: 12 };
const factors = new Factors(new Map(Object.entries(ROWS)));
const doublings = (count: number): number => Math.log2(count + 1);

function sourceOf(word: string): number {
  if (terms.has(word)) return 0;
  const size = english.get(word);
  if (size) return size <= 20 ? 1 : size <= 50 ? 2 : 3;
  return isInTermList(word) ? 4 : 5;
}

/** Licence headers inflate a word in code and trailers in messages, so it is heavy only if it is so in both. */
const weightOf = (inCode: Usage, inMessages: Usage): number =>
  Math.sqrt((Math.max(0, inCode.weight) + 1) * (Math.max(0, inMessages.weight) + 1));

function traitsOf(word: string, inCode: Usage, inMessages: Usage): number[] {
  const values: typeof ROWS = {
    rate: 0,
    weight: Math.log2(weightOf(inCode, inMessages)),
    projects: doublings(inCode.projects),
    writers: doublings(inCode.writers),
    committers: doublings(inMessages.projects),
    packages: doublings(packagesWith.get(word) ?? 0) / 1.5,
    source: sourceOf(word),
    length: word.length - SHORTEST_STEM,
  };
  return Object.entries(ROWS).map(([row, size]) => factors.startOf(row) + step(values[row as keyof typeof ROWS], size));
}

/** A stem that is typed ten times as much is misspelt only five times as much. */
const WEIGHT_DAMPING = 0.7;
const usagesOf = (word: string): [Usage, Usage] => [code.get(word) ?? noUsage(), messages.get(word) ?? noUsage()];
const chancesOf = (word: string): number => weightOf(...usagesOf(word)) ** WEIGHT_DAMPING;
const stems = new Set(
  [...new Set([...code.keys(), ...english.keys(), ...terms, ...packagesWith.keys()])].filter(isRightlySpelt),
);
const observed = new Observations();
for (const stem of stems) observed.add(traitsOf(stem, ...usagesOf(stem)), chancesOf(stem), 0);

// Each fix is counted for the traits that its word would have without the project that made it.
for (const project of projectsIn(corpusFolder("fixes"))) {
  const fixed = [...rowsOf(corpusFolder("fixes"), project)]
    .filter(([typo = "", fix = ""]) => stems.has(fix) && !stems.has(typo) && !valid.has(typo) && !listed.has(typo))
    .map(([, fix = ""]) => fix);
  const elsewhere = new Map(fixed.map((fix) => [fix, usagesOf(fix).map((usage) => ({ ...usage })) as [Usage, Usage]]));
  for (const [index, kind] of (["code", "messages"] as const).entries()) {
    for (const row of rowsOf(corpusFolder(kind), project)) {
      const usage = elsewhere.get(row[0] ?? "")?.[index];
      if (usage) addRow(usage, row, -1);
    }
  }
  for (const fix of fixed) observed.add(traitsOf(fix, ...(elsewhere.get(fix) as [Usage, Usage])), 0, 1);
}
fitProduct(factors, observed, { caution: 20, rounds: 30 });

writeTable(
  "stems",
  [
    "word,weight",
    "The weight is how often the word's slips are fixed in a thousand corpora. Written by choose-stems.ts.",
  ],
  [...stems].flatMap((stem) => {
    const weight = 1000 * chancesOf(stem) * factors.product(traitsOf(stem, ...usagesOf(stem)));
    // Two digits are enough, and keep the next run's diff small.
    return weight >= LEAST_WEIGHT ? [[stem, String(Number(Math.round(weight).toPrecision(2)))] as const] : [];
  }),
);
writeTable(
  "name-parts",
  ["word,weight", "What names in code are commonly joined from, and how much. Written by choose-stems.ts."],
  [...code]
    .filter(
      ([word, { projects }]) =>
        word.length <= LONGEST_PART && projects >= LEAST_PROJECTS_OF_A_PART && !listed.has(word),
    )
    .map(([word, { weight }]) => [word, String(Number(Math.round(weight).toPrecision(1)))]),
);
