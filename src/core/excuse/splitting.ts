// Words that nobody wrote: splitting cut them out of something longer.
import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { isAllCapitals, isCapitalised, isLetter, isLower, isUpper, nextLine, previousLine, tail } from "./shape.js";

const corrects = (hit: Hit, word: string): boolean => hit.entry.corrections.includes(word.toLowerCase());

/** The word is a correction with its end missing. */
const startsCorrection = (hit: Hit, more = ""): boolean =>
  hit.entry.corrections.some((correction) => correction.startsWith((hit.word + more).toLowerCase()));

/** The word is a correction with its start missing. */
const endsCorrection = (hit: Hit, more = ""): boolean =>
  hit.entry.corrections.some((correction) => correction.endsWith((more + hit.word).toLowerCase()));

const INFLECTED_CAPITAL = /^[A-Z](?:e?s|e?d|ing|ers?|able|[nvx])(?![a-z])/;
const TWO_LETTER_WORD = /^(?:In|On|Id)/;

/** `PNGs`, `DELETEd` and `TCPserver` split one letter early, because a capital before small letters starts a word. */
export function isCutAcronym(hit: Hit): boolean {
  const { word, identifier, indexInIdentifier } = hit;
  if (isAllCapitals(word)) {
    const rest = identifier.slice(indexInIdentifier + word.length);
    if (!isUpper(rest.charCodeAt(0))) return false;
    return (INFLECTED_CAPITAL.test(rest) && !TWO_LETTER_WORD.test(rest)) || startsCorrection(hit, rest[0]);
  }
  if (!isCapitalised(word) || !isUpper(identifier.charCodeAt(indexInIdentifier - 1))) return false;
  return INFLECTED_CAPITAL.test(word) || corrects(hit, word.slice(1));
}

/** A word that is right but for its capitals, as in a test of case folding: `conTENt`. */
export function isInMixedCaseWord(hit: Hit): boolean {
  const { word, identifier, indexInIdentifier } = hit;
  let start = indexInIdentifier;
  let end = start + word.length;
  while (end - start < 32 && isLetter(identifier.charCodeAt(start - 1))) start--;
  while (end - start < 32 && isLetter(identifier.charCodeAt(end))) end++;
  if (end - start === word.length) return false;
  const letters = identifier.slice(start, end);
  return corrects(hit, letters) || (word.length <= 4 && /^[A-Z]?(?:[a-z]{1,2}[A-Z]{1,2}){2,}[a-z]?$/.test(letters));
}

