// The forms of a verb: irregular ones from `english-verbs-irregular`, the rest by rule, checked against SCOWL.
import { createRequire } from "node:module";

export interface VerbForms {
  readonly base: string;
  readonly third: string;
  readonly past: string;
  readonly participle: string;
  readonly gerund: string;
}

type Irregulars = Readonly<Record<string, readonly (readonly [past: string, participle: string])[]>>;
const irregulars = createRequire(import.meta.url)("english-verbs-irregular/dist/verbs.json") as Irregulars;

/** Where the package lists several forms or none, those of technical writing. */
const PREFERRED: Irregulars = {
  get: [["got", "gotten"]],
  hide: [["hid", "hidden"]],
  learn: [["learned", "learned"]],
  prove: [["proved", "proven"]],
  show: [["showed", "shown"]],
  spell: [["spelled", "spelled"]],
};

const ENDS_IN_HISS = /(?:[sxzo]|[cs]h)$/;
const ENDS_IN_CONSONANT_AND_Y = /[^aeiou]y$/;
const MAY_DOUBLE_LAST_LETTER = /(?:[^aeiou]|qu)[aeiou][bdgmnprt]$|(?:ntro|mpe)l$/;

export function formsOf(base: string, isEnglish: (word: string) => boolean): VerbForms {
  const doubled = base + base.slice(-1);
  const hasOneSyllable = /^[^aeiou]*[aeiou][^aeiou]$/.test(base);
  const doubles = MAY_DOUBLE_LAST_LETTER.test(base) && isEnglish(`${doubled}ing`);
  const stem = doubles && (hasOneSyllable || !isEnglish(`${base}ing`) || /(?:am|at)$/.test(base)) ? doubled : base;
  const endsInY = ENDS_IN_CONSONANT_AND_Y.test(base);
  const regular = `${endsInY ? `${base.slice(0, -1)}i` : stem.replace(/e$/, "")}ed`;
  const [past, participle] = (PREFERRED[base] ?? irregulars[base])?.[0] ?? [regular, regular];
  return {
    base,
    third:
      base === "have" ? "has" : endsInY ? `${base.slice(0, -1)}ies` : base + (ENDS_IN_HISS.test(base) ? "es" : "s"),
    past,
    participle,
    gerund: `${stem.replace(/ie$/, "y").replace(/(?<=[^eo])e$/, "")}ing`,
  };
}
