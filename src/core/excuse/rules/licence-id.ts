// typos:disable-file
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { isUpper, tail } from "../shape.js";

const IN_CREATIVE_COMMONS_ID = /\bCC[- ]BY[A-Z-]*$/;
const IN_SPDX_EXPRESSION = /Identifier:(?:[ (]*[\w.+-]+\)* (?:OR|AND|WITH))*[ (]*[\w.+-]*$/;

function isInLicenceId({ word, before }: Hit): boolean {
  if (isUpper(word.charCodeAt(0)) && before.includes("BY") && IN_CREATIVE_COMMONS_ID.test(tail(before, 16)))
    return true;
  return before.includes("SPDX-License-Identifier:") && IN_SPDX_EXPRESSION.test(before);
}

export const licenceId: Rule = {
  name: "licence-id",
  reason: "SPDX and Creative Commons fix how their ids are spelt.",
  excuses: isInLicenceId,
};

export const examples: Examples = {
  excused: {
    listed: ["license: CC-BY-«ND→and»-4.0", "// SPDX-License-Identifier: MIT OR «Gutman→gutmann»-1.0"],
  },
  reported: {
    listed: ["// SPDX-License-Identifier: MIT, see teh «licnese→license»"],
  },
};
