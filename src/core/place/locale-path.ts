// typos:words fo
import { wordSet } from "../lazy.js";

/** How sure a path makes it that the file holds another language than English, in Latin letters. */
export type LocaleEvidence = "none" | "hint" | "certain";

// Languages in other scripts are left out: in their files, a word in Latin letters is most likely English.
const languageCodes = wordSet(`
  ach af an ast az br bs ca cak ceb co crh cs cy da de dsb ee eo es et eu fi fil fo fr frp fur fy ga gd gl
  gsw ha haw hr hsb ht hu ia id ie ig is it jbo jv kab kmr ku kw la lb li lij lmo lt ltg lv meh mg mi ms mt nb
  nds nl nn no nso oc pl pms pt rm ro rw sc scn sco se sk sl sn so sq sr ss st su sv sw szl tet tk tl tlh tr trs
  tzl tzm uz vi vls wa wo xh yo zu`);
/** Codes that are mostly something else, such as an extension. Only a region or a folder of locales shows a language. */
const rareCodes = wordSet("ak ay bm ff gn gv io ki kl lg ln lu mh na nd ny om qu rn sg sh sm tn to ts ty vo");
const LOCALE_FILE = /(?:^|\/)(?:locales?|i18n|l10n|lang)\/(?:[\w-]+\/)?[a-z]{2}\.\w+$/i;
/** Qt names its translations so. TypeScript has the same extension, and names such as `user_id.ts`. */
const QT_FILE = /_(?!id|is|no|so|ms|co|se|an|ie|ss|st)[a-z]{2}\.ts$/;
/** Codes that are seldom anything else in a path, unlike `it`, `id` or `cs`. */
const plainCodes = wordSet("de es fr pt nl sv hu tr fi da nb ro sk vi");
const languageNames = wordSet(`
  afrikaans albanian azerbaijani basque bosnian brazilian bokmal catalan croatian czech danish deutsch dutch espanol
  esperanto estonian faroese finnish francais french frisian gaelic galician german hungarian icelandic indonesian
  irish italian latvian lithuanian luxembourgish malay maltese norwegian nynorsk portuguese romanian romansh serbian slovak
  slovenian spanish swahili swedish turkish uzbek vietnamese welsh`);

/** Android still names Indonesian by the code that it had until 1989. */
const ANDROID_INDONESIAN = /(?:^|\/)values-in(?:-r[A-Z]{2})?\//;

export const isLanguageCode = (code: string): boolean => languageCodes().has(code);
export const isPlainLanguageCode = (code: string): boolean => plainCodes().has(code);

const TRANSLATION_PLACE =
  /(?<![a-z])(?:locales?|locali[sz]ations?|i18n|l10n|intl|nls|langs?|languages?|translat(?:ions?|ed)|messages|strings|lproj|values|po|resx|xliff?|xlf|arb|ftl|properties)(?![a-z])/i;
const DOCUMENT_PLACE =
  /(?<![a-z])(?:docs?|documentation|content|readme|man|help|guides?|md|rst|txt|html|json|ya?ml)(?![a-z])/i;
/** A language code, perhaps with a region or script, that ends a folder's name or precedes an extension. */
const TAG = /(?:^|[/._-])([a-z]{2,3})(?=([_-](?:r?[A-Z]{2}|[a-z]{2}|Latn|latn|419)|@[A-Za-z]+)?[/.])/g;
/** In such a folder a tag may be of any make: `de_informal`, `sr_Latn_RS`. */
const LONG_TAG = /(?:^|\/)(?:locales?|i18n|l10n|langs?|translations?)\/([a-z]{2})[_-][\w-]+[/.]/i;
const MAY_HAVE_LONG_TAG = /\/[A-Za-z]{2}[_-]/;
/** A Java package starts with the country of its owner's domain. */
const PACKAGE_COUNTRY = /\/(?:java|kotlin|scala|groovy)\/[a-z]{2}\//;
const NAME_PART = /[A-Z]?[a-z]{4,}/g;

export function localeEvidence(path: string): LocaleEvidence {
  if (path.includes("values-in") && ANDROID_INDONESIAN.test(path)) return "certain";
  let evidence: LocaleEvidence = "none";
  const subject = path.replace(PACKAGE_COUNTRY, "/");
  TAG.lastIndex = 0;
  for (let tag = TAG.exec(subject); tag; tag = TAG.exec(subject)) {
    const code = tag[1] ?? "";
    const region = tag[2];
    if (code === "en") return "none";
    const hasRegion = region !== undefined && region !== region.toLowerCase();
    if (!languageCodes().has(code) && !(rareCodes().has(code) && (hasRegion || LOCALE_FILE.test(path)))) continue;
    const isCertain =
      hasRegion ||
      region?.slice(1) === code ||
      (path.endsWith(`_${code}.ts`) && QT_FILE.test(path)) ||
      TRANSLATION_PLACE.test(path) ||
      (plainCodes().has(code) && DOCUMENT_PLACE.test(path));
    if (isCertain) return "certain";
    evidence = "hint";
  }
  const longTag = MAY_HAVE_LONG_TAG.test(path) ? LONG_TAG.exec(path)?.[1] : undefined;
  if (longTag && longTag !== "en") return languageCodes().has(longTag) ? "certain" : "hint";
  const namesLanguage = path.match(NAME_PART)?.some((part) => languageNames().has(part.toLowerCase()));
  return namesLanguage ? "certain" : evidence;
}
