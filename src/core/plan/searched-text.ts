import { Places } from "../place/places.js";
import { isFixture, roleOf } from "../place/role.js";
import { BREAK, isIn } from "../scan/characters.js";
import { TokenText } from "../scan/skips.js";
import { forEachIdentifier } from "../scan/tokenizer.js";
import type { Draft } from "./draft.js";
import { fileHazard } from "./hazards.js";
import type { Repository, RepositoryText } from "./types.js";

/** Some of the text may be out of bounds, and which part is not known outside a check. */
const ANY_DIRECTIVE = /(?:spell-?checker|cspell|typos|codespell): ?(?:off|disable|ignore)/i;

/** A text that a search has met, and what the run knows of it. */
export class SearchedText {
  readonly key: string;
  readonly bytes: Uint8Array;
  private knownPlaces: Places | undefined;
  private reported: Set<number> | undefined;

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
    if (this.draft?.isUnread) return false;
    this.reported ??= new Set(
      this.draft?.inText.flatMap(({ byteOffset, byteLength }) =>
        Array.from({ length: byteLength }, (_, at) => byteOffset + at),
      ),
    );
    return this.reported.has(offset);
  }

  /** Where to put an edit of a link that is no finding only because paths are never checked. */
  draftForLink(offset: number): Draft | undefined {
    const { file } = this.text;
    const { text } = this.places;
    const hazard = fileHazard(roleOf(file, text, this.repository.facts?.attributesOf(file)), isFixture(file, text));
    return hazard || this.isChecked(offset) || ANY_DIRECTIVE.test(text) ? undefined : this.draftOf(this.key, true);
  }

  private isChecked(offset: number): boolean {
    const { bytes } = this;
    let start = offset;
    while (start > 0 && !isIn(bytes[start - 1], BREAK)) start--;
    let end = offset;
    while (end < bytes.length && !isIn(bytes[end], BREAK)) end++;
    let isInIdentifier = false;
    forEachIdentifier(new TokenText(bytes, true), start, end, (from, to) => {
      isInIdentifier ||= from <= offset && offset < to;
    });
    return isInIdentifier;
  }
}
