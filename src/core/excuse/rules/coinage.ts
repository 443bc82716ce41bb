// typos:disable-file
import { isDemoted } from "../../dictionary/entry.js";
import { hasCorrectionInFile, isDoubtful, isInTellingFile, LONGEST_DOUBTFUL_GUESS } from "../doubt.js";
import type { Use } from "../file-text.js";
import type { Hit } from "../hit.js";
import { isInCode, isMadeName } from "../made-name.js";
import type { Examples, Rule } from "../rule.js";
import { isAllCapitals, isListed } from "../shape.js";
import { SHORTEST_LONG_WORD } from "../shortcut.js";
import { isSlipOfFingers, slipOf } from "../slip.js";

/** Up to this length two uses show a name, and even a listed misspelling can be one. */
const LONGEST_SHORT_NAME = 6;
const LONGEST_ACRONYM = 4;
const LONGEST_REPEATED_ACRONYM = 5;
/** So much on either side tells one use from another. */
const SETTING_BYTES = 4;
/** Code makes short names by adding a letter to a word (`thisy`). */
const addsLetter = (hit: Hit): boolean => hit.word.length <= LONGEST_SHORT_NAME && slipOf(hit)?.kind === "added";

function mayBeName(hit: Hit): boolean {
  const { length } = hit.word;
  if (isListed(hit)) return addsLetter(hit);
  return length < LONGEST_SHORT_NAME || (length <= LONGEST_DOUBTFUL_GUESS && !isSlipOfFingers(hit));
}

/** The uses that are a whole name, numbered or not. */
const wholeUsesOf = ({ fileText, lowerCase }: Hit): Use[] =>
  fileText
    .usesOf(lowerCase)
    .filter((use) => fileText.identifierOf(use).replace(/\d+$/, "").length === lowerCase.length);

/** Code uses the word again and again as a whole name. */
function isRepeatedName(hit: Hit): boolean {
  const fewest = hit.word.length <= LONGEST_SHORT_NAME ? 2 : 3;
  const whole = wholeUsesOf(hit);
  return whole.length >= fewest && whole.filter((use) => isInCode(hit, use)).length >= fewest;
}

/** A word of few capitals that the file keeps using is a command or an acronym, unless it has the right one too. */
function isRepeatedAcronym(hit: Hit): boolean {
  if (!isAllCapitals(hit.word) || hit.word.length > LONGEST_REPEATED_ACRONYM) return false;
  const { fileText, lowerCase, entry } = hit;
  const inCapitals = (each: string): number =>
    fileText.usesOf(each).filter((use) => fileText.identifierOf(use) === each.toUpperCase()).length;
  return inCapitals(lowerCase) >= 3 && entry.corrections.every((correction) => inCapitals(correction) === 0);
}

/** One use in code makes a name of a word this terse, or of words that capitals run together. */
function isTerseName(hit: Hit): boolean {
  const { fileText, word, lowerCase } = hit;
  const isDeclared = (use: Use): boolean => isInCode(hit, use) && !fileText.spotOf(use).isSample;
  if (isListed(hit) && word.length <= LONGEST_ACRONYM && wholeUsesOf(hit).some(isDeclared)) return true;
  const inCapitals = fileText.usesOf(lowerCase).filter(({ start, end }) => isAllCapitals(fileText.slice(start, end)));
  return inCapitals.length > 0 && !hasCorrectionInFile(hit) && inCapitals.some(isDeclared);
}

/** The file means a doubtful word that it comes back to, above all if it never has the correction. */
function isMeant(hit: Hit): boolean {
  const { fileText, word, entry } = hit;
  const uses = isListed(hit) ? wholeUsesOf(hit) : fileText.usesOf(hit.lowerCase);
  // A copied sentence or line is no second use.
  const settings = new Set(uses.map(({ start, end }) => fileText.slice(start - SETTING_BYTES, end + SETTING_BYTES)));
  const hasOtherUses = isDemoted(entry) && word.length >= SHORTEST_LONG_WORD;
  return (settings.size > 1 && (hasOtherUses || !hasCorrectionInFile(hit))) || isTerseName(hit);
}

const FEWEST_USES_OF_DEMOTED = 3;

