import type { Entry } from "../dictionary/entry.js";
import type { FileText } from "../excuse/file-text.js";
import { CONTEXT_BYTES, type Hit, LINE_CONTEXT_BYTES } from "../excuse/hit.js";
import type { Verdicts } from "../excuse/verdicts.js";
import type { PackageName } from "../manifests/package-names.js";
import type { FileFacts } from "../place/file-facts.js";
import type { LocaleEvidence } from "../place/locale-path.js";
import type { Role } from "../place/role.js";
import type { Spot } from "../place/spot.js";
import type { Sides } from "../place/wording.js";
import { lengthIn } from "../text/positions.js";
import { characterStart, decode, LINE_FEED, SPACE } from "../text/utf8.js";
import type { FileContext } from "./file-context.js";
import type { Excerpt } from "./finding.js";
import { matchCase } from "./letter-case.js";

/** An identifier in a block, and what holds for all its words. */
export interface IdentifierSite {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  readonly escape: string;
  readonly inFileName: boolean;
  readonly file: FileFacts;
  readonly context: FileContext;
}

/** To the context rules it ends a line. Positions and excerpts count only line feeds, as crate-ci/typos does. */
const LONE_RETURN = /\r(?!\n)/g;

const withLineFeeds = (text: string): string => (text.includes("\r") ? text.replace(LONE_RETURN, "\n") : text);

const afterLastReturn = (text: string): string => (text.includes("\r") ? text.slice(text.lastIndexOf("\r") + 1) : text);

const RETURN = 0x0d;
const isSpaceOrLineEnd = (byte = SPACE): boolean => byte === SPACE || byte === LINE_FEED || byte === RETURN;

/** A `Hit` that decodes its strings from the block on first use, so it must not outlive the block. */
export class WordInContext implements Hit {
  readonly lowerCase: string;
  private knownFileText: FileText | undefined = undefined;
  private knownSpot: Spot | undefined = undefined;
  private lineStart = -1;
  private lineEnd = -1;
  private decodedIdentifier: string | undefined = undefined;
  private decodedLineBefore: string | undefined = undefined;
  private decodedLineAfter: string | undefined = undefined;
  private decodedBefore: string | undefined = undefined;
  private decodedAfter: string | undefined = undefined;
  private decodedTextBefore: string | undefined = undefined;
  private decodedTextAfter: string | undefined = undefined;

  constructor(
    private readonly site: IdentifierSite,
    readonly start: number,
    readonly end: number,
    readonly entry: Entry,
    readonly word = decode(site.bytes, start, end),
  ) {
    this.lowerCase = this.word.toLowerCase();
  }

  get corrections(): readonly string[] {
    return this.inCaseOfWord(this.entry.corrections);
  }

  get escape(): string {
    return this.site.escape;
  }

  get inFileName(): boolean {
    return this.site.inFileName;
  }

  get file(): FileFacts {
    return this.site.file;
  }

  get locale(): LocaleEvidence {
    return this.site.context.locale;
  }

  get role(): Role {
    return this.site.context.role;
  }

  get spot(): Spot {
    this.knownSpot ??= this.site.context.spotAt(this.start, this.end);
    return this.knownSpot;
  }

  get phrase(): Sides {
    const { before, after, spot } = this;
    const { bytes } = this.site;
    const first = Math.min(this.start, Math.max(spot.start, this.visibleLineStart()));
    const last = Math.max(this.end, Math.min(spot.end, this.visibleLineEnd()));
    const cut = Math.max(0, before.length - lengthIn("utf-16", bytes, first, this.start));
    return { before: before.slice(cut), after: after.slice(0, lengthIn("utf-16", bytes, this.end, last)) };
  }

  get afterPhrase(): string {
    return this.after.slice(this.phrase.after.length);
  }

  get fileText(): FileText {
    this.knownFileText ??= this.site.context.fileTextAt(this.start, this.end);
    return this.knownFileText;
  }

  get fileVerdicts(): Verdicts {
    return this.site.context.verdicts;
  }

  get bytesSeen(): number {
    return this.site.context.bytesSeen;
  }

  ahead(reach: number): string {
    const { bytes } = this.site;
    return decode(bytes, this.end, characterStart(bytes, Math.min(bytes.length, this.end + reach)));
  }

