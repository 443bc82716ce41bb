// typos:words adress detekt
/** The words of a name, in lower case. */
export type PackageName = readonly string[];

/** What parts an owner, a host or a group from the name: `@scope/name`, `org.group:name`. */
const SEGMENT_END = /[/:@]/;
const REVERSE_DOMAIN = /^[a-z][a-z\d_-]*(?:\.[a-z][\w-]*)+$/;
const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;

/** `io.gitlab.detekt` holds three names, while `Adress.Kit` and `adress-kit` are one of two words. */
function namesIn(declared: string): PackageName[] {
  return declared
    .split(SEGMENT_END)
    .flatMap((segment) => (REVERSE_DOMAIN.test(segment) ? segment.split(".") : segment))
    .map((name) => (name.match(WORD) ?? []).map((word) => word.toLowerCase()));
}

/** Declared packages, by the words of their names. */
export class PackageNames {
  private readonly byWord = new Map<string, PackageName[]>();

  constructor(declared: Iterable<string>) {
    for (const name of [...new Set(declared)].flatMap(namesIn)) {
      for (const word of name) {
        const names = this.byWord.get(word);
        if (names) names.push(name);
        else this.byWord.set(word, [name]);
      }
    }
  }

  /** `word` is in lower case. */
  holding(word: string): readonly PackageName[] {
    return this.byWord.get(word) ?? [];
  }
}
