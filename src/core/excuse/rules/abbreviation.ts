// typos:disable-file
import { isDemoted } from "../../dictionary/entry.js";
import { isWriting } from "../../place/spot.js";
import type { Sides } from "../../place/wording.js";
import { isInCode, isSlipOfLetters, usesOfCorrections, usesOfWord } from "../doubt.js";
import type { Use } from "../file-text.js";
import { fitsBetween, isArticle, isPreposition, rulesOutNoun } from "../grammar.js";
import type { Hit } from "../hit.js";
import { FEW_USES, isAloneAmong, isOutnumbered } from "../outnumbered.js";
import type { Examples, Rule } from "../rule.js";
import { isGrammarWord, isSetOff, neighboursOf, showsGrammar } from "../sentence.js";
import { corrects, isAllCapitals, isCapitalised, standsAlone, tail } from "../shape.js";
import { SHORTEST_LONG_WORD } from "../shortcut.js";
import { isAtEdge, isSlipOfFingers } from "../slip.js";
import { hasStrayLetter, isClearSlip, isTypoInName } from "../slip-in-name.js";
import { isInSourceText } from "./other-language.js";

/** A folder is named after the word, or the file also has it in code or in capitals. */
function isNameElsewhere(hit: Hit): boolean {
  const { fileText, lowerCase, file } = hit;
  if (`/${file.path}`.includes(`/${lowerCase}/`)) return true;
  if (usesOfWord(hit) <= 1 || !isSlipOfLetters(hit)) return false;
  const isAsName = (use: Use): boolean => isAllCapitals(fileText.slice(use.start, use.end)) || isInCode(hit, use);
  return fileText.once("a name elsewhere", () => fileText.usesOf(lowerCase).some(isAsName), lowerCase);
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
    return (showsSentence() || (isBetweenWords && isWriting(hit.spot))) && !isNameElsewhere(hit);
  }
  // Grammar says nothing of a correction such as "size", so the sentence must be longer.
  const hasOpenCorrection = fits.includes(undefined);
  const isIntroduced = hit.word.length <= LONGEST_INTRODUCED_NAME && isArticle(previous) && !isPreposition(next);
  return hasOpenCorrection && !isIntroduced && words.length >= 3 && showsSentence() && !isNameElsewhere(hit);
}

/** What stands beside the compound that hyphens make of the word. */
const besideCompound = ({ before, after }: Hit): Sides => ({
  before: before.endsWith("-") ? tail(before, 80).replace(/\b(?:[A-Za-z]+-)+$/, "") : before,
  after: after.startsWith("-") ? after.replace(/^(?:-[A-Za-z]+)+/, "") : after,
});

/** Words without grammar between them are a note in a comment. Elsewhere they may as well be keywords, names or foreign. */
function isInTerseWriting(hit: Hit, words: readonly string[]): boolean {
  const { place } = hit.spot;
  if (place === "comment") return true;
  if (!isWriting(hit.spot)) return false;
  if (!isSlipOfLetters(hit) || isSlipOfFingers(hit) || isClearSlip(hit)) return true;
  const hasKeyword = words.some(isGrammarWord);
  return place === "prose" ? hasKeyword || usesOfCorrections(hit) > 0 : hasKeyword && usesOfCorrections(hit) > 0;
}

const SHORTEST_IN_COMPOUND = 6;
/** A sentence of so many other words bears out even a faint entry, if the file has it only once. */
const WORDS_OF_FULL_SENTENCE = 4;

/** A longer word is a slip far more often than a name, so any run of words makes a sentence for it. */
function isLongTypo(hit: Hit): boolean {
  const sides = besideCompound(hit);
  if (!isSetOff(hit, sides)) return false;
  const { left, right } = neighboursOf(hit, sides);
  const words = [...left, ...right];
  // Hyphens also join the names of packages and options.
  const isInCompound = sides.before !== hit.before || sides.after !== hit.after;
  if (isInCompound && (hit.word.length < SHORTEST_IN_COMPOUND || isAtEdge(hit))) return false;
  const isInSentence = showsGrammar(words) || (words.length > 0 && !isInCompound && isInTerseWriting(hit, words));
  return isInSentence && !isNameElsewhere(hit);
}

/** A faint entry needs a full sentence or right spellings too. A capital in mid-sentence, or a letter in front, makes a name. */
function isBorneOut(hit: Hit): boolean {
  const { left, right } = neighboursOf(hit);
  const words = [...left, ...right];
  const isLikeName = (isCapitalised(hit.word) && left.length > 0) || corrects(hit, hit.word.slice(1));
  const isFull = words.length >= WORDS_OF_FULL_SENTENCE && showsGrammar(words);
  return (
    (isFull && !isLikeName && usesOfWord(hit) === 1) ||
    (hit.word.length >= SHORTEST_LONG_WORD && isAloneAmong(hit, FEW_USES))
  );
}

function readsAsTypoHere(hit: Hit): boolean {
  const [isFaint, isLong] = [hit.entry.kind === "faint", hit.word.length >= SHORTEST_LONG_WORD];
  if (isAllCapitals(hit.word)) return false;
  if (!standsAlone(hit)) return (isLong && hasStrayLetter(hit)) || (!isFaint && isTypoInName(hit));
  return (isLong ? isLongTypo(hit) : isShortTypo(hit)) && (!isFaint || isBorneOut(hit));
}

function readsAsTypo(hit: Hit): boolean {
  // A file's name has no text to bear a word out.
  if (hit.inFileName || (hit.locale === "certain" && !isInSourceText(hit))) return false;
  const judge = (): boolean => readsAsTypoHere(hit) || isOutnumbered(hit);
  if (!standsAlone(hit)) return hit.fileText.once("a typo in a name", judge, `${hit.word} ${hit.identifier}`);
  const isAssigned = hit.after.startsWith(" =") && hit.entry.kind !== "unsure";
  return !isAssigned && judge();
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
      "use(«bufer→buffer», bufer, buffer);",
      "use(«buffe→buffer», buffer);",
      "reload(«sserver→server», server, server);",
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
      "void onGotNew«Pice→piece»(Piece piece);",
      "// run docker-«compos→compose»",
      "int «conflic→conflict»;",
      'keywords = "resb resw «tword→toward» oword";',
      "assert.Is«Typef→typed,type»(t);\nassert.IsTyped(t);",
      "load«Fo→of»Items();",
      ["docs/de/a.md", "Get the «siz→size» of the buffer that you use."],
    ],
  },
  reported: {
    faint: [
      "// «Currentlu→currently» it is only for the server.",
      "// It is in the «syntex→syntax» now.",
      "// The «syntex→syntax» changed.\nuse(syntax, syntax);",
      "on«Failurec→failure»Created();",
    ],
    unsure: [
      "use(«buffe→buffer», buffer, buffer);",
      "let «rientation→orientation» = orientation(orientation);",
      `lock(«mutx→mutex»);\n${"mutex();\n".repeat(8)}`,
      "customer => «customre→customer».name",
      "// On «SIHUP→sighup», as on any SIGHUP.",
      "// It is in the «bufer→buffer» now.",
    ],
    abbreviation: [
      "void onGotNew«Pice→piece»(Piece piece) { add(piece); }",
      "local_buffer_«statu→status» = status ? status : old_status;",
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
      ["po/de.po", 'msgid ""\n"Get the «siz→size» of the buffer."'],
      ["lang/app_de.ts", '<?xml version="1.0"?>\n  <source>Get the «siz→size» of the buffer.</source>'],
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
