import { isAbbreviation } from "./abbreviation.js";
import {
  hasDroppedLetter,
  hasPrefix,
  isAcceptedElsewhere,
  isInWordList,
  isQuotedWithCorrection,
} from "./deliberate.js";
import { isApiSpelling } from "./dialect.js";
import { isNotebookOutput, isOldPatchLine } from "./formats.js";
import type { Hit } from "./hit.js";
import { isInOtherLanguage } from "./language.js";
import { isChosenName, isHandleOrHost, isInCharacterName, isPersonalName, isProperName } from "./names.js";
import { isHexadecimal, isInRandomToken } from "./random.js";
import {
  isCutAcronym,
  isCutByEscape,
  isCutByLiteral,
  isCutByMarkup,
  isHyphenated,
  isInLicenceId,
  isInMixedCaseWord,
  isInPattern,
  startsWithOptionLetter,
  touchesAccent,
} from "./splitting.js";

/**
 * The name of the first context rule that takes the hit for no typo. `--show-skipped` prints it.
 * The rules that excuse most for least work come first, and those that read other lines last.
 */
export function excusingRule(hit: Hit): string | undefined {
  if (isAbbreviation(hit)) return "abbreviation";
  if (isApiSpelling(hit)) return "api-spelling";
  if (isCutAcronym(hit) || isInMixedCaseWord(hit) || startsWithOptionLetter(hit)) return "mixed-case";
  if (isOldPatchLine(hit)) return "patch";
  if (isNotebookOutput(hit)) return "notebook-output";
  if (isHexadecimal(hit) || isInRandomToken(hit)) return "random-data";
  if (isCutByEscape(hit)) return "escape";
  if (touchesAccent(hit)) return "accent";
  if (isInPattern(hit)) return "pattern";
  if (isCutByMarkup(hit) || isHyphenated(hit) || isCutByLiteral(hit)) return "split-word";
  if (isInLicenceId(hit)) return "licence-id";
  if (isPersonalName(hit) || isHandleOrHost(hit) || isInCharacterName(hit)) return "name";
  if (isQuotedWithCorrection(hit) || isInWordList(hit) || isAcceptedElsewhere(hit)) return "deliberate";
  if (hasDroppedLetter(hit) || hasPrefix(hit)) return "deliberate";
  if (isInOtherLanguage(hit)) return "other-language";
  if (isProperName(hit) || isChosenName(hit)) return "name";
  return undefined;
}
