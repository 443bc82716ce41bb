// typos:disable-file
import { isDemoted } from "../../dictionary/entry.js";
import { isWriting } from "../../place/spot.js";
import type { Sides } from "../../place/wording.js";
import { hasCorrectionInFile, isSlipOfLetters } from "../doubt.js";
import { fitsBetween, isArticle, isPreposition, rulesOutNoun } from "../grammar.js";
import type { Hit } from "../hit.js";
import { isInRunningText, isLoneSlip, isUsedOnce, MANY_USES } from "../lone-slip.js";
import type { Examples, Rule } from "../rule.js";
import { isGrammarWord, isSetOff, neighboursOf, showsGrammar } from "../sentence.js";
import {
  corrects,
  isAllCapitals,
  isCapitalised,
  isInCamelCase,
  isLetter,
  isLower,
  isUpper,
  standsAlone,
  tail,
} from "../shape.js";
import { SHORTEST_IN_CAMEL_CASE, SHORTEST_LONG_WORD } from "../shortcut.js";
import { isAtEnd, isSlipOfFingers, slipOf } from "../slip.js";
import { isClearSlip, isTypoInName } from "../slip-in-name.js";

const OPENS_PLAIN_WORD = /^[\s"]?$/;
const SENTENCE_GOES_ON = /^(?:\s[a-z]|\r?\n|\.\s)/i;

/** The text holds `written` as code does: in capitals, in a longer name, or next to an operator. */
function usesAsName(text: string, written: string): boolean {
  for (let start = text.indexOf(written); start >= 0; start = text.indexOf(written, start + 1)) {
    const end = start + written.length;
    const previous = text.charCodeAt(start - 1);
    const next = text.charCodeAt(end);
    const startsWord = !isLetter(previous) || (isLower(previous) && isUpper(written.charCodeAt(0)));
    const endsWord = !isLetter(next) || (isUpper(next) && !isAllCapitals(written));
    if (!startsWord || !endsWord) continue;
    const isInSentence =
      OPENS_PLAIN_WORD.test(text.charAt(start - 1)) && SENTENCE_GOES_ON.test(text.slice(end, end + 2));
    if (!isInSentence || isAllCapitals(written)) return true;
  }
  return false;
}

function isNameNearby(hit: Hit): boolean {
  const lower = hit.lowerCase;
  const upper = lower.toUpperCase();
  const spellings = [lower, upper, upper.charAt(0) + lower.slice(1)];
  const isNameIn = (text: string): boolean => spellings.some((written) => usesAsName(text, written));
  return isNameIn(hit.file.path) || isNameIn(hit.textBefore) || isNameIn(hit.textAfter);
}

/** A quoted or compound name from code, which takes the place of a noun. */
const NAME_FOLLOWS = /^ (?:[`'"]+\w|\{@|[A-Z]{7}|[A-Za-z]+(?:_|[a-z][A-Z]|\(\)))/;
/** "The ser object" is how a sentence brings in a name this short. */
const LONGEST_INTRODUCED_NAME = 3;

/** A short word counts where its correction would be grammatical, and the code around has no such name. */
function isShortTypo(hit: Hit): boolean {
  if (!isSetOff(hit)) return false;
  const { left, right } = neighboursOf(hit);
  const words = [...left, ...right];
  const [previous = ""] = left;
  const [next = NAME_FOLLOWS.test(hit.after) ? "name" : ""] = right;
  const isProperName = isCapitalised(hit.word) && previous !== "";
  if (words.length < 2 || isProperName) return false;

  const { corrections } = hit.entry;
  const fits = corrections.map((correction) => fitsBetween(correction, previous, next));
  const showsSentence = (): boolean => showsGrammar(words) || (words.some(isGrammarWord) && isWriting(hit.spot));
  if (fits.includes(true)) {
    if (hit.after.startsWith(" ") && rulesOutNoun(corrections, previous, next)) return true;
    const isBetweenWords = previous !== "" && next !== "";
    return (showsSentence() || (isBetweenWords && isWriting(hit.spot))) && !isNameNearby(hit);
  }
  // Grammar says nothing of a correction such as "size", so the sentence must be longer.
  const hasOpenCorrection = fits.includes(undefined);
  const isIntroduced = hit.word.length <= LONGEST_INTRODUCED_NAME && isArticle(previous) && !isPreposition(next);
  return hasOpenCorrection && !isIntroduced && words.length >= 3 && showsSentence() && !isNameNearby(hit);
}

/** What stands beside the compound that hyphens make of the word. */
const besideCompound = ({ before, after }: Hit): Sides => ({
  before: before.endsWith("-") ? tail(before, 80).replace(/\b(?:[A-Za-z]+-)+$/, "") : before,
  after: after.replace(/^(?:-[A-Za-z]+)+/, ""),
});

/** Words without grammar between them are a note in a comment. Elsewhere they may as well be keywords, names or foreign. */
function isInTerseWriting(hit: Hit, words: readonly string[]): boolean {
  const { place } = hit.spot;
  if (place === "comment") return true;
  if (!isWriting(hit.spot)) return false;
  if (!isSlipOfLetters(hit) || isSlipOfFingers(hit) || isClearSlip(hit)) return true;
  const hasKeyword = words.some(isGrammarWord);
  return place === "prose" ? hasKeyword || hasCorrectionInFile(hit) : hasKeyword && hasCorrectionInFile(hit);
}

/** A longer word is a slip far more often than a name, so any run of words makes a sentence for it. */
function isLongTypo(hit: Hit): boolean {
  const sides = besideCompound(hit);
  if (!isSetOff(hit, sides)) return false;
  const { left, right } = neighboursOf(hit, sides);
  const words = [...left, ...right];
  // Hyphens also join the names of packages and options.
  const isInCompound = sides.before !== hit.before || sides.after !== hit.after;
  if (isInCompound && mayBePartOfName(hit)) return false;
  const isInSentence = showsGrammar(words) || (words.length > 0 && !isInCompound && isInTerseWriting(hit, words));
  return isInSentence && !isNameNearby(hit);
}

const SHORTEST_IN_COMPOUND = 6;

function mayBePartOfName(hit: Hit): boolean {
  const slip = slipOf(hit);
  return hit.word.length < SHORTEST_IN_COMPOUND || (slip !== undefined && isAtEnd(slip, hit.word));
}

/** A sentence of so many other words bears out even a faint entry, if the file has it only once. */
const WORDS_OF_FULL_SENTENCE = 4;

function isOnceInFullSentence(hit: Hit): boolean {
  // A letter in front of a word makes a name (`llists`) more often than a slip.
  if (isCapitalised(hit.word) || corrects(hit, hit.word.slice(1))) return false;
  const { left, right } = neighboursOf(hit);
  const words = [...left, ...right];
  const isFull = words.length >= WORDS_OF_FULL_SENTENCE && showsGrammar(words);
  return isFull && isUsedOnce(hit);
}

/** Where words are written out, so that one among its right spellings is a slip: running text, or a camel-case name. */
function isOutnumbered(hit: Hit): boolean {
  if (hit.word.length < SHORTEST_IN_CAMEL_CASE || isAllCapitals(hit.word)) return false;
  if (!(standsAlone(hit) ? isSetOff(hit) : isInCamelCase(hit))) return false;
  return isLoneSlip(hit, isClearSlip(hit) ? 1 : MANY_USES) && (!standsAlone(hit) || isInRunningText(hit.spot));
}

function readsAsTypo(hit: Hit): boolean {
  // A translation's English original is checked where it is written, and a file's name has no text to bear a word out.
  if (hit.locale === "certain" || hit.inFileName) return false;
  const { kind } = hit.entry;
  const isBorneOut = (): boolean => standsAlone(hit) && (isOnceInFullSentence(hit) || isLoneSlip(hit));
  if (readsAsTypoHere(hit) && (kind !== "faint" || isBorneOut())) return true;
  return (kind === "unsure" && isLoneSlip(hit)) || isOutnumbered(hit);
}

function readsAsTypoHere(hit: Hit): boolean {
  if (isAllCapitals(hit.word)) return false;
  if (!standsAlone(hit)) return isTypoInName(hit);
  return hit.word.length >= SHORTEST_LONG_WORD ? isLongTypo(hit) : isShortTypo(hit);
}

export const abbreviation: Rule = {
  name: "abbreviation",
  reason:
    "The word is also a common abbreviation or name, so it counts only in an English sentence, as a clear slip in a name that is otherwise written out, or alone among its right spellings.",
  excuses: (hit) => isDemoted(hit.entry) && !readsAsTypo(hit),
};

export const examples: Examples = {
  excused: {
    faint: [
      "// The «syntex→syntax» changed.",
      "// It is in the «syntex→syntax» now, as the syntex says.",
      "// We keep all of the «llists→lists» in one table.",
      "use(«syntex→syntax», syntax, syntax);",
    ],
    unsure: [
      "fp_«classl→class»(class, class);",
      "draw(«colr→color», color, color);",
      "use(«bufer→buffer», bufer, buffer, buffer);",
      "use(«bufer→buffer», buffer);",
    ],
    abbreviation: [
      "next«Frst→first»Child = node.first;",
      "int «dlimit→delimit»_action;",
      "free(thread_«regexs→regexes»);",
      'puts("Unable to run the print-«driverd→drivers» here");',
      "int «fo→of,for», nd = ba + ser;",
      "x = «ba→by,be» + ser;",
      "start_«ba→by,be»_session();",
      "/* the «BA→by,be» of the peer */",
      "/* stop the «ba→by,be» session here */",
      "// The «ser→set» object is passed to it.",
      "/* check if «nd→and» is expanded */",
      "assert «ot→to,of,or,not» is not None",
      "for «fo→of,for» in files:",
      "with open(path) as «fo→of,for»:",
      "ahd_set_modes(«ahd→had,and», i, i);",
      "# see /dev/«hda→had» for the disk",
      "/* copy src to a string of size «siz→size» at most */\nint copy(char *src, size_t siz)",
      ["sound/hda/bus.c", "/* all of our «hda→had» codecs are off */"],
      "// we gave up in «iformat→format» on an error\nint iformat;",
      "// «Kepp→keep» arrays\nkeep(keep, keep);",
      "Licensed under CC BY-«ND→and» 4.0",
      "int hw_«buffr→buffer»_sz;",
      "void read«Blockk→block»();",
      "get«Statu→status»Line();",
      "// run docker-«compos→compose»",
      "int «conflic→conflict»;",
      'keywords = "resb resw «tword→toward» oword";',
      "assert.Is«Typef→typed,type»(t);\nassert.IsTyped(t);",
      "load«Fo→of»Items();",
      ["docs/de/a.md", "Get the «siz→size» of the buffer that you use."],
    ],
  },
  reported: {
    faint: ["// It is in the «syntex→syntax» now.", "// The «syntex→syntax» changed.\nuse(syntax, syntax);"],
    unsure: ["use(«bufer→buffer», buffer, buffer);", "// It is in the «bufer→buffer» now."],
    abbreviation: [
      `// «Kepp→keep» arrays\n${"keep();\n".repeat(8)}`,
      `int get«Struc→struct»();\n${"struct A;\n".repeat(8)}`,
      "// Support v4 «pakets→packets».\nsend(packets);",
      "bool is«Enabld→enabled»;",
      "next«Frst→first»Child = node.firstChild;",
      'add("Womens Boots");\nadd("«Womens→women\'s» Shoes");',
      "int fo;\n/* Returns the size «fo→of,for» the buffer that was read. */",
      "int fo;\n// returns the number «fo→of,for» items",
      'log("error while «registerting→registering» check"); // registering',
      'log("bad «buffr→buffer» size");',
      "// «doesnt→doesn't» work",
      "// then close «eeach→each» of the files",
      "// it ends the «ttotal→total» for a run",
      "// hidden «whenh→when» the source is audio",
      "// we drop the «mutexe→mutex» after that",
      "// we stop the «clockk→clock» after that",
      "// It wrote broken SQL for «tge→the» `sqlsrv` driver.",
      "// It returns the result «fo→of,for» read_all() here.",
      ["a.js", "it('handles dates with «aliasses→aliases» correctly', run);"],
      "/* connect() fails on Windows «wih→with» WSAEADDRNOTAVAIL */",
      "// We need «ot→to,of,or,not» run it.",
      'puts("Read the header «nd→and» the body");',
      "# It «wil→will,well» be closed on exit.",
      "// This can «ba→by,be» used twice.",
      " * no locks are needed «fo→of,for»\n * the list",
      "// «Ths→the,this» function is slow.",
      "// Get the «siz→size» of the buffer.",
      ["a.md", "A list «fo→of,for» items."],
      "resolve«Conflic→conflict»Mode(mode);",
      "enable«Imges→images» = true;",
      "int enable_«imges→images»;",
      'puts("it must not be a self-«referencial→referential» table");',
      "/* Keys are written in the same «oder→order» as they were read. */",
    ],
    listed: ["«teh→the»_value = 1", "int «teh→the»;"],
  },
};
