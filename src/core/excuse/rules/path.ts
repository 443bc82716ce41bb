// typos:disable-file
import { isWriting } from "../../place/spot.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { follows, isAmongSpaces, isListed, isLower, standsAlone, tail } from "../shape.js";

const REVERSE_DOMAIN_BEFORE = /(?<![\w.])(?:com|org|net|io|edu|gov)\.((?:[\w-]+\.)*)[a-z\d-]*$/;
/** Folders that stand first in a path, and seldom among alternatives. */
const FOLDER_BEFORE = /(?:^|[\s(])(?:src|lib|bin|docs?|tests?|pkg|cmd|scripts?|usr|etc|var|tmp|dev|origin)\/[\w/-]*$/;
/** A path has many chances to hold a short name that is one slip from a word. */
const SHORTEST_GUESS_AMONG_SLASHES = 8;

/** The tokenizer lets `send/recieve` through beside a word. It counts only where people write sentences. */
function isInRelativePath(hit: Hit): boolean {
  if (isAmongSpaces(hit) || (!hit.before.includes("/") && !hit.after.includes("/"))) return false;
  if (!/[A-Za-z]\/[A-Za-z-]*$/.test(tail(hit.before, 26)) && !/^[A-Za-z-]*\/[A-Za-z]/.test(hit.after)) return false;
  if (hit.escape !== "" || !/(?:^|[\s(])[A-Za-z/-]*$/.test(tail(hit.before, 100))) return false;
  if (FOLDER_BEFORE.test(hit.before) || (!isListed(hit) && hit.word.length < SHORTEST_GUESS_AMONG_SLASHES)) return true;
  return !isWriting(hit.spot) || hit.spot.isSample;
}

/** The owner's label is a name anywhere. The later ones are in a key, but in code they are the project's own packages. */
function isInReverseDomain(hit: Hit): boolean {
  if (!standsAlone(hit) || !isLower(hit.word.charCodeAt(0)) || !follows(hit, ".-")) return false;
  const labelsBefore = REVERSE_DOMAIN_BEFORE.exec(tail(hit.before, 100))?.[1];
  if (labelsBefore === undefined) return false;
  if (labelsBefore === "") return /^[a-z\d-]*\.\w/.test(hit.after);
  return hit.spot.place === "key" || !isListed(hit);
}

export const path: Rule = {
  name: "path",
  reason: "The word is part of an address that somebody else named: a relative path, or a reverse-domain key.",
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
    generated: [["a.md", "It was forked from «tasken→taken»/tools last year."]],
  },
  reported: {
    listed: [
      ["a.md", "It has one send/«recieve→receive» buffer."],
      "// We log each «sucess→success»/failure here.",
      ["A.java", "import com.acme.«utilites→utilities».Clock;"],
      ["A.java", "import com.acme.«Reciever→receiver»;"],
    ],
  },
};
