// typos:disable-file
import { lazy, wordSet } from "../../lazy.js";
import { isWriting } from "../../place/spot.js";
import type { Hit } from "../hit.js";
import { isLoneSlip } from "../lone-slip.js";
import type { Examples, Rule } from "../rule.js";
import {
  fileNameOf,
  isAllCapitals,
  isAmongSpaces,
  isCapitalised,
  isListed,
  precedes,
  previousLine,
  standsAlone,
  tail,
} from "../shape.js";
import { isSlipOfFingers, slipOf } from "../slip.js";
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
const credited = lazy(() => new RegExp(String.raw`(?:${credit()})[\s"':*{]*(?:(?:${NAME},?|and|&) )*$`));
/** BibTeX's "Last, First and Last, First", which can wrap far from its `author =`. */
const amongAuthors = lazy(() => new RegExp(`${NAME}, (?:${NAME} )+and (?:${NAME},? )*$`));
const INITIAL_FOLLOWS = /^, [A-Z]\./;
const LAST_AUTHOR = /^, [A-Z][\w. -]*[}"],?$/;
const authorsFollow = lazy(() => new RegExp(`^(?:,? ${NAME}){0,3} and ${NAME}, ${NAME}(?: and |[}"])`));
const addressFollows = lazy(
  () => new RegExp(String.raw`^(?: ${NAME}){0,3}(?:"?,?\s*(?:<|\(|&lt;)[\w.+-]*(?:@| at )| et al\b)`),
);

