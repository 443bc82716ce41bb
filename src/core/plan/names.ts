// A name is renamed everywhere or nowhere, and a file only together with all that points at it.
import type { Finding } from "../check/finding.js";
import { matchCase } from "../check/letter-case.js";
import type { Places } from "../place/places.js";
import { nameOf } from "../text/path-parts.js";
import { decode, encode } from "../text/utf8.js";
import { FolderScopes } from "./collisions.js";
import { ownershipAt } from "./declarations.js";
import { type Draft, isFixed } from "./draft.js";
import { Family, type Member, notRenamed } from "./family.js";
import type { SearchedText } from "./searched-text.js";
import { type NameInCode, readSigns } from "./signs.js";
import { familyOf, type Use, useAt } from "./uses.js";
import { type FoundWord, searchWordOf, type WordFinder } from "./word-finder.js";

const FILE_NAME_BEFORE = /(?:[\w.@+~-]|%20)*$/;
const FILE_NAME_AFTER = /^(?:[\w.@+~-]|%20)*/;
const PART_OF_FILE_NAME = /[\w\x80-\uffff-]+/g;

/** The part of a path that holds a use. */
function targetAt(text: string, { start, end }: Use): string {
  const before = FILE_NAME_BEFORE.exec(text.slice(Math.max(0, start - 100), start))?.[0] ?? "";
  const after = FILE_NAME_AFTER.exec(text.slice(end, end + 100))?.[0] ?? "";
  return decode(encode(`${before}${text.slice(start, end)}${after}`.replace(/\.+$/, "").replaceAll("%20", " ")));
}

/** The part of a file's name, between dots and spaces, that holds a word. */
function partAt(name: string, word: string): string[] {
  return name.match(PART_OF_FILE_NAME)?.filter((part) => part.toLowerCase().includes(word)) ?? [];
}

const spellingsOf = ({ name, hyphenated }: Use): string[] => [...new Set([familyOf(name), familyOf(hyphenated)])];

export class Names {
  private readonly families = new Map<string, Family>();
  /** Spellings that something out of our hands may derive from a shorter name, each with where it was met. */
  private readonly derived = new Map<string, string>();
  private readonly folderScopes = new FolderScopes();
  private readonly searchedWords = new Set<string>();

  /** Takes in the findings in a file's text, and the signs that this file gives. */
  addUses(draft: Draft, uses: ReadonlyMap<Finding, Use>, places: Places): void {
    const inCode: NameInCode[] = [];
    for (const [finding, use] of uses) {
      const { kind, name } = use;
      if (kind === "word" || kind === "anchor") continue;
      const target = kind === "name" || kind === "token" ? undefined : targetAt(places.text, use);
      const families = spellingsOf(use).map((spelling) => this.join(spelling, { draft, finding, kind, name, target }));
      if (kind === "name") inCode.push({ finding, use, families });
    }
    readSigns(draft.input, inCode, places, this.folderScopes);
  }

  /** Takes in a finding in a file's or a folder's name. */
  addFile(draft: Draft, finding: Finding): void {
    const name = nameOf(draft.input.key);
    for (const part of partAt(name, finding.typo.toLowerCase())) {
      this.join(familyOf(part), { draft, finding, kind: "file", name }).fileNames.add(name);
    }
  }

  /** The words that must be looked for before anything is renamed. None if nothing is to be. */
  wordsToSearch(): string[] {
    this.spreadReasons();
    const mayChange = ({ finding, kind, draft }: Member): boolean =>
      kind !== "token" && isFixed(finding) && (kind === "file" || !draft.insisted.has(finding));
    return [...this.families.values()]
      .filter(({ members }) => members.some(mayChange))
      .flatMap(({ corrections }) => [...corrections.keys()]);
  }

  /** Takes in the path of one of the repository's files. */
  meetPath(key: string, path: string, finder: WordFinder, draftOf: (key: string) => Draft | undefined): void {
    const parts = path.split("/");
    for (const { word } of finder.find(encode(path))) {
      for (const [index, name] of parts.entries()) {
        const isRenamed = index === parts.length - 1 && draftOf(key)?.inName.some(isFixed);
        for (const part of partAt(name, word)) {
          if (!isRenamed) this.derived.set(familyOf(part), path);
          const family = this.families.get(familyOf(part));
          family?.fileNames.add(name);
          if (family && !isRenamed) family.filesStay ??= notRenamed(name);
        }
      }
    }
  }

  /** Takes in the searched words in one of the repository's texts. */
  meetText(text: SearchedText, found: readonly FoundWord[]): void {
    this.folderScopes.meet(text);
    for (const each of found)
      if (this.searchedWords.has(each.word) && !text.isReported(each.start)) this.meetUnreported(text, each);
  }