  isFollowedBy(text: string, reach: number): boolean {
    const from = this.end - this.fileText.origin;
    return this.fileText.find(text, from, from + reach) >= 0;
  }

  around(reach: number): string {
    const { fileText } = this;
    return fileText.slice(this.start - fileText.origin - reach, this.end - fileText.origin + reach);
  }

  packagesHolding(word: string): readonly PackageName[] {
    return this.site.context.project?.packagesHolding(this.file, word) ?? [];
  }

  get identifier(): string {
    if (this.start === this.site.start && this.end === this.site.end) return this.word;
    this.decodedIdentifier ??= decode(this.site.bytes, this.identifierStart, this.reachAfter(this.site.end));
    return this.decodedIdentifier;
  }

  get indexInIdentifier(): number {
    return lengthIn("utf-16", this.site.bytes, this.identifierStart, this.start);
  }

  get before(): string {
    this.decodedBefore ??= afterLastReturn(this.lineBefore);
    return this.decodedBefore;
  }

  get after(): string {
    if (this.decodedAfter === undefined) {
      const end = this.lineAfter.indexOf("\r");
      this.decodedAfter = end < 0 ? this.lineAfter : this.lineAfter.slice(0, end);
    }
    return this.decodedAfter;
  }

  get isAmongSpaces(): boolean {
    const { bytes } = this.site;
    return isSpaceOrLineEnd(bytes[this.start - 1]) && isSpaceOrLineEnd(bytes[this.end]);
  }

  get seesLineStart(): boolean {
    return !this.isCutBefore || this.lineBefore.includes("\r");
  }

  get textBefore(): string {
    this.decodedTextBefore ??= withLineFeeds(decode(this.site.bytes, this.reachBefore(0), this.start));
    return this.decodedTextBefore;
  }

  get textAfter(): string {
    const { bytes } = this.site;
    this.decodedTextAfter ??= withLineFeeds(decode(bytes, this.end, this.reachAfter(bytes.length)));
    return this.decodedTextAfter;
  }

  inCaseOfWord(corrections: readonly string[]): readonly string[] {
    return this.word === this.lowerCase ? corrections : corrections.map((each) => matchCase(this.word, each));
  }

  excerpt(): Excerpt {
    const cutAfter = (this.site.bytes[this.visibleLineEnd()] ?? LINE_FEED) !== LINE_FEED;
    return { before: this.lineBefore, after: this.lineAfter.replace(/\r$/, ""), cutBefore: this.isCutBefore, cutAfter };
  }

  private get lineBefore(): string {
    this.decodedLineBefore ??= decode(this.site.bytes, this.visibleLineStart(), this.start);
    return this.decodedLineBefore;
  }

  private get lineAfter(): string {
    this.decodedLineAfter ??= decode(this.site.bytes, this.end, this.visibleLineEnd());
    return this.decodedLineAfter;
  }

  private get isCutBefore(): boolean {
    const start = this.visibleLineStart();
    return start > 0 && this.site.bytes[start - 1] !== LINE_FEED;
  }

  /** Even the identifier is seen only as far as the context reaches, or a huge one would cost its size for each hit. */
  private get identifierStart(): number {
    return this.reachBefore(this.site.start);
  }

  private reachBefore(limit: number): number {
    return characterStart(this.site.bytes, Math.max(limit, this.start - CONTEXT_BYTES));
  }

  private reachAfter(limit: number): number {
    return characterStart(this.site.bytes, Math.min(limit, this.end + CONTEXT_BYTES));
  }

  private visibleLineStart(): number {
    if (this.lineStart < 0) {
      const { bytes } = this.site;
      const limit = Math.max(0, this.start - LINE_CONTEXT_BYTES);
      let at = this.start;
      while (at > limit && bytes[at - 1] !== LINE_FEED) at--;
      this.lineStart = at === limit ? characterStart(bytes, at) : at;
    }
    return this.lineStart;
  }

  private visibleLineEnd(): number {
    if (this.lineEnd < 0) {
      const { bytes } = this.site;
      const limit = Math.min(bytes.length, this.end + LINE_CONTEXT_BYTES);
      let at = this.end;
      while (at < limit && bytes[at] !== LINE_FEED) at++;
      this.lineEnd = at === limit ? characterStart(bytes, at) : at;
    }
    return this.lineEnd;
  }
}
