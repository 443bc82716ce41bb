import { automaticCorrection, type Finding, replacementOf } from "../check/finding.js";
import { encode } from "../text/utf8.js";
import type { PlanInput, TextEdit } from "./types.js";

/** One file's part of a plan while it is made. */
export class Draft {
  readonly findings: Finding[];
  /** Edits that are no findings, but must come with one. */
  readonly companions: TextEdit[] = [];
  updatedLinks = 0;
  /** Its text could not be had as it was checked, so nothing is known of where its findings stand. */
  isUnread = false;
  /** Findings that are applied whatever the risk, since the user asked for that. */
  readonly insisted = new Set<Finding>();

  constructor(readonly input: PlanInput) {
    this.findings = input.findings.map((finding) => ({ ...finding }));
  }

  get inName(): Finding[] {
    return this.findings.filter((finding) => finding.lineNumber === 0);
  }

  get inText(): Finding[] {
    return this.findings.filter((finding) => finding.lineNumber > 0);
  }

  /** The first reason stands. */
  hold(finding: Finding, reason: string | undefined): void {
    if (reason && !this.insisted.has(finding)) finding.heldBack ??= reason;
  }

  addLink(edit: TextEdit): void {
    if (this.companions.some(({ byteOffset }) => byteOffset === edit.byteOffset)) return;
    this.companions.push(edit);
    this.updatedLinks++;
  }

  /** In order. Of two fixes that overlap, the second is left. */
  edits(): TextEdit[] {
    const edits = [...this.companions];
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

export const endOf = ({ byteOffset, byteLength }: TextEdit): number => byteOffset + byteLength;
