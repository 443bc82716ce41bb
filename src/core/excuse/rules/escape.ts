// typos:disable-file
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { corrects, endsCorrection, isLower, precedes, startsCorrection, tail } from "../shape.js";

const WINDOWS_PATH = /(?:\b[A-Z]:|%\w+%|[\s"']\.{1,2})(?:\\[\w .$-]+)*\\[nrt]$/;

/** A terminal's colour code that lacks its last letter, with its escape character spelt out or as it is. */
const COLOUR_CODE = /(?:\\e|\\0?33|\\x1b|\\u001b|[^\t -\uffff])\[[\d;]*$/i;
const PERCENT_ESCAPED_LETTER = /^%([46][1-9a-f]|[57][\da])/i;

/** In `\bword` and `\fIword` the first letter is no part of the word. */
function startsWithEscapeLetter(hit: Hit): boolean {
  const mayEndColour = hit.word.startsWith("m") && hit.before.includes("[");
  if (mayEndColour && COLOUR_CODE.test(tail(hit.before, 32))) return true;
  return corrects(hit, hit.word.slice(1)) && (hit.before.endsWith("\\") || hit.before.endsWith("\\f"));
}

function percentEscapedLetter(text: string): string | undefined {
  const code = PERCENT_ESCAPED_LETTER.exec(text)?.[1];
  return code === undefined ? undefined : String.fromCharCode(Number.parseInt(code, 16));
}

/** `valu%65`. The letter must fit, since `%6d` is also a format. */
function precedesEscapedLetter(hit: Hit): boolean {
  const letter = percentEscapedLetter(hit.after);
  return letter !== undefined && startsCorrection(hit, letter);
}

/** `%72eceive`, and `%deprecated`, which holds no escape. */
function followsPercentSign(hit: Hit): boolean {
  const letter = percentEscapedLetter(hit.escape);
  return (
    endsCorrection(hit, hit.escape.slice(2)) ||
    (letter !== undefined && endsCorrection(hit, letter)) ||
    /^%[a-f]{2}$/i.test(hit.escape)
  );
}

/** `\newline` and `C:\temp` hold no escape. */
function followsBackslash(hit: Hit): boolean {
  const { word, after } = hit;
  if (!isLower(word.charCodeAt(0))) return false;
  if (endsCorrection(hit, hit.escape.slice(1)) || /^\{\w/.test(after)) return true;
  return hit.spot.syntax.name === "tex" || WINDOWS_PATH.test(tail(hit.before, 80));
}

function isCutByEscape(hit: Hit): boolean {
  if (precedes(hit, "%") && precedesEscapedLetter(hit)) return true;
  if (hit.escape === "") return startsWithEscapeLetter(hit);
  if (hit.indexInIdentifier > 0) return false;
  return hit.escape.startsWith("%") ? followsPercentSign(hit) : followsBackslash(hit);
}

export const escapeSequence: Rule = {
  name: "escape",
  reason: "An escape cuts the word, or what looks like an escape is the start of a command or of a folder's name.",
  needsTouch: true,
  excuses: isCutByEscape,
};

export const examples: Examples = {
  excused: {
    listed: [
      "\\n«ewline→newline»",
      "\\r«ight→right,eight»)",
      '"C:\\r«epository→repository»"',
      '"C:\\Users\\me\\t«ehn→then»"',
      "\\t«extbf→text»{bold}",
      ["a.tex", "\\t«heta→heat» + 1"],
      "/\\«bword→word»/",
      "\\f«Iname→name»\\fR",
      "\x1b[38;2;9«mmargin→margin»",
      '"\\033[1;32«mport→import»"',
      "%de«precated→deprecated»",
      'q = "/find?k=«valu→value»%65";',
      'q = "k=%72«eceive→receive»";',
    ],
  },
  reported: {
    listed: [
      '"done\\n«recieve→receive» it"',
      '"a\\t«teh→the» end"',
      '"a\\n«Teh→the»\\n"',
      "a[1«mesage→message»]",
      "q=please%20«recieve→receive»",
      '"a\\n«lenght→length»\\n"',
      'printf("«lenght→length»%6d", n);',
    ],
  },
};
