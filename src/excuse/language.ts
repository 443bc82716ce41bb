import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { isInWriting } from "./sentence.js";
import { isLetter, isUpper, lineStart, standsAlone, tail } from "./shape.js";
import { alsoEnglish, onlyEnglish, otherLanguages } from "./vocabulary.js";

/** How much of the neighbouring lines is weighed when the word's own phrase does not tell: about a paragraph. */
const PARAGRAPH = 400;

interface Evidence {
  english: number;
  other: number;
}

const OTHER_ENDING =
  /(?:ungen|[hk]eit|liche?[nrs]?|ische?[nrs]?|ierung|ieren|iert|zion[ei]|ciones|mente|ment[oi]s?|[ai]d[oa]s|[ae]ndo|ateurs?|lijke?|ingen|ningar|owa[a-z]{2,3}|nya)$/;
const ELIDED_ARTICLE = /^(?:[ldj]|qu|dell|nell)$/;
const SPACE = 32;
const APOSTROPHE = 39;

/** A Latin letter beyond ASCII, or a combining mark. */
const isAccented = (code: number): boolean =>
  code >= 0xc0 && (code < 0x250 ? code !== 0xd7 && code !== 0xf7 : code >> 7 === 6 || code >> 8 === 0x1e);
const isWordCharacter = (code: number): boolean => isLetter(code) || isAccented(code);

/** A space joins the word to another, and no sign of code touches it: code is full of `de` and `el`. */
function isInPhrase(text: string, start: number, end: number): boolean {
  if (text.charCodeAt(end) === SPACE && isWordCharacter(text.charCodeAt(end + 1))) {
    return " \n\t\"'(>".includes(text.charAt(start - 1));
  }
  if (text.charCodeAt(start - 1) !== SPACE || !isWordCharacter(text.charCodeAt(start - 2))) return false;
  return ' \r\n"<!?.,:'.includes(text.charAt(end)) && (text[end] !== "." || !isLetter(text.charCodeAt(end + 1)));
}

/** What a word in a phrase tells: above zero for another language, below for English. */
function weightOf(word: string): number {
  if (onlyEnglish().has(word)) return -1;
  if (alsoEnglish().has(word)) return word.length > 1 ? -0.25 : 0;
  if (otherLanguages().has(word)) return word.length > 2 ? 1 : 0.75;
  return word.length > 5 && OTHER_ENDING.test(word) ? 0.75 : 0;
}

/** Counts each telling word once. */
function weigh(text: string): Evidence {
  const evidence = { english: 0, other: 0 };
  const counted: string[] = [];
  for (let start = 0; start < text.length; start++) {
    if (!isWordCharacter(text.charCodeAt(start))) continue;
    let end = start;
    let hasAccent = false;
    for (; isWordCharacter(text.charCodeAt(end)); end++) hasAccent ||= text.charCodeAt(end) > 127;
    const mayElide = text.charCodeAt(end) === APOSTROPHE && text.charCodeAt(start - 1) === SPACE;
    if (hasAccent || mayElide || (isInPhrase(text, start, end) && !isUpper(text.charCodeAt(start + 1)))) {
      const word = text.slice(start, end).toLowerCase();
      // An accented word with a capital may be only a person's name.
      const accentWeight = word.length === 1 || isUpper(text.charCodeAt(start)) ? 0.5 : 1;
      const weight = hasAccent ? accentWeight : mayElide && ELIDED_ARTICLE.test(word) ? 1 : weightOf(word);
      if (weight !== 0 && !counted.includes(word)) {
        counted.push(word);
        if (weight > 0) evidence.other += weight;
        else evidence.english -= weight;
      }
    }
    start = end;
  }
  return evidence;
}

/** The string, element or cell that holds the word, without the word: a typo is no evidence of itself. */
function ownPhrase({ before, after }: Hit): string {
  const start = Math.max(before.lastIndexOf('"'), before.lastIndexOf("|"), before.lastIndexOf("="));
  const end = after.search(/["|]/);
  return `${before.slice(start + 1)}x${end < 0 ? after : after.slice(0, end)}`;
}

const SOURCE_TEXT = /^\s*(?:#~ )?(?:msgid|msgctxt|#[.:,|] |<(?:source|name|comment|extracomment|location)\b)/;
const KEY_START = /^\s*(?:"[^"]*|'[^']*|[\w.-]*|<\w+ (?:name|id|key)="[^"]*)$/;

/** A translation file repeats the English original, as a key or a `msgid`. */
function isOriginalOfTranslation(hit: Hit): boolean {
  const line = lineStart(hit);
  if (line === undefined) return false;
  if (SOURCE_TEXT.test(line)) return true;
  if (/\.pot?$/.test(hit.file.path))
    return line.startsWith('"') && hit.textBefore.lastIndexOf("\nmsgid") > hit.textBefore.lastIndexOf("\nmsgstr");
  if (!KEY_START.test(line) || fileKind(hit.file).isDocument) return false;
  // A lone word before a colon may as well be translated text, or a key of a table of that language's words.
  const isDoubtful = hit.entry.kind !== "listed" || isUpper(hit.word.charCodeAt(0));
  if (standsAlone(hit) && line.trim() === "" && isDoubtful) return false;
  const quote = line.trimStart()[0];
  if (quote === "<") return true;
  return (quote === '"' ? /^[^"]*"\s*[:=]/ : quote === "'" ? /^[^']*'\s*[:=]/ : /^[\w.-]*\s*[:=]/).test(hit.after);
}

const LANGUAGE_LABEL =
  /(?:\w\[|\blang=["']|["'])(?:ca|cs|da|de|es|fi|fr|hu|it|nb|nl|pl|pt|ro|sk|sl|sv|tr)(?:[_-][A-Z]{2})?(?:\]=|["'](?:>|\s*(?:[:,]|=>)\s*["']))[^"<]*$/;

/** A label on the line names the language: `Name[de]=`, `lang="fr"`, `"es": "`. */
function hasLanguageLabel(hit: Hit): boolean {
  return LANGUAGE_LABEL.test(hit.before);
}

/**
 * Many English misspellings are right in another language. The word's own phrase decides if it can; if not, the
 * file's path, and then the paragraph around it.
 */
export function isInOtherLanguage(hit: Hit): boolean {
  if (hit.inFileName) return fileKind(hit.file).locale === "certain";
  const { locale } = fileKind(hit.file);
  if (locale === "none" && !standsAlone(hit)) return false;
  if (locale !== "none" && isOriginalOfTranslation(hit)) return false;
  const own = weigh(ownPhrase(hit));
  if (own.english >= 1 && own.english > own.other) return false;
  // One loan word such as "café" proves little, except against an entry that is known to have another use.
  const needed = hit.entry.kind === "abbreviation" && own.english === 0 ? 0.75 : 1.5;
  if (own.other >= needed || locale === "certain" || hasLanguageLabel(hit)) return true;
  const isSuspected = locale === "hint" || own.other > 0;
  if (!isSuspected && (own.english >= 0.5 || !isInWriting(hit))) return false;
  const paragraph = `${tail(hit.textBefore, PARAGRAPH)}x${hit.textAfter.slice(0, PARAGRAPH)}`;
  if (!isSuspected && / (?:the|and|this|with) /.test(paragraph)) return false;
  const around = weigh(paragraph);
  return around.other >= (isSuspected ? 1.5 : 4) && around.other > around.english * (own.other > 0 ? 0.5 : 1);
}
