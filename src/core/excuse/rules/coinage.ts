// typos:disable-file
import type { Use } from "../file-text.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { corrects, isAllCapitals, isInCamelCase, isListed } from "../shape.js";
import { isSlipOfFingers, slipOf } from "../slip.js";

/** Short words lie close together, so one slip from a short stem often lands on somebody's name for something. */
const LONGEST_CHANCE_NAME = 8;
/** Up to this length two uses show a name, and even a listed misspelling can be one. */
const LONGEST_SHORT_NAME = 6;
const LONGEST_ACRONYM = 4;
const SHORTEST_HALF = 3;
/** Each letter, and the one beside it in a series of names: `optiona` and `optionb`, `LOCALX` and `LOCALY`. */
const SERIES: Readonly<Record<string, string>> = { a: "b", b: "a", c: "b", x: "y", y: "x", z: "y" };

/** Code makes short names by adding a letter to a word (`thisy`). */
const addsLetter = (hit: Hit): boolean => hit.word.length <= LONGEST_SHORT_NAME && slipOf(hit)?.kind === "added";

function mayBeName(hit: Hit): boolean {
  const { length } = hit.word;
  if (isListed(hit)) return addsLetter(hit);
  return length < LONGEST_SHORT_NAME || (length <= LONGEST_CHANCE_NAME && !isSlipOfFingers(hit));
}

function isInCode({ fileText }: Hit, use: Use): boolean {
  const { place } = fileText.spotOf(use);
  return place === "name" || place === "key";
}

/** Code uses the word again and again as a whole name, numbered or not. */
function isRepeatedName(hit: Hit): boolean {
  const { fileText, lowerCase } = hit;
  const fewest = lowerCase.length <= LONGEST_SHORT_NAME ? 2 : 3;
  const isWhole = (use: Use): boolean => fileText.identifierOf(use).replace(/\d+$/, "").length === lowerCase.length;
  const whole = fileText.usesOf(lowerCase).filter(isWhole);
  return whole.length >= fewest && whole.filter((use) => isInCode(hit, use)).length >= fewest;
}

/**
 * The file has both halves as words of their own: `locfile`, beside `loc` and `file`. Where no capitals part a name's
 * words, the first half may also be a clipped word: `reccount`.
 */
function isRunTogether(hit: Hit, mayBeClipped: boolean): boolean {
  const { fileText, lowerCase } = hit;
  if (isListed(hit)) return false;
  for (let cut = SHORTEST_HALF; cut < lowerCase.length; cut++) {
    const [start, end] = [lowerCase.slice(0, cut), lowerCase.slice(cut)];
    if (end.length < SHORTEST_HALF && end !== "id") continue;
    const isClipped = mayBeClipped && cut === SHORTEST_HALF && end.length > SHORTEST_HALF;
    if (fileText.has(end) && (isClipped || fileText.has(start))) return true;
  }
  return false;
}

function isInSeries(hit: Hit): boolean {
  const letter = SERIES[hit.lowerCase.slice(-1)];
  const sibling = hit.lowerCase.slice(0, -1) + letter;
  return letter !== undefined && !corrects(hit, sibling) && hit.fileText.has(sibling);
}

/** A word of few capitals that the file keeps using is a command or an acronym, unless it has the right one too. */
function isRepeatedAcronym(hit: Hit): boolean {
  if (!isAllCapitals(hit.word) || hit.word.length > LONGEST_ACRONYM) return false;
  const { fileText, lowerCase, entry } = hit;
  const inCapitals = (each: string): number =>
    fileText.usesOf(each).filter((use) => fileText.identifierOf(use) === each.toUpperCase()).length;
  return inCapitals(lowerCase) >= 3 && entry.corrections.every((correction) => inCapitals(correction) === 0);
}

/** The verdict is the file's, so it holds for the word in a comment, in a longer name and with a number. */
function isCoined(hit: Hit): boolean {
  const { lowerCase } = hit;
  if (hit.entry.kind === "dialect") return false;
  if (isRepeatedAcronym(hit)) return true;
  if (mayBeName(hit) && hit.fileText.once(`repeated ${lowerCase}`, () => isRepeatedName(hit))) return true;
  if (isListed(hit) && !(lowerCase.slice(-1) in SERIES)) return false;
  const { fileText } = hit;
  const isCamelCase = isInCamelCase(hit);
  const isMadeUp = (): boolean => (!isCamelCase && isInSeries(hit)) || isRunTogether(hit, !isCamelCase);
  const isUsedInCode = (): boolean => fileText.usesOf(lowerCase).some((use) => isInCode(hit, use));
  return fileText.once(`coined ${lowerCase} ${isCamelCase}`, () => isMadeUp() && isUsedInCode());
}

export const coinage: Rule = {
  name: "coinage",
  reason:
    "The file's code has made a name of the word, by running words together, cutting one short or adding a letter.",
  excuses: isCoined,
};

export const examples: Examples = {
  excused: {
    listed: [
      "int «thisy→this»;\nf(thisy);",
      "compare(«optiona→optional», optionb);",
      '/* «EXAT→exact» sets the time. */\nsend("EXAT");\nsend("EXAT");',
    ],
    generated: [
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
    generated: [
      "int «remout→remount»;",
      "«attemp→attempt» = attempt + 1;",
      "int «handhshake→handshake»;\nf(handhshake, handhshake);",
      'open("«projeect→project»")',
      'log("bad «alignn→align»", alignn)',
      "int «playilst→playlist»;\nf(playilst, playilst);",
      "/* It is an «envent→event» here, and an envent there. */",
      "int «selecton→selection» = select(on);",
    ],
    listed: [
      "int «widht→width»;\nf(widht, widht);",
      "List «finded→found» = all();\nuse(finded);",
      "/* «TOOD→todo» one */\n/* TOOD two */\n/* TOOD three */\n/* TODO four */",
    ],
  },
};
