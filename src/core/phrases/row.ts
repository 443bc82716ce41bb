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

function choicesOf(names: readonly string[]): Choices {
  return {
    words: new Set(names.filter((name) => !name.startsWith("@"))),
    classes: names.filter((name) => name.startsWith("@")).map((name) => name.slice(1)),
    prefixes: names.filter((name) => name.endsWith("..")).map((name) => name.slice(0, -2)),
  };
}

function slotOf(text: string): Slot {
  const takesHead = /[\w.]\*$/.test(text);
  const names = (takesHead ? text.slice(0, -1) : text).replace(/^!/, "").split("/");
  return {
    any: choicesOf(names.filter((name) => !name.startsWith("-"))),
    except: choicesOf(names.filter((name) => name.startsWith("-")).map((name) => name.slice(1))),
    isNegated: text.startsWith("!"),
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
