import { nameMatcher } from "../../core/glob/glob.js";
import { NameTable } from "../../core/text/name-table.js";
import BUILT_IN_TYPES from "./file-types.json" with { type: "json" };

export function isBuiltInType(name: string): boolean {
  return Object.hasOwn(BUILT_IN_TYPES, name);
}

export function builtInTypeGlobs(): Map<string, string[]> {
  return new Map(Object.entries(BUILT_IN_TYPES).map(([name, globs]) => [name, globs.split(" ")]));
}

/** Other than the star of an ending. */
const HAS_WILDCARD = /[?[{\\]|.\*|^\*(?!\.)/;

/** Tells a file's type from its name. A whole name beats an ending, a longer ending a shorter, and those a wildcard. */
export class TypeTable {
  private readonly plain = new NameTable<string>();
  private readonly wildcards: string[] = [];
  private readonly wildcardTypes: string[] = [];
  private matchWildcard: ((name: string) => number) | undefined;

  /** Of two equal globs, the later wins. */
  add(glob: string, type: string): void {
    if (HAS_WILDCARD.test(glob)) {
      this.wildcards.push(glob);
      this.wildcardTypes.push(type);
    } else this.plain.add(glob, type);
  }

  typeOf(name: string): string | undefined {
    const type = this.plain.find(name);
    if (type !== undefined) return type;
    this.matchWildcard ??= nameMatcher(this.wildcards);
    // A template has the type of the file that is made from it.
    return (
      this.wildcardTypes[this.matchWildcard(name)] ??
      (name.endsWith(".in") ? this.typeOf(name.slice(0, -3)) : undefined)
    );
  }
}

/** Spells out the character classes of an ending such as `*.[ch]pp`, so that it ranks as an ending. */
function spelledOut(glob: string): string[] {
  const [, head, letters, tail] = /^(\*\.)\[([A-Za-z]+)\]([\w.]*)$/.exec(glob) ?? [];
  return letters ? [...letters].map((letter) => `${head}${letter}${tail}`) : [glob];
}

function makeBuiltInTable(): TypeTable {
  const table = new TypeTable();
  const types = Object.keys(BUILT_IN_TYPES) as (keyof typeof BUILT_IN_TYPES)[];
  // Where types share an ending, a plain glob wins over a class, and else the first type.
  for (const type of types.filter((each) => BUILT_IN_TYPES[each].includes("[")).reverse()) {
    const classes = BUILT_IN_TYPES[type].split(" ").filter((glob) => glob.includes("["));
    for (const glob of classes.flatMap(spelledOut)) table.add(glob, type);
  }
  for (const type of types) {
    for (const glob of BUILT_IN_TYPES[type].split(" ")) if (!glob.includes("[")) table.add(glob, type);
  }
  return table;
}

let builtInTable: TypeTable | undefined;

export function builtInTypeOf(name: string): string | undefined {
  builtInTable ??= makeBuiltInTable();
  return builtInTable.typeOf(name);
}
