// typos:disable-file
import type { Entry } from "../dictionary/entry.js";
import { slipBetween } from "../excuse/slip.js";
import { lazy } from "../lazy.js";
import { apostropheEnd, contractionEnd, isSoundContraction, NEGATIVE_STEMS } from "../scan/contractions.js";
import { decode } from "../text/utf8.js";

/** A misspelt contraction, which is one word. Its corrections have the author's apostrophe. */
export interface Contraction {
  readonly end: number;
  readonly entry: Entry;
}

const stems = lazy(() => NEGATIVE_STEMS.split(" "));
const NEGATIVE_ENDING = /^n?t$/;
/** Right as they stand, in old or in spoken English. */
const OLD_CONTRACTIONS = /^(?:(?:an|to|on|in|by|for|if|as|op)'t|(?:amn|daren|oughtn|mayn|usedn|didna|dasn)'t)$/;
/** An apostrophe that strayed into a word that has none. */
const STRAY_APOSTROPHES: ReadonlyMap<string, readonly string[]> = new Map([["wan't", ["want", "wasn't", "won't"]]]);
const MISPLACED = /^(?:(they|you)(re|ve|ll)|(we)(ve))$/;
/** From this length on, a stem is far enough from all other words to be known after two slips. */
const SHORTEST_WITH_TWO_SLIPS = 5;

const withoutLetter = (word: string): string[] => [...word].map((_, at) => word.slice(0, at) + word.slice(at + 1));

/** `written` is all that stands before the last `t`, without the apostrophe. Only the nearest stems are given. */
function stemsNear(written: string): string[] {
  // `does'nt`, `does't`, `doesnt't` and `doesn'nt` have the verb right.
  const sameVerb = stems().filter((stem) => [stem, stem.slice(0, -1), `${stem}t`, `${stem}n`].includes(written));
  if (sameVerb.length > 0) return sameVerb;
  const near = stems().filter((stem) => {
    const slip = slipBetween(written, stem);
    return slip && (slip.index > 0 || stem.length >= SHORTEST_WITH_TWO_SLIPS);
  });
  // A swap, or the silent `e` left out, is likelier than a wrong letter.
  const likeliest = near.filter(
    (stem) => slipBetween(written, stem)?.kind === "swapped" || stem.replace(/en$/, "n") === written,
  );
  if (near.length > 0) return likeliest.length > 0 ? likeliest : near;
  if (written.length < SHORTEST_WITH_TWO_SLIPS) return [];
  const isTwoSlipsFrom = (stem: string): boolean =>
    stem[0] === written[0] && withoutLetter(stem).some((shorter) => slipBetween(written, shorter)?.kind === "swapped");
  return stems().filter(isTwoSlipsFrom);
}

function correctionsOf(word: string, ending: string): readonly string[] {
  const whole = `${word}'${ending}`;
  const stray = STRAY_APOSTROPHES.get(whole);
  if (stray) return stray;
  if (NEGATIVE_ENDING.test(ending)) {
    return OLD_CONTRACTIONS.test(whole) ? [] : stemsNear(word + ending.slice(0, -1)).map((stem) => `${stem}'t`);
  }
  const [, pronoun, verb] = MISPLACED.exec(word + ending)?.filter(Boolean) ?? [];
  return pronoun && pronoun !== word ? [`${pronoun}'${verb}`] : [];
}

/** The misspelt contraction that the identifier from `start` to `wordEnd` begins, if it begins one. */
export function contractionAt(bytes: Uint8Array, start: number, wordEnd: number): Contraction | undefined {
  const end = contractionEnd(bytes, wordEnd);
  if (end === 0 || isSoundContraction(bytes, start, wordEnd)) return undefined;
  const word = decode(bytes, start, wordEnd).toLowerCase();
  if (!/^[a-z]{2,9}$/.test(word)) return undefined;
  const endingStart = apostropheEnd(bytes, wordEnd);
  // A correction is written as UTF-8, so a byte of another code page gives way to the plain apostrophe.
  const apostrophe = endingStart - wordEnd > 1 ? decode(bytes, wordEnd, endingStart) : "'";
  const corrections = correctionsOf(word, decode(bytes, endingStart, end).toLowerCase());
  if (corrections.length === 0) return undefined;
  return { end, entry: { kind: "listed", corrections: corrections.map((each) => each.replace("'", apostrophe)) } };
}
