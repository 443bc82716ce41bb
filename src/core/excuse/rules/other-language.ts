// typos:disable-file
import { isDemoted } from "../../dictionary/entry.js";
import { isLanguageCode, isPlainLanguageCode, type LocaleEvidence } from "../../place/locale-path.js";
import type { Sides } from "../../place/wording.js";
import { usesOfCorrections, usesOfWord } from "../doubt.js";
import type { Hit } from "../hit.js";
import { type Evidence, hasEnglishWord, LIKELY_WORD, SHARED_WORD, SURE_WORD, weigh } from "../language-evidence.js";
import type { Examples, Rule } from "../rule.js";
import { holdsAny, isCapitalised, isListed, lineStart, standsAlone, tail } from "../shape.js";
import { slipOf } from "../slip.js";

/** How much of the neighbouring lines is weighed when the word's own phrase does not tell: about a paragraph. */
const PARAGRAPH = 400;
/** How much of a file is weighed, from its middle, where no licence or header stands. */
const FILE_SAMPLE = 4000;
/** One loan word such as "café" proves little. */
const ENOUGH_WORDS = 2 * LIKELY_WORD;
/** So many show a translation even where each line also has its English original. */
const ENOUGH_BESIDE_ORIGINALS = 8 * SURE_WORD;
/** Where neither the path nor the phrase raises a suspicion. */
const ENOUGH_WITHOUT_SUSPICION = 4 * SURE_WORD;
/** Most hits have one of these close by, which spares them the weighing. NUL stands for the word. */
const IN_ENGLISH_PHRASE =
  / (?:the|and|this|that|with|should|when|from) [a-z ]*\0|\0[a-z ]* (?:the|and|this|that|with|should|when|from) /;
const PLAINLY_ENGLISH = / (?:the|and|this|with) /;

/** What the path says of the file, and the file's own words where the path only hints. */
function localeOf(hit: Hit): LocaleEvidence {
  if (hit.locale !== "hint" || hit.inFileName) return hit.locale;
  const text = hit.fileText;
  return text.once("locale", () => {
    const start = Math.max(0, (text.length - FILE_SAMPLE) >> 1);
    const { english, other } = weigh(text.decoded(start, start + FILE_SAMPLE));
    return other >= ENOUGH_BESIDE_ORIGINALS || (other >= ENOUGH_WORDS && other > english) ? "certain" : "hint";
  });
}

/** Leaves the word out, since a typo is no evidence of itself. A quotation or a table's cell is a phrase of its own. */
function weighSides({ before, after }: Sides): Evidence {
  const start = Math.max(before.lastIndexOf("|"), before.lastIndexOf('"')) + 1;
  return weigh(`${before.slice(start)}x${after.replaceAll("|", '"').split('"', 1)[0]}`);
}

