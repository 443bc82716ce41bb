import { automaticCorrection, endOf, type Finding, replacementOf } from "../check/finding.js";
import { firstIndexWhere } from "../text/lists.js";
import { encode } from "../text/utf8.js";
import type { PlanInput, TextEdit } from "./types.js";

/** One file's part of a plan while it is made. */
export class Draft {
  readonly findings: readonly Finding[];
  readonly inName: readonly Finding[];
  /** In order. */
  readonly inText: readonly Finding[];
  /** Edits that are no findings but must come with one, by offset. */
  private readonly companions = new Map<number, TextEdit>();
  updatedLinks = 0;
  /** Its text could not be had as it was checked, so nothing is known of where its findings stand. */
  isUnread = false;
  /** Findings that are applied whatever the risk, since the user asked for that. */
  readonly insisted = new Set<Finding>();

  constructor(readonly input: PlanInput) {
    this.findings = input.findings.map((finding) => ({ ...finding }));
    this.inName = this.findings.filter((finding) => finding.lineNumber === 0);
    this.inText = this.findings.filter((finding) => finding.lineNumber > 0);
  }

  /** Those that overlap that part of the text. */
  findingsIn(start: number, end: number): Finding[] {
    const { inText } = this;
    const first = firstIndexWhere(inText, (finding) => endOf(finding) > start);
    const afterLast = firstIndexWhere(inText, ({ byteOffset }) => byteOffset >= end);
    return inText.slice(first, afterLast);
  }

  /** The first reason stands. */
  hold(finding: Finding, reason: string | undefined): void {
    if (reason && !this.insisted.has(finding)) finding.heldBack ??= reason;
  }

  addCompanion(edit: TextEdit): void {
    this.companions.set(edit.byteOffset, edit);
  }

  addLink(edit: TextEdit): void {
    if (this.companions.has(edit.byteOffset)) return;
    this.addCompanion(edit);
    this.updatedLinks++;
  }

  /** In order. Of two fixes that overlap, the second is left. */
  edits(): TextEdit[] {
    const edits = [...this.companions.values()];
    let end = 0;
    for (const finding of this.inText) {
      const edit = editOf(finding);
      if (edit && edit.byteOffset < end) finding.heldBack = "it overlaps another fix";
      else if (edit) {
        edits.push(edit);
        end = endOf(edit);
      }
    }
    return edits.sort((a, b) => a.byteOffset - b.byteOffset);
  }
}

export const isFixed = (finding: Finding): boolean => automaticCorrection(finding) !== undefined;

export function editOf(finding: Finding): TextEdit | undefined {
  const correction = automaticCorrection(finding);
  if (correction === undefined) return undefined;
  const { old, text } = replacementOf(finding, correction);
  return {
    byteOffset: finding.byteOffset,
    old,
    text,
    byteLength: finding.byteLength + encode(old.slice(finding.typo.length)).length,
  };
}
