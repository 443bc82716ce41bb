// A macro, a framework or a snapshot tool can make a longer name of a shorter, so the shorter must stay with it.
import type { Family } from "./family.js";

/** Each run of letters in `spelling` that holds `word`, but not all of it. */
function* shorterSpellings(spelling: string, word: string): Generator<string> {
  const at = spelling.indexOf(word);
  for (let start = 0; start <= at; start++) {
    for (let end = at + word.length; end <= spelling.length; end++) {
      if (end - start < spelling.length) yield spelling.slice(start, end);
    }
  }
}

/** What is longer than this was not made from a name. */
const LONGEST_DERIVED = 80;

/** The spellings that stay in code or in files' names, and that something out of our hands may have made. */
export class DerivedNames {
  private readonly stayers = new Map<string, { readonly word: string; readonly path?: string }>();

  /** `word` is the typo in it. Without a `path` it stands in code. */
  add(spelling: string, word: string, path?: string): void {
    if (spelling.length <= LONGEST_DERIVED && (!path || !this.stayers.has(spelling))) {
      this.stayers.set(spelling, { word, path });
    }
  }

  keepSources(families: ReadonlyMap<string, Family>): void {
    for (const [spelling, { word, path }] of this.stayers) {
      for (const shorter of shorterSpellings(spelling, word)) {
        const family = families.get(shorter);
        // A single word is in a file's name by chance.
        if (!family?.ownership.isUsedInCode || (path && shorter === word)) continue;
        family.namesStay ??= `${path ?? "a longer name"}, which may be made from it, stays`;
      }
    }
  }
}