const ORIGINAL_TEXT = /^\s*(?:#~ )?(?:msgid|msgctxt|#[.:,|] |<(?:(?:old)?source|name|comment|extracomment|location)\b)/;
const CONTINUED_TEXT = /^(?:#~ )?"/;
/** The word lies in a key: a quoted one, a bare one, or an attribute that names an element. NUL stands for the word. */
const IN_KEY =
  /^\s*(?:(?:[$\w.]+\[)?(["'])(?:\\.|(?!\1)[^\\\0])*\0(?:\\.|(?!\1)[^\\])*\1\]?\s*[:=]|[\w.-]*\0[\w.-]*\s*[:=](?!\s*\d+,?$)|<[\w-]+ (?:name|id|key)="[^"]*\0)/;

/** In a `msgid` or a `<source>`, which quoted lines go on with. The kernel knows these too (`plain-code.ts`). */
export const isInSourceText = ({ textBefore }: Hit): boolean =>
  /^[ \t]*(?:msgid|<source>)/.test(textBefore.split("\n").findLast((line) => !line.startsWith('"')) ?? "");

/** A translation file repeats the English original, as a key or a `msgid`. */
function isOriginalOfTranslation(hit: Hit): boolean {
  const line = lineStart(hit);
  if (line === undefined) return false;
  if (ORIGINAL_TEXT.test(line)) return true;
  if (hit.file.path.endsWith(".po") || hit.file.path.endsWith(".pot")) {
    return CONTINUED_TEXT.test(line) && hit.textBefore.lastIndexOf("msgid") > hit.textBefore.lastIndexOf("msgstr");
  }
  // A lone word before a colon may as well be translated text, or a key of a table of that language's words.
  if (standsAlone(hit) && line.trim() === "" && (!isListed(hit) || isCapitalised(hit.word))) return false;
  return IN_KEY.test(`${line}\0${hit.after}`) && hit.spot.place !== "prose";
}

/** `Name[de]=`, `lang="fr"`, `"es": "`. */
const LANGUAGE_LABEL =
  /(?:\w\[|\blang=["']|["'])([a-z]{2,3})(?:[_-][A-Za-z]{2})?(?:\]=|["'](?:>|\s*(?:[:,]|=>)\s*["']))[^"<]*$/;
const ENDS_OF_LABEL = ["]=", "lang=", '":', "':", '",', "',", "=>"];

/** A code such as `id` or `is` is a language's only where the label says so. */
function hasLanguageLabel(hit: Hit): boolean {
  const code = holdsAny(hit.before, ENDS_OF_LABEL) ? LANGUAGE_LABEL.exec(hit.before)?.[1] : undefined;
  if (code === undefined || !isLanguageCode(code)) return false;
  return isPlainLanguageCode(code) || holdsAny(hit.before, ["lang=", "]="]);
}

const isEnglish = ({ english, other }: Evidence): boolean => english >= SURE_WORD && english > other;

/** One English word in a translation is a product's name, or a word of that language which we do not know of. */
function readsAsEnglish(sides: Sides): boolean {
  if (!hasEnglishWord(sides.before) && !hasEnglishWord(sides.after)) return false;
  const evidence = weighSides(sides);
  return isEnglish(evidence) && (evidence.english >= 2 * SURE_WORD || PLAINLY_ENGLISH.test(sides.after));
}

const SHORTEST_UNTRANSLATED = 6;
/** Languages differ most in their endings. */
const ENDING_LETTERS = 2;
/** Other languages drop these from a shared word: `caracter`, `publiser`, `subjet`, `selecion`, `langage`. */
const RESPELT = /^(?:.[hc].|.ti|[aeiouy]{2}.|.[aeiouy]{2}|(.)\1.)$/;

/**
 * A translation borrows English terms, and can slip on them: `Framwork`. The file has the term spelt right, and the slip
 * is none of the changes by which a language makes such a word its own.
 */
function isSlipInLoanWord(hit: Hit): boolean {
  const { word, entry } = hit;
  const slip = word.length >= SHORTEST_UNTRANSLATED && !isDemoted(entry) ? slipOf(hit) : undefined;
  if (!slip || slip.index === 0 || slip.index >= word.length - ENDING_LETTERS) return false;
  // No language writes a letter three times running.
  if (slip.kind === "doubled") return word[slip.index] === word[slip.index - 2];
  const around = entry.corrections[0]?.slice(slip.index - 1, slip.index + 2) ?? "";
  const isOdd = slip.kind === "swapped" || (slip.kind === "dropped" && !RESPELT.test(around));
  return isOdd && usesOfCorrections(hit) >= usesOfWord(hit);
}

function isTranslatedText(hit: Hit): boolean {
  if (isSlipInLoanWord(hit)) return false;
  if (isOriginalOfTranslation(hit)) {
    // Not every project writes its originals in English.
    const { english, other } = weighSides(hit.phrase);
    return standsAlone(hit) && other >= ENOUGH_WORDS && english < SURE_WORD;
  }
  // The line clears most hits without a look at their place. English on it may be the key's, so the phrase decides.
  return !readsAsEnglish(hit) || !readsAsEnglish(hit.phrase);
}

/** For a file that is English, as far as anything says. The word's own phrase decides if it can, else its paragraph. */
function isInForeignPassage(hit: Hit, isHinted: boolean): boolean {
  if (!isHinted && IN_ENGLISH_PHRASE.test(`${tail(hit.before, 24)}\0${hit.after.slice(0, 24)}`)) return false;
  // The line tells enough in most cases, and spares the search for the phrase.
  const line = weighSides(hit);
  const own = line.other === 0 ? line : weighSides(hit.phrase);
  if (isEnglish(own)) return false;
  const hasOtherUse = isDemoted(hit.entry) && own.english === 0;
  if (own.other >= (hasOtherUse ? LIKELY_WORD : ENOUGH_WORDS) || hasLanguageLabel(hit)) return true;

  const isSuspected = isHinted || own.other > 0;
  if (!isSuspected && own.english >= 2 * SHARED_WORD) return false;
  const paragraph = `${tail(hit.textBefore, PARAGRAPH)}x${hit.textAfter.slice(0, PARAGRAPH)}`;
  if (!isSuspected && PLAINLY_ENGLISH.test(paragraph)) return false;
  const { english, other } = weigh(paragraph);
  if (!isSuspected) return other >= ENOUGH_WITHOUT_SUSPICION && other > english && hit.spot.region !== "code";
  // English around a phrase with a foreign word may be the original beside its translation, so it counts half.
  return other >= ENOUGH_WORDS && other > (own.other > 0 ? english / 2 : english);
}

/** Locales that spell English in their own way, so that its small words show nothing. */
const PLAYFUL_LOCALES = ["en_pirate", "en-x-", "en@pirate", "en_valspeak", "en_1337", "en_shaw", "/sco.", "/sco/"];

/** Qt and XLIFF mark the translated text. */
const TRANSLATION_ELEMENTS = ["<translation", "<target"];

export function isInOtherLanguage(hit: Hit): boolean {
  if (hit.fileVerdicts.once("playful", () => holdsAny(hit.file.path, PLAYFUL_LOCALES))) return true;
  const locale = localeOf(hit);
  if (hit.inFileName) return locale === "certain";
  if (locale === "certain" || (locale === "hint" && holdsAny(hit.before, TRANSLATION_ELEMENTS)))
    return isTranslatedText(hit);
  if (locale === "hint") return !isOriginalOfTranslation(hit) && isInForeignPassage(hit, true);
  return standsAlone(hit) && isInForeignPassage(hit, false);
}

export const otherLanguage: Rule = {
  name: "other-language",
  reason:
    'The text is in another language, known by its words, by a label such as `lang="fr"`, or by the file\'s path.',
  excuses: isInOtherLanguage,
};

export const examples: Examples = {
  excused: {
    listed: [
      ["lang/de_DE/app.php", "<?php\n'This link is not for the user' => 'Das «Projekt→project» ist leer',"],
      ["po/de.po", 'msgid "Voici un «exemple→example» pour le guide"'],
      ["aide.md", "Voici un «exemple→example» de ressource pour le langage."],
      ["a.md", "Die «Adresse→address» ist nicht gültig."],
      'puts("El «comando→command» no existe en el sistema");',
      ["a.md", "# «Exemple→example»\n\nVous pouvez lire ce texte dans une autre langue, avec les notes."],
      ["locales/de.json", '  "address": "«Adresse→address»",'],
      ["src/messages_pt_BR.properties", "client=«Cliente→client»"],
      ["po/fr.po", 'msgid "Example"\nmsgstr "«Exemple→example»"'],
      ["po/fr.po", 'msgid ""\n"Example"\nmsgstr ""\n"«Exemple→example»"'],
      ["lang/app_it.ts", "<translation>Error\n«Comando→command»: %1</translation>"],
      ["locales/ca.yml", "numbers:\n  «milions→millions»: 1000000"],
      ["src/app_cy.ts", "<translation>Lleoliad «targed→target»</translation>"],
      ["locales/en_pirate.yml", "stop: Ye be not «sharin→sharing» with the crew"],
      ["app.desktop", "Name[fr]=«Exemple→example»"],
      ["a.html", "Lorem ipsum dolor sit amet, «varius→various» nulla."],
      ["res/values-in/strings.xml", '<string name="axis">Garis «vertikal→vertical»</string>'],
      ["templates/sv/a.tmpl", "<p>Det går inte att starta.</p>\n<p>Vänta</p>\n<p>«Servern→server»</p>"],
      ["po/pt.po", 'msgid "Character"\nmsgstr "Um «caracter→character»"'],
      ["po/de.po", 'msgid "Sensible"\nmsgstr "Sehr «sensibel→sensible»"'],
      ["po/fr.po", 'msgstr "Le «Framwork→framework»"'],
      ["lang/gl.json", '"about": "«Autor→author»: The Acme project"'],
    ],
  },
  reported: {
    listed: [
      ["po/fr.po", '#~ msgid ""\n#~ "Forms are «submited→submitted»"'],
      ["po/fr.po", 'msgid "The framework"\nmsgstr "Le «Framwork→framework»"'],
      ["locales/de.json", '  "Say \\"«recieve→receive»\\"": "Sag es",'],
      ["po/fr.po", 'msgstr "Les «sesssions→sessions»"'],
      ["help.md", "Here is an «exemple→example» of the format that we use."],
      ["a.md", "Voici un texte pour le guide.\nHere is the «exemple→example» that we use."],
      ["locales/en.json", '  "address": "«Adress→address»",'],
      ["locales/de.json", '  "«recieve→receive»Mail": "Post empfangen",'],
      ["locales/de.json", '  "mail": "You will «recieve→receive» the mail",'],
      ["locales/ja.json", '  "mail": "«Recieve→receive» を押す",'],
      ["po/fr.po", 'msgid "«Recieve→receive»"\nmsgstr "Recevoir"'],
      ["po/fr.po", 'msgstr "Oui"\n\nmsgid ""\n"«Recieve→receive»"\nmsgstr "Recevoir"'],
      ["lang/de_DE/app.php", "<?php\n$lang['Mail «recieved→received»'] = 'Post empfangen';"],
      ["lang/app_it.xlf", '<trans-unit id="«recieve→receive»Label">'],
      ["lang/app_it.ts", "<oldsource>«Recieve→receive»</oldsource>"],
      ["src/app_en.ts", "<translation>«Recieve→receive»</translation>"],
      ["lang/app_it.ts", "<source>«Recieve→receive»</source>"],
      ["src/it/Main.java", "// «recieve→receive» data"],
      ["a.md", "We «recieve→receive» mail from Fië Vévô-Siçsôbî in café"],
      ["a.md", "café uber «teh→the»"],
      ["a.md", "\ufffd «teh→the» \ufffd"],
      "de = le + la; // «recieve→receive» data",
      "// Written with José Núñez and Zoë\n// «recieve→receive» data",
      ["a.json", '{\n"name": "x",\n"id": "«recieve→receive»"\n}'],
    ],
  },
};
