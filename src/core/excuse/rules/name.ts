// typos:disable-file
import { lazy, wordSet } from "../../lazy.js";
import { isWriting } from "../../place/spot.js";
import { usesOfCorrections, usesOfWord } from "../doubt.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import {
  fileNameOf,
  follows,
  holdsAny,
  isAllCapitals,
  isCapitalised,
  isListed,
  precedes,
  standsAlone,
  tail,
} from "../shape.js";
import { isSlipOfFingers, slipOf } from "../slip.js";
import { givenNames } from "../vocabulary.js";
import { isTestData } from "./deliberate.js";

const NAME = String.raw`(?:[A-Z\u00c0-\u024f][A-Za-z\u00c0-\u024f'-]*\.?|van|von|de[lnr]?|d[aiu])`;
const credit = (): string =>
  [
    String.raw`(?:[Cc]opyright|©|\([Cc]\)) [\d, -]*\d,?`,
    `(?:[Aa]uthors?|AUTHORS?|[Ee]ditors?|[Mm]aintainers?|[Cc]ontributors?|-by)["']? *[:=(]`,
    String.raw`[@\\]author|[Tt]hanks(?: to|,)?|\b(?:Mrs?|Ms|Dr|Prof)\.`,
    String.raw`(?:,| and) [A-Z]\.`,
    "(?:[Ww]ritten|[Cc]ontributed|[Rr]eported|[Pp]atch|[Ss]uggested|[Ss]ubmitted|[Tt]ranslated) by",
  ].join("|");
/** A credit and other names, up to the word. BibTeX's list of authors wraps over lines. */
const credited = lazy(() => new RegExp(String.raw`(?:${credit()})[\s"':*{]*(?:(?:${NAME},?|and|&)\s+)*$`));
const CREDIT_REACH = 300;
const CLUES_OF_CREDIT = "opyright|©|(c)|(C)|uthor|UTHOR|ditor|aintainer|ontribut|hanks|by|. ".split("|");
/** An address, "et al" or an initial, after the rest of the name. */
const signedAs = lazy(
  () => new RegExp(String.raw`^(?: ${NAME}){0,3}(?:"?,?\s*(?:<|\(|&lt;)[\w.+-]*(?:@| at )| et al\b|, [A-Z]\.)`),
);
/** A changelog ends an entry with its authors in brackets. NUL stands for the word. */
const inClosingBrackets = lazy(() => new RegExp(String.raw`[([](?:${NAME},? )*\0(?:,? ${NAME})*[)\]][.\s]*$`));

const listsOfPeople = wordSet(
  ".mailmap .all-contributorsrc authors contributors credits maintainers thanks codeowners translators sponsors backers people humans",
);
const extensionsOfLists = wordSet("md txt rst adoc asciidoc yml yaml json html");
const SENTENCE_GOES_ON = /^ [a-z]+ [a-z]/;
/** Longer listed words after a credit are mostly slips in a company's name. */
const LONGEST_LISTED_NAME = 8;
/** Brackets also hold the name of a component. */
const LONGEST_LISTED_IN_BRACKETS = 6;

function listsPeople(hit: Hit): boolean {
  const name = fileNameOf(hit);
  const dot = name.lastIndexOf(".");
  return listsOfPeople().has(extensionsOfLists().has(name.slice(dot + 1)) ? name.slice(0, dot) : name);
}

const GIVEN_NAME_BEFORE = /([A-Z][a-z]+)(?: [A-Z]\.| [A-Z][a-z]+(?=-))?[ -]$/;

/** A common given name stands before it, and perhaps a middle name. */
function followsGivenName(hit: Hit): boolean {
  const { before } = hit;
  const mayFollowName = follows(hit, " -") && tail(before, 16) !== tail(before, 16).toLowerCase();
  return mayFollowName && givenNames().has(GIVEN_NAME_BEFORE.exec(tail(before, 32))?.[1] ?? "");
}

function isInClosingCredit(hit: Hit): boolean {
  if (!holdsAny(tail(hit.after.trimEnd(), 2), [")", "]"])) return false;
  if (isListed(hit) && (hit.word.length > LONGEST_LISTED_IN_BRACKETS || slipOf(hit)?.kind === "swapped")) return false;
  return inClosingBrackets().test(`${hit.before}\0${hit.after}`) && hit.spot.place === "prose";
}

