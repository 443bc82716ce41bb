// What one file tells of the names in its code that are to be fixed.
import type { Finding } from "../check/finding.js";
import type { Places } from "../place/places.js";
import { addTo, groupBy } from "../text/lists.js";
import { nameOf } from "../text/path-parts.js";
import { CodeNames, type FolderScopes, isKeyword, mergeReason, takenReason } from "./collisions.js";
import { isFixed } from "./draft.js";
import { withFixes } from "./edited.js";
import type { Family } from "./family.js";
import { hasUnnamedImports } from "./imports.js";
import { markAt } from "./marks.js";
import type { SourceFile, Standing, StandingKind } from "./site.js";
import { standingAt } from "./standing.js";
import type { PlanInput } from "./types.js";
import { familyOf, isSpokenOf, type Use } from "./uses.js";

export interface NameInCode {
  readonly finding: Finding;
  readonly use: Use;
  readonly families: readonly Family[];
}

const DECLARING_KINDS: ReadonlySet<StandingKind> = new Set(["member", "offer", "parameter", "variable"]);

function standingOf(file: SourceFile, use: Use): Standing | undefined {
  if (use.spot.place === "name") return standingAt(file, use);
  return isSpokenOf(file.places.text, use) ? undefined : { kind: "use" };
}

/** Notes on the families whether the file declares them, and with what marks. */
export function readOwnership({ key }: PlanInput, names: readonly NameInCode[], places: Places, isTest: boolean): void {
  const file = { places, isTest, hasUnnamedImports: hasUnnamedImports(places.text, places.syntax.name) };
  const ownSpelling = familyOf(nameOf(key).replace(/\..*/, ""));
  const standings = new Map<Family, Standing[]>();
  for (const { finding, use, families } of names) {
    const standing = standingOf(file, use);
    if (!standing) continue;
    const mayChange = isFixed(finding) && families.some(({ namesStay }) => !namesStay);
    const mayBeMarked = mayChange && !finding.isOwn && DECLARING_KINDS.has(standing.kind);
    const mark = mayBeMarked ? markAt(places.text, use) : undefined;
    for (const family of families) {
      family.isBoundToFiles ||= standing.kind === "import" || family.spelling === ownSpelling;
      family.namesStay ??= mark;
      if (finding.isOwn) family.ownership.vouch();
      addTo(standings, family, standing);
    }
  }
  for (const [family, inFile] of standings) family.ownership.addFile(inFile);
}

/** Keeps the families whose new names are not free in this file, and claims the others for its folder. */
export function readCollisions(
  input: PlanInput,
  names: readonly NameInCode[],
  places: Places,
  scopes: FolderScopes,
): void {
  const codeNames = new CodeNames(places);
  const firstToTake = new Map<string, NameInCode>();
  const inCode = names.filter(({ use }) => use.spot.place === "name");
  for (const inOneName of groupBy(inCode, ({ use }) => use.start).values()) {
    const each = inOneName.find(({ finding }) => isFixed(finding));
    if (!each) continue;
    const { spot, name, start, hyphenated } = each.use;
    const findings = inOneName.map(({ finding }) => finding);
    const newName = hyphenated.replace(name, () => withFixes(name, start, findings));
    const first = firstToTake.get(newName) ?? each;
    firstToTake.set(newName, first);
    const open = [...each.families, ...first.families].filter(({ namesStay }) => !namesStay);
    let reason: string | undefined;
    if (first !== each) reason = first.use.hyphenated === hyphenated ? undefined : mergeReason(newName);
    else if (isKeyword(newName, spot.syntax.name)) reason = `\`${newName}\` is a keyword`;
    else if (open.length > 0 && codeNames.has(newName)) reason = takenReason(newName, input.file.path);
    for (const family of open) family.namesStay ??= reason;
    if (each.families[0]) scopes.claim(input.key, places, start, newName, each.families[0]);
  }
}
