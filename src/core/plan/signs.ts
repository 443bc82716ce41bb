// What one file tells of the names in its code that are to be fixed.
import type { Finding } from "../check/finding.js";
import type { Places } from "../place/places.js";
import { nameOf } from "../text/path-parts.js";
import { type FolderScopes, isKeyword, mergeReason, standsInCode, takenReason } from "./collisions.js";
import { isDeprecatedAt, isSerializedAt, type Ownership, ownershipAt } from "./declarations.js";
import { isFixed } from "./draft.js";
import { withFixes } from "./edited.js";
import type { Family } from "./family.js";
import type { PlanInput } from "./types.js";
import { familyOf, type Use } from "./uses.js";

export interface NameInCode {
  readonly finding: Finding;
  readonly use: Use;
  readonly families: readonly Family[];
}

/** A name inside a message is declared somewhere else, and the user vouches for their own entries. */
function ownershipOf({ finding, use: { spot, start, end } }: NameInCode, text: string): Ownership {
  const ownership = spot.place === "name" ? ownershipAt(text, spot.syntax, start, end) : "borrowed";
  return finding.isOwn && ownership === "borrowed" ? "declared" : ownership;
}

function markOf({ use: { name, start } }: NameInCode, text: string): string | undefined {
  if (isDeprecatedAt(text, start)) return `\`${name}\` is deprecated, and so is kept for those who use it`;
  return isSerializedAt(text, start) ? `\`${name}\` belongs to a type that is serialized` : undefined;
}

function readOwnership({ key }: PlanInput, names: readonly NameInCode[], text: string): void {
  const ownSpelling = familyOf(nameOf(key).replace(/\..*/, ""));
  const imported = new Set<Family>();
  const declared = new Set<Family>();
  for (const each of names) {
    const ownership = ownershipOf(each, text);
    const { isOwn } = each.finding;
    const mayChange = isFixed(each.finding) && each.families.some(({ namesStay }) => !namesStay);
    const mark = ownership === "declared" && mayChange && !isOwn ? markOf(each, text) : undefined;
    for (const family of each.families) {
      family.isUsedInCode = true;
      family.isBoundToFiles ||= ownership === "imported" || family.spelling === ownSpelling;
      family.namesStay ??= mark;
      if (ownership === "declared" || isOwn) declared.add(family);
      else if (ownership === "imported") imported.add(family);
    }
  }
  for (const family of declared) family.isDeclared ||= !imported.has(family);
}

function readCollisions(
  { key, file }: PlanInput,
  names: readonly NameInCode[],
  places: Places,
  scopes: FolderScopes,
): void {
  const findingsAt = new Map<number, Finding[]>();
  for (const { finding, use } of names) findingsAt.set(use.start, [...(findingsAt.get(use.start) ?? []), finding]);
  const firstToTake = new Map<string, NameInCode>();
  for (const each of names) {
    const { spot, name, start } = each.use;
    if (spot.place !== "name" || !isFixed(each.finding)) continue;
    const newName = withFixes(name, start, findingsAt.get(start) ?? []);
    const first = firstToTake.get(newName) ?? each;
    firstToTake.set(newName, first);
    let reason: string | undefined;
    if (first !== each) reason = first.use.name === name ? undefined : mergeReason(newName);
    else if (isKeyword(newName, spot.syntax.name)) reason = `\`${newName}\` is a keyword`;
    else if (standsInCode(places, newName)) reason = takenReason(newName, file.path);
    for (const family of [...each.families, ...first.families]) family.namesStay ??= reason;
    if (each.families[0]) scopes.claim(key, places, start, newName, each.families[0]);
  }
}

/** Notes on the families whether the file declares them, and why they must stay if it gives a reason. */
export function readSigns(input: PlanInput, names: readonly NameInCode[], places: Places, scopes: FolderScopes): void {
  readOwnership(input, names, places.text);
  readCollisions(input, names, places, scopes);
}
