// The likely slips of the user's terms.
import { slipsOf } from "../dictionary/slips.js";
import { forEachWord } from "../scan/words.js";
import { decode } from "../text/utf8.js";
import { partsOfName } from "./own-phrases.js";

/** One slip away from a shorter name lie too many other names. */
const SHORTEST_TERM = 5;
const SHORTEST_TERM_FOR_ALL_RULES = 7;
const COMMONEST_RULES = ["drop-one-of-a-double", "swap", "double"];
export const LIKELY_RULES = [
  ...COMMONEST_RULES,
  ..."drop-vowel drop-consonant confuse-spelling replace-vowel replace-sound replace-by-key-beside".split(" "),
  ..."add-nearby-letter add-e-or-i add-key-beside".split(" "),
];
/** A slip spans at most this many parts of an identifier. */
const MOST_PARTS = 5;

/** People make these from a name on purpose: `quillbases`, `quillbased`, `pquillbase`. */
const isDerived = (slip: string, name: string): boolean =>
  (slip.startsWith(name) && slip.at(-1) !== name.at(-1)) || (slip.endsWith(name) && slip[0] !== name[0]);

export interface TermSlip {
  readonly start: number;
  readonly end: number;
  /** The terms that it may stand for. */
  readonly terms: readonly string[];
}

/** A term in the case of the part of a name that it replaces. */
export function spelledAsIn(written: string, term: string): string {
  if (written === written.toLowerCase()) return term.toLowerCase();
  if (written === written.toUpperCase()) return term.toUpperCase();
  const rest = partsOfName(written).length > 1 ? term.slice(1) : term.slice(1).toLowerCase();
  return (/^[a-z]/.test(written) ? term.charAt(0).toLowerCase() : term.charAt(0).toUpperCase()) + rest;
}

export class TermSlips {
  private readonly termsBySlip = new Map<string, string[]>();
  private readonly names: ReadonlyMap<string, string>;
  /** One slip leaves a part of a term whole, or the term has one part. */
  readonly triggers: string[];

  /** Each run of letters in a term is a name of its own: `Visual Studio`, `Node.js`. */
  constructor(
    terms: readonly string[],
    private readonly isEnglish: (word: string) => boolean,
  ) {
    const names = new Map(
      terms.flatMap((term) => term.match(/\p{L}+/gu) ?? []).map((name) => [name.toLowerCase(), name]),
    );
    this.names = names;
    for (const [lower, name] of names) {
      // The dictionary knows the slips of an English word, and has vetted them.
      if (lower.length < SHORTEST_TERM || !/^[a-z]+$/.test(lower) || isEnglish(lower)) continue;
      const rules = lower.length < SHORTEST_TERM_FOR_ALL_RULES ? COMMONEST_RULES : LIKELY_RULES;
      for (const slip of slipsOf(lower, rules).keys()) {
        if (names.has(slip) || isDerived(slip, lower) || isEnglish(slip)) continue;
        this.termsBySlip.set(slip, [...(this.termsBySlip.get(slip) ?? []), name]);
      }
    }
    this.triggers = [...this.termsBySlip.keys(), ...[...names.values()].flatMap(partsOfName)];
  }

  isName(text: string): boolean {
    return this.names.has(text.toLowerCase());
  }

  /** The slips in an identifier. Changes of case may split one, but `OutProduct` is two words, and no slip. */
  findIn(bytes: Uint8Array, identifierStart: number, identifierEnd: number): TermSlip[] {
    const slips: TermSlip[] = [];
    let parts: { readonly start: number; readonly end: number; readonly text: string }[] = [];
    forEachWord(bytes, identifierStart, identifierEnd, (start, end) => {
      parts = parts.at(-1)?.end === start ? parts.slice(1 - MOST_PARTS) : [];
      parts.push({ start, end, text: decode(bytes, start, end).toLowerCase() });
      for (const [index, part] of parts.entries()) {
        const texts = parts.slice(index).map(({ text }) => text);
        const terms = this.termsBySlip.get(texts.join(""));
        if (terms && !texts.every(this.isEnglish)) slips.push({ start: part.start, end, terms });
      }
    });
    return slips;
  }
}
