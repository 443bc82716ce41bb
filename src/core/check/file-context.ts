import { FileText, type Use } from "../excuse/file-text.js";
import { CONTEXT_BYTES } from "../excuse/hit.js";
import { Verdicts } from "../excuse/verdicts.js";
import { lazy } from "../lazy.js";
import type { FileFacts, ProjectFacts } from "../place/file-facts.js";
import { type LocaleEvidence, localeEvidence } from "../place/locale-path.js";
import { Places, spotOfName } from "../place/places.js";
import { type Role, roleOf } from "../place/role.js";
import type { Spot } from "../place/spot.js";
import { MOST_SEARCHED_BYTES, type Search } from "../scan/search.js";
import { byteString, LINE_FEED } from "../text/utf8.js";
import type { Block } from "./blocks.js";

/** So much of a text is held at once and lexed from its start. After that, a hit's place is told from its line. */
export const HEAD_BYTES = MOST_SEARCHED_BYTES;
/** Enough of the start to tell the syntax and the role. */
const OPENING_BYTES = 2048;

export interface FileSetting {
  readonly file: FileFacts;
  readonly inFileName: boolean;
  readonly headBytes: number;
  readonly project?: ProjectFacts;
}

/** A text's role and the places in it, each worked out on first need. Offsets count in the current block. */
export class FileContext {
  private block!: Block;
  private knownVerdicts: Verdicts | undefined = undefined;
  private head: Places | undefined = undefined;
  private headText: FileText | undefined = undefined;
  private knownLocale: LocaleEvidence | undefined = undefined;
  private knownRole: Role | undefined = undefined;

  constructor(
    private readonly setting: FileSetting,
    private readonly search: Search,
  ) {}

  /** The first block holds all of the head. */
  enter(block: Block): void {
    this.block = block;
    // Its bytes will be overwritten, and the hits of later blocks still need the syntax and the role.
    if (!block.isLast) this.head ??= this.readHead();
  }

  get project(): ProjectFacts | undefined {
    return this.setting.project;
  }

  get verdicts(): Verdicts {
    this.knownVerdicts ??= new Verdicts();
    return this.knownVerdicts;
  }

  get locale(): LocaleEvidence {
    this.knownLocale ??= localeEvidence(this.setting.file.path);
    return this.knownLocale;
  }

  get bytesSeen(): number {
    return this.block.base > 0 ? this.setting.headBytes : Math.min(this.block.bytes.length, this.setting.headBytes);
  }

  get role(): Role {
    const { file, inFileName, project } = this.setting;
    this.knownRole ??= roleOf(file, inFileName ? "" : this.opening, project?.attributesOf(file));
    return this.knownRole;
  }

  spotAt(start: number, end: number): Spot {
    if (this.setting.inFileName) return spotOfName(this.block.end);
    if (this.isInHead(end)) return this.places.at(start, end);
    const { bytes } = this.block;
    const reach = Math.max(0, start - CONTEXT_BYTES);
    const from = reach + bytes.subarray(reach, start).lastIndexOf(LINE_FEED) + 1;
    const spot = this.placesIn(from, end + CONTEXT_BYTES).at(start - from, end - from);
    return { ...spot, start: from + spot.start, end: from + spot.end };
  }

  /** The head if the word lies in it, else the word's surroundings. */
  fileTextAt(start: number, end: number): FileText {
    if (this.isInHead(end)) {
      this.headText ??= new FileText(this.block.bytes.subarray(0, this.setting.headBytes), this.search, (use) =>
        this.spotInHead(use),
      );
      return this.headText;
    }
    const from = Math.max(0, start - CONTEXT_BYTES);
    const text = this.block.bytes.subarray(from, end + CONTEXT_BYTES);
    const places = lazy(() => this.placesIn(from, from + text.length));
    return new FileText(text, this.search, (use) => places().at(use.start, use.end), from);
  }

  private spotInHead({ start, end }: Use): Spot {
    return this.setting.inFileName ? spotOfName(this.block.end) : this.places.at(start, end);
  }

  private placesIn(start: number, end: number): Places {
    return new Places(this.setting.file, this.block.bytes.subarray(start, end), this.places.syntax);
  }

  private isInHead(end: number): boolean {
    return this.block.base + end <= this.setting.headBytes;
  }

  private get opening(): string {
    return this.head?.text.slice(0, OPENING_BYTES) ?? byteString(this.block.bytes, 0, OPENING_BYTES);
  }

  private get places(): Places {
    this.head ??= this.readHead();
    return this.head;
  }

  private readHead(): Places {
    return new Places(this.setting.file, this.block.bytes.subarray(0, this.setting.headBytes));
  }
}
