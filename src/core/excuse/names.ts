// typos:words thisy remout haderr teh lamda

import { lazy } from "../lazy.js";
import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { isInWriting } from "./sentence.js";
import { isAllCapitals, isCapitalised, standsAlone, tail } from "./shape.js";

const NAME = String.raw`(?:[A-Z\u00c0-\u024f][A-Za-z\u00c0-\u024f'-]*\.?|van|von|de[lnr]?|d[aiu])`;
const CREDIT = [
  String.raw`(?:[Cc]opyright|©|\([Cc]\)) [\d, -]*\d,?`,
  `(?:[Aa]uthors?|AUTHORS?|[Mm]aintainers?|[Cc]ontributors?|-by)["']? ?[:=(]`,
  String.raw`[@\\]author|[Tt]hanks(?: to|,)?|\b(?:Mrs?|Ms|Dr|Prof)\.`,
  "(?:[Ww]ritten|[Cc]ontributed|[Rr]eported|[Pp]atch|[Ss]uggested|[Ss]ubmitted|[Tt]ranslated) by",
].join("|");
const credited = lazy(() => new RegExp(String.raw`(?:${CREDIT})[\s"':*]*(?:(?:${NAME},?|and|&) )*$`));
const addressFollows = lazy(
  () => new RegExp(String.raw`^(?: ${NAME}){0,3}(?:"?,?\s*(?:<|\(|&lt;)[\w.+-]*(?:@| at )| et al\b)`),
);

/** Longer listed words after a credit are mostly slips in a company's name. */
const LONGEST_LISTED_NAME = 8;

/** A person, known by a credit before the name, an address after it, or a file that lists people. */
export function isPersonalName(hit: Hit): boolean {
  if (hit.identifier === `Mc${hit.word}`) return true;
  if (!standsAlone(hit) || hit.inFileName) return false;
  if (!isCapitalised(hit.word))
    return (fileKind(hit.file).listsPeople || /^[\s*#-]*$/.test(hit.before)) && addressFollows().test(hit.after);
  if (addressFollows().test(hit.after)) return true;
  if (hit.entry.kind === "listed" && hit.word.length > LONGEST_LISTED_NAME) return false;
  if (fileKind(hit.file).listsPeople && !/^ [a-z]+ [a-z]/.test(hit.after)) return true;
  return credited().test(tail(hit.before, 80));
}

const HOST_END = /^[a-z\d-]*(?:\.[a-z\d-]+)*\.(?:com|org|net|edu|gov|io)(?![\w(]|\.\w)/;
const LINK_TARGET = /^[\w.-]*\]\(https?:\/\/[^/\s]+\/([\w.-]+)\/?\)/;

/** An account or a host, whose owner chose the spelling: `by @someone`, `example.com`, a link to a profile. */
export function isHandleOrHost(hit: Hit): boolean {
  const { word, after } = hit;
  if (hit.inFileName) return false;
  if (HOST_END.test(after) || LINK_TARGET.exec(after)?.[1]?.includes(word)) return true;
  const handleStart = /(?:^|[\s([])@[\w-]*$/.exec(tail(hit.before, 40));
  if (!handleStart) return false;
  if (fileKind(hit.file).listsPeople) return true;
  // In code, `@` also starts decorators, documentation tags and variables.
  const lead = hit.before.slice(0, hit.before.lastIndexOf("@"));
  return /(?:\bby|[Tt]hanks(?: to)?,?) \[?$/.test(lead) || (fileKind(hit.file).isDocument && /[([]$/.test(lead));
}

const LONGEST_CHARACTER_NAME = 5;
const CHARACTER_NAME = /\b(?:LETTER|LIGATURE|SYLLABLE|SYMBOL|CAPITAL|SMALL)[ _](?:[A-Z-]+[ _])*$/;
const SCRIPT_NAME = /(?:^|[^a-z])(?:arabic|greek)[ _]?(?:letter[ _]?)?$/i;

/** Unicode's names never change: `ARABIC LETTER TEH`, `GREEK SMALL LETTER LAMDA`, and X11's `Greek_lamda`. */
export function isInCharacterName({ word, before }: Hit): boolean {
  if (word.length > LONGEST_CHARACTER_NAME) return false;
  const lead = tail(before, 48);
  return isAllCapitals(word)
    ? CHARACTER_NAME.test(lead) || SCRIPT_NAME.test(lead)
    : SCRIPT_NAME.test(lead) && !lead.endsWith(" ");
}

/** Short words lie close together, so one slip from a short stem often lands on somebody's name for something. */
const LONGEST_CHANCE_NAME = 8;

const mayBeName = (hit: Hit): boolean =>
  hit.entry.kind !== "listed" &&
  hit.entry.kind !== "dialect" &&
  standsAlone(hit) &&
  hit.word.length <= LONGEST_CHANCE_NAME;

/** A capital in the middle of a sentence, or a second capitalised word, marks a name. */
export function isProperName(hit: Hit): boolean {
  if (!mayBeName(hit) || !isCapitalised(hit.word) || hit.word.length === LONGEST_CHANCE_NAME) return false;
  return /[a-z],? $/.test(tail(hit.before, 4)) || /^ [A-Z][a-z]/.test(hit.after);
}

/** Code makes short names by adding a letter to a word (`thisy`), which a slip seldom does. */
function addsLetter({ word, entry }: Hit): boolean {
  if (entry.kind !== "listed" || word.length > 6) return false;
  const lower = word.toLowerCase();
  return [...lower].some((_, index) => lower.slice(0, index) + lower.slice(index + 1) === entry.corrections[0]);
}

const isWholeString = ({ before, after }: Hit): boolean => before.endsWith('"') && after.startsWith('"');

/** Code uses the word again and again as a whole name, as it does with words run together: `remout`, `haderr`. */
export function isChosenName(hit: Hit): boolean {
  if (!(mayBeName(hit) || (standsAlone(hit) && addsLetter(hit)))) return false;
  if (isInWriting(hit) && !isWholeString(hit)) return false;
  if (/[a-z] [a-z]+ $/.test(tail(hit.before, 24)) || /^ [a-z]+ [a-z]/.test(hit.after)) return false;
  const uses = `${hit.textBefore} ${hit.textAfter}`.split(new RegExp(`\\b${hit.word}\\b`)).length - 1;
  return uses >= (hit.word.length <= 6 ? 1 : 2);
}
