import { nameMatcher } from "../../core/glob/glob.js";
import BUILT_IN_TYPES from "./file-types.json" with { type: "json" };

export function isBuiltInType(name: string): boolean {
  return Object.hasOwn(BUILT_IN_TYPES, name);
}

export function builtInTypeGlobs(): Map<string, string[]> {
  return new Map(Object.entries(BUILT_IN_TYPES).map(([name, globs]) => [name, globs.split(" ")]));
}

/** Tells a file's type from its name. A whole name beats an ending, a longer ending a shorter, and those a wildcard. */
export class TypeTable {
  /** Keyed by the glob as written, so that adding one costs little: every run adds some 600. */
  private readonly byGlob = new Map<string, string>();
  private wildcards: { readonly types: readonly string[]; readonly match: (name: string) => number } | undefined;

  /** Of two equal globs, the later wins. */
  add(glob: string, type: string): void {
    this.byGlob.delete(glob);
    this.byGlob.set(glob, type);
  }

  typeOf(name: string): string | undefined {
    const named = this.byGlob.get(name);
    if (named) return named;
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const type = this.byGlob.get(`*${name.slice(dot)}`);
      if (type) return type;
    }
    if (!this.wildcards) {
      const entries = [...this.byGlob].filter(([glob]) => /[*?[{\\]/.test(glob.replace(/^\*\./, "")));
      this.wildcards = { types: entries.map(([, type]) => type), match: nameMatcher(entries.map(([glob]) => glob)) };
    }
    const matched = this.wildcards.types[this.wildcards.match(name)];
    // A template has the type of the file that is made from it.
    return matched ?? (name.endsWith(".in") ? this.typeOf(name.slice(0, -3)) : undefined);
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
