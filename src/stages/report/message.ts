// What the reports say of a finding.
import { describeFinding, type Finding, NOT_CHOSEN } from "../../core/check/finding.js";
import { hasLineBreak, onOneLine } from "../../core/text/one-line.js";

/** The typo and its corrections, on one line. */
export function headlineOf(finding: Pick<Finding, "typo" | "corrections">): string {
  if (!hasLineBreak(finding.typo)) return describeFinding(finding);
  return describeFinding({ typo: onOneLine(finding.typo), corrections: finding.corrections.map(onOneLine) });
}

/** Why a fix left the finding. */
export function reasonOf({ heldBack, excusedBy }: Finding): string | undefined {
  return excusedBy || heldBack === NOT_CHOSEN ? undefined : heldBack;
}

/** What follows the headline if the finding has a reason. */
export function reasonClause(finding: Finding): string {
  const reason = reasonOf(finding);
  return reason === undefined ? "" : `, but is left: ${reason}`;
}
