// typos:disable-file
import { isDemoted } from "../../dictionary/entry.js";
import { isDoubtful, isInCode, isSlipOfLetters, usesOfCorrections, usesOfWord } from "../doubt.js";
import type { Use } from "../file-text.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { isGrammarWord } from "../sentence.js";
import { isAllCapitals, isDigit, isListed } from "../shape.js";
import { SHORTEST_LONG_WORD } from "../shortcut.js";
import { isSlipOfFingers, oddStemOf, slipOf } from "../slip.js";

/** The uses that are a whole name, numbered or not. */
const wholeUsesOf = ({ fileText, lowerCase }: Hit): Use[] =>
  fileText.usesOf(lowerCase).filter((use) => {
    const name = fileText.identifierOf(use);
    return name.length === lowerCase.length || isDigit(name.charCodeAt(lowerCase.length));
  });

/** Up to this length two uses show a name. Up to the next it takes three. */
const LONGEST_SHORT_NAME = 6;
const LONGEST_NAME = 8;
/** A known misspelling is a name only if it is this terse, or a word and one more letter. */
const LONGEST_TERSE_NAME = 4;

/** One letter more than the correction (`thisy`), or than a word of the file (`fiter`). A final `s` makes a wrong plural. */
function isWordAndLetter(hit: Hit): boolean {
  const { fileText, lowerCase } = hit;
  if (lowerCase.endsWith("s")) return false;
  return slipOf(hit)?.kind === "added" || fileText.has(lowerCase.slice(1)) || fileText.has(lowerCase.slice(0, -1));
}

const USES_OF_TERSE_NAME = 4;

/** So few letters can be an acronym that happens to look like a swap, in a file that has no use for the correction. */
const isTerseName = (hit: Hit): boolean =>
  hit.word.length <= LONGEST_TERSE_NAME && usesOfWord(hit) >= USES_OF_TERSE_NAME && usesOfCorrections(hit) === 0;

/** Nothing is named "that" or "with", so a name that looks like a slip of such a word is a word of its own. */
const isLikeGrammarWord = ({ entry }: Hit): boolean => entry.corrections.every(isGrammarWord);

/** People are known to write it, and it is too long to be an acronym by chance. */
const isKnownSlip = (hit: Hit): boolean => isListed(hit) && hit.word.length > LONGEST_TERSE_NAME;

function mayBeName(hit: Hit): boolean {
  if (hit.word.length > LONGEST_NAME) return false;
  if (isSlipOfFingers(hit)) return isTerseName(hit) || isLikeGrammarWord(hit);
  return !isKnownSlip(hit) || isWordAndLetter(hit);
}

/** Code uses the word again and again as a whole name. For a known slip, strings alone do not do. */
function isDeclaredName(hit: Hit): boolean {
  if (!mayBeName(hit)) return false;
  const fewest = hit.word.length <= LONGEST_SHORT_NAME ? 2 : 3;
  const whole = wholeUsesOf(hit);
  const inCode = whole.length >= fewest ? whole.filter((use) => isInCode(hit, use)) : [];
  const isName = (use: Use): boolean => hit.fileText.spotOf(use).place === "name";
  return inCode.length >= fewest && (!isKnownSlip(hit) || inCode.some(isName));
}

const LONGEST_ACRONYM = 5;
const USES_OF_ACRONYM = 3;

/** The file keeps using a short word in capitals, and never so its correction. */
function isAcronym(hit: Hit): boolean {
  const { fileText, lowerCase, entry } = hit;
  if (lowerCase.length > LONGEST_ACRONYM || usesOfWord(hit) < USES_OF_ACRONYM) return false;
  const inCapitals = (word: string): number =>
    fileText.usesOf(word).filter((use) => fileText.identifierOf(use) === word.toUpperCase()).length;
  return inCapitals(lowerCase) >= USES_OF_ACRONYM && entry.corrections.every((each) => inCapitals(each) === 0);
}

/** A smaller file has too few words for the lack of one to mean anything. */
const SMALLEST_TELLING_BYTES = 1024;
/** So much on either side tells one use from another: a copied sentence or line is no second use. */
const SETTING_BYTES = 4;
/** A demoted word is meant, whatever the slip, if the file has it so many times as often as its correction. */
const TIMES_AS_OFTEN = 3;
const MOST_FORMS = 32;

/** Where the file has the word, or another form of it. */
function usesOfAnyForm(hit: Hit): readonly Use[] {
  const { fileText, lowerCase } = hit;
  const stem = isDemoted(hit.entry) ? oddStemOf(hit) : lowerCase;
  if (stem === lowerCase) return fileText.usesOf(lowerCase);
  const uses: Use[] = [];
  for (let start = -1; uses.length < MOST_FORMS; uses.push({ start, end: start + stem.length })) {
    start = fileText.find(stem, start + 1, fileText.length);
    if (start < 0) break;
  }
  return uses;
}

