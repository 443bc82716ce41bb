import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { isUpper, lineStart, standsAlone, tail } from "./shape.js";
import { alsoEnglish, onlyEnglish, otherLanguages } from "./vocabulary.js";

/** How much of the neighbouring lines is weighed when the word's own phrase does not tell: about a paragraph. */
const PARAGRAPH = 400;

interface Evidence {
  english: number;
  other: number;
}

const WORD = /(?:[A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u1e00-\u1eff\ufffd]|[\u0300-\u036f])+/g;
const ACCENT = /[\u00c0-\uffff]|^u0[01][c-f]/;
const OTHER_ENDING =
  /..(?:ungen|[hk]eit|liche?[nrs]?|ische?[nrs]?|ierung|ieren|iert|zion[ei]|ciones|mente|ment[oi]s?|[ai]d[oa]s|[ae]ndo|ateurs?|lijke?|ingen|ningar|owa[a-z]{2,3}|nya)$/;

/** Counts each telling word once. Only a word with a space beside it counts, since code is full of `de` and `el`. */
function weigh(text: string): Evidence {
  const evidence = { english: 0, other: 0 };
  const seen = new Set<string>();
  for (const { 0: written, index } of text.matchAll(WORD)) {
    const previous = text[index - 1] ?? " ";
    const next = text[index + written.length] ?? " ";
    const word = written.toLowerCase();
    if (seen.has(word)) continue;
    let weight = 0;
    if (ACCENT.test(word)) {
      // A capital may mean only a person's name.
      weight = word.length === 1 || isUpper(written.charCodeAt(0)) ? 0.5 : 1;
    } else if (next === "'" && /^(?:[ldj]|qu|dell|nell)$/.test(word) && previous === " ") {
      weight = 1;
    } else if (!isInPhrase(text, index, index + written.length) || isUpper(written.charCodeAt(1))) {
      continue;
    } else if (onlyEnglish().has(word)) {
      evidence.english += 1;
    } else if (alsoEnglish().has(word)) {
      evidence.english += word.length > 1 ? 0.25 : 0;
    } else if (otherLanguages().has(word)) {
      weight = word.length > 2 ? 1 : 0.75;
    } else if (word.length > 5 && OTHER_ENDING.test(word)) {
      weight = 0.75;
    }
    evidence.other += weight;
    seen.add(word);
  }
  return evidence;
}

function isInPhrase(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 2), start);
  const after = text.slice(end, end + 2);
  return (
    (/^ [\p{L}%{]/u.test(after) && /(?:^|[\s"'(>])$/.test(before)) ||
    (/\p{L} $/u.test(before) && /^(?:$|[\s"<!?]|[.,:](?!\w))/.test(after))
  );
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
  if (own.other >= 1.5 || locale === "certain" || hasLanguageLabel(hit)) return true;
  if (own.other >= 1 && own.english === 0) return true;
  const around = weigh(`${tail(hit.textBefore, PARAGRAPH)}x${hit.textAfter.slice(0, PARAGRAPH)}`);
  const needed = locale === "hint" || own.other > 0 ? 1.5 : 4;
  return around.other >= needed && around.other > around.english * (own.other > 0 ? 0.5 : 1);
}