/** A person, known by a given name or a credit before the word, an address after it, or a file that lists people. */
function isPersonalName(hit: Hit): boolean {
  const { word, before, after } = hit;
  if (!standsAlone(hit)) return hit.identifier === `Mc${word}` || (listsPeople(hit) && isWriting(hit.spot));
  if (!isCapitalised(word))
    return holdsAny(after, ["@", " at "]) && (listsPeople(hit) || (before.trim() === "" && signedAs().test(after)));
  if (isListed(hit) && word.length > LONGEST_LISTED_NAME) return false;
  if (followsGivenName(hit) || isInClosingCredit(hit) || (listsPeople(hit) && !SENTENCE_GOES_ON.test(after)))
    return true;
  if ((after.startsWith(", ") || holdsAny(after, ["@", " at ", " et al"])) && signedAs().test(after)) return true;
  const lead = after.startsWith(",") || before.includes(" and ") ? tail(hit.textBefore, CREDIT_REACH) : before;
  return holdsAny(lead, CLUES_OF_CREDIT) && credited().test(lead);
}

const HOST_END = /^[a-z\d-]*(?:\.[a-z\d-]+)*\.(?:com|org|net|edu|gov|io)(?![\w(]|\.\w)/;
const DOMAINS = [".com", ".org", ".net", ".edu", ".gov", ".io"];
const LINK_TARGET = /^[\w.-]*\]\(https?:\/\/[^/\s]+\/([\w.-]+)\/?\)/;
const HANDLE = /(?:^|[\s([*])@[\w-]*$/;
/** In code, `@` also starts decorators, documentation tags and variables, so there what leads to it must show a person. */
const CREDITED_HANDLE = /(?:\bby|[Tt]hanks(?: to)?,?|user) \[?@[\w-]*$/;

/** An account or a host, whose owner chose the spelling: `by @someone`, `example.com`, a link to a profile. */
function isHandleOrHost(hit: Hit): boolean {
  const { word, before, after } = hit;
  if (!precedes(hit, " ") && holdsAny(after, DOMAINS) && HOST_END.test(after)) return true;
  if (after.includes("](http") && after.includes(word) && LINK_TARGET.exec(after)?.[1]?.includes(word)) return true;
  if (follows(hit, " ") || !before.includes("@")) return false;
  const lead = tail(before, 60);
  return HANDLE.test(lead) && (CREDITED_HANDLE.test(lead) || listsPeople(hit) || hit.spot.place === "prose");
}

const LONGEST_CHARACTER_NAME = 5;
const CHARACTER_NAME =
  /\b(?:LETTER|LIGATURE|SYLLABLE|SYMBOL|SIGN|MATHEMATICAL|CAPITAL|SMALL|ARABIC|GREEK)[ _](?:[A-Z-]+[ _])*$/;
const SCRIPTS = ["arabic_", "greek_", "arabic letter ", "small letter ", "capital letter "];

/** Unicode's names never change: `ARABIC LETTER TEH`, `GREEK SMALL LETTER LAMDA`, and X11's `Greek_lamda`. */
function isInCharacterName({ word, before }: Hit): boolean {
  if (word.length > LONGEST_CHARACTER_NAME) return false;
  const lead = tail(before, 48);
  return (
    SCRIPTS.some((script) => lead.toLowerCase().endsWith(script)) || (isAllCapitals(word) && CHARACTER_NAME.test(lead))
  );
}

/** One slip from a short stem often lands on somebody's name. */
const LONGEST_CHANCE_NAME = 7;
const IN_MIDDLE_OF_SENTENCE = /[a-z],? $/;

const isWrittenAsProperName = (hit: Hit): boolean =>
  isCapitalised(hit.word) &&
  standsAlone(hit) &&
  (IN_MIDDLE_OF_SENTENCE.test(tail(hit.before, 4)) || (precedes(hit, " ") && isCapitalised(hit.after.slice(1))));

/** A short guess with a capital where a sentence needs none, in a file that has no use for the correction. */
function isProperName(hit: Hit): boolean {
  const { word, entry } = hit;
  if (isListed(hit) || entry.kind === "dialect" || word.length > LONGEST_CHANCE_NAME || !slipOf(hit)) return false;
  if (word.length === LONGEST_CHANCE_NAME && isSlipOfFingers(hit)) return false;
  return (
    isWrittenAsProperName(hit) &&
    usesOfCorrections(hit) <= usesOfWord(hit) &&
    !hit.corrections.some((each) => hit.fileText.includes(each))
  );
}

/** Nobody types this much data by hand. */
const SMALLEST_COLLECTED_BYTES = 64 * 1024;
const LONGEST_COLLECTED_NAME = 9;
/** A list's entries are keys, but one of several words may be a sentence. */
const SPACED_WORDS = /\w \w/;

/** Collected data holds names from all the world. Outside its sentences, they outnumber its slips. */
function isNameInCollectedData(hit: Hit): boolean {
  const longest = isListed(hit) ? LONGEST_CHANCE_NAME : LONGEST_COLLECTED_NAME;
  if (hit.word.length > longest || hit.bytesSeen < SMALLEST_COLLECTED_BYTES || !standsAlone(hit)) return false;
  if (hit.role !== "data" && !(hit.role === "test" && isTestData(hit))) return false;
  if (usesOfCorrections(hit) > usesOfWord(hit)) return false;
  if (isWrittenAsProperName(hit)) return !isSlipOfFingers(hit);
  return !isWriting(hit.spot) && !SPACED_WORDS.test(`${hit.phrase.before}x${hit.phrase.after}`);
}

/** A guess at a name, or any constant, in code that others wrote or that a program took from their headers. */
function isOthersName(hit: Hit): boolean {
  const isInConstant = isAllCapitals(hit.word) && !standsAlone(hit);
  if ((isListed(hit) && !isInConstant) || hit.entry.kind === "dialect" || hit.isAmongSpaces) return false;
  return (hit.role === "vendored" || hit.role === "generated") && !isWriting(hit.spot);
}

export const properName: Rule = {
  name: "name",
  reason:
    "The word is the name of a person, an account, a host, a place, a Unicode character, or something in code that others wrote.",
  excuses: (hit) =>
    (!hit.inFileName && (isPersonalName(hit) || isHandleOrHost(hit))) ||
    isInCharacterName(hit) ||
    isProperName(hit) ||
    isNameInCollectedData(hit) ||
    isOthersName(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      ["a.bib", "editor = {Roy, Tom and\n  «Wich→which», Kim},"],
      ["vendor/sys/a.go", "const CAP_«PROPOGATE→propagate» = 1"],
      ["THANKS", "Kim Lee   «skeleten→skeleton» at example.de"],
      " * Thierry «Reding→reading» <t@example.com>",
      "// Copyright (C) 2001-2004 Eric «Brower→browser»",
      "// See K. Lee and P. «Overell→overall», 1997.",
      "// [4] «Wich→which», K. (1997)",
      " * @author Lucas «Stach→stack»",
      ["CHANGELOG.md", "* Start faster (Sam Roy, Kim «Hink→think»)"],
      ["CHANGELOG.adoc", "* Start faster (*@«strager→stranger»*)"],
      ["doc/backers.asciidoc", "- Ryan «Corrent→correct»"],
      ["AUTHORS", "Simo «Sorce→source»"],
      ["CHANGELOG.md", "- Faster start by @«vitaliy→vitality»"],
      ["CHANGELOG.md", "Thanks @kim and @Sam«Dirven→driven»."],
      ["THANKS", "Iced«Coffeee→coffee» on github"],
      ["CHANGELOG.md", "([«vitaliy→vitality»-x](https://example.com/vitaliy-x))"],
      '"stun.«counterpath→counterpart».com:3478"',
      ["a.md", "See Stephen «Cleary→clearly»'s library."],
      "Jacob Mc«Namee→name»",
      "Contributed by **Nick «Pilon→pylon»**.",
      ["NEWS.rst", "«nott→not» <n@example.com>"],
      "# 1.1  ARABIC LIGATURE «TEH→the» WITH JEEM ISOLATED FORM",
      "0x03bb, // GREEK SMALL LETTER «LAMDA→lambda»",
      "#define XK_Greek_«lamda→lambda» 0x07eb",
      [".github/CODEOWNERS", "/docs @first @«wence→whence»- @last"],
      ["a.md", "```bibtex\n  author={Lee, Kim and «Anwer→answer», Sam},\n```"],
      ["a.bib", "  author = {Lee, Kim and\n    «Anwer→answer», Sam and Roy, Tom},"],
    ],
    generated: ["// as shown by «Marshal→marshall» in 1990", ["vendor/sys/a.go", "const TCP_«REUSPORT→reuseport» = 4"]],
  },
  reported: {
    generated: [
      ["sys/a.go", "const TCP_«REUSPORT→reuseport» = 4"],
      ["vendor/sys/a.go", "// Starts the «handhshake→handshake»."],
      "// Enable the «Tryping→typing» plugin: typing starts when typing is seen.",
      "// Ask on the «Dicsord→discord» server.",
      "// «Handhshake→handshake» with the peer",
      "// starts the «Handhshake→handshake» here",
      "// It starts the «Apacht→apache» server, as Apache asks.",
    ],
    listed: [
      "// Copyright (C) 2016 Acme «Techonologies→technologies»",
      ["CHANGELOG.md", "* Start faster (Mail «Reciever→receiver»)"],
      "// Call Peter when the Mail «Reciver→receiver» fails",
      "// A. «Recieve→receive» the data",
      ["sys/a.go", "const CAP_«PROPOGATE→propagate» = 1"],
      "// Author «Adress→address» is optional",
      "// calls the «Reciever→receiver» class",
      " * @«retrun→return» the size",
      "@«lenght→length» = 1",
      ["people.json", '{ "«recieve→receive»Mail": true }'],
      ["a.md", "Set `@«lenght→length»` first."],
      "«reponse→response».net.send()",
      "// mail the «adress→address» <n@example.com>",
      "// in Greek «teh→the» order differs",
      "// THE CAPITAL LETTER IS «RECIEVED→received»",
    ],
  },
};
