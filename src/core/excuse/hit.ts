import type { Entry } from "../dictionary/entry.js";
import type { PackageName } from "../manifests/package-names.js";
import type { FileFacts } from "../place/file-facts.js";
import type { LocaleEvidence } from "../place/locale-path.js";
import type { Role } from "../place/role.js";
import type { Spot } from "../place/spot.js";
import type { Sides } from "../place/wording.js";
import type { FileText } from "./file-text.js";
import type { Verdicts } from "./verdicts.js";

/** Beyond `Hit.fileText`, no rule sees further than this on either side of a word, so a result never depends on where blocks are cut. */
export const CONTEXT_BYTES = 1024;
/** The reach of `Hit.before` and `Hit.after`. */
export const LINE_CONTEXT_BYTES = 200;

/** A word that the built-in dictionary lists, with what surrounds it. Strings are decoded on first use. */
export interface Hit {
  /** As written. */
  readonly word: string;
  readonly lowerCase: string;
  readonly entry: Entry;
  /** The entry's, in the word's case. */
  readonly corrections: readonly string[];
  /** The whole identifier, and where the word starts in it. */
  readonly identifier: string;
  readonly indexInIdentifier: number;
  /** The escape that directly precedes the identifier (`\n`, `\r`, `\t` or a `%20`), else empty. */
  readonly escape: string;
  /** The word's own line on either side, up to `LINE_CONTEXT_BYTES`, without the line end. */
  readonly before: string;
  readonly after: string;
  /** Only spaces, or the line's ends, touch the word. It costs no decoding. */
  readonly isAmongSpaces: boolean;
  /** Whether `before` reaches back to the start of the line. */
  readonly seesLineStart: boolean;
  /** The text on either side across lines, up to `CONTEXT_BYTES`. Dearer than `before` and `after`. */
  readonly textBefore: string;
  readonly textAfter: string;
  /** What the path says of the file's language. */
  readonly locale: LocaleEvidence;
  readonly role: Role;
  /** The first one that is asked for in a file costs a pass over the text before it. */
  readonly spot: Spot;
  /** `before` and `after` as far as they lie in the spot's comment, string or text. */
  readonly phrase: Sides;
  /** What follows that comment, string or text on the word's line. */
  readonly afterPhrase: string;
  readonly fileText: FileText;
  /** Unlike those of `fileText`, they also hold after the first MiB. */
  readonly fileVerdicts: Verdicts;
  /** The size of the file, or of its first MiB. */
  readonly bytesSeen: number;
  /** So many bytes of `textAfter`. */
  ahead(reach: number): string;
  /** Whether a text in lower case stands within so many bytes after the word, in any case. It costs no decoding. */
  isFollowedBy(text: string, reach: number): boolean;
  /** So much of `fileText` on either side of the word, and the word. It costs no decoding. */
  around(reach: number): string;
  /** The packages that the project declares whose names hold the word. The first call reads the manifests. */
  packagesHolding(word: string): readonly PackageName[];
  /** The word is in the file's name, which is then the whole text. */
  readonly inFileName: boolean;
  readonly file: FileFacts;
}
