// typos:disable-file

import { isFixture } from "../../place/role.js";
import { isWriting } from "../../place/spot.js";
import { nameList } from "../../text/name-table.js";
import { isDoubtful } from "../doubt.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { isGrammarWord } from "../sentence.js";
import {
  corrects,
  fileNameOf,
  follows,
  holdsAny,
  isListed,
  precedes,
  standsAlone,
  startsCorrection,
} from "../shape.js";
import { isAtEdge } from "../slip.js";
import { isAmongShortenings, isInColumnOfWords, isInLongAlternation, isInSortedList } from "../word-list.js";

const QUOTES = "\"'`";
const EACH_QUOTE = QUOTES.split("");
const OF_SPELLING = ["typo", "misspel", "mispel", "mis-spel"];
const OF_CHANGE = [...OF_SPELLING, "spell", "fix", "renam", "change", "docs:", "doc:"];
const CORRECTION_FOLLOWS = /^\w*(?:\(\))?["'`»]* ?(?:-+>|=>|→|to|with|should be) ?["'`]*([\w:.#-]+)/;
const OFFERS = ["did you mean", "you meant", "similar name", "most similar"];
/** A suggestion follows its error within a few lines. */
const SUGGESTION_REACH = 240;
/** A list of misspellings starts within so many bytes of the words that say so. */
const LIST_REACH = 1000;

const holdsCorrection = ({ entry }: Hit, text: string | undefined): boolean =>
  text !== undefined && holdsAny(text.toLowerCase(), entry.corrections);

/** A changelog names the typo that it fixed: `Fix typo: recieve -> receive`. */
function precedesItsCorrection(hit: Hit): boolean {
  if (!holdsCorrection(hit, hit.after)) return false;
  const isAboutChange =
    holdsAny(hit.before.toLowerCase(), OF_CHANGE) || (hit.after.startsWith(" -> ") && isWriting(hit.spot));
  return isAboutChange && holdsCorrection(hit, CORRECTION_FOLLOWS.exec(hit.after)?.[1]);
}

/** `the "recieve" typo`, or an item of a list of misspellings. In code, a name that holds "typo" says nothing. */
function isCalledTypo(hit: Hit): boolean {
  const isItem = follows(hit, QUOTES) && precedes(hit, QUOTES);
  if (isItem && hit.around(LIST_REACH).includes("misspel")) return true;
  const line = `${hit.before} ${hit.after}`.toLowerCase();
  if (!holdsAny(line, OF_SPELLING) || line.includes("typogr")) return false;
  return hit.spot.isMention || hit.spot.isSample || hit.spot.place === "key";
}

/** An error message names the wrong word, and offers the right one. */
function isAnsweredBySuggestion(hit: Hit): boolean {
  const after = hit.ahead(SUGGESTION_REACH).toLowerCase();
  return OFFERS.some((offer) => after.includes(offer) && holdsCorrection(hit, after.split(offer, 2)[1]));
}

/** Both signs need the correction after the word, and the search for it spares most hits their strings. */
const isShownWithCorrection = (hit: Hit): boolean =>
  hit.entry.corrections.some((correction) => hit.isFollowedBy(correction, SUGGESTION_REACH)) &&
  (precedesItsCorrection(hit) || isAnsweredBySuggestion(hit));

/** Tests read all sorts of text: verse, filler, keys, the output of other programs. */
export const isTestData = ({ file, fileVerdicts, inFileName }: Hit): boolean =>
  !inFileName && fileVerdicts.once("fixture", () => isFixture(file, ""));

const TESTS_OF_MISTAKES = ["spell", "typos", "fuzzy", "suggest", "leven", "similar", "didyou", "did_you"];
/** How many lines away a twin may stand. Sentences recur through a test file, so theirs must be close. */
const TWIN_LINES = 6;
const TWIN_BYTES = 600;
const TWIN_LINES_OF_SENTENCE = 1;

/** The same string stands spelt right beside it, so the test is of what the wrong one does. */
function hasTwinString(hit: Hit): boolean {
  const { before, after } = hit.phrase;
  const isSentence = `${before} ${after}`.toLowerCase().split(" ").some(isGrammarWord);
  const lines = 1 + (isSentence ? TWIN_LINES_OF_SENTENCE : TWIN_LINES);
  const nearby = [...hit.textBefore.split("\n").slice(-lines), ...hit.textAfter.split("\n", lines)].join("\n");
  const { quote } = hit.spot;
  return hit.corrections.some((correction) => nearby.includes(quote + before + correction + after + quote));
}

/**
 * A test's string is wrong on purpose if the test is about mistakes, if it has a twin, or if it is a word made longer
 * or shorter at one end, as typing and limits on length make them. Each has a cheap sign, which spares most hits the
 * look at their role and place.
 */
function isInputOfTest(hit: Hit): boolean {
  if (!isListed(hit) && isDoubtful(hit) && isTestData(hit)) return hit.spot.place !== "comment";
  if (!holdsAny(hit.before, EACH_QUOTE)) return false;
  const isCut =
    precedes(hit, QUOTES) &&
    standsAlone(hit) &&
    (follows(hit, QUOTES) ? isAtEdge(hit) : startsCorrection(hit) && isDoubtful(hit));
  const isMeant = isCut || holdsAny(fileNameOf(hit), TESTS_OF_MISTAKES);
  const [previous, next] = [hit.before.slice(-1), hit.after.charAt(0)];
  const mayHaveTwin = (): boolean =>
    hit.corrections.some((each) => hit.around(TWIN_BYTES).includes(previous + each + next));
  if (!isMeant && !mayHaveTwin()) return false;
  return hit.role === "test" && hit.spot.region === "string" && (isMeant || hasTwinString(hit));
}

const APOSTROPHE_ENDS_WORD = /^(?:\\*['’]|&(?:#39|#x27|apos|rsquo);)(?!\w)/;
const OPENING_QUOTE = /(?:^|[^a-z\\])['‘`]/i;

/** An apostrophe stands for the missing letter (`doin'`), unless it closes a quotation. */
function hasDroppedLetter(hit: Hit): boolean {
  if (!precedes(hit, "\\'’&") || !corrects(hit, `${hit.word}g`) || !APOSTROPHE_ENDS_WORD.test(hit.after)) return false;
  return !(precedes(hit, "'’") && OPENING_QUOTE.test(hit.before));
}

const isWordList = nameList("*.dic *.aff *.words");
const CHECKERS = ["codespell", "cspell", "spelling_wordlist", "spelling-wordlist"];
const SETTINGS_OF_CHECKERS = ["ignore-words", "ignore_words"];

/** Another spell checker's list of words to accept. Fixing one would only bring its alarm back. */
function isAcceptedElsewhere(hit: Hit): boolean {
  const isList = (): boolean => isWordList(fileNameOf(hit)) || holdsAny(fileNameOf(hit), CHECKERS);
  const isSetting =
    holdsAny(hit.before, SETTINGS_OF_CHECKERS) || (hit.before.includes("codespell") && hit.before.includes(" -L"));
  return isSetting || hit.fileVerdicts.once("accepted words", isList);
}

export const deliberate: Rule = {
  name: "deliberate",
  reason: "The word is wrong on purpose: a quoted typo, a test's input, slang, or an item in a list of keywords.",
  excuses: (hit) =>
    hasDroppedLetter(hit) ||
    isInSortedList(hit) ||
    isInColumnOfWords(hit) ||
    isInLongAlternation(hit) ||
    isAmongShortenings(hit) ||
    isAcceptedElsewhere(hit) ||
    isShownWithCorrection(hit) ||
    isCalledTypo(hit) ||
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
      ["a.py", "  'DATE',\n  'DAY',\n  'DEFAULT-«BUTTO→button»',\n  'DEFINE',\n  'DELETE',"],
      ["en_GB.aff", "SFX B 0 «lable→label» l"],
      ["setup.cfg", "ignore-words-list = nd,«recieve→receive»"],
      ["docs/spelling_wordlist.txt", "«recieve→receive»"],
      ["History.md", '* Fixing "«vertycal→vertical»" typo in the template'],
      ["a.py", 'assert err == "unknown option `«fargments→fragments»`. Did you mean `fragments`?"'],
      ["tests/a.rs", 'add("home network setup");\nfind("home «netwolk→network» setup");'],
      ["tests/a.js", 'type("It is the «thir→third»");'],
      ["tests/dates.go", 'parse("«infinit→infinite»")'],
      ["lint.py", "# Words that we often misspell.\nwords = {'loosly',\n  '«recieved→received»'}"],
      ["tests/spelling.js", 'check("«recieve→receive»");'],
      ["a_test.go", 'check("album", "«ablum→album»", false)'],
      ["a.html", "<p>We keep «goin→going»&#x27; on.</p>"],
      ["a.js", "/abs|add|bind|call|«cals→calls»|copy|del|echo/"],
      ["configure", "-includedir | --include | --«includ→include» | --inclu)"],
      ["NEWS.md", "The misspelled option `warn_«treshold→threshold»` is gone."],
    ],
    generated: [["testdata/play.txt", "Thou «comest→comes» in the night."]],
  },
  reported: {
    generated: [
      ["test/play.c", "// It «comest→comes» in the night."],
      ["testdata/play.sh", "# It «comest→comes» in the night."],
    ],
    listed: [
      ["tests/a.js", 'fail("The value is «unkown→unknown»");\n\n\nfail("The value is unknown");'],
      "// take the «thier→their» things to town",
      "state = '«loadin→loading»';",
      "«recieve→receive» => receive,",
      "// a buffer can «contian→contain» many of these words",
      ["CHANGELOG.md", "- Rename `is_«ambigious→ambiguous»` to `is_unclear`"],
      "// see the «rereference→reference» manual",
      ["tests/dates.go", 'parse("«unkown→unknown»")'],
      ["src/spelling.js", 'log("«recieve→receive»");'],
      ["testdata/a.txt", "We «recieve→receive» it."],
      ["a.py", "all = ['Panel', 'Parser', 'Point«Reciever→receiver»', 'Port', 'Pump']"],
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
