import type { Finding } from "../check/finding.js";
import { type Draft, isFixed } from "./draft.js";
import type { UseKind } from "./uses.js";

/** One use of a name that the run reported, or a file that bears it. */
export interface Member {
  readonly draft: Draft;
  readonly finding: Finding;
  readonly kind: UseKind | "file";
  /** As written. */
  readonly name: string;
  /** The name of the file that a link or a mention would lead to. */
  readonly target?: string;
}

/** Edits a link that is no finding, given the word's correction in lower case. */
export type LinkUpdate = (correction: string) => void;

export const notRenamed = (name: string | undefined): string => `it refers to ${name}, which is not being renamed`;

/** The uses of one name in all its derived spellings, and the files that are named after it. */
export class Family {
  readonly members: Member[] = [];
  /** What is searched for, each with its correction in lower case. */
  readonly corrections = new Map<string, string>();
  /** The names of the repository's files and folders that hold it. */
  readonly fileNames = new Set<string>();
  readonly linkUpdates: (readonly [word: string, LinkUpdate])[] = [];
  /** Why its names stay, and why its files do. */
  namesStay: string | undefined;
  filesStay: string | undefined;
  /** Code leads to the files by this name, so that names and files change together or not at all. */
  isBoundToFiles = false;
  isDeclared = false;
  isUsedInCode = false;

  constructor(readonly spelling: string) {}

  /** A key may stand for a name or for a file. */
  keepAll(reason: string): void {
    this.namesStay ??= reason;
    this.filesStay ??= reason;
  }

  /** Keeps the family for each member that stays, and holds back the members that it keeps. Says if any were new. */
  spreadReasons(): boolean {
    for (const { finding, kind, name, draft, target } of this.members) {
      if (isFixed(finding) || kind === "mention") continue;
      const reason = `\`${name}\` stays in ${draft.input.file.path || "this text"}`;
      if (kind === "name") this.namesStay ??= reason;
      else if (kind === "file") this.filesStay ??= notRenamed(name);
      else if (kind !== "link") this.keepAll(reason);
      else if (this.hasFile(target)) this.filesStay ??= reason;
    }
    const bindingReason = this.isBoundToFiles && this.fileNames.size > 0 && (this.namesStay ?? this.filesStay);
    if (bindingReason) this.keepAll(bindingReason);
    const open = this.members.filter(({ finding }) => isFixed(finding));
    for (const member of open) member.draft.hold(member.finding, this.reasonFor(member));
    return !open.every(({ finding }) => isFixed(finding));
  }

  private reasonFor({ kind, target }: Member): string | undefined {
    if (kind === "file") return this.filesStay;
    if (kind === "name") return this.namesStay;
    const namesFile = this.hasFile(target) && (kind === "link" || target?.includes(".") || !this.isUsedInCode);
    if (kind === "link") return namesFile ? this.filesStay : undefined;
    return namesFile ? this.filesStay : this.namesStay;
  }

  /** Whether a link's last part names one of the files, with or without its extension. */
  hasFile(target: string | undefined): boolean {
    if (target === undefined) return false;
    const stem = target.replace(/\.\w+$/, "");
    return [...this.fileNames].some((name) => name === target || name.startsWith(`${stem}.`));
  }
}
