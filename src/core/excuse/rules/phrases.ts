// typos:disable-file
import type { Use } from "../file-text.js";
import type { Hit } from "../hit.js";
import type { Example, Rule } from "../rule.js";
import { isGrammarWord, showsGrammar } from "../sentence.js";
import { isTestData } from "./deliberate.js";
import { isInOtherLanguage } from "./other-language.js";

/** Of so many words on each side of a phrase, so many small ones make a list. */
const LIST_REACH = 4;
const WORDS_OF_LIST = 7;
/** A sentence does not go on for so many words, or bytes, without a word of grammar. */
const LONGEST_TERSE_LINE = 12;
const SENTENCE_REACH = 120;

const wordsOf = (text: string): string[] => text.split(/\s/).filter(Boolean);

/** Text of unknown syntax may be a program or data, so it must show a sentence, and a quoted word is a value there. */
function isInNoSentence(hit: Hit): boolean {
  const { word, spot } = hit;
  const [left, right] = [wordsOf(hit.before), wordsOf(hit.after)];
  const isUnknown = spot.syntax.name === "unknown";
  if (isUnknown && word.includes('"')) return true;
  const mayBeData = isUnknown || (spot.place === "message" && left.length + right.length > LONGEST_TERSE_LINE);
  if (mayBeData && !showsGrammar(wordsOf(hit.around(SENTENCE_REACH)))) return true;
  return [...left.slice(-LIST_REACH), ...right.slice(0, LIST_REACH)].filter(isGrammarWord).length >= WORDS_OF_LIST;
}

/** A macro or an address, whose first part is not spoken: AsciiDoc's `link:{docs}/a.html[Argument]`. */
const LEAD_OF_MACRO = /[a-z]:[\w{[/]/;

const endsInMacro = ({ word, after }: Hit): boolean =>
  (word.includes(":") || after.startsWith(":")) && LEAD_OF_MACRO.test(word + after.slice(0, 2));

/** Capitals that may be spelt out (`an SPA`), and a star that is spoken (`a *args`). */
const SPOKEN_OTHERWISE = /^[Aa]n \W*[FHLMNRSX][A-Z]{1,2}(?![A-Za-z_])|^[Aa] ['"`]?\*+\w+['"`]?$/;

/** A given name or an initial, and a surname. */
const NAME_LIKE_ARTICLE = /^An? [A-Z][a-z]+$/;
/** Any but those that go on with a list of names. */
const LOWER_CASE_WORD_FOLLOWS = /^ (?!and |et al)[a-z]/;

const isArticleOfName = ({ word, after }: Hit): boolean =>
  word.startsWith("A") && NAME_LIKE_ARTICLE.test(word) && !LOWER_CASE_WORD_FOLLOWS.test(after);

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
  {
    name: "word-list",
    reason: "The phrase is in a list of words, or in data or code.",
    excuses: (hit) => endsInMacro(hit) || isInNoSentence(hit),
  },
  { name: "spoken", reason: "The article suits another reading.", excuses: ({ word }) => SPOKEN_OTHERWISE.test(word) },
  { name: "name", reason: "The article is a given name or an initial.", excuses: isArticleOfName },
  { name: "deliberate", reason: "The phrase is in a test's data.", excuses: isTestData },
  { name: "term", reason: "The file's code is named after the word that looks like a slip.", excuses: isTermOfFile },
];

/** The name of the rule that takes a built-in phrase for no typo. */
export const ruleExcusingPhrase = (hit: Hit): string | undefined =>
  PHRASE_RULES.find((rule) => rule.excuses(hit))?.name;

export const examples: readonly (readonly [rule: string, example: Example])[] = [
  ["other-language", ["a.md", "Il ne «a une→an une» pas dans la liste pour vous."]],
  ["word-list", ["a.md", "about after all an «and and→and» any are as at"]],
  ["word-list", ["logo.eps", "left 0 eq top 0 eq «and and→and» not"]],
  ["word-list", 'k = "alias bind break case cd «if if→if» echo eval exec exit export fg hash jobs";'],
  ["word-list", ["a.feature", 'Then I should see «a "img"→an "img"» on the page']],
  ["word-list", ["a.adoc", "Here we use «an link→a link»:{docs}/a.html[Argument] for it."]],
  ["reported", ["a.adoc", "Here we use «an link→a link»: the first one."]],
  ["spoken", "// It feels like «an SPA→a SPA» now."],
  ["name", "// Copyright 2022, «An Tao→A Tao».  All rights reserved."],
  ["name", "// «An Tran→A Tran» and Kim Lee"],
  ["reported", "// «An Hash→A Hash» of the connection."],
  ["reported", ["a.dox", "It writes «a error→an error» to the log."]],
  ["deliberate", ["testdata/keys.txt", "set «a apple→an apple» now"]],
  ["term", "// Each «singer is→signer is» listed once.\nint singer_count;"],
  ["reported", ["a.md", "We get «the the→the» mail from Fië Vévô-Siçsôbî in café"]],
  ["reported", "// Each «singer is→signer is» listed once."],
  ["reported", "// It must «be send→be sent» again.\nint send_count;"],
  ["reported", "// It must «be apply→be applied» again.\nint apply_count;"],
  ["reported", "// It must «be update→be updated» again.\nint update_count;"],
  ["reported", ["test/keys.c", "// Set «a apple→an apple» now."]],
];