const CLASS_BEFORE = /(?:\[(?:[A-Za-z]{1,2}|[A-Za-z][|,][A-Za-z])\]|\((?:\?:)?[A-Za-z]{1,3}(?:\|[A-Za-z]{1,3})+\))\??$/;
const GROUP_BEFORE = /[[({]([A-Za-z]{1,4})[\])}]\??$/;
/** The letter that all alternatives of a group follow, as in `p(?:ublic|rivate)`. */
const SHARED_START = /([a-z])\((?:\?:)?(?:[a-z]+\|)*$/i;
const ENDINGS_AFTER = /^(?:\((?:\?:)?[a-z]*(?:\|[a-z]*)+\)|\{[a-z]{0,4}(?:,[a-z]{0,5})+\}|\[[a-z]{2,4}\][a-z])/i;
const GROUP_AFTER = /^(?:\[([a-z]{1,6})\]|\((?:\?:)?([a-z]{1,6})\))/i;

/** A word that a class, a group or a wildcard goes on with: `[Nn]ot`, `receiv(e|ing)`, `[aeiou]`, `depend*`. */
export function isInPattern(hit: Hit): boolean {
  const { word, after } = hit;
  const before = tail(hit.before, 24);
  if (/[\])}?]$/.test(before) && !isCapitalised(word)) {
    if (CLASS_BEFORE.test(before) && (word.length <= 4 || endsCorrection(hit))) return true;
    const group = GROUP_BEFORE.exec(before)?.[1];
    if (group && endsCorrection(hit, group)) return true;
  }
  const sharedStart = /^[|)]/.test(after) ? SHARED_START.exec(tail(hit.before, 80))?.[1] : undefined;
  if (sharedStart && (after.startsWith(")?") || endsCorrection(hit, sharedStart))) return true;
  if (ENDINGS_AFTER.test(after)) return word.length <= 4 || startsCorrection(hit);
  const [, letters, ending] = GROUP_AFTER.exec(after) ?? [];
  if (letters) return [...letters].some((letter) => startsCorrection(hit, letter));
  if (ending) return corrects(hit, word + ending);
  if (/^(?:\.[*+]|\\w|\[a-z|\*(?![*/\w])|\.\.\.|…)/.test(after)) return startsCorrection(hit) && !before.endsWith("*");
  return word.length <= 5 && /\[\^?$/.test(before) && /^\][*+?{$]/.test(after);
}

// Each stands for a letter beyond ASCII. Those for spaces and punctuation end a word, so they are left out.
const ESCAPED_LETTER = [
  String.raw`\\(?:u\{?|U0000|x\{)0{0,2}(?:[c-f][\da-f]|[1-3][\da-f]{2}|1e[\da-f]{2})(?:\}|(?<=[\da-f]{4}))`,
  String.raw`(?:\\x|%|=)c[3-5c](?:\\x|%|=)[89ab][\da-f]`,
  String.raw`\\x(?!e2\\x8|c2\\x|ef\\xb)[c-f][\da-f]`,
  String.raw`\\30[3-5]\\2[0-7]{2}|\\(?!342\\2|302\\2)3[0-7]{2}`,
  String.raw`\\N\{(?:LATIN|COMBINING)[A-Z ]*\}`,
  "&(?:[a-z](?:acute|grave|circ|uml|tilde|cedil|ring|slash|caron|ogon)|(?:sz|ae|oe)lig|eth|thorn|shy);",
  String.raw`&#(?:19[2-9]|[2-7]\d\d|x0*(?:[c-f]|[1-3][\da-f])[\da-f]);`,
  String.raw`\{\\['"^~\x60]\{?[a-z]\}|\\['"^~\x60]\{[a-z]\}`,
  // A combining mark, a soft hyphen, or a letter that a wrong decoding destroyed.
  String.raw`[\u0300-\u036f\u00ad\ufffd]`,
].join("|");
const LETTER_AFTER = new RegExp(`^(?:${ESCAPED_LETTER})`, "i");
const LETTER_BEFORE = new RegExp(`(?:${ESCAPED_LETTER})$`, "i");
const MAY_ESCAPE = /[\\%&=\u00ad\ufffd]|[\u0300-\u036f]/;

/** A word that goes on with an accented letter, written as an escape or with a combining mark. */
export function touchesAccent(hit: Hit): boolean {
  if (LETTER_AFTER.test(hit.after)) return true;
  if (fileKind(hit.file).isTex && /^\\['"^~`][a-z]/i.test(hit.after)) return true;
  const before = tail(hit.before, 40);
  return !isCapitalised(hit.word) && MAY_ESCAPE.test(before) && LETTER_BEFORE.test(before);
}

const WINDOWS_PATH = /(?:\b[A-Z]:|%\w+%|[\s"']\.{1,2})(?:\\[\w .$-]+)*\\[nrt]$/;

/** `\newline` and `C:\temp` hold no escape, and in `\bword` or `\fIword` the first letter is no part of the word. */
export function isCutByEscape(hit: Hit): boolean {
  const { word, escape: sequence } = hit;
  if (sequence === "") {
    const before = tail(hit.before, 12);
    if (/\\$|\\f$|(?:\\e|\\0?33|\\x1b|\\u001b)\[[\d;]*$/i.test(before)) return corrects(hit, word.slice(1));
    return false;
  }
  if (hit.indexInIdentifier > 0) return false;
  if (sequence.startsWith("%")) return /^%[a-f]{2}$/i.test(sequence) || endsCorrection(hit, sequence.slice(2));
  if (!isLower(word.charCodeAt(0))) return false;
  if (endsCorrection(hit, sequence.slice(1)) || fileKind(hit.file).isTex || /^\{\w/.test(hit.after)) return true;
  // A long listed misspelling is clear. Anything else may be the rest of a command or of a folder's name.
  const isClear = hit.entry.kind === "listed" ? word.length >= 5 || hit.after.startsWith(" ") : word.length >= 7;
  return (!isClear && /^[{\\]/.test(hit.after)) || WINDOWS_PATH.test(tail(hit.before, 80));
}

const MARKED_START = /([A-Za-z]+)(?:&|&amp;|_|\*\*?|`|<\/?[a-z]{1,6}>|\\f[A-Z]|\\-|\\&)$/;
const MARKED_END = /^(?:&|&amp;|_|\*\*?|`|<\/?[a-z]{1,6}>|\\f[A-Z]|\\-|\\&)([A-Za-z]+)/;

/** A menu accelerator or markup inside a word (`E&xit`, `**R**eceive`): the pieces make the correction. */
export function isCutByMarkup(hit: Hit): boolean {
  const end = MARKED_END.exec(hit.after);
  const start = isLower(hit.word.charCodeAt(0)) ? MARKED_START.exec(tail(hit.before, 24)) : null;
  if (!start && !end) return false;
  if (corrects(hit, (start?.[1] ?? "") + hit.word + (end?.[1] ?? ""))) return true;
  // An accelerator sits in a label, which starts with a capital; `a&b` in code or a query does not.
  if (start) return /[\s">][A-Z][a-z]*&(?:amp;)?$/.test(tail(hit.before, 24)) && !hit.after.startsWith("=");
  return isCapitalised(hit.word) && /^&(?:amp;)?[a-z]+(?![a-z]*[;=])/.test(hit.after);
}

/** One half of a word that a hyphen breaks at the end of a line. */
export function isHyphenated(hit: Hit): boolean {
  if (/^-\s*$/.test(hit.after))
    return /^[\s*#/;]*[a-z]/.test(nextLine(hit)) && (hit.word.length <= 5 || startsCorrection(hit));
  if (!isLower(hit.word.charCodeAt(0)) || !/^[\s*#/;]*$/.test(hit.before)) return false;
  return (hit.word.length <= 5 || endsCorrection(hit)) && /[a-z]-$/.test(previousLine(hit));
}

const LITERAL_END = /(?<!\\)[A-Za-z]"\s*\+?$/;
const LITERAL_START = /^\s*(?:\+\s*)?"[a-z]/;

/** Generators wrap a long string at any letter, so the word goes on in the literal on the next line. */
export function isCutByLiteral(hit: Hit): boolean {
  if (/^"\s*\+?\s*$/.test(hit.after)) return LITERAL_START.test(nextLine(hit));
  return isLower(hit.word.charCodeAt(0)) && /^\s*(?:\+\s*)?"$/.test(hit.before) && LITERAL_END.test(previousLine(hit));
}

const BUILD_COMMAND = /\b(?:mvnw?|gradlew?|java|gcc|cc|clang|cmake|\w*FLAGS)\b/;

/** Build tools join an option's letter to its value: `mvn -Prelease`. */
export const startsWithOptionLetter = ({ word, before }: Hit): boolean =>
  before.endsWith(" -") && /^[DILPWX][a-z]/.test(word) && BUILD_COMMAND.test(before);

/** SPDX and Creative Commons fix how their ids are spelt. */
export function isInLicenceId(hit: Hit): boolean {
  const { before } = hit;
  if (isUpper(hit.word.charCodeAt(0)) && /\bCC[- ]BY[A-Z-]*$/.test(tail(before, 16))) return true;
  return (
    before.includes("SPDX-License-Identifier:") &&
    /Identifier:(?:[ (]*[\w.+-]+\)* (?:OR|AND|WITH))*[ (]*[\w.+-]*$/.test(before)
  );
}
