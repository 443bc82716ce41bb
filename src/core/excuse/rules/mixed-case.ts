// typos:disable-file
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { corrects, isAllCapitals, isCapitalised, isLetter, isUpper, standsAlone, startsCorrection } from "../shape.js";

const INFLECTED_CAPITAL = /^(?!In|On|Id)[A-Z](?:e?s|e?d|ing|ers?|able|[nvx])(?![a-z])/;

/** `PNGs`, `DELETEd` and `TCPserver` split one letter early, because a capital before small letters starts a word. */
function isCutAcronym(hit: Hit): boolean {
  const { word, identifier, indexInIdentifier } = hit;
  if (isAllCapitals(word)) {
    const rest = identifier.slice(indexInIdentifier + word.length);
    if (!isUpper(rest.charCodeAt(0))) return false;
    return startsCorrection(hit, rest[0]) || INFLECTED_CAPITAL.test(rest);
  }
  if (!isCapitalised(word) || !isUpper(identifier.charCodeAt(indexInIdentifier - 1))) return false;
  return INFLECTED_CAPITAL.test(word) || corrects(hit, word.slice(1)) || hit.fileText.has(hit.lowerCase.slice(1));
}

/** A word that is right but for its capitals, as in a test of case folding: `conTENt`. */
function isInMixedCaseWord(hit: Hit): boolean {
  const { word, identifier, indexInIdentifier } = hit;
  let start = indexInIdentifier;
  let end = start + word.length;
  while (end - start < 32 && isLetter(identifier.charCodeAt(start - 1))) start--;
  while (end - start < 32 && isLetter(identifier.charCodeAt(end))) end++;
  return corrects(hit, identifier.slice(start, end));
}

const BUILD_COMMAND = /\b(?:mvnw?|gradlew?|java|gcc|cc|clang|cmake|\w*FLAGS)\b/;

/** Build tools join an option's letter to its value: `mvn -Prelease`. */
const startsWithOptionLetter = ({ word, before }: Hit): boolean =>
  before.endsWith(" -") && /^[DILPWX][a-z]/.test(word) && BUILD_COMMAND.test(before);

export const mixedCase: Rule = {
  name: "mixed-case",
  reason:
    "Splitting at capitals cut the word out of an inflected acronym, an oddly cased word, or an option and its value.",
  needsTouch: true,
  excuses: (hit) => (!standsAlone(hit) && (isCutAcronym(hit) || isInMixedCaseWord(hit))) || startsWithOptionLetter(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      "Shrink the «PN→on»Gs",
      "send two «DELET→delete»Es",
      "rows are «INSER→insert»Ted",
      "bits are AN«Ded→dead» together",
      "TC«Pserver→server»",
      "values = tabMS«Evalues→evaluates»;",
      "QOS_«PRIORIT→priority»Yn_ADDR",
      'parse("«fals→false»E")',
      "$ mvn -«Prelease→prerelease» install",
    ],
  },
  reported: {
    listed: [
      "«RECIEVE→receive»_ALL",
      "HTTP«Reponse→response»",
      "«HTTTP→http»Exception",
      "«defaul→default»Timeout",
      "Get-Item -«Paramter→parameter» x",
    ],
  },
};
