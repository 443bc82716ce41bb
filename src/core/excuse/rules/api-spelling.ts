// typos:disable-file
import { isWriting } from "../../place/spot.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { isSetOff, neighboursOf, showsGrammar } from "../sentence.js";
import { isCapitalised, standsAlone } from "../shape.js";

/** Spellings that languages and their libraries fix. Nearly all are American, so `colour` in a name still counts. */
const API_SPELLING =
  /color|^center|^gr[ae]y|[iy]z(?:e[drs]?|ers|ing|able|ations?)$|^(?:licen[cs]e|dialog|catalog|analog|behavior|favorite|flavor|neighbor|honor|fiber|meter|miter|liter|artifact|program|fulfill|enroll|disk|check|draft)s?$|^(?:un)?(?:cancel|label|signal|marshal|dial|model|tunnel)l?(?:ed|ing|er|able|ation)$/;

/** A style's declaration, or a list of class names, is a string of words too. */
const IN_STYLE = /^[a-z-]*\s*:[^:]*;/;

function isInSentence(hit: Hit): boolean {
  const { spot } = hit;
  if (!standsAlone(hit) || !isWriting(spot) || spot.isMention || spot.isSample) return false;
  if (spot.place !== "message") return !IN_STYLE.test(hit.after);
  if (!isSetOff(hit) || IN_STYLE.test(hit.after)) return false;
  const { left, right } = neighboursOf(hit);
  const isLabel = isCapitalised(hit.phrase.before + hit.word) && left.length + right.length > 0;
  return isLabel || showsGrammar([...left, ...right]);
}

export const apiSpelling: Rule = {
  name: "api-spelling",
  reason:
    "A locale governs writing: in code, languages and libraries have fixed the spelling of words such as `color`.",
  excuses: (hit) => hit.entry.kind === "dialect" && API_SPELLING.test(hit.lowerCase) && !isInSentence(hit),
};

export const examples: Examples = {
  excused: {
    dialect: [
      ["a.css", "p { text-align: «center→centre»; color: red; }"],
      ["a.css", "p { text-align: center; «color→colour»: red; }"],
      ["a.js", "el.style.background«Color→colour» = x;"],
      ["a.js", 'ctx.textAlign = "«center→centre»";'],
      ["a.css", "/* Strings */ .s { «color→colour»: #b84 }"],
      ["a.js", "ctx.lineJoin = '«miter→mitre»';"],
      ["a.py", "for «color→colour» in colors:"],
      ["A.java", "public «synchronized→synchronised» void run()"],
      ["a.py", "except asyncio.«Cancelled→canceled»Error:"],
      ["a.html", '<p class="text-«center→centre» big">'],
      ["package.json", '  "«license→licence»": "MIT",'],
      ["a.md", "Set the `«color→colour»` property."],
      ["a.md", "```js\nconst «color→colour» = 1\n```"],
    ],
  },
  reported: {
    dialect: [
      ["a.md", "Pick a «color→colour» for the page."],
      ["a.md", "```js\nx\n```\n\n# «Color→colour»"],
      ["a.md", "Note: use `x` in the «center→centre»."],
      ["a.css", "/* Main «color→colour» */"],
      ["a.js", 'alert("Pick a «color→colour»");'],
      ["a.html", "<h1>«Color→colour»</h1>"],
      ["a.js", "const text«Colour→color» = 1;"],
    ],
  },
};
