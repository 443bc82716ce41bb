import type { Finding } from "../check/finding.js";
import { type Draft, isFixed } from "./draft.js";
import { Ownership } from "./ownership.js";
import type { TextEdit } from "./types.js";
import type { UseKind } from "./uses.js";

/** One use of a name that the run reported, or a file that bears it. */
export interface Member {
  readonly draft: Draft;
  readonly finding: Finding;
  readonly kind: UseKind | "file";
  /** A command names programs, and a build tool finds files by its targets. */
  readonly isInCommand?: boolean;
  /** As written. */
  readonly name: string;
  /** The name of the file that a link or a mention would lead to. */
  readonly target?: string;
}

export const notRenamed = (name: string | undefined): string => `it refers to ${name}, which is not being renamed`;

const staysReason = ({ name, draft }: Member): string => `\`${name}\` stays in ${draft.input.file.path || "this text"}`;

/** The uses of one name in all its derived spellings, and the files that are named after it. */
export class Family {
  readonly members: Member[] = [];
  /** What is searched for, each with its correction in lower case. */
  readonly corrections = new Map<string, string>();
  /** The names of the repository's files and folders that hold it. */
  readonly fileNames = new Set<string>();
  /** Links that are no findings, each with the edit that lets it follow the files. */
  readonly links: { readonly draft: Draft; readonly edit: TextEdit }[] = [];
  readonly ownership = new Ownership();
  /** Why its names stay, and why its files do. */
  namesStay: string | undefined;
  filesStay: string | undefined;
  /** Code leads to the files by this name, so that names and files change together or not at all. */
  isBoundToFiles = false;

  constructor(readonly spelling: string) {}

  /** `word` is what to search for to meet its other uses. */
  add(member: Member, word: string): void {
    this.members.push(member);
    const correction = member.finding.corrections.join().toLowerCase();
    const isAtOdds = (this.corrections.get(word) ?? correction) !== correction;
    if (isAtOdds) this.keepAll("its uses would get different corrections");
    this.corrections.set(word, correction);
  }

  /** What to search for. A phrase is no name, and its words are common ones, which a search would meet everywhere. */
  wordsOfNames(): string[] {
    return this.members.every(({ finding }) => /\s/.test(finding.typo)) ? [] : [...this.corrections.keys()];
  }

  /** Whether something is to be renamed that a use elsewhere would keep. */
  mayChange(): boolean {
    return this.members.some(
      ({ finding, kind, draft }) => isFixed(finding) && (kind === "file" || !draft.insisted.has(finding)),
    );
  }

  /** Code uses it, and the project does not declare it. */
  isForeign(): boolean {
    return this.ownership.isUsedInCode && !this.ownership.isOurs(this.isBoundToFiles && this.fileNames.size > 0);
  }

  /** A path that leads to none of the project's files names something else, so its mentions stay with it. */
  holdLinksToNoFile(): void {
    const strays = this.members.filter(
      ({ kind, target, finding }) => kind === "link" && !finding.isOwn && !this.hasFile(target),
    );
    for (const { draft, finding } of strays) draft.hold(finding, "it is part of a path");
    const stayer = strays.find(({ finding }) => !isFixed(finding));
    if (stayer && !this.ownership.isUsedInCode) this.namesStay ??= staysReason(stayer);
  }

  /** Lets the links follow the files if those are renamed, and else holds them back. */
  settleLinks(): void {
    const files = this.members.filter(({ kind }) => kind === "file");
    if (files.length > 0 && files.every(({ finding }) => isFixed(finding))) {
      for (const { draft, edit } of this.links) draft.addLink(edit);
      return;
    }
    for (const { draft, finding, kind, target } of this.members) {
      if (kind === "link" && this.hasFile(target)) draft.hold(finding, notRenamed(target));
    }
  }

  /** A key may stand for a name or for a file. */
  keepAll(reason: string): void {
    this.namesStay ??= reason;
    this.filesStay ??= reason;
  }

  /** Keeps the family for each member that stays, and holds back the members that it keeps. Says if any were new. */
  spreadReasons(): boolean {
    for (const member of this.members) {
      const { finding, kind, name, target, isInCommand } = member;
      if (isFixed(finding) || kind === "mention") continue;
      const reason = staysReason(member);
      if (kind === "name" && !isInCommand) this.namesStay ??= reason;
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
    const namesFile =
      this.hasFile(target) && (kind === "link" || target?.includes(".") || !this.ownership.isUsedInCode);
    if (kind === "link") return namesFile ? this.filesStay : undefined;
    return namesFile ? this.filesStay : this.namesStay;
  }

  /** Whether a link's last part names one of the files, with or without its extension. */
  hasFile(target: string | undefined): boolean {
    if (target === undefined || this.fileNames.size === 0) return false;
    const stem = target.replace(/\.\w+$/, "");
    return [...this.fileNames].some((name) => name === target || name.startsWith(`${stem}.`));
  }
}
