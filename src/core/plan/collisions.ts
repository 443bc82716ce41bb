// Whether a name's correction is free.
import { lazy } from "../lazy.js";
import type { Places } from "../place/places.js";
import { sidesOf } from "../place/wording.js";
import { addTo } from "../text/lists.js";
import { folderOf } from "../text/path-parts.js";
import type { Family } from "./family.js";
import { KEYWORDS } from "./keywords.generated.js";
import type { SearchedText } from "./searched-text.js";
import { enclosingStatements } from "./statements.js";

/** Only so many uses of a common word are looked at before it counts as taken. */
const MOST_LOOKS = 500;

export function isKeyword(name: string, syntaxName: string): boolean {
  return KEYWORDS[syntaxName]?.includes(` ${name} `) === true;
}

const isNameCharacter = (character: string | undefined): boolean => /\w/.test(character ?? "");

/** From so many names on, an index of the text costs less than a search for each. */
const MOST_PLAIN_SEARCHES = 50;
const IDENTIFIER = /\w+/g;

/** Tells which names stand in a text's code. */
export class CodeNames {
  private readonly answers = new Map<string, boolean>();
  private readonly index = lazy(() => {
    const starts = new Map<string, number[]>();
    for (const { 0: name, index } of this.places.text.matchAll(IDENTIFIER)) addTo(starts, name, index);
    return starts;
  });

  /** Only a name at an offset that `counts` does. */
  constructor(
    private readonly places: Places,
    private readonly counts = (_offset: number): boolean => true,
  ) {}

  has(name: string): boolean {
    const answer = this.answers.get(name) ?? this.search(name);
    this.answers.set(name, answer);
    return answer;
  }

  private search(name: string): boolean {
    let looks = 0;
    for (const start of this.startsOf(name)) {
      if (!this.counts(start)) continue;
      const { place, isSample } = this.places.at(start, start + name.length);
      if ((place === "name" && !isSample) || ++looks > MOST_LOOKS) return true;
    }
    return false;
  }

  private *startsOf(name: string): Generator<number> {
    const { text } = this.places;
    const isWhole = (start: number): boolean =>
      !isNameCharacter(text[start - 1]) && !isNameCharacter(text[start + name.length]);
    if (this.answers.size >= MOST_PLAIN_SEARCHES) {
      const starts = this.index().get(name.split("-", 1).join()) ?? [];
      yield* starts.filter((start) => text.startsWith(name, start) && isWhole(start));
      return;
    }
    for (let start = text.indexOf(name); start >= 0; start = text.indexOf(name, start + 1)) {
      if (isWhole(start)) yield start;
    }
  }
}

/** In these, the files of a folder share their top-level names without importing them, or are linked together. */
const SYNTAXES_WITH_FOLDER_SCOPE: ReadonlySet<string> = new Set(["go", "kotlin", "swift", "c"]);

const TOP_LEVEL_LEAD = /^(?!static |typedef )(?:\w+ )+\**(?:\([^()]*\) )?$/;
const GROUP_OF_DECLARATIONS = /^(?:const|var|type) \(/;

function isTopLevel(text: string, start: number): boolean {
  const { before } = sidesOf(text, start, start, 0, start);
  if (before !== "\t") return TOP_LEVEL_LEAD.test(before);
  const [, outer] = enclosingStatements(text, start);
  return GROUP_OF_DECLARATIONS.test(outer?.line ?? "");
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
    const claimed = this.claims.size > 0 ? this.claims.get(folderOf(text.key)) : undefined;
    const open = [...(claimed ?? [])].filter(([newName, family]) => !family.namesStay && text.holds(newName));
    if (open.length === 0 || !SYNTAXES_WITH_FOLDER_SCOPE.has(text.places.syntax.name)) return;
    const topLevelNames = new CodeNames(text.places, (offset) => isTopLevel(text.places.text, offset));
    for (const [newName, family] of open) {
      if (topLevelNames.has(newName)) family.namesStay ??= takenReason(newName, text.path);
    }
  }
}

export const mergeReason = (newName: string): string => `\`${newName}\` would stand for two names`;
export const takenReason = (newName: string, path: string): string =>
  `\`${newName}\` is in use already in ${path || "this text"}`;
