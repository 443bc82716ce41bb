// A fix can bring another typo to light, as when it turns two words into a repeated one. Such typos are fixed in the
// same run, so that a second run has nothing to do.

import { endOf, type Finding } from "../check/finding.js";
import { lazy } from "../lazy.js";
import { Places } from "../place/places.js";
import { editOf, isFixed } from "./draft.js";
import { findingHazard } from "./hazards.js";
import { Revision } from "./revision.js";
import type { PlanInput, Repository, TextEdit } from "./types.js";
import { useAt } from "./uses.js";

/** Entries of the user's that correct each other would go on for ever. */
const MOST_ROUNDS = 4;

export interface FollowedUp {
  readonly edits: readonly TextEdit[];
  /** Those that the edits brought to light. Their places are in the edited text. */
  readonly findings: readonly Finding[];
}

const offsetsOf = (findings: readonly Finding[]): Set<number> => new Set(findings.map(({ byteOffset }) => byteOffset));

/** Copies of new findings, each held back unless it is a plain word in a text that was just fixed. */
function judged(input: PlanInput, revision: Revision, findings: readonly Finding[]): Finding[] {
  const places = lazy(() => new Places(input.file, revision.bytes));
  return findings.flatMap((finding) => {
    const use = useAt(places(), revision.bytes, finding.byteOffset, finding.byteOffset + finding.byteLength);
    const isBesideFix = revision.touches(use.spot.start, use.spot.end);
    if (!isBesideFix && input.policy.scopes.length > 0) return [];
    const isInFixedMention = use.kind === "mention" && revision.touches(use.start, use.end);
    const isPlainWord = ((isBesideFix && use.kind === "word") || isInFixedMention) && !finding.isOwn;
    const reason = isPlainWord
      ? findingHazard(finding, use, "source", places().text)
      : "it shows only after the other fixes";
    return { ...finding, heldBack: finding.heldBack ?? reason };
  });
}

/** Of two that overlap, the second waits for the next round. */
function fixableAtOnce(findings: readonly Finding[]): Map<Finding, TextEdit> {
  const edits = new Map<Finding, TextEdit>();
  let end = 0;
  for (const finding of findings) {
    const edit = editOf(finding);
    if (!edit || edit.byteOffset < end) continue;
    edits.set(finding, edit);
    end = endOf(edit);
  }
  return edits;
}

/** The edits with the fixes that they call for. */
export function withFollowUps(input: PlanInput, edits: readonly TextEdit[], repository: Repository): FollowedUp {
  const original = edits.length > 0 ? repository.read(input) : undefined;
  if (!original) return { edits, findings: [] };
  const reported = offsetsOf(input.findings);
  // What a baseline, a scope or `--since` took out is not new either.
  const unfiltered = lazy(() => offsetsOf(repository.check(original, input)));
  let revision = new Revision(original, edits);
  const isNew = ({ byteOffset, byteLength }: Finding): boolean => {
    if (revision.touches(byteOffset, byteOffset + byteLength)) return true;
    const offset = revision.originalOffset(byteOffset);
    return !reported.has(offset) && !unfiltered().has(offset);
  };
  let findings: Finding[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fresh = judged(input, revision, repository.check(revision.bytes, input).filter(isNew));
    const later = fixableAtOnce(fresh);
    findings = findings.concat(later.size > 0 ? [...later.keys()] : fresh.filter((each) => !isFixed(each)));
    if (later.size === 0) break;
    revision = revision.revised([...later.values()]);
  }
  return { edits: revision.edits, findings };
}
