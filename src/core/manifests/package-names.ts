// typos:words adress detekt
import { addTo } from "../text/lists.js";
import { type ManifestFormat, pick } from "./formats.js";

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

export interface Manifest {
  readonly format: ManifestFormat;
  readonly text: string;
}

/** Searching the texts for more words than this would cost more than picking their names out. */
const MOST_SEARCHES = 200;

/** No shorter word is looked for in a longer one. */
const SHORTEST_START = 5;

function indexOf(manifests: readonly Manifest[]): Map<string, PackageName[]> {
  const declared = new Set(manifests.flatMap(({ format, text }) => pick(format.packages, text)));
  const byStart = new Map<string, PackageName[]>();
  for (const name of [...declared].flatMap(namesIn)) {
    for (const word of name) addTo(byStart, word.slice(0, SHORTEST_START), name);
  }
  return byStart;
}

/** The packages that some manifests declare. Few typos occur in them at all, so they are picked out only then. */
export class PackageNames {
  private readonly allText: string;
  private readonly absent = new Set<string>();
  private byStart: Map<string, PackageName[]> | undefined;

  constructor(private readonly manifests: readonly Manifest[]) {
    this.allText = manifests
      .map(({ text }) => text)
      .join("\n")
      .toLowerCase();
  }

  /** Those with a word that is `word`, which is in lower case, or that starts with it if it is long. */
  holding(word: string): readonly PackageName[] {
    if (this.allText === "" || this.absent.has(word)) return [];
    if (!this.byStart && this.absent.size < MOST_SEARCHES && !this.allText.includes(word)) {
      this.absent.add(word);
      return [];
    }
    this.byStart ??= indexOf(this.manifests);
    const candidates = this.byStart.get(word.slice(0, SHORTEST_START)) ?? [];
    return candidates.filter((name) => name.some((each) => each.startsWith(word)));
  }
}
