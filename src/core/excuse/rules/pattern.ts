// typos:disable-file
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { corrects, endsCorrection, follows, isCapitalised, precedes, startsCorrection, tail } from "../shape.js";

const CLASS_BEFORE = /(?:\[(?:[A-Za-z]{1,2}|[A-Za-z][|,][A-Za-z])\]|\((?:\?:)?[A-Za-z]{1,3}(?:\|[A-Za-z]{1,3})+\))\??$/;
const GROUP_BEFORE = /[[({]([A-Za-z]{1,4})[\])}]\??$/;
/** The letter that all alternatives of a group follow, as in `p(?:ublic|rivate)`. */
const SHARED_START = /([a-z])\((?:\?:)?(?:[a-z]+\|)*$/i;
const ENDINGS_AFTER = /^(?:\((?:\?:)?[a-z]*(?:\|[a-z]*)+\)|\{[a-z]{0,4}(?:,[a-z]{0,5})+\}|\[[a-z]{2,4}\][a-z])/i;
const GROUP_AFTER = /^(?:\[([a-z]{1,6})\]|\((?:\?:)?([a-z]{1,6})\))/i;

const WILDCARD_AFTER = /^(?:\.[*+]|\\w|\[a-z|\*(?![*/\w])|\.\.\.|…|\|[a-z])/;
/** A pattern can leave a piece this short anywhere. A longer one must be the start or the end of its correction. */
const LONGEST_PIECE = 4;

/** `[Nn]ot`, `(E)rror`, `p(?:rivate|ublic)`. */
function followsGroup(hit: Hit): boolean {
  if (isCapitalised(hit.word) || (hit.word.length > LONGEST_PIECE && !endsCorrection(hit))) return false;
  const before = tail(hit.before, 24);
  if (follows(hit, "])}?")) {
    if (CLASS_BEFORE.test(before)) return true;
    const group = GROUP_BEFORE.exec(before)?.[1];
    if (group && endsCorrection(hit, group)) return true;
  }
  const sharedStart = precedes(hit, "|)") ? SHARED_START.exec(tail(hit.before, 80))?.[1] : undefined;
  return sharedStart !== undefined && (hit.after.startsWith(")?") || endsCorrection(hit, sharedStart));
}

/** `receiv(e|ing)`, `receiv[ei]`, `depend*`, `receiv|sen`. */
function precedesGroup(hit: Hit): boolean {
  const { word, after } = hit;
  if (!precedes(hit, "({[.\\*…|") || (word.length > LONGEST_PIECE && !startsCorrection(hit))) return false;
  if (ENDINGS_AFTER.test(after)) return true;
  const [, letters, ending] = GROUP_AFTER.exec(after) ?? [];
  if (letters) return [...letters].some((letter) => startsCorrection(hit, letter));
  if (ending) return corrects(hit, word + ending);
  return WILDCARD_AFTER.test(after) && startsCorrection(hit) && !hit.before.endsWith("*");
}

export const pattern: Rule = {
  name: "pattern",
  reason: "The word is a piece of a regular expression or a glob.",
  needsTouch: true,
  excuses: (hit) => followsGroup(hit) || precedesGroup(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      ["a.js", "/«deprecat→deprecated»|obsolete/"],
      "/[Nn]«ot→not» ready/",
      "/(?:[Tt]rue|[Ff]«alse→false»)/",
      "/(R|r)«eceive→receive»/",
      "/«receiv→receive»(e|ing)/",
      "/«receiv→receive»[ei]/",
      "/p(?:rivate|«ublic→public»)/",
      "/lang(?:«uage→usage»)?/",
      "(E)«rror→error» or (W)arning",
      "grep «dependenc→dependency».*",
    ],
  },
  reported: {
    listed: [
      "[INFO]«recieve→receive» it",
      "«recieve→receive»(e)",
      "«lengt→length»(x)",
      "«widht→width»[0]",
      "/(«recieve→receive»|send)/",
    ],
  },
};
