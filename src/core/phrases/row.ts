// A row of the phrase table, as written in data/phrases and as the dictionary holds it. docs/phrases.md gives the syntax.

export const FORMS = ["base", "third", "participle", "gerund"] as const;
export type Form = (typeof FORMS)[number];

/** The words that a pattern names in one place. */
export interface Choices {
  /** Also the signs: `^` and `$` for an edge, `#` for a number, `=` for the word before, `*` for any word. */
  readonly words: ReadonlySet<string>;
  readonly classes: readonly string[];
  /** `eu..`: any word of three letters or more that starts so. */
  readonly prefixes: readonly string[];
}

export interface Slot {
  readonly any: Choices;
  readonly except: Choices;
  /** `!`: what stands there must be none of them. */
  readonly isNegated: boolean;
  /** `…*`: they are compared with the first part of a name or a compound, which may be in markup. */
  readonly takesHead: boolean;
}

export interface Row {
  readonly slots: readonly Slot[];
  /** The slots that are reported, both ends included. */
  readonly first: number;
  readonly last: number;
  /** The first of the two slots that the kernel looks for. */
  readonly anchor: number;
  /** `~`: none of these may stand earlier in the sentence. */
  readonly notEarlier: Choices | undefined;
  /** Words, and `$1` or `$1:base` for a reported word. */
  readonly corrections: readonly (readonly string[])[];
  readonly isCertain: boolean;
}

const NO_CHOICES: Choices = { words: new Set(), classes: [], prefixes: [] };

function choicesOf(names: readonly string[]): Choices {
  if (names.length === 0) return NO_CHOICES;
  const choices = { words: new Set<string>(), classes: [] as string[], prefixes: [] as string[] };
  for (const name of names) {
    if (name[0] === "@") choices.classes.push(name.slice(1));
    else choices.words.add(name);
    if (name.endsWith("..")) choices.prefixes.push(name.slice(0, -2));
  }
  return choices;
}

function slotOf(text: string): Slot {
  const takesHead = text.endsWith("*") && /[\w.]\*$/.test(text);
  const isNegated = text.startsWith("!");
  const names = text.slice(isNegated ? 1 : 0, takesHead ? -1 : undefined).split("/");
  if (!text.includes("-")) return { any: choicesOf(names), except: NO_CHOICES, isNegated, takesHead };
  return {
    any: choicesOf(names.filter((name) => !name.startsWith("-"))),
    except: choicesOf(names.filter((name) => name.startsWith("-")).map((name) => name.slice(1))),
    isNegated,
    takesHead,
  };
}

export function parseRow(pattern: string, correction: string): Row {
  const parts = pattern.split(/ |(?<=\+)/);
  const earlier = parts[0]?.startsWith("~") ? parts.shift() : undefined;
  const first = parts.findIndex((part) => part.startsWith("["));
  const marked = parts.findIndex((part) => part.endsWith("+"));
  const corrections = correction.replace(/\?$/, "").split("/");
  return {
    slots: parts.map((part) => slotOf(part.replace(/[[\]+]/g, ""))),
    first,
    last: parts.findIndex((part) => part.includes("]")),
    anchor: marked < 0 ? first : marked,
    notEarlier: earlier ? choicesOf(earlier.slice(1).split("/")) : undefined,
    corrections: corrections.map((each) => each.split(" ")),
    isCertain: corrections.length === 1 && !correction.endsWith("?"),
  };
}
