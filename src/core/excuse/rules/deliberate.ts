// typos:disable-file

import { isFixture } from "../../place/role.js";
import { isWriting } from "../../place/spot.js";
import { nameList } from "../../text/name-table.js";
import { isDoubtful } from "../doubt.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { isGrammarWord } from "../sentence.js";
import { corrects, fileNameOf, isListed, precedes, standsAlone, startsCorrection } from "../shape.js";
import {
  isAmongShortenings,
  isInColumnOfWords,
  isInLongAlternation,
  isInQuotedList,
  isInSortedList,
} from "../word-list.js";

const CORRECTION_FOLLOWS = /^\w*(?:\(\))?["'`»]* ?(?:-+>|=>|→|to|with|should be) ?["'`]*([\w:.#-]+)/;
const SPEAKS_OF_CHANGE = /typo|spell|\bfix|renam|\bchange|^\W*docs?:/i;
const SPEAKS_OF_SPELLING = /\btypos?\b|\bmis-?spel/i;
const OFFERS_CORRECTION = /did you mean|(?:perhaps|maybe) you meant|similar (?:name|\w+ exists)|most similar/i;
/** A suggestion follows its error within a few lines. */
const SUGGESTION_REACH = 240;

/** A changelog names the typo that it fixed: `Fix typo: recieve -> receive`. */
function precedesItsCorrection(hit: Hit): boolean {
  const isAboutChange = SPEAKS_OF_CHANGE.test(hit.before) || (hit.after.startsWith(" -> ") && isWriting(hit.spot));
  const name = isAboutChange ? CORRECTION_FOLLOWS.exec(hit.after)?.[1]?.toLowerCase() : undefined;
  if (name === undefined) return false;
  return hit.entry.corrections.some((correction) =>
    standsAlone(hit) ? name.startsWith(correction) : name.includes(correction),
  );
}

/** `the "recieve" typo`. In code, a name that holds "typo" says nothing of its neighbours. */
function isCalledTypo(hit: Hit): boolean {
  if (!SPEAKS_OF_SPELLING.test(hit.before) && !SPEAKS_OF_SPELLING.test(hit.after)) return false;
  const { spot } = hit;
  return spot.isMention || spot.isSample || spot.place === "key";
}

/** An error message names the wrong word, and offers the right one. */
function isAnsweredBySuggestion(hit: Hit): boolean {
  const after = hit.ahead(SUGGESTION_REACH);
  const offer = after.search(OFFERS_CORRECTION);
  if (offer < 0) return false;
  const offered = after.slice(offer).toLowerCase();
  return hit.entry.corrections.some((correction) => offered.includes(correction));
}

const QUOTES = "\"'`";
/** How many lines away a twin may stand. Sentences recur through a test file, so theirs must be close. */
const TWIN_LINES = 6;
const TWIN_BYTES = 600;
const TWIN_LINES_OF_SENTENCE = 1;

const isInStringOfTest = (hit: Hit): boolean => hit.role === "test" && hit.spot.region === "string";

const ABOUT_MISTAKES = ["spell", "typo", "fuzzy", "suggest", "leven", "similar", "didyou", "did_you"];

const isAboutMistakes = (name: string): boolean =>
  ABOUT_MISTAKES.some((sign) => name.includes(sign)) && !name.includes("typograph");

/** Tests read all sorts of text: verse, filler, keys, the output of other programs. */
export const isTestData = ({ file, fileText, inFileName }: Hit): boolean =>
  !inFileName && fileText.once("fixture", () => isFixture(file, ""));

/** A test cuts its input short, as typing or a limit on length does, or it is a test of how mistakes are handled. */
function isInputOfTest(hit: Hit): boolean {
  if (!isListed(hit) && isDoubtful(hit) && isTestData(hit)) return true;
  const isCutShort = precedes(hit, QUOTES) && startsCorrection(hit) && isDoubtful(hit);
  return (isCutShort || isAboutMistakes(fileNameOf(hit))) && isInStringOfTest(hit);
}

/** A test has the same string spelt right beside it, so it tests what the wrong one does. */
function hasTwinInTest(hit: Hit): boolean {
  if (!mayHaveTwin(hit) || !isInStringOfTest(hit)) return false;
  const { before, after } = hit.phrase;
  const isSentence = `${before} ${after}`.toLowerCase().split(" ").some(isGrammarWord);
  const lines = 1 + (isSentence ? TWIN_LINES_OF_SENTENCE : TWIN_LINES);
  const nearby = [...hit.textBefore.split("\n").slice(-lines), ...hit.textAfter.split("\n", lines)].join("\n");
  const { quote } = hit.spot;
  return hit.entry.corrections.some((correction) =>
    nearby.toLowerCase().includes(`${quote}${before}${correction}${after}${quote}`.toLowerCase()),
  );
}

/** Spares most hits the look at their role and place: a twin has the correction between the same neighbours. */
function mayHaveTwin(hit: Hit): boolean {
  if (![...QUOTES].some((quote) => hit.before.includes(quote))) return false;
  const [previous, next] = [hit.before.slice(-1), hit.after.charAt(0)];
  return hit.corrections.some((correction) => hit.around(TWIN_BYTES).includes(previous + correction + next));
}

const APOSTROPHE_ENDS_WORD = /^(?:\\*['’]|&(?:#39|#x27|apos|rsquo);)(?!\w)/;
const OPENING_QUOTE = /(?:^|[^a-z\\])['‘`]/i;

/** An apostrophe stands for the missing letter (`doin'`), unless it closes a quotation. */
function hasDroppedLetter(hit: Hit): boolean {
  if (!hit.word.endsWith("in") || !APOSTROPHE_ENDS_WORD.test(hit.after) || !standsAlone(hit)) return false;
  return corrects(hit, `${hit.word}g`) && !(/^['’]/.test(hit.after) && OPENING_QUOTE.test(hit.before));
}

/** Any verb takes `re` or `un`, so `reresolve` is meant, unless people are known to write it by mistake. */
const hasPrefix = (hit: Hit): boolean =>
  !isListed(hit) && /^(?:re|un(?!un))/.test(hit.lowerCase) && corrects(hit, hit.word.slice(2));

const CHECKER_SETTING = /ignore[-_]words[-_]list|\bcodespell\b.* -L\b/;
const isWordList = nameList(`
  spelling_wordlist.txt spelling-wordlist.txt .codespellrc codespellrc *.dic *.aff *.words
  cspell.json .cspell.json cspell.jsonc .cspell.jsonc cspell.yaml .cspell.yaml cspell.yml .cspell.yml
  cspell.config.json cspell.config.jsonc cspell.config.yaml cspell.config.yml`);

const isFileOfChecker = (name: string): boolean =>
  isWordList(name) || (name.includes("codespell") && name.includes("ignore"));

/** Another spell checker's list of words to accept. Fixing one would only bring its alarm back. */
const isAcceptedElsewhere = (hit: Hit): boolean =>
  isFileOfChecker(fileNameOf(hit)) ||
  ((hit.before.includes("words") || hit.before.includes("codespell")) && CHECKER_SETTING.test(hit.before));

const isQuotedTypo = (hit: Hit): boolean =>
  precedesItsCorrection(hit) || isCalledTypo(hit) || isAnsweredBySuggestion(hit);

const isInWordList = (hit: Hit): boolean =>
  isInSortedList(hit) ||
  isInColumnOfWords(hit) ||
  isInLongAlternation(hit) ||
  isAmongShortenings(hit) ||
  isAcceptedElsewhere(hit) ||
  ((!isListed(hit) || isDoubtful(hit)) && isInQuotedList(hit));

export const deliberate: Rule = {
  name: "deliberate",
  reason: "The word is wrong on purpose: a quoted typo, a test's input, slang, or an item in a list of keywords.",
  excuses: (hit) =>
    hasDroppedLetter(hit) ||
    hasPrefix(hit) ||
    isInWordList(hit) ||
    isQuotedTypo(hit) ||
    hasTwinInTest(hit) ||
    isInputOfTest(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      "'ret retu «retur→return» rm rmdir'",
      ["CHANGELOG.md", "- Fix typo: `«recieve→receive»` -> `receive`"],
      "// How you «doin→doing»'?",
      "'bind break call «cals→calls» cd chdir copy del'",
      "'«adjustl→adjust» adjustr align_to alloc assoc'",
      ["CHANGELOG.md", "- Rename `is_«ambigious→ambiguous»` -> `is_ambiguous`"],
      ["CHANGELOG.md", "Change `Mode::Is«Leniant→lenient»` to `Mode::IsLenient`."],
      ["ChangeLog", "* list.c: «sroted→sorted» -> sorted."],
      ["weak.txt", `${"zebra7\nabc123\n".repeat(6)}«lolipop→lollipop»1\n${"qwerty\nmoon22\n".repeat(6)}`],
      ["en_GB.aff", "SFX B 0 «lable→label» l"],
      ["a.py", "words = ['abs', 'acos', '«norml→normal»', 'nfinit', 'mod', 'zeta']"],
      ["setup.cfg", "ignore-words-list = nd,«recieve→receive»"],
      ["docs/spelling_wordlist.txt", "«recieve→receive»"],
      ["History.md", '* Fixing "«vertycal→vertical»" typo in the template'],
      ["a.py", 'assert err == "unknown option `«fargments→fragments»`. Did you mean `fragments`?"'],
      ["tests/a.rs", 'add("home network setup");\nfind("home «netwolk→network» setup");'],
      ["tests/a.js", 'type("It is the «thir→third»");'],
      ["tests/spelling.js", 'check("«recieve→receive»");'],
      ["a_test.go", 'check("album", "«ablum→album»", false)'],
      ["a.html", "<p>We keep «goin→going»&#x27; on.</p>"],
      ["a.js", "/abs|add|bind|call|«cals→calls»|copy|del|echo/"],
      ["configure", "-includedir | --include | --«includ→include» | --inclu)"],
      ["NEWS.md", "The misspelled option `warn_«treshold→threshold»` is gone."],
    ],
    generated: ["fn run_«reresolve→resolve»() {}", ["testdata/play.txt", "Thou «comest→comes» in the night."]],
  },
  reported: {
    generated: [["test/play.c", "// It «comest→comes» in the night."]],
    listed: [
      ["tests/a.js", 'fail("The value is «unkown→unknown»");\n\n\nfail("The value is unknown");'],
      "// take the «thier→their» things to town",
      "state = '«loadin→loading»';",
      "«recieve→receive» => receive,",
      "// a buffer can «contian→contain» many of these words",
      ["CHANGELOG.md", "- Rename `is_«ambigious→ambiguous»` to `is_unclear`"],
      "// see the «rereference→reference» manual",
      ["src/spelling.js", 'log("«recieve→receive»");'],
      ["testdata/a.txt", "We «recieve→receive» it."],
      ["a.py", "states = ['new', 'open', '«sucess→success»', 'failed', 'lost', 'done']"],
      ["steps.txt", "send\n«recieve→receive»\nclose"],
      "// a «smal→small» typo",
      ["a.rs", 'add("home network setup");\nfind("home «netwolk→network» setup");'],
      ["tests/a.js", 'it("can «recieve→receive» a file");\nit("can receive a folder");'],
      ["a.md", "| one | two | «recieve→receive» | four | five | six | seven | eight |"],
      ["NEWS.md", "Fix a typo in the «documention→documentation»."],
      'puts("«Unkown→unknown» option. Did you mean --all?");',
    ],
  },
};
