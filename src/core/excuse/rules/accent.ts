// typos:disable-file
import { lazy } from "../../lazy.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { follows, holdsAny, isCapitalised, precedes, tail } from "../shape.js";

// Each stands for a letter beyond ASCII. Those for spaces and punctuation end a word, so they are left out.
const escapedLetter = (): string =>
  [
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
const letterAfter = lazy(() => new RegExp(`^(?:${escapedLetter()})`, "i"));
const letterBefore = lazy(() => new RegExp(`(?:${escapedLetter()})$`, "i"));
const TEX_ACCENT = /^\\['"^~`][a-z]/i;
const ESCAPE_SIGNS = ["\\", "%", "&", "="];
const isMark = (code: number): boolean => code === 0xad || code === 0xfffd || (code >= 0x300 && code <= 0x36f);

function touchesAccent(hit: Hit): boolean {
  const { after } = hit;
  const mayEscapeAfter =
    isMark(after.charCodeAt(0)) || precedes(hit, "\\%&") || after.startsWith("{\\") || after.startsWith("=C");
  if (
    mayEscapeAfter &&
    !after.startsWith("\\n") &&
    (letterAfter().test(after) || (TEX_ACCENT.test(after) && hit.spot.syntax.name === "tex"))
  )
    return true;
  const before = tail(hit.before, 40);
  const mayEscapeBefore =
    isMark(before.charCodeAt(before.length - 1)) ||
    (follows(hit, "0123456789ABCDEFabcdef;}") && holdsAny(before, ESCAPE_SIGNS));
  return mayEscapeBefore && !isCapitalised(hit.word) && letterBefore().test(before);
}

export const accent: Rule = {
  name: "accent",
  reason: "The word goes on with an accented letter that is written as an escape or with a combining mark.",
  needsTouch: true,
  excuses: touchesAccent,
};

export const examples: Examples = {
  excused: {
    listed: [
      '"«caf→calf»\\u00e9"',
      '"«caf→calf»\\u{e9}"',
      '"«caf→calf»\\xc3\\xa9"',
      '"«caf→calf»\\303\\251"',
      "«caf→calf»&eacute;",
      "«caf→calf»&#233;",
      "«caf→calf»%C3%A9",
      "«caf→calf»{\\'e}",
      "«categori→category»\u0301a",
      "&eacute;«tre→tree»",
      "«caf→calf»\ufffd",
    ],
  },
  reported: {
    listed: [
      '"«recieve→receive»\\u0020it"',
      '"«widht→width»\\u2019s"',
      "«recieve→receive»&nbsp;it",
      '"«widht→width»\\xe2\\x80\\x99s"',
    ],
  },
};
