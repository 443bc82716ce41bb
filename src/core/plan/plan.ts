import type { Finding } from "../check/finding.js";
import { lazy } from "../lazy.js";
import { Places } from "../place/places.js";
import { isFixture, roleOf } from "../place/role.js";
import { folderOf, nameOf } from "../text/path-parts.js";
import { isValidUtf8 } from "../text/utf8.js";
import { Draft, editOf, isFixed } from "./draft.js";
import { editedText } from "./edited.js";
import { withFollowUps } from "./follow-ups.js";
import { EXISTS_ALREADY, fileHazard, findingHazard } from "./hazards.js";
import { Headings } from "./headings.js";
import { Messages } from "./messages.js";
import { Names } from "./names.js";
import { SearchedText } from "./searched-text.js";
import type { FilePlan, Plan, PlanInput, Repository } from "./types.js";
import { type Use, useAt } from "./uses.js";
import { WordFinder } from "./word-finder.js";

export interface PlanOptions {
  /** A person has chosen each correction that is not held back, so only a link whose file stays is left. */
  readonly isChosen?: boolean;
  /** Findings that were chosen in spite of a reason, which even then are applied. */
  readonly wasWarned?: (key: string, finding: Finding) => boolean;
}

class Planner {
  private readonly drafts = new Map<string, Draft>();
  private readonly names = new Names();
  private readonly headings = new Headings();
  private readonly messages = new Messages();
  private readonly claimedKeys = new Set<string>();

  constructor(
    private readonly repository: Repository,
    private readonly options: PlanOptions,
  ) {}

  plan(inputs: readonly PlanInput[]): Plan {
    for (const input of inputs) if (!this.drafts.has(input.key)) this.add(input);
    this.messages.settle();
    const gap = this.search();
    const renamedNames = this.names.settle(gap);
    this.messages.settle();
    this.headings.settle(gap);
    return { files: [...this.drafts.values()].map((draft) => this.finish(draft)), renamedNames };
  }

  private add(input: PlanInput): void {
    const { repository } = this;
    const { file, isFolder } = input;
    const draft = new Draft(input);
    this.drafts.set(input.key, draft);
    const bytes = (isFolder ? undefined : repository.read(input)) ?? new Uint8Array(0);
    draft.isUnread = bytes.length === 0;
    const isWritable = lazy(() => repository.isWritable(input));
    const places = new Places(file, bytes);
    const role = roleOf(file, places.text, repository.facts?.attributesOf(file));
    const hazard = fileHazard(role, isFixture(file, places.text));
    const uses = new Map<Finding, Use>();
    for (const finding of draft.findings) {
      const { lineNumber, byteOffset, byteLength } = finding;
      const use =
        lineNumber > 0 && byteOffset < bytes.length
          ? useAt(places, bytes, byteOffset, byteOffset + byteLength)
          : undefined;
      if (this.insistsOn(input, finding, use)) {
        draft.insisted.add(finding);
        if (!this.options.isChosen) finding.heldBack = undefined;
      }
      draft.hold(finding, hazard);
      if (!use) continue;
      uses.set(finding, use);
      draft.hold(finding, findingHazard(finding, use, role, places.text));
      // A word is left to the write, which says what is wrong. A name must not be fixed in the other files.
      if (use.kind !== "word" && isFixed(finding) && !isWritable()) draft.hold(finding, "the file cannot be written");
    }
    holdWhatEncodingForbids(draft, bytes);
    this.addName(draft);
    this.messages.addUses(draft, uses, role, places.text);
    this.names.addUses(draft, uses, places, role === "test");
    this.headings.addUses(draft, uses, places, bytes);
  }

  private insistsOn({ key, policy }: PlanInput, finding: Finding, use: Use | undefined): boolean {
    const { isChosen, wasWarned } = this.options;
    if (!isChosen) return policy.unsafeFixes;
    return (use?.kind !== "link" && use?.kind !== "anchor") || wasWarned?.(key, finding) === true;
  }