  /** Holds back what stays, and updates the links of files that do not. `gap` is why the search was not complete. */
  settle(gap: string | undefined): Map<string, string> {
    for (const family of this.families.values()) {
      if (gap && family.members.some(({ kind }) => kind !== "token")) family.keepAll(gap);
      const isOurs = family.isDeclared || (family.isBoundToFiles && family.fileNames.size > 0);
      if (!family.isUsedInCode || isOurs) continue;
      family.namesStay ??= "no declaration of this name was found, so it may be a dependency's";
      this.derived.set(family.spelling, "code");
    }
    this.keepSourcesOfDerived();
    this.spreadReasons();
    const renamed = new Map<string, string>();
    for (const family of this.families.values()) {
      const files = family.members.filter(({ kind }) => kind === "file");
      const areFilesRenamed = files.length > 0 && files.every(({ finding }) => isFixed(finding));
      for (const { draft, finding, kind, target, name } of family.members) {
        if (kind === "link" && !family.hasFile(target))
          draft.hold(finding, finding.isOwn ? undefined : "it is part of a path");
        else if (kind === "link" && !areFilesRenamed) draft.hold(finding, notRenamed(target));
        if (kind === "name" && isFixed(finding))
          renamed.set(name, (renamed.get(name) ?? name).replace(finding.typo, finding.corrections[0] ?? ""));
      }
      for (const [word, update] of areFilesRenamed ? family.linkUpdates : [])
        update(family.corrections.get(word) ?? word);
    }
    return renamed;
  }

  private join(spelling: string, member: Member): Family {
    const family = this.families.get(spelling) ?? new Family(spelling);
    this.families.set(spelling, family);
    family.members.push(member);
    const { typo, corrections } = member.finding;
    const word = searchWordOf(typo);
    const correction = corrections.join().toLowerCase();
    if ((family.corrections.get(word) ?? correction) !== correction)
      family.keepAll("its uses would get different corrections");
    family.corrections.set(word, correction);
    this.searchedWords.add(word);
    return family;
  }

  /** A use that is excused, baselined, out of the run or in a token that is never checked. */
  private meetUnreported(text: SearchedText, { word, start, end }: FoundWord): void {
    const use = useAt(text.places, text.bytes, start, end);
    if (use.kind === "word" || use.kind === "anchor" || use.kind === "mention") return;
    const families = spellingsOf(use)
      .flatMap((spelling) => this.families.get(spelling) ?? [])
      .filter(({ corrections }) => corrections.has(word));
    if (use.kind === "name" && families.length === 0) this.derived.set(familyOf(use.name), "code");
    for (const family of families) {
      const reason = `\`${use.hyphenated}\` stays in ${text.path}`;
      if (use.kind === "name") {
        family.namesStay ??= reason;
        family.isBoundToFiles ||= ownershipAt(text.places.text, use.spot.syntax, use.start, use.end) === "imported";
      } else if (use.kind !== "link") {
        if (use.spot.place === "path") family.filesStay ??= reason;
        else family.keepAll(reason);
      } else {
        const target = targetAt(text.places.text, use);
        const draft = family.hasFile(target) ? text.draftForLink(start) : undefined;
        const old = decode(text.bytes, start, end);
        const update = (correction: string): void =>
          draft?.addLink({ byteOffset: start, byteLength: end - start, old, text: matchCase(old, correction) });
        if (draft) family.linkUpdates.push([word, update]);
        else if (family.hasFile(target)) family.filesStay ??= `a link to it stays in ${text.path}`;
      }
    }
  }

  /** A macro, a framework or a snapshot tool can make a longer name of a shorter, so the shorter must stay with it. */
  private keepSourcesOfDerived(): void {
    const all = `\n${[...this.derived.keys()].join("\n")}\n`;
    for (const family of this.families.values()) {
      if (family.namesStay || !family.isUsedInCode) continue;
      const isOneWord = family.corrections.has(family.spelling);
      for (let at = all.indexOf(family.spelling); at >= 0; at = all.indexOf(family.spelling, at + 1)) {
        const longer = all.slice(all.lastIndexOf("\n", at) + 1, all.indexOf("\n", at));
        const where = this.derived.get(longer);
        if (longer === family.spelling || (isOneWord && where !== "code")) continue;
        family.namesStay ??= `${where === "code" ? "a longer name" : where}, which may be made from it, stays`;
      }
    }
  }

  /** A member that stays keeps its families, and they keep their other members, until nothing changes. */
  private spreadReasons(): void {
    for (let hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (const family of this.families.values()) hasChanged = family.spreadReasons() || hasChanged;
    }
  }
}
