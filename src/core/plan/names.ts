// A name is renamed everywhere or nowhere, and a file only together with all that points at it.
import type { Finding } from "../check/finding.js";
import { matchCase } from "../check/letter-case.js";
import type { Places } from "../place/places.js";
import { nameOf } from "../text/path-parts.js";
import { decode, encode } from "../text/utf8.js";
import { FolderScopes } from "./collisions.js";
import { DerivedNames } from "./derived-names.js";
import { type Draft, isFixed } from "./draft.js";
import { Family, type Member, notRenamed } from "./family.js";
import { importAt } from "./imports.js";
import type { SearchedText } from "./searched-text.js";
import { type NameInCode, readCollisions, readOwnership } from "./signs.js";
import { partsHolding, targetAt } from "./targets.js";
import { familyOf, SYNTAXES_OF_COMMANDS, type Use, useAt } from "./uses.js";
import { type FoundWord, searchWordOf, type WordFinder } from "./word-finder.js";

const UNDECLARED = "the project does not seem to declare it, so it may be a dependency's or another program's";

const spellingsOf = ({ name, hyphenated }: Use): string[] =>
  name === hyphenated ? [familyOf(name)] : [familyOf(name), familyOf(hyphenated)];

const isInCommand = ({ spot }: Use): boolean => SYNTAXES_OF_COMMANDS.has(spot.syntax.name);

/** It is given the run's findings (`add…`), then what the search finds (`meet…`), and then settles them. */
export class Names {
  private readonly families = new Map<string, Family>();
  private readonly derived = new DerivedNames();
  private readonly folderScopes = new FolderScopes();
  private searchedWords: ReadonlySet<string> = new Set();

  /** Takes in the findings in a file's text, and the signs that this file gives. */
  addUses(draft: Draft, uses: ReadonlyMap<Finding, Use>, places: Places, isTest: boolean): void {
    const inCode: NameInCode[] = [];
    for (const [finding, use] of uses) {
      const { kind, name } = use;
      if (kind === "word" || kind === "anchor") continue;
      const target = kind === "name" || kind === "token" ? undefined : targetAt(places.text, use);
      const member = { draft, finding, kind, name, target, isInCommand: isInCommand(use) };
      const families = spellingsOf(use).map((spelling) => this.join(spelling, member));
      if (kind === "name") inCode.push({ finding, use, families });
    }
    if (inCode.length === 0) return;
    readOwnership(draft.input, inCode, places, isTest);
    readCollisions(draft.input, inCode, places, this.folderScopes);
  }

  /** Takes in a finding in a file's or a folder's name. */
  addFile(draft: Draft, finding: Finding): void {
    const name = nameOf(draft.input.key);
    for (const part of partsHolding(name, finding.typo.toLowerCase())) {
      this.join(familyOf(part), { draft, finding, kind: "file", name }).fileNames.add(name);
    }
  }

  /** The words that must be looked for before anything is renamed. None if nothing is to be. */
  wordsToSearch(): ReadonlySet<string> {
    this.spreadReasons();
    const changing = [...this.families.values()].filter((family) => family.mayChange());
    this.searchedWords = new Set(changing.flatMap((family) => family.wordsOfNames()));
    return this.searchedWords;
  }

  /** Takes in the path of one of the repository's files. */
  meetPath(path: string, finder: WordFinder, draft: Draft | undefined): void {
    for (const { word } of finder.find(encode(path))) {
      const folders = path.split("/");
      const fileName = folders.pop() ?? "";
      for (const folder of folders) this.meetFileName(folder, word, path, false);
      this.meetFileName(fileName, word, path, draft?.inName.some(isFixed) === true);
    }
  }

  /** Takes in the searched words in one of the repository's texts. */
  meetText(text: SearchedText, found: readonly FoundWord[]): void {
    this.folderScopes.meet(text);
    for (const each of found) {
      if (this.searchedWords.has(each.word) && !text.isReported(each.start)) this.meetUnreported(text, each);
    }
  }