const MAY_HOLD_ADDRESS = ["@", " at ", " et al"];
const listsOfPeople = wordSet(
  ".mailmap .all-contributorsrc authors contributors credits maintainers thanks codeowners translators sponsors backers people humans",
);
const extensionsOfLists = wordSet("md txt rst adoc asciidoc yml yaml json html");
const SENTENCE_GOES_ON = /^ [a-z]+ [a-z]/;
const STARTS_ITEM = /^[\s*#-]*$/;
/** Longer listed words after a credit are mostly slips in a company's name. */
const LONGEST_LISTED_NAME = 8;

function listsPeople(hit: Hit): boolean {
  const name = fileNameOf(hit);
  const dot = name.lastIndexOf(".");
  return listsOfPeople().has(extensionsOfLists().has(name.slice(dot + 1)) ? name.slice(0, dot) : name);
}

/** A person, known by a credit before the name, an address after it, or a file that lists people. */
function isPersonalName(hit: Hit): boolean {
  if (!standsAlone(hit)) return hit.identifier === `Mc${hit.word}`;
  if (hit.inFileName) return false;
  if (MAY_HOLD_ADDRESS.some((sign) => hit.after.includes(sign)) && addressFollows().test(hit.after))
    return isCapitalised(hit.word) || listsPeople(hit) || STARTS_ITEM.test(hit.before);
  if (!isCapitalised(hit.word) || (isListed(hit) && hit.word.length > LONGEST_LISTED_NAME)) return false;
  if (listsPeople(hit) && !SENTENCE_GOES_ON.test(hit.after)) return true;
  if (isInClosingCredit(hit) || INITIAL_FOLLOWS.test(hit.after)) return true;
  if (LAST_AUTHOR.test(hit.after) && previousLine(hit).endsWith(" and")) return true;
  const before = tail(hit.before, 80);
  return (
    credited().test(before) ||
    (before.includes("and ") && amongAuthors().test(before)) ||
    (hit.after.includes(" and ") && authorsFollow().test(hit.after))
  );
}

const LONGEST_CREDITED_SLIP = 6;
const creditOpens = lazy(() => new RegExp(`[([](?:${NAME},? )*$`));
const creditCloses = lazy(() => new RegExp(String.raw`^(?:,? ${NAME})*[)\]][.\s]*$`));

/** A changelog ends an entry with its authors in brackets: `(Kim Lee, Sam Roy)`. */
function isInClosingCredit(hit: Hit): boolean {
  if (!hit.after.includes(")") && !hit.after.includes("]")) return false;
  if (isListed(hit) && (hit.word.length > LONGEST_CREDITED_SLIP || slipOf(hit)?.kind === "swapped")) return false;
  return creditCloses().test(hit.after) && creditOpens().test(hit.before) && hit.spot.place === "prose";
}

const HOST_END = /^[a-z\d-]*(?:\.[a-z\d-]+)*\.(?:com|org|net|edu|gov|io)(?![\w(]|\.\w)/;
const SPELT_OUT_ADDRESS = /^[\w.-]* at [\w.-]+\.[a-z]/;
const LINK_TARGET = /^[\w.-]*\]\(https?:\/\/[^/\s]+\/([\w.-]+)\/?\)/;

/** An account or a host, whose owner chose the spelling: `by @someone`, `example.com`, a link to a profile. */
function isHandleOrHost(hit: Hit): boolean {
  const { word, after } = hit;
  if (hit.inFileName) return false;
  if (!precedes(hit, " ") && after.includes(".") && HOST_END.test(after)) return true;
  if (after.includes(" at ") && SPELT_OUT_ADDRESS.test(after) && listsPeople(hit)) return true;
  if (after.includes("](") && LINK_TARGET.exec(after)?.[1]?.includes(word)) return true;
  if (!hit.before.includes("@")) return false;
  const handleStart = /(?:^|[\s([*])@[\w-]*$/.exec(tail(hit.before, 40));
  if (!handleStart) return false;
  if (listsPeople(hit)) return true;
  // In code, `@` also starts decorators, documentation tags and variables.
  const lead = hit.before.slice(0, hit.before.lastIndexOf("@"));
  return /(?:\bby|[Tt]hanks(?: to)?,?|user) \[?$/.test(lead) || (/[([]\**$/.test(lead) && hit.spot.place === "prose");
}

const LONGEST_CHARACTER_NAME = 5;
const CHARACTER_NAME = /\b(?:LETTER|LIGATURE|SYLLABLE|SYMBOL|SIGN|MATHEMATICAL|CAPITAL|SMALL)[ _](?:[A-Z-]+[ _])*$/;
const SCRIPT_NAME = /(?:^|[^a-z])(?:arabic|greek)[ _]?(?:letter[ _]?)?$/i;

/** Unicode's names never change: `ARABIC LETTER TEH`, `GREEK SMALL LETTER LAMDA`, and X11's `Greek_lamda`. */
function isInCharacterName({ word, before }: Hit): boolean {
  if (word.length > LONGEST_CHARACTER_NAME) return false;
  const lead = tail(before, 48);
  return isAllCapitals(word)
    ? CHARACTER_NAME.test(lead) || SCRIPT_NAME.test(lead)
    : SCRIPT_NAME.test(lead) && !lead.endsWith(" ");
}

/** One slip from a short stem often lands on somebody's name. */
const LONGEST_CHANCE_NAME = 7;
const IN_MIDDLE_OF_SENTENCE = /[a-z],? $/;
const CAPITALISED_WORD_FOLLOWS = /^ [A-Z][a-z]/;

const isWrittenAsProperName = (hit: Hit): boolean =>
  isCapitalised(hit.word) &&
  (IN_MIDDLE_OF_SENTENCE.test(tail(hit.before, 4)) || CAPITALISED_WORD_FOLLOWS.test(hit.after));

/** The file writes the correction with a capital too, so that is the name that was meant. */
const hasCapitalisedTwin = ({ entry, fileText }: Hit): boolean =>
  entry.corrections.some((correction) =>
    fileText.usesOf(correction).some(({ start, end }) => isCapitalised(fileText.slice(start, end))),
  );

function isProperName(hit: Hit): boolean {
  const isGuess = !isListed(hit) && hit.entry.kind !== "dialect" && !hit.entry.corrections[0]?.includes("'");
  if (!isGuess || !standsAlone(hit) || hit.word.length > LONGEST_CHANCE_NAME) return false;
  if (hit.word.length === LONGEST_CHANCE_NAME && isSlipOfFingers(hit)) return false;
  return isWrittenAsProperName(hit) && !hasCapitalisedTwin(hit) && !isLoneSlip(hit);
}

/** Nobody types this much data by hand. */
const SMALLEST_COLLECTED_BYTES = 64 * 1024;
const LONGEST_COLLECTED_NAME = 9;

/** Collected data holds names from all the world. Outside its sentences, they outnumber its slips. */
function isNameInCollectedData(hit: Hit): boolean {
  if (hit.word.length > LONGEST_COLLECTED_NAME || hit.bytesSeen < SMALLEST_COLLECTED_BYTES) return false;
  if (hit.role !== "data" && !(hit.role === "test" && isTestData(hit))) return false;
  const isShort = hit.word.length <= LONGEST_CHANCE_NAME;
  if (isWrittenAsProperName(hit)) return !isListed(hit) || (isShort && standsAlone(hit) && !isSlipOfFingers(hit));
  const isLoneToken = !isWriting(hit.spot) && !/\w \w/.test(`${hit.phrase.before}x${hit.phrase.after}`);
  return isLoneToken && (!isListed(hit) || (isShort && standsAlone(hit)));
}

/** A guess at a name, or any constant, in code that others wrote or that a program took from their headers. */
function isOthersName(hit: Hit): boolean {
  const isInConstant = isAllCapitals(hit.word) && !standsAlone(hit);
  if ((isListed(hit) && !isInConstant) || hit.entry.kind === "dialect" || (standsAlone(hit) && isAmongSpaces(hit)))
    return false;
  return (hit.role === "vendored" || hit.role === "generated") && !isWriting(hit.spot);
}

export const properName: Rule = {
  name: "name",
  reason:
    "The word is the name of a person, an account, a host, a place, a Unicode character, or something in code that others wrote.",
  excuses: (hit) =>
    isPersonalName(hit) ||
    isHandleOrHost(hit) ||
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
      ["CHANGELOG.md", "([«vitaliy→vitality»-x](https://example.com/vitaliy-x))"],
      '"stun.«counterpath→counterpart».com:3478"',
      "Jacob Mc«Namee→name»",
      "Contributed by **Nick «Pilon→pylon»**.",
      ["NEWS.rst", "«nott→not» <n@example.com>"],
      "# 1.1  ARABIC LIGATURE «TEH→the» WITH JEEM ISOLATED FORM",
      "0x03bb, // GREEK SMALL LETTER «LAMDA→lambda»",
      "#define XK_Greek_«lamda→lambda» 0x07eb",
      [".github/CODEOWNERS", "/docs @first @«wence→whence»- @last"],
      ["a.md", "```bibtex\n  author={Lee, Kim and «Anwer→answer», Sam},\n```"],
      ["a.bib", "    «Anwer→answer», Sam and Roy, Tom},"],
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
      "// A. «Recieve→receive» the data",
      ["sys/a.go", "const CAP_«PROPOGATE→propagate» = 1"],
      "// Author «Adress→address» is optional",
      "// calls the «Reciever→receiver» class",
      " * @«retrun→return» the size",
      "@«lenght→length» = 1",
      "«reponse→response».net.send()",
      "// mail the «adress→address» <n@example.com>",
      "// in Greek «teh→the» order differs",
      "// THE CAPITAL LETTER IS «RECIEVED→received»",
    ],
  },
};