/** Even swapped or doubled letters make a name, if the entry is a demoted one that the file keeps using. */
function isKeptUp(hit: Hit): boolean {
  if (!isDemoted(hit.entry) || hit.word.length < SHORTEST_LONG_WORD || !isSlipOfFingers(hit)) return false;
  return hit.fileText.usesOf(hit.lowerCase).length >= FEWEST_USES_OF_DEMOTED && !hasCorrectionInFile(hit);
}

/** The verdict is the file's, so it holds for the word in a comment, in a longer name and with a number. */
function isCoined(hit: Hit): boolean {
  const { fileText, lowerCase, entry } = hit;
  if (entry.kind === "dialect") return false;
  if (isInTellingFile(hit) && isDoubtful(hit) && fileText.once(`meant ${lowerCase}`, () => isMeant(hit))) return true;
  if (mayBeName(hit) && fileText.once(`repeated ${lowerCase}`, () => isRepeatedName(hit))) return true;
  return (isInTellingFile(hit) && isKeptUp(hit)) || isRepeatedAcronym(hit) || isMadeName(hit);
}

export const coinage: Rule = {
  name: "coinage",
  reason: "The file has made a name of the word, by running words together, cutting one short or adding a letter.",
  excuses: isCoined,
};

export const examples: Examples = {
  excused: {
    listed: [
      "…/* «tweek→tweak» is the week of the year, and tweek 1 is in January. */",
      "…box(x, «whis→this» = 2); /* this box */",
      "…char *«patname→pathname» = find(pat, name);\nfree(patname);",
      "…case REC_«QUST→quest»:",
      'open("Tst«Schma→schema»");',
      "case OP_CHAR:\ncase OP_«CHARI→chair»:",
      "type «Auther→author» interface { Auth() }",
      '/* X-GM-«THRID→third» is the thread. */\nget("X-GM-THRID");\nset("X-GM-THRID");',
      "int «thisy→this»;\nf(thisy);",
      "compare(«optiona→optional», optionb);",
      '/* «EXAT→exact» sets the time. */\nsend("EXAT");\nsend("EXAT");',
    ],
    unsure: ["…«korina→korian»_open();\nkorina_send();\nkorina_close();"],
    abbreviation: ["…// The «undos→undoes» are kept, as each call undoes one, until all undos are gone."],
    generated: [
      "…int «bigit→bigint»_bits = 32;\nint size = count * bigit_bits;",
      "…#define TCP_«NOACCEPT→nonaccept» 4",
      "bool «noatomic→nonatomic» = !atomic;",
      "int «reccount→recount» = count(rows);",
      "lock = multi ? get«Multilock→multiblock»() : NULL;",
      "int «remout→remount»;\nclose(remout);",
      "int «alignq→align»;\nf(alignq);",
      "int *envent, *«envent→event»1;\nenvent = first();",
      "int remout;\nclose(remout);\n\n/* The caller must close «remout→remount» again. */",
      "void «locfile→logfile»_init(struct file *f, int loc);",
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
      "«attemp→attempt» = attempt + 1;",
      "int «handhshake→handshake»;\nf(handhshake, handhshake);",
      'open("«projeect→project»")',
      'log("bad «alignn→align»", alignn)',
      "int «playilst→playlist»;\nf(playilst, playilst);",
      "/* It is an «envent→event» here, and an envent there. */",
      "this.«nmespace→namespace» = nme + space;\nuse(this.namespace, namespace);",
      "int «selecton→selection» = select(on);",
    ],
    listed: [
      "…int «ouput→output»_size = 1;\nwrite(ouput_size);",
      ["a.md", "…Call `send().«awat→await»` first."],
      "…char *«patname→pathname» = find(pat, name, pathname);\nfree(patname);",
      'open("Test«Schma→schema»");',
      "case OP_VALUE:\ncase OP_«VALUEE→value»:",
      "type «Auther→author» struct { auth, author string }",
      "int «widht→width»;\nf(widht, widht);",
      "List «finded→found» = all();\nuse(finded);",
      "/* «TOOD→todo» one */\n/* TOOD two */\n/* TOOD three */\n/* TODO four */",
    ],
  },
};
