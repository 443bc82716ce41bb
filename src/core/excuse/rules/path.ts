// typos:disable-file
import { isWriting } from "../../place/spot.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { follows, isListed, isLower, precedes, standsAlone, tail } from "../shape.js";

const REVERSE_DOMAIN_BEFORE = /(?<![\w.])(?:com|org|net|io|edu|gov)\.((?:[\w-]+\.)*)[a-z\d-]*$/;
/** NUL stands for the word. */
const IN_BARE_PATH = /(?:^|[\s(])(?:[a-z/-]*[a-z]\/[a-z-]*\0|[a-z-]*\0[a-z-]*\/[a-z])/i;
/** Folders that stand first in a path, and seldom among alternatives. */
const FOLDER_BEFORE = /(?:^|[\s(])(?:src|lib|bin|docs?|tests?|pkg|cmd|scripts?|usr|etc|var|tmp|dev|origin)\/[\w/-]*$/;

/** The tokenizer lets `send/recieve` through beside a word. It counts only where people write sentences. */
function isInRelativePath(hit: Hit): boolean {
  if (!follows(hit, "/-") && !precedes(hit, "/-")) return false;
  if (hit.escape !== "" || !IN_BARE_PATH.test(`${tail(hit.before, 100)}\0${hit.after}`)) return false;
  return FOLDER_BEFORE.test(hit.before) || !isWriting(hit.spot) || hit.spot.isSample;
}

/** The owner's label is a name anywhere. The later ones are in a key, but in code they are the project's own packages. */
function isInReverseDomain(hit: Hit): boolean {
  if (!standsAlone(hit) || !isLower(hit.word.charCodeAt(0)) || !follows(hit, ".-") || !hit.before.includes("."))
    return false;
  const labelsBefore = REVERSE_DOMAIN_BEFORE.exec(tail(hit.before, 100))?.[1];
  if (labelsBefore === undefined) return false;
  if (labelsBefore === "") return /^[a-z\d-]*\.\w/.test(hit.after);
  return hit.spot.place === "key" || !isListed(hit);
}

export const path: Rule = {
  name: "path",
  reason: "The word is part of an address that somebody else named: a relative path, or a reverse-domain key.",
  needsTouch: true,
  excuses: (hit) => isInRelativePath(hit) || isInReverseDomain(hit),
};

export const examples: Examples = {
  excused: {
    listed: [
      ["run.sh", "cp -r build/«relase→release» out"],
      ["a.md", "The code is in src/«utilites→utilities» now."],
      ["a.md", "Run `ls a/«relase→release» b` first."],
      "import com.«shemas→schemas».Reader;",
      'get("com.acme.«prefered→preferred».mode");',
    ],
  },
  reported: {
    listed: [
      ["a.md", "It has one send/«recieve→receive» buffer."],
      ["a.md", "It prints to stdout/«sterr→stderr» at once."],
      "// We log each «sucess→success»/failure here.",
      ["A.java", "import com.acme.«utilites→utilities».Clock;"],
      ["A.java", "import com.acme.«Reciever→receiver»;"],
    ],
  },
};
