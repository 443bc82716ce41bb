import type { Hit } from "../excuse/hit.js";

const PROSE_TYPES = new Set(["asciidoc", "license", "man", "md", "org", "pod", "rdoc", "readme", "rst", "tex", "txt"]);
const SHELL_TYPES = new Set(["sh", "zsh", "fish", "make", "docker"]);
const COMMENT_START = /^(?:\/\/|\/\*|<!--|#+ |-- )/;

type Place = "code" | "comment" | '"' | "'" | "`";

/** Where the end of `before` lies, judged from that line alone. */
function placeInCode(before: string): Place {
  if (/^\s*(?:\*|;+|%+) /.test(before) && !/\*\/|=/.test(before)) return "comment";
  let place: Place = "code";
  for (let at = 0; at < before.length; at++) {
    const character = before[at];
    if (place === "comment") {
      if (before.startsWith("*/", at) || before.startsWith("-->", at)) place = "code";
    } else if (place !== "code") {
      if (character === "\\") at++;
      else if (character === place) place = "code";
    } else if (character === '"' || character === "'" || character === "`") {
      place = character;
    } else if (COMMENT_START.test(before.slice(at, at + 8))) {
      place = "comment";
    }
  }
  return place;
}

function standsAlone({ word, identifier, before, after }: Hit): boolean {
  return (
    word === identifier && /(?:^|\s|(?:^|\W)["'])$/.test(before) && /^[.,;:!?]*(?:$|\s|["')]+(?:\W|$))/.test(after)
  );
}

function hasWordBeside({ before, after }: Hit): boolean {
  return /\p{L},? $/u.test(before) || /^,? \p{L}/u.test(after);
}

function isInCodeSpan({ before }: Hit): boolean {
  return before.split("`").length % 2 === 0;
}

function isInCodeBlock({ textBefore, before }: Hit): boolean {
  const fences = textBefore.match(/^ *(?:```|~~~).*/gm) ?? [];
  const isFenced = fences.length % 2 === 1 || /[`~]\s*\w/.test(fences.at(-1) ?? "");
  return isFenced || /^(?: {4}|\t)/.test(before);
}

function canTakePunctuation(hit: Hit, hasApostrophe: boolean): boolean {
  const { before, after, file } = hit;
  if (hit.inFileName || !hit.seesLineStart || !standsAlone(hit)) return false;
  const isProse = file.type === undefined || PROSE_TYPES.has(file.type);
  if (hasApostrophe && (SHELL_TYPES.has(file.type ?? "") || /(?:^|\W)'[^']*(?:\w'\w[^']*)*$/.test(before)))
    return false;
  if (isProse && !/[={}]|;$/.test(before + after) && !isInCodeBlock(hit)) return !isInCodeSpan(hit);
  const place = placeInCode(before);
  if (place === "comment") return !isInCodeSpan(hit);
  return place !== "code" && hasWordBeside(hit) && !(hasApostrophe && place === "'");
}

/** Why these corrections must not be applied blindly, if they must not. */
export function unsafeFixReason(hit: Hit, corrections: readonly string[]): string | undefined {
  const punctuated = corrections.filter((correction) => /[ '-]/.test(correction));
  if (punctuated.length === 0 || canTakePunctuation(hit, punctuated.join().includes("'"))) return undefined;
  return "a space, hyphen or apostrophe could break a name or a quoted string here";
}
