import { Places } from "../place/places.js";
import { isFixture, roleOf } from "../place/role.js";
import { IN_STRETCH, runEnd, runStart } from "../scan/characters.js";
import { MATCH, MOST_SEARCHED_BYTES } from "../scan/search.js";
import { TokenText } from "../scan/skips.js";
import { forEachIdentifier } from "../scan/tokenizer.js";
import type { Draft } from "./draft.js";
import { fileHazard } from "./hazards.js";
import type { Repository, RepositoryText } from "./types.js";
import { isNameCode } from "./uses.js";
import { sharedKernel } from "./word-finder.js";

/** Some of the text may be out of bounds, and which part is not known outside a check. */
const ANY_DIRECTIVE = /(?:spell-?checker|cspell|typos|codespell): ?(?:off|disable|ignore)/i;

const TOKEN_REACH = 300;
const NUMBER_SIGN = 0x23;
const isAnchorByte = (byte = 0): boolean => byte === 0x2d || isNameCode(byte);

/** A text that a search has met, and what the run knows of it. */
export class SearchedText {
  readonly key: string;
  readonly bytes: Uint8Array;
  private knownPlaces: Places | undefined;
  private linkDraft: { readonly draft: Draft | undefined } | undefined;

  constructor(
    private readonly text: RepositoryText,
    private readonly repository: Repository,
    private readonly draftOf: (key: string, mayBeClean?: boolean) => Draft | undefined,
  ) {
    this.key = text.key;
    this.bytes = text.bytes;
  }

  /** For a message. */
  get path(): string {
    return this.text.file.path || "this text";
  }

  get places(): Places {
    this.knownPlaces ??= new Places(this.text.file, this.bytes);
    return this.knownPlaces;
  }

  get draft(): Draft | undefined {
    return this.draftOf(this.key);
  }

  /** Whether a finding covers the offset. */
  isReported(offset: number): boolean {
    const { draft } = this;
    return draft !== undefined && !draft.isUnread && draft.findingsIn(offset, offset + 1).length > 0;
  }

  /** A cheap test, before the text is read for a name. */
  holds(name: string): boolean {
    return this.bytes.length > MOST_SEARCHED_BYTES || sharedKernel().search.find(this.bytes, name, MATCH.exact) >= 0;
  }

  /** A cheap test, before the text is read for a link. */
  mayBeInAnchor(offset: number): boolean {
    let start = offset;
    while (offset - start < TOKEN_REACH && isAnchorByte(this.bytes[start - 1])) start--;
    return this.bytes[start - 1] === NUMBER_SIGN;
  }

  /** Where to put an edit of a link that is no finding only because paths are never checked. */
  draftForLink(offset: number): Draft | undefined {
    this.linkDraft ??= { draft: this.mayBeEdited() ? this.draftOf(this.key, true) : undefined };
    return this.isChecked(offset) ? undefined : this.linkDraft.draft;
  }

  private mayBeEdited(): boolean {
    const { file } = this.text;
    const { text } = this.places;
    const hazard = fileHazard(roleOf(file, text, this.repository.facts?.attributesOf(file)), isFixture(file, text));
    return !hazard && !ANY_DIRECTIVE.test(text);
  }

  private isChecked(offset: number): boolean {
    const { bytes } = this;
    const start = runStart(bytes, Math.max(0, offset - TOKEN_REACH), offset, IN_STRETCH);
    const end = runEnd(bytes, offset, Math.min(bytes.length, offset + TOKEN_REACH), IN_STRETCH);
    let isInIdentifier = false;
    forEachIdentifier(new TokenText(bytes, true), start, end, (from, to) => {
      isInIdentifier ||= from <= offset && offset < to;
    });
    return isInIdentifier;
  }
}