/** The file comes back to a doubtful word, or names a constant after it, and has little or no use for the correction. */
function isTermOfFile(hit: Hit): boolean {
  const { fileText, word, entry } = hit;
  const isCommonName = isDemoted(entry) && word.length >= SHORTEST_LONG_WORD && isSlipOfLetters(hit);
  if (isKnownSlip(hit)) return false;
  if (hit.bytesSeen < SMALLEST_TELLING_BYTES || !(isCommonName || isDoubtful(hit))) return false;
  const uses = usesOfAnyForm(hit);
  if (isCommonName && uses.length > 1 && uses.length >= TIMES_AS_OFTEN * (usesOfCorrections(hit) + 1)) return true;
  const settings = new Set(uses.map(({ start, end }) => fileText.slice(start - SETTING_BYTES, end + SETTING_BYTES)));
  const isConstant = (use: Use): boolean => isAllCapitals(fileText.slice(use.start, use.end)) && isInCode(hit, use);
  return (settings.size > 1 || uses.some(isConstant)) && isDoubtful(hit) && usesOfCorrections(hit) === 0;
}

/** The verdict is the file's, so it holds for the word in a comment, in a longer name and with a number. */
function isCoined(hit: Hit): boolean {
  if (hit.entry.kind === "dialect" || (isListed(hit) && hit.word.length > LONGEST_SHORT_NAME)) return false;
  const isMade = (): boolean => isTermOfFile(hit) || isDeclaredName(hit) || isAcronym(hit);
  return hit.fileText.once("coined", isMade, hit.lowerCase);
}

export const coinage: Rule = {
  name: "coinage",
  reason: "The file has made a name or a term of the word: it comes back to it, in code or without the correction.",
  excuses: isCoined,
};

export const examples: Examples = {
  excused: {
    listed: [
      "box(x, «whis→this» = 2);\nuse(whis, this);",
      "…case REC_«QUST→quest»:",
      '/* X-GM-«THRID→third» is the thread. */\nget("X-GM-THRID");\nset("X-GM-THRID");',
      "int *envent, *«envent→event»1;\nenvent = first();",
      "int «psot→post» = 0;\npsot += n;\nif (psot) put(psot);",
      ["a.py", "def degrees(«thaat→that»):\n    return MAP[thaat]"],
      "int «thisy→this»;\nf(thisy);",
      "auto «fiter→filter» = iter;\nf(fiter);",
      "int «labeld→labeled»;\njump(label, labeld);",
      '/* «EXAT→exact» sets the time. */\nsend("EXAT");\nsend("EXAT");',
    ],
    unsure: ["…«korina→korian»_open();\nkorina_send();\nkorina_close();"],
    abbreviation: ["…// It is «hilighted→highlighted» once.\nint hilight_color;"],
    generated: [
      "…int «bigit→bigint»_bits = 32;\nint size = count * bigit_bits;",
      "…#define TCP_«LOOPBAK→loopback» 4",
      "int «remout→remount»;\nclose(remout);",
      "int «alignq→align»;\nf(alignq);",
      "int *envent, *«envent→event»1;\nenvent = first();",
      "int remout;\nclose(remout);\n\n/* The caller must close «remout→remount» again. */",
    ],
  },
  reported: {
    unsure: ["…«korina→korian»_open();\nkorina_send();"],
    generated: [
      "int «remout→remount»;",
      "int «bigit→bigint»_bits = 32;\nint size = count * bigit_bits;",
      "…int «bigit→bigint»_bits = 32;\nbigint size = count * bigit_bits;",
      "…int «bgiint→bigint»_bits = 32;\nint size = count * bgiint_bits;",
      "…// It is not «enabld→enabled» here.\n// It is not enabld here.",
      "…#define RAY_CPU_«WRARNING→warning» 1",
      "«attemp→attempt» = attempt + 1;",
      "int «handhshake→handshake»;\nf(handhshake, handhshake);",
      'open("«projeect→project»")',
      'log("bad «alignn→align»", alignn)',
      "int «playilst→playlist»;\nf(playilst, playilst);",
      "/* It is an «envent→event» here, and an envent there. */",
    ],
    listed: [
      "…int «ouput→output»_size = 1;\nwrite(ouput_size);",
      ["a.md", "…Call `send().«awat→await»` first."],
      "…// Add a «sufix→suffix» here, or no sufix at all.",
      "List «childs→child,children» = all();\nuse(childs);",
      "auto «fiter→filter» = all();\nf(fiter);",
      "int «psot→post» = post();\npsot += n;\nif (psot) put(psot);",
      'put("«fourty→forty»-two");\nget("fourty-two");',
      "int «widht→width»;\nf(widht, widht);",
      "List «finded→found» = all();\nuse(finded);",
      "/* «TOOD→todo» one */\n/* TOOD two */\n/* TOOD three */\n/* TODO four */",
    ],
  },
};
