import { nameMatcher } from "../files/glob.js";
import BUILT_IN_TYPES from "./file-types.json" with { type: "json" };

export function isBuiltInType(name: string): boolean {
  return Object.hasOwn(BUILT_IN_TYPES, name);
}

export function builtInTypeGlobs(): Map<string, string[]> {
  return new Map(Object.entries(BUILT_IN_TYPES).map(([name, globs]) => [name, globs.split(" ")]));
}

/** Tells a file's type from its name. A whole name beats an ending, a longer ending a shorter, and those a wildcard. */
export class TypeTable {
  private readonly byName = new Map<string, string>();
  /** Keyed with the dot. */
  private readonly byEnding = new Map<string, string>();
  private readonly wildcards: { readonly glob: string; readonly type: string }[] = [];
  private matchWildcard: ((name: string) => number) | undefined;

  /** Of two equal globs, the later wins. */
  add(glob: string, type: string): void {
    const isEnding = glob.startsWith("*.");
    const literal = isEnding ? glob.slice(1) : glob;
    if (!/[*?[{\\]/.test(literal)) (isEnding ? this.byEnding : this.byName).set(literal, type);
    else this.wildcards.push({ glob, type });
  }

  typeOf(name: string): string | undefined {
    const named = this.byName.get(name);
    if (named) return named;
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const type = this.byEnding.get(name.slice(dot));
      if (type) return type;
    }
    this.matchWildcard ??= nameMatcher(this.wildcards.map(({ glob }) => glob));
    const matched = this.wildcards[this.matchWildcard(name)]?.type;
    // A template has the type of the file that is made from it.
    return matched ?? (name.endsWith(".in") ? this.typeOf(name.slice(0, -3)) : undefined);
  }
}

/** Spells out the character classes of an ending such as `*.[ch]pp`, so that it ranks as an ending. */
function spelledOut(glob: string): string[] {
  const [, head, letters, tail] = /^(\*\.)\[([A-Za-z]+)\]([\w.]*)$/.exec(glob) ?? [];
  return letters ? [...letters].map((letter) => `${head}${letter}${tail}`) : [glob];
}

let builtInTable: TypeTable | undefined;

export function builtInTypeOf(name: string): string | undefined {
  if (!builtInTable) {
    const table = new TypeTable();
    const types = [...builtInTypeGlobs()];
    // Where types share an ending, a plain glob wins over a class, and else the first type.
    for (const [type, globs] of types.toReversed()) {
      for (const glob of globs) if (glob.includes("[")) for (const each of spelledOut(glob)) table.add(each, type);
    }
    for (const [type, globs] of types) for (const glob of globs) if (!glob.includes("[")) table.add(glob, type);
    builtInTable = table;
  }
  return builtInTable.typeOf(name);
}