  private addName(draft: Draft): void {
    const { input, inName } = draft;
    for (const finding of inName) {
      const addsSign = finding.corrections.some((correction) => /[ ']/.test(correction));
      draft.hold(finding, addsSign ? "a space or an apostrophe does not suit a file's name" : undefined);
    }
    const newName = newNameOf(draft);
    let obstacle: string | undefined;
    if (input.isFolder) obstacle = "a folder is never renamed";
    else if (newName) {
      const newKey = folderOf(input.key) + newName;
      obstacle = this.claimedKeys.has(newKey)
        ? newName + EXISTS_ALREADY
        : this.repository.renameObstacle(input, newName);
      this.claimedKeys.add(newKey);
    }
    for (const finding of inName) {
      if (obstacle) finding.heldBack ??= obstacle;
      this.names.addFile(draft, finding);
    }
  }

  /** Looks for what is to be renamed in all of the repository. Returns why, if that could not be done. */
  private search(): string | undefined {
    const { repository, names, headings } = this;
    const isAllUnsafe =
      !this.options.isChosen && [...this.drafts.values()].every(({ input }) => input.policy.unsafeFixes);
    const words = new Set(isAllUnsafe ? [] : [...names.wordsToSearch(), ...headings.wordsToSearch()]);
    if (words.size === 0) return undefined;
    const finder = new WordFinder(words);
    const draftOf = (key: string, mayBeClean = false): Draft | undefined => {
      const input = mayBeClean ? repository.editable(key) : undefined;
      if (input && !this.drafts.has(key)) this.drafts.set(key, new Draft(input));
      return mayBeClean && !input ? undefined : this.drafts.get(key);
    };
    for (const { key, path } of repository.paths()) names.meetPath(path, finder, draftOf(key));
    return repository.search((each) => {
      const text = new SearchedText(each, repository, draftOf);
      const found = finder.find(each.bytes);
      names.meetText(text, found);
      headings.meetText(text, found);
    });
  }

  private finish(draft: Draft): FilePlan {
    const { input, updatedLinks } = draft;
    const first = draft.edits();
    const { edits, findings } = this.options.isChosen
      ? { edits: first, findings: [] }
      : withFollowUps(input, first, this.repository);
    return { input, findings: [...draft.findings, ...findings], edits, updatedLinks, newName: newNameOf(draft) };
  }
}

function newNameOf({ input, inName }: Draft): string | undefined {
  const edits = inName.flatMap((finding) => editOf(finding) ?? []);
  return edits.length > 0 ? editedText(nameOf(input.key), edits) : undefined;
}

function holdWhatEncodingForbids({ inText }: Draft, bytes: Uint8Array): void {
  const beyondAscii = inText.filter(({ corrections }) => corrections.some((each) => /[^\0-\x7f]/.test(each)));
  if (beyondAscii.length === 0 || isValidUtf8(bytes)) return;
  for (const finding of beyondAscii) finding.heldBack ??= "the file is not UTF-8, and its code page is unknown";
}

/** Decides for every finding whether its fix is safe. It changes nothing, and searches only if a name is to change. */
export function planFixes<Input extends PlanInput>(
  inputs: readonly Input[],
  repository: Repository,
  options: PlanOptions = {},
): Plan<Input> {
  return new Planner(repository, options).plan(inputs) as Plan<Input>;
}

/** A repository that holds nothing but this text. */
export function loneText(
  input: PlanInput,
  bytes: Uint8Array,
  check: Repository["check"],
  facts?: Repository["facts"],
): Repository {
  return {
    facts,
    check,
    read: () => bytes,
    isWritable: () => true,
    paths: () => [],
    search: (visit) => void visit({ key: input.key, file: input.file, bytes }),
    editable: () => input,
    renameObstacle: () => "only a regular file can be renamed",
  };
}
