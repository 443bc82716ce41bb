// typos:disable-file
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import {
  corrects,
  endsCorrection,
  follows,
  isCapitalised,
  isLower,
  nextLine,
  precedes,
  previousLine,
  startsCorrection,
  tail,
} from "../shape.js";

const MARKED_START = /([A-Za-z]+)(?:&|&amp;|_|\*\*?|`|<\/?[a-z]{1,6}>|\\f[A-Z]|\\-|\\&)$/;
const MARKED_END = /^(?:&|&amp;|_|\*\*?|`|<\/?[a-z]{1,6}>|\\f[A-Z]|\\-|\\&)([A-Za-z]+)/;

/** A menu accelerator or markup inside a word (`E&xit`, `**R**eceive`): the pieces make the correction. */
function isCutByMarkup(hit: Hit): boolean {
  const mayBeLabel = precedes(hit, "&") || hit.before.endsWith("&") || hit.before.endsWith("&amp;");
  const isPiece = hit.entry.corrections.some((correction) => correction.includes(hit.lowerCase));
  if (!mayBeLabel && !isPiece) return false;
  const end = precedes(hit, "&_*`<\\") ? MARKED_END.exec(hit.after) : null;
  const start = isLower(hit.word.charCodeAt(0)) && !follows(hit, " ") ? MARKED_START.exec(tail(hit.before, 24)) : null;
  if (!start && !end) return false;
  if (corrects(hit, (start?.[1] ?? "") + hit.word + (end?.[1] ?? ""))) return true;
  // An accelerator sits in a label, which starts with a capital; `a&b` in code or a query does not.
  if (start) return /[\s">][A-Z][a-z]*&(?:amp;)?$/.test(tail(hit.before, 24)) && !hit.after.startsWith("=");
  return (isCapitalised(hit.word) || follows(hit, " ")) && /^&(?:amp;)?[a-z]+(?![a-z]*[;=])/.test(hit.after);
}

/** A hyphen can leave a piece this short anywhere. */
const LONGEST_PIECE = 5;
const LONGEST_MARKER = 3;
/** A formatted manual page has the second. */
const HYPHENS = ["-", "\u2010"];
const GOES_ON = /^[\s*#/;]*[a-z]/;

/** One half of a word that a hyphen breaks at the end of a line. */
function isHyphenated(hit: Hit): boolean {
  const isShort = hit.word.length <= LONGEST_PIECE;
  if (HYPHENS.includes(hit.after.trimEnd())) return (isShort || startsCorrection(hit)) && GOES_ON.test(nextLine(hit));
  if (hit.before.trim().length > LONGEST_MARKER || !(isShort || endsCorrection(hit))) return false;
  const above = previousLine(hit);
  return (
    HYPHENS.includes(above.slice(-1)) &&
    isLower(above.charCodeAt(above.length - 2)) &&
    GOES_ON.test(hit.before + hit.word)
  );
}

const LITERAL_END = /(?<!\\)[A-Za-z]"\s*\+?$/;
const LITERAL_START = /^\s*(?:\+\s*)?"[a-z]/;

const isJoint = (text: string): boolean => text.trim() === "" || text.trim() === "+";

/** Generators wrap a long string at any letter, so the word goes on in the literal on the next line. */
function isCutByLiteral(hit: Hit): boolean {
  if (precedes(hit, '"') && isJoint(hit.after.slice(1))) return LITERAL_START.test(nextLine(hit));
  return (
    follows(hit, '"') &&
    isLower(hit.word.charCodeAt(0)) &&
    isJoint(hit.before.slice(0, -1)) &&
    LITERAL_END.test(previousLine(hit))
  );
}

export const splitWord: Rule = {
  name: "split-word",
  reason:
    "The word is a piece of one that a menu accelerator, markup, a hyphen at a line's end or a wrapped string cuts.",
  excuses: (hit) => isCutByMarkup(hit) || isHyphenated(hit) || isCutByLiteral(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      ["a.xlf", "<source>Show «synta→santa»&amp;x colours</source>"],
      '"«Categor→category»&y"',
      "<source>A&amp;«utomatically→automatically» add</source>",
      '"_«Preferenc→preferences»_es"',
      "**C**«reate→create»",
      "<u>D</u>«elete→delete»",
      "on this «architec→architect»-\n * ture only",
      "on this architec-\n * «ture→true» only",
      ["a.md", "on this architec-\r«ture→true» only"],
      "on this architec\u2010\n   «ture→true» only",
      '  "the «contine→continue»" +\n  "nt of"',
      '  "its l"\n  + "«ocation→location» is"',
    ],
  },
  reported: {
    listed: [
      "a&«lenght→length»",
      '"&«Recieve→receive»"',
      "?a=1&«widht→width»=2",
      "**«recieve→receive»**",
      "a well-\n«definied→defined» rule",
      '  "we «recieve→receive»" +\n  " the data"',
      '  "we can " +\n  "«recieve→receive» the data"',
      '  "done\\n"\n  "«recieve→receive» the data"',
      '  "«recieve→receive»",\n  "send",',
    ],
  },
};
