// Whether a name's correction is free.
import type { Places } from "../place/places.js";
import { folderOf } from "../text/path-parts.js";
import type { Family } from "./family.js";
import { KEYWORDS } from "./keywords.generated.js";
import type { SearchedText } from "./searched-text.js";

/** Only so many uses of a common word are looked at before it counts as taken. */
const MOST_LOOKS = 500;

export function isKeyword(name: string, syntaxName: string): boolean {
  return KEYWORDS[syntaxName]?.includes(` ${name} `) === true;
}

const isNameCharacter = (character: string | undefined): boolean => /\w/.test(character ?? "");

/** Whether `name` stands in the text's code, at an offset that `counts`. */
export function standsInCode(places: Places, name: string, counts = (_offset: number): boolean => true): boolean {
  const { text } = places;
  let looks = 0;
  for (let start = text.indexOf(name); start >= 0; start = text.indexOf(name, start + 1)) {
    const end = start + name.length;
    if (isNameCharacter(text[start - 1]) || isNameCharacter(text[end]) || !counts(start)) continue;
    const { place, isSample } = places.at(start, end);
    if ((place === "name" && !isSample) || ++looks > MOST_LOOKS) return true;
  }
  return false;
}

/** In these, the files of a folder share their top-level names without importing them. */
const SYNTAXES_WITH_FOLDER_SCOPE: ReadonlySet<string> = new Set(["go", "kotlin", "swift"]);

const TOP_LEVEL_LEAD = /(?:^|\n)(?:\w+ )+(?:\([^()]*\) )?$|(?:^|\n)(?:const|var|type) \((?:\n(?:\t.*)?)*\n\t$/;

function isTopLevel(text: string, start: number): boolean {
  return TOP_LEVEL_LEAD.test(text.slice(Math.max(0, start - 2000), start));
}

/** The top-level names that fixes would bring to each folder. */
export class FolderScopes {
  private readonly claims = new Map<string, Map<string, Family>>();

  /** Notes that the name at `start` is to become `newName`. */
  claim(key: string, places: Places, start: number, newName: string, family: Family): void {
    if (!SYNTAXES_WITH_FOLDER_SCOPE.has(places.syntax.name) || !isTopLevel(places.text, start)) return;
    const claimed = this.claims.get(folderOf(key)) ?? new Map<string, Family>();
    const rival = claimed.get(newName) ?? family;
    if (rival !== family) for (const each of [rival, family]) each.namesStay ??= mergeReason(newName);
    this.claims.set(folderOf(key), claimed.set(newName, family));
  }

  meet(text: SearchedText): void {
    for (const [newName, family] of this.claims.get(folderOf(text.key)) ?? []) {
      const { places } = text;
      if (!SYNTAXES_WITH_FOLDER_SCOPE.has(places.syntax.name)) return;
      const isTaken = standsInCode(places, newName, (offset) => isTopLevel(places.text, offset));
      if (isTaken) family.namesStay ??= takenReason(newName, text.path);
    }
  }
}

export const mergeReason = (newName: string): string => `\`${newName}\` would stand for two names`;
export const takenReason = (newName: string, path: string): string =>
  `\`${newName}\` is in use already in ${path || "this text"}`;
