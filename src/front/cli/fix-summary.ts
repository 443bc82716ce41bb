// What `--write-changes` says of its work.
import { NOT_CHOSEN } from "../../core/check/finding.js";
import { EXISTS_ALREADY } from "../../core/plan/hazards.js";
import { counted } from "../../core/text/counted.js";
import { onOneLine } from "../../core/text/one-line.js";
import type { FixReport } from "../../stages/fix/fixer.js";
import { printable } from "../../stages/report/terminal.js";
import { placeOf } from "../../stages/report/text.js";

/** A line for each change to one file. */
export function changesIn({ task, fixed, newPath, updatedLinks }: FixReport): string[] {
  const lines = fixed
    .filter((finding) => finding.lineNumber > 0)
    .map(
      (finding) =>
        `${placeOf(task.path, finding)}: fixed \`${onOneLine(finding.typo)}\` -> \`${finding.corrections[0]}\``,
    );
  if (updatedLinks > 0) lines.push(`${printable(task.path)}: updated ${counted(updatedLinks, "link")}`);
  if (newPath) lines.push(`${printable(task.path)}: renamed to ${printable(newPath)}`);
  return lines;
}

/** Counts the fixes and what is left. It names each renamed name, since that may be someone's API. */
export function closingLine(
  fixedCount: number,
  leftOver: readonly FixReport[],
  renamedNames: ReadonlyMap<string, string>,
  { asPatch, isUnsafe }: { readonly asPatch: boolean; readonly isUnsafe: boolean },
): string {
  const left = leftOver.flatMap((report) => report.left);
  const unsafe = left.filter(
    ({ corrections, heldBack }) => corrections.length === 1 && heldBack && heldBack !== NOT_CHOSEN,
  );
  const parts = [
    `${asPatch ? "Would apply" : "Applied"} ${counted(fixedCount, isUnsafe ? "fix" : "safe fix", isUnsafe ? "fixes" : "safe fixes")}`,
  ];
  if (unsafe.length > 0) {
    parts.push(
      `${counted(unsafe.length, "unsafe fix", "unsafe fixes")} left${isUnsafe ? "" : " (see -i, or --unsafe-fixes)"}`,
    );
  }
  if (left.length > unsafe.length) parts.push(`${counted(left.length - unsafe.length, "other finding")} left`);
  // Two files of nearly one name call for a look, whatever the format.
  parts.push(...new Set(left.flatMap(({ heldBack }) => (heldBack?.endsWith(EXISTS_ALREADY) ? heldBack : []))));
  const names = [...renamedNames].map(([old, name]) => `\`${old}\` -> \`${name}\``);
  return `${parts.join("; ")}.${names.length > 0 ? ` Renamed: ${names.join(", ")}.` : ""}`;
}
