// Why one fix is unsafe whatever the rest of the repository holds.
import { type Finding, replacementOf } from "../check/finding.js";
import type { Role } from "../place/role.js";
import { sidesOf } from "../place/wording.js";
import { SYNTAXES_OF_COMMANDS, type Use } from "./uses.js";

const NEVER_REWRITTEN: Partial<Record<Role, string>> = {
  vendored: "the file is vendored",
  generated: "the file is generated",
  licence: "a licence's text must not be altered",
  migration: "a migration may have been applied already",
  lock: "a package manager writes this file",
};

/** Why nothing in a file is changed, nor its name. */
export function fileHazard(role: Role, isFixture: boolean): string | undefined {
  return NEVER_REWRITTEN[role] ?? (isFixture ? "a test may need this file as it is" : undefined);
}

/** A shift key that was held too long, as in `COnfig`, has cut the word in the wrong place. */
function isCutWrongly({ typo, byteOffset }: Finding, correction: string, { name, start }: Use): boolean {
  const index = byteOffset - start;
  const corrected = correction.toLowerCase();
  const followsCapital = /[A-Z]/.test(name.charAt(index - 1));
  const changesStart = corrected.charAt(0) !== typo.charAt(0).toLowerCase();
  const upToTypo = name.slice(0, index + typo.length).toLowerCase();
  if (followsCapital && (changesStart || upToTypo.endsWith(corrected))) return true;
  return (
    typo === typo.toUpperCase() && corrected.length > typo.length && name.toLowerCase().startsWith(corrected, index)
  );
}

const OPEN_SINGLE_QUOTE = /(?:^|\W)'[^']*(?:\w'\w[^']*)*$/;

function canHoldSign(sign: string, { kind, spot }: Use, before: string): boolean {
  if (kind !== "word" && kind !== "token") return sign === "-" && kind !== "name" && kind !== "mention";
  if (sign === spot.quote || spot.place === "name") return false;
  if (spot.place !== "message") return true;
  if (sign !== "'") return !'\\"$'.includes(sign);
  return spot.region === "string" && !SYNTAXES_OF_COMMANDS.has(spot.syntax.name) && !OPEN_SINGLE_QUOTE.test(before);
}

const SIGN = /[^\p{XIDC}]/gu;
const GRID_TABLE_ROW = /^\s*\|.*\|\s*$/s;

function correctionHazard(finding: Finding, correction: string, use: Use, text: string): string | undefined {
  const { byteOffset, byteLength } = finding;
  const { old, text: written } = replacementOf(finding, correction);
  if (isCutWrongly(finding, correction, use)) return "the letters beside it may belong to the word";
  const added = written.match(SIGN)?.filter((sign) => !old.includes(sign)) ?? [];
  if (added.length === 0 && use.spot.syntax.name !== "rst") return undefined;
  const { before } = sidesOf(text, byteOffset, byteOffset + byteLength, use.spot.start, use.spot.end);
  if (!added.every((sign) => canHoldSign(sign, use, before))) {
    return "a space, hyphen or apostrophe could break a name or a quoted string here";
  }
  const line = sidesOf(text, byteOffset, byteOffset, 0, text.length);
  const shiftsColumns = old.length !== written.length && GRID_TABLE_ROW.test(line.before + line.after);
  return shiftsColumns && use.spot.syntax.name === "rst" ? "the table's columns would no longer line up" : undefined;
}

const TERMS_OF_LICENCE =
  /hereby granted|WITHOUT (?:ANY )?WARRANT|IMPLIED WARRANT|Redistributions? (?:and use|of source|in binary)|[Pp]ermission (?:is granted )?to (?:use|copy)|above copyright notice|General Public License/;
const PARAGRAPH_REACH = 400;
const EMPTY_COMMENT_LINE = /\n[^\w\n]*\n/;
const SPEAKS_OF_SPELLING = /\btypos?\b|mis-?spel/i;

/** Someone else's words, or a wrong spelling that is the subject. */
function quotationHazard({ byteOffset }: Finding, { kind, spot }: Use, text: string): string | undefined {
  if (kind === "mention") {
    const { before, after } = sidesOf(text, byteOffset, byteOffset, 0, text.length);
    if (SPEAKS_OF_SPELLING.test(before + after)) return "the line is about a misspelling";
  }
  if (spot.place !== "comment") return undefined;
  const above = text.slice(Math.max(spot.start, byteOffset - PARAGRAPH_REACH), byteOffset);
  const below = text.slice(byteOffset, Math.min(spot.end, byteOffset + PARAGRAPH_REACH));
  const paragraph = `${above.split(EMPTY_COMMENT_LINE).at(-1)}${below.split(EMPTY_COMMENT_LINE, 1)[0]}`;
  return TERMS_OF_LICENCE.test(paragraph) ? NEVER_REWRITTEN.licence : undefined;
}

/** Ends the reason for a file whose new name is taken. */
export const EXISTS_ALREADY = " exists already";
const KEY_REASON = "it is a key, which may name stored data or something in another program";

/** `text` is the file's, one character a byte. */
export function findingHazard(finding: Finding, use: Use, role: Role, text: string): string | undefined {
  const isKey = use.kind === "key" || (use.kind === "token" && role === "manifest");
  if (isKey && !finding.isOwn) return use.spot.place === "path" ? "it is part of a path" : KEY_REASON;
  const quotation = finding.isOwn ? undefined : quotationHazard(finding, use, text);
  if (quotation) return quotation;
  return finding.corrections.map((correction) => correctionHazard(finding, correction, use, text)).find(Boolean);
}
