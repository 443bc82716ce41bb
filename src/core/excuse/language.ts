import { lazy } from "../lazy.js";
import { fileKind } from "./file-kind.js";
import type { Hit } from "./hit.js";
import { isInWriting } from "./sentence.js";
import { isUpper, lineStart, standsAlone, tail } from "./shape.js";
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

/** Latin letters beyond ASCII, and combining marks. */
const ACCENTED = String.raw`\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0300-\u037f\u1e00-\u1eff`;
const LETTER = `[A-Za-z${ACCENTED}]`;
const PLAIN_WORD = `[A-Za-z](?![A-Z])[A-Za-z]*(?!${LETTER})`;
/**
 * The words that can tell: one with an accent, one that may be an elided article, and one that a space joins to another
 * while no sign of code touches it, since code is full of `de` and `el`.
 */
const tellingWord = lazy(() => {
  const accented = `(?<!${LETTER})[A-Za-z]*[${ACCENTED}]${LETTER}*`;
  const elided = `(?<= )[A-Za-z]+(?=')`;
  const beforeWord = `(?<![^ \\n\\t"'(>])${PLAIN_WORD}(?= ${LETTER})`;
  const afterWord = `(?<=${LETTER} )${PLAIN_WORD}(?! ${LETTER})(?=$|[ \\r\\n"<!?,:]|\\.(?![A-Za-z]))`;
  return new RegExp(`${accented}|${elided}'|${beforeWord}|${afterWord}`, "g");
});
const HAS_ACCENT = /[^\0-\x7f]/;

/** Above zero for another language, below for English. */
const knownWeights = lazy(
  () =>
    new Map<string, number>([
      ...[...otherLanguages()].map((word) => [word, word.length > 2 ? 1 : 0.75] as const),
      ...[...alsoEnglish()].map((word) => [word, word.length > 1 ? -0.25 : 0] as const),
      ...[...onlyEnglish()].map((word) => [word, -1] as const),
    ]),
);

const weightOf = (word: string): number =>
  knownWeights().get(word) ?? (word.length > 5 && OTHER_ENDING.test(word) ? 0.75 : 0);

/** Counts each telling word once. */
function weigh(text: string): Evidence {
  const evidence = { english: 0, other: 0 };
  const mayHaveAccent = HAS_ACCENT.test(text);
  const counted: string[] = [];
  for (const written of text.match(tellingWord()) ?? []) {
    const mayElide = written.endsWith("'");
    const word = (mayElide ? written.slice(0, -1) : written).toLowerCase();
    let weight = mayElide && ELIDED_ARTICLE.test(word) ? 1 : weightOf(word);
    // An accented word with a capital may be only a person's name.
    if (mayHaveAccent && HAS_ACCENT.test(written))
      weight = word.length === 1 || isUpper(written.charCodeAt(0)) ? 0.5 : 1;
    if (weight === 0 || counted.includes(word)) continue;
    counted.push(word);
    if (weight > 0) evidence.other += weight;
    else evidence.english -= weight;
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
