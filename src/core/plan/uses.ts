// What a word is to a fix, read off its place.
import type { Places } from "../place/places.js";
import { isWriting, type Spot } from "../place/spot.js";
import { type Sides, sidesOf } from "../place/wording.js";
import { decode } from "../text/utf8.js";
import { importAt } from "./imports.js";

/**
 * - `word`: a word of a sentence. `token`: one in a message that may as well be a command or a list of names.
 * - `mention`: a name in a comment or a document, which should follow the name but breaks nothing.
 * - `name`: a name that a program reads. `key`: a key, or a path that cannot be followed.
 * - `link`: a link, an import or a path that names a file. `anchor`: the part of a link after `#`.
 */
export type UseKind = "word" | "token" | "mention" | "name" | "key" | "link" | "anchor";

export interface Use {
  readonly kind: UseKind;
  readonly spot: Spot;
  /** The identifier that holds the word, and its bounds. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** The identifier with those that hyphens join to it, where a name can have them. */
  readonly hyphenated: string;
}

/** These name files and programs without quotes, and may read a string again as a command. */
export const SYNTAXES_OF_COMMANDS: ReadonlySet<string> = new Set("bash shell make cmake powershell batch".split(" "));

/** No name that matters is longer, and a bound keeps the work linear. */
const NAME_REACH = 200;
const IDENTIFIER_BEFORE = /(?:\\[a-z]|%[\dA-F]{2})?(\w*)$/;
export const isNameCode = (code: number): boolean =>
  code === 0x5f || (code >= 0x30 && code <= 0x39) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);

function boundsOf(text: string, start: number, end: number, withHyphens: boolean): [number, number] {
  const joins = (at: number, beyond: number): boolean =>
    isNameCode(text.charCodeAt(at)) || (withHyphens && text[at] === "-" && isNameCode(text.charCodeAt(beyond)));
  let left = start;
  while (start - left < NAME_REACH && joins(left - 1, left - 2)) left--;
  let right = end;
  while (right - end < NAME_REACH && joins(right, right + 1)) right++;
  const mayFollowEscape = left < start && "\\%".includes(text[left - 1] ?? " ");
  const head = mayFollowEscape ? IDENTIFIER_BEFORE.exec(text.slice(left - 1, start))?.[1] : undefined;
  return [head === undefined ? left : start - head.length, right];
}

const ANCHOR_BEFORE = /#[\w-]*$/;
const SCHEME_BEFORE = /:\/\/\S*$/;
const OPTION_BEFORE = /(?:^|\s)--?[\w-]*$/;
/** A shell takes a sentence without quotes. */
const UNQUOTED_SENTENCE_BEFORE = /(?:\becho|^\s*[A-Z][a-z]+) (?:[\w,.:]+ )*$/;
const FILE_NAME_GOES_ON = /^[\w-]*(?:\.\w|\/)/;
const VARIABLE_BEFORE = /\$[{(]?\w*$/;
const WORD_ENDS = /^[,.]?(?:\s|$)/;
const GRAMMAR_WORD =
  /\b(?:the|an?|is|are|was|be|been|to|of|not|no|for|with|when|while|that|this|has|have|must|should|can|cannot|could|will|it|you|we) /i;
const CAPITAL_START = /^\W*[A-Z][a-z]+[ ,:]/;

const readsAsSentence = ({ before, after }: Sides, word: string): boolean =>
  GRAMMAR_WORD.test(`${before} ${after} `) || CAPITAL_START.test(before + word + after);

const COMMENT_LINE_START = /^\W*$/;
const DESCRIPTION_FOLLOWS = /^(?: ?:| --? | \()/;
const DECLARATION_REACH = 200;

/** A comment in Go starts with the name that it is about, or any lists a parameter, as the code beside it spells them. */
function introducesName(
  text: string,
  spot: Spot,
  { before, after }: Sides,
  start: number,
  end: number,
  isGo: boolean,
): boolean {
  if (!COMMENT_LINE_START.test(before)) return false;
  const isFirstWord = isGo && start - spot.start <= before.length;
  if (!isFirstWord && !DESCRIPTION_FOLLOWS.test(after)) return false;
  const isDocstring = spot.quote !== "";
  const from = isDocstring ? Math.max(0, spot.start - DECLARATION_REACH) : spot.end;
  return text
    .slice(from, Math.min(from + DECLARATION_REACH, isDocstring ? spot.start : Infinity))
    .split(/\W+/)
    .includes(text.slice(start, end));
}

function kindOf({ text, syntax: ofFile }: Places, spot: Spot, start: number, end: number): UseKind {
  const { place, region, isSample, isMention, syntax } = spot;
  const sides = sidesOf(text, start, end, spot.start, spot.end);
  // Tools run the samples in comments as tests.
  const isShownOnly = isSample ? syntax.name !== "quoted code" : place === "prose" || region === "comment";
  if (place === "name") {
    if (isShownOnly) return "mention";
    if (!syntax.hasHyphens) return "name";
    if (OPTION_BEFORE.test(sides.before)) return "key";
    if (
      SYNTAXES_OF_COMMANDS.has(syntax.name) &&
      FILE_NAME_GOES_ON.test(sides.after) &&
      !VARIABLE_BEFORE.test(sides.before)
    )
      return "link";
    return UNQUOTED_SENTENCE_BEFORE.test(sides.before) && WORD_ENDS.test(sides.after) ? "token" : "name";
  }
  if (isWriting(spot)) {
    if (isMention) return isShownOnly ? "mention" : "name";
    if (place === "comment" && introducesName(text, spot, sides, start, end, ofFile.name === "go")) return "mention";
    return place !== "message" || readsAsSentence(sides, text.slice(start, end)) ? "word" : "token";
  }
  const isLink =
    isShownOnly || syntax.kind === "document" || (region !== "text" && importAt(text, spot.start) !== undefined);
  if (ANCHOR_BEFORE.test(sides.before) && place === "path") return "anchor";
  if (place === "key" && isShownOnly) return "mention";
  return isLink && !SCHEME_BEFORE.test(sides.before) ? "link" : "key";
}

const SIGN_OF_LOOKUP = /[{$(.:@-]$/;

/** A name in a message that only speaks of it, unlike one in a template or a command. */
export function isSpokenOf(text: string, { spot, name, start, end }: Use): boolean {
  const sides = sidesOf(text, start, end, spot.start, spot.end);
  return !SIGN_OF_LOOKUP.test(sides.before) && readsAsSentence(sides, name);
}

/** `places` is of `bytes`, and the word lies from `start` to `end`. */
export function useAt(places: Places, bytes: Uint8Array, start: number, end: number): Use {
  const { text } = places;
  const spot = places.at(start, end);
  const [left, right] = boundsOf(text, start, end, false);
  // From the bytes, since a slice of the text would keep all of it alive.
  const name = decode(bytes, left, right);
  const takesHyphens = spot.place !== "name" || spot.isSample || spot.syntax.hasHyphens;
  const hyphenated = takesHyphens ? decode(bytes, ...boundsOf(text, start, end, true)) : name;
  return { kind: kindOf(places, spot, start, end), spot, name, start: left, end: right, hyphenated };
}

const ACCESSOR_PREFIX = /^_*(?:[gGsS]et|[iI]s|[hH]as|[wW]ith|m)(?=[A-Z_])/;

/** The same for the spellings that tools derive from each other: `lastSeen`, `last-seen`, `getLastSeen`. */
export function familyOf(name: string): string {
  return name
    .replace(ACCESSOR_PREFIX, "")
    .replace(/[_\W]/g, (sign) => (sign > "\x7f" ? sign : ""))
    .toLowerCase();
}
