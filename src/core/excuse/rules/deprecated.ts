// typos:disable-file
import { isWriting, type Spot } from "../../place/spot.js";
import type { FileText, Use } from "../file-text.js";
import type { Hit } from "../hit.js";
import type { Examples, Rule } from "../rule.js";
import { follows, holdsAny, isLower, precedes } from "../shape.js";

const MARKS = ["deprecat", "obsolete", "backward", "legacy", "alias", "misspel", " typo"];
/** A mark stands on the name's line, or this far above it: room for an annotation and a short comment. */
const LINES_ABOVE = 4;
const MARK_REACH = 400;

const indentOf = (line: string): number => line.length - line.trimStart().length;

function isMarked(text: FileText, { start }: Use): boolean {
  const above = text
    .slice(start - MARK_REACH, start)
    .split("\n")
    .slice(-1 - LINES_ABOVE);
  const own = above.pop() ?? "";
  const [rest = "", next = ""] = text.slice(start, start + MARK_REACH).split("\n", 2);
  // A blank line ends the declaration that a mark belongs to, and a docstring or a warning is the first line of a body.
  const lead = above.slice(above.findLastIndex((line) => line.trim() === "") + 1);
  const body = indentOf(next) > indentOf(own) ? next : "";
  return holdsAny([...lead, own + rest, body].join(" ").toLowerCase(), MARKS);
}

const usesOfName = (text: FileText, word: string, name: string): Use[] =>
  text.usesOf(word).filter((use) => text.identifierOf(use) === name);

/** The name as each correction would make it, if the file has that too. */
function twinsOf({
  fileText,
  identifier,
  indexInIdentifier,
  word,
  corrections,
}: Hit): (readonly [word: string, name: string])[] {
  const [start, end] = [identifier.slice(0, indexInIdentifier), identifier.slice(indexInIdentifier + word.length)];
  return corrections
    .map((correction) => [correction.toLowerCase(), start + correction + end] as const)
    .filter(([, name]) => fileText.includes(name));
}

const isInSentence = (spot: Spot): boolean => isWriting(spot) && !spot.isMention;

/** One marked use speaks for all uses of the name in the file, but not for the word in a sentence. */
function isKeptAlias(hit: Hit): boolean {
  const isBetweenWords = follows(hit, " ") && precedes(hit, " ") && isLower(hit.after.charCodeAt(1));
  if (hit.entry.kind === "dialect" || isBetweenWords) return false;
  const { fileText, identifier, lowerCase } = hit;
  const isMarkedInCode = (use: Use): boolean => isMarked(fileText, use) && !isWriting(fileText.spotOf(use));
  const isAlias = (): boolean => {
    const twins = twinsOf(hit);
    if (twins.length === 0 || !usesOfName(fileText, lowerCase, identifier).some(isMarkedInCode)) return false;
    return twins.some((twin) => usesOfName(fileText, ...twin).some((use) => !isInSentence(fileText.spotOf(use))));
  };
  return fileText.once("an alias", isAlias, `${lowerCase} ${identifier}`) && !isInSentence(hit.spot);
}

export const deprecated: Rule = {
  name: "deprecated",
  reason: "The name is an old spelling that is kept on purpose, beside the right one.",
  excuses: isKeptAlias,
};

export const examples: Examples = {
  excused: {
    listed: [
      ["a.py", 'def receive(): pass\n\ndef «recieve→receive»():\n    """Deprecated."""'],
      ["A.java", "class A {\n@Deprecated\nlong «transfered→transferred»();\nlong transferred();"],
      ["a.js", "const maxLength = 1;\n/** @deprecated */\nconst maxLenght = 1;\n\nuse(max«Lenght→length»);"],
      ["a.py", "«recieve→receive» = receive  # for backward compatibility"],
      ["a.rs", '#[serde(alias = "«seperator→separator»")]\npub separator: String,'],
    ],
  },
  reported: {
    listed: [
      ["A.java", "@Deprecated\nlong «transfered→transferred»();"],
      ["A.java", "long «transfered→transferred»();\nlong transferred();"],
      ["A.java", "@Deprecated\nint transferred();\n\nlong «transfered→transferred»();"],
      [
        "A.java",
        "/** @deprecated It is never «transfered→transferred» now. */\nlong transfered();\nlong transferred();",
      ],
    ],
  },
};
