import type { Finding } from "../check/finding.js";
import type { Places } from "../place/places.js";
import { decode } from "../text/utf8.js";
import { anchorOf, LONGEST_HEADING } from "./anchors.js";
import type { Draft } from "./draft.js";
import { withFixes } from "./edited.js";

/** A line of one sign under or over a title. */
interface Rule {
  readonly byteOffset: number;
  readonly text: string;
}

const MARKED_HEADING = /^(?:\xef\xbb\xbf)? {0,3}(?:#{1,6}|={1,6})[ \t]/;
const RULE = /^([-=~^"'`#*+.:_])\1{2,}(?=\s*$)/;

/** A heading with findings in it. */
export class Heading {
  readonly findings: Finding[] = [];

  private constructor(
    readonly draft: Draft,
    readonly byteOffset: number,
    private readonly line: string,
    private readonly rules: readonly Rule[],
  ) {}

  /** Undefined if the line that starts at `byteOffset` is none. */
  static at(draft: Draft, { text, syntax }: Places, bytes: Uint8Array, byteOffset: number): Heading | undefined {
    const [line = "", below = ""] = text.slice(byteOffset, byteOffset + 2 * LONGEST_HEADING).split("\n", 2);
    const underline = RULE.exec(below)?.[0];
    if (!underline && !MARKED_HEADING.test(line)) return undefined;
    const rules: Rule[] = [];
    if (underline && syntax.name === "rst") {
      rules.push({ byteOffset: byteOffset + line.length + 1, text: underline });
      const aboveStart = text.lastIndexOf("\n", byteOffset - 2) + 1;
      if (text.slice(aboveStart, byteOffset).trimEnd() === underline)
        rules.push({ byteOffset: aboveStart, text: underline });
    }
    return new Heading(draft, byteOffset, decode(bytes, byteOffset, byteOffset + line.length), rules);
  }

  get anchor(): string {
    return anchorOf(this.line);
  }

  /** What a link's anchor must become. Undefined if it was made by rules that we do not know. */
  newAnchorFor(anchor: string): string | undefined {
    const old = this.anchor;
    return anchor.startsWith(old) ? anchorOf(this.fixedLine()) + anchor.slice(old.length) : undefined;
  }

  /** reStructuredText wants the rules as long as the title. */
  lengthenRules(): void {
    const width = [...this.fixedLine().trimEnd()].length;
    for (const { byteOffset, text } of this.rules.filter((rule) => rule.text.length < width)) {
      this.draft.addCompanion({ byteOffset, byteLength: text.length, old: text, text: text.padEnd(width, text) });
    }
  }

  private fixedLine(): string {
    return withFixes(this.line, this.byteOffset, this.findings);
  }
}
