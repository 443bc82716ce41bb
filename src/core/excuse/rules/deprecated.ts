// typos:disable-file
import { isWriting } from "../../place/spot.js";
import type { FileText, Use } from "../file-text.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { standsAlone } from "../shape.js";

const KEPT_ON_PURPOSE = /deprecat|obsolete|backwards?[ -]compat|legacy|misspel|\btypo\b/;
/** A mark stands on the name's line, or this far above it: room for an annotation and a short comment. */
const LINES_ABOVE = 4;
const MARK_REACH = 400;

function isMarked({ lowerCase }: FileText, { start }: Use): boolean {
  const above = lowerCase
    .slice(Math.max(0, start - MARK_REACH), start)
    .split("\n")
    .slice(-1 - LINES_ABOVE)
    .join("\n");
  const [rest] = lowerCase.slice(start, start + MARK_REACH).split("\n", 1);
  // A blank line ends the declaration that a mark belongs to.
  return KEPT_ON_PURPOSE.test(`${above.split(/\n\s*\n/).at(-1)}${rest}`);
}

/** One marked use speaks for all uses of the name in the file. */
function isKeptAlias(hit: Hit): boolean {
  const { fileText, identifier, lowerCase } = hit;
  const usesAs = (word: string, name: string): Use[] =>
    fileText.usesOf(word).filter((use) => fileText.identifierOf(use).toLowerCase() === name.toLowerCase());
  const isInCode = (use: Use): boolean => !isWriting(fileText.spotOf(use));
  const hasTwin = (correction: string): boolean =>
    usesAs(correction, identifier.toLowerCase().replace(lowerCase, correction)).some(
      (use) => !standsAlone(hit) || isInCode(use) || fileText.spotOf(use).isMention,
    );
  return fileText.once(
    `deprecated ${identifier} ${lowerCase}`,
    () =>
      usesAs(lowerCase, identifier).some((use) => isMarked(fileText, use) && isInCode(use)) &&
      hit.entry.corrections.some(hasTwin),
  );
}

const isWordOfSentence = (hit: Hit): boolean => standsAlone(hit) && isWriting(hit.spot) && !hit.spot.isMention;

export const deprecated: Rule = {
  name: "deprecated",
  reason: "The name is an old spelling that is kept on purpose, beside the right one.",
  excuses: (hit) => hit.entry.kind !== "dialect" && isKeptAlias(hit) && !isWordOfSentence(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      ["A.java", "class A {\n@Deprecated\nlong «transfered→transferred»();\nlong transferred();"],
      ["a.js", "const maxLength = 1;\n/** @deprecated */\nconst maxLenght = 1;\n\nuse(max«Lenght→length»);"],
      ["a.py", "«recieve→receive» = receive  # for backward compatibility"],
    ],
  },
  reported: {
    listed: [
      ["A.java", "@Deprecated\nlong «transfered→transferred»();"],
      ["A.java", "long «transfered→transferred»();\nlong transferred();"],
      ["A.java", "@Deprecated\nint transferred();\n\nlong «transfered→transferred»();"],
      [
        "A.java",
        "/** @deprecated It is never «transfered→transferred» now. */\nlong transfered();\nlong transferred();",
      ],
    ],
  },
};
