import { lazy } from "../../lazy.js";
import type { Hit } from "../hit.js";
import type { Rule } from "../rule.js";
import { abbreviation } from "./abbreviation.js";
import { accent } from "./accent.js";
import { apiSpelling } from "./api-spelling.js";
import { coinage } from "./coinage.js";
import { deliberate } from "./deliberate.js";
import { dependency } from "./dependency.js";
import { deprecated } from "./deprecated.js";
import { escapeSequence } from "./escape.js";
import { licenceId } from "./licence-id.js";
import { mixedCase } from "./mixed-case.js";
import { properName } from "./name.js";
import { notebookOutput } from "./notebook-output.js";
import { otherLanguage } from "./other-language.js";
import { patch } from "./patch.js";
import { path } from "./path.js";
import { pattern } from "./pattern.js";
import { platformName } from "./platform-name.js";
import { randomData } from "./random-data.js";
import { splitWord } from "./split-word.js";

/** Those that excuse most for least work come first, then those that search the file, and last the one that reads others. */
export const RULES: readonly Rule[] = [
  abbreviation,
  apiSpelling,
  mixedCase,
  patch,
  notebookOutput,
  randomData,
  escapeSequence,
  accent,
  pattern,
  splitWord,
  licenceId,
  platformName,
  path,
  otherLanguage,
  properName,
  deliberate,
  coinage,
  deprecated,
  dependency,
];

const rulesAmongSpaces = lazy(() => RULES.filter((rule) => !rule.needsTouch));

/** The name of the first context rule that takes the hit for no typo. */
export function excusingRule(hit: Hit): string | undefined {
  // Nearly every hit of a translation is a foreign word, so there that rule is asked first.
  const first = hit.locale === "certain" ? otherLanguage : undefined;
  if (first?.excuses(hit)) return first.name;
  const rules = hit.isAmongSpaces ? rulesAmongSpaces() : RULES;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index] as Rule;
    if (rule !== first && rule.excuses(hit)) return rule.name;
  }
  return undefined;
}
