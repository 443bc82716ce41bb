// typos:disable-file
import type { Use } from "../file-text.js";
import type { Hit } from "../hit.js";
import type { Example, Rule } from "../rule.js";
import { isGrammarWord } from "../sentence.js";
import { isTestData } from "./deliberate.js";
import { isInOtherLanguage } from "./other-language.js";

/** Of so many words on each side of a phrase, so many small ones make a list. */
const LIST_REACH = 4;
const WORDS_OF_LIST = 7;

/** Lists of stop words hold such runs, and sentences do not. */
function isAmongSmallWords({ before, after }: Hit): boolean {
  const countIn = (words: string[]): number => words.filter(isGrammarWord).length;
  const following = countIn(after.trimStart().split(" ", LIST_REACH));
  return (
    following + LIST_REACH >= WORDS_OF_LIST &&
    following + countIn(before.trim().split(" ").slice(-LIST_REACH)) >= WORDS_OF_LIST
  );
}

const SHORTEST_TERM = 4;

const FORM_ENDINGS = ["ed", "ing", "s", "t"];

/** Roughly: enough for `sent` and `send`, `applied` and `apply`. */
const isFormOf = (form: string, base: string): boolean =>
  form.startsWith(base.slice(0, -1)) && FORM_ENDINGS.some((ending) => form.endsWith(ending));

/** The word that the correction replaces by another, as opposed to a small word, another form or a lost space. */
function mistakenWord({ lowerCase, entry }: Hit): string | undefined {
  const written = lowerCase.split(" ");
  const meant = entry.corrections[0]?.toLowerCase().split(" ") ?? [];
  if (written.length !== meant.length) return undefined;
  const index = written.findIndex((word, at) => word !== meant[at]);
  const [word = "", correction = ""] = [written[index], meant[index]];
  const isOtherForm = isFormOf(word, correction) || isFormOf(correction, word);
  return word.length < SHORTEST_TERM || (word + correction).includes("'") || isOtherForm || isGrammarWord(word)
    ? undefined
    : word;
}

/** A rare word is taken for a slip of a common one, unless the file's code is named after it. */
function isTermOfFile(hit: Hit): boolean {
  const word = mistakenWord(hit);
  if (word === undefined) return false;
  const { fileText } = hit;
  const isInName = (use: Use): boolean => fileText.identifierOf(use).length > word.length;
  return fileText.usesOf(word).some(isInName);
}

export const PHRASE_RULES: readonly Rule[] = [
  {
    name: "other-language",
    reason: "The phrase is in another language, or in a translation.",
    excuses: (hit) => hit.locale === "certain" || isInOtherLanguage(hit),
  },
  { name: "word-list", reason: "The phrase is in a list of stop words.", excuses: isAmongSmallWords },
  { name: "deliberate", reason: "The phrase is in a test's data.", excuses: isTestData },
  {
    name: "term",
    reason: "The file's code is named after the rare word that looks like a slip.",
    excuses: isTermOfFile,
  },
];

/** The name of the rule that takes a built-in phrase for no typo. */
export const ruleExcusingPhrase = (hit: Hit): string | undefined =>
  PHRASE_RULES.find((rule) => rule.excuses(hit))?.name;

export const examples: readonly (readonly [rule: string, example: Example])[] = [
  ["other-language", ["a.md", "Il ne «a une→an une» pas dans la liste pour vous."]],
  ["word-list", ["a.md", "about after all an «and and→and» any are as at"]],
  ["deliberate", ["testdata/keys.txt", "set «a apple→an apple» now"]],
  ["term", "// Each «singer is→signer is» listed once.\nint singer_count;"],
  ["reported", ["a.md", "We get «the the→the» mail from Fië Vévô-Siçsôbî in café"]],
  ["reported", "// Each «singer is→signer is» listed once."],
  ["reported", "// It must «be send→be sent» again.\nint send_count;"],
  ["reported", "// It must «be apply→be applied» again.\nint apply_count;"],
  ["reported", "// It must «be update→be updated» again.\nint update_count;"],
  ["reported", ["test/keys.c", "// Set «a apple→an apple» now."]],
];