  /**
   * Holds back what stays, and updates the links of files that do not. `gap` is why the search was not complete.
   * Returns the new spelling of each name that changes.
   */
  settle(gap: string | undefined): Map<string, string> {
    for (const family of this.families.values()) {
      if (gap) family.keepAll(gap);
      if (!family.isForeign()) continue;
      family.namesStay ??= UNDECLARED;
      for (const word of family.corrections.keys()) this.derived.add(family.spelling, word);
    }
    this.derived.keepSources(this.families);
    for (const family of this.families.values()) family.holdLinksToNoFile();
    this.spreadReasons();
    this.keepTerms();
    this.spreadReasons();
    const renamed = new Map<string, string>();
    for (const family of this.families.values()) {
      family.settleLinks();
      for (const { kind, finding, name } of family.members) {
        if (kind !== "name" || !isFixed(finding)) continue;
        renamed.set(name, (renamed.get(name) ?? name).replace(finding.typo, finding.corrections.join()));
      }
    }
    return renamed;
  }

  private join(spelling: string, member: Member): Family {
    const family = this.families.get(spelling) ?? new Family(spelling);
    this.families.set(spelling, family);
    family.add(member, searchWordOf(member.finding.typo));
    return family;
  }

  private meetFileName(name: string, word: string, path: string, isRenamed: boolean): void {
    for (const spelling of partsHolding(name, word).map(familyOf)) {
      const family = this.families.get(spelling);
      family?.fileNames.add(name);
      if (isRenamed) continue;
      this.derived.add(spelling, word, path);
      if (family) family.filesStay ??= notRenamed(name);
    }
  }

  /** A use that is excused, baselined, out of the run or in a token that is never checked. */
  private meetUnreported(text: SearchedText, found: FoundWord): void {
    const use = useAt(text.places, text.bytes, found.start, found.end);
    const { kind, spot } = use;
    if (kind === "word" || kind === "anchor" || kind === "mention") return;
    const families = spellingsOf(use)
      .flatMap((spelling) => this.families.get(spelling) ?? [])
      .filter(({ corrections }) => corrections.has(found.word));
    if (kind === "name" && families.length === 0) this.derived.add(familyOf(use.name), found.word);
    const reason = `\`${use.hyphenated}\` stays in ${text.path}`;
    for (const family of families) {
      if (kind === "link") this.meetLink(family, text, use, found);
      else if (kind === "name" && !isInCommand(use)) {
        family.namesStay ??= reason;
        family.isBoundToFiles ||= family.fileNames.size > 0 && importAt(text.places.text, use.start) !== undefined;
      } else if (spot.place === "path") family.filesStay ??= reason;
      else family.keepAll(reason);
    }
  }

  /** A link to one of the family's files follows it if it can be edited, and else keeps it. */
  private meetLink(family: Family, text: SearchedText, use: Use, { word, start, end }: FoundWord): void {
    if (!family.hasFile(targetAt(text.places.text, use))) return;
    const draft = text.draftForLink(start);
    if (!draft) {
      family.filesStay ??= `a link to it stays in ${text.path}`;
      return;
    }
    const old = decode(text.bytes, start, end);
    const edit = { byteOffset: start, byteLength: end - start, old };
    family.links.push({ draft, edit: { ...edit, text: matchCase(old, family.corrections.get(word) ?? word) } });
  }

  /** A module that keeps its name makes a term of the word, so the names that are built on it stay too. */
  private keepTerms(): void {
    for (const family of this.families.values()) {
      for (const word of family.corrections.keys()) {
        const term = this.families.get(word);
        if (!term?.namesStay || !term.filesStay || !term.ownership.isUsedInCode || term.fileNames.size === 0) continue;
        family.namesStay ??= `it is named after \`${word}\`, which stays`;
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
