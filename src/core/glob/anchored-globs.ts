import { expandBraces, globSource, wholeMatcher } from "./glob.js";

interface Rule {
  readonly order: number;
  readonly negated: boolean;
  readonly foldersOnly: boolean;
  /** Absent where the rule's bucket already proves the match. */
  readonly source?: string;
  matcher?: RegExp;
}

export interface GlobOptions {
  /** Git itself takes braces literally. */
  readonly braces?: boolean;
  readonly ignoreCase?: boolean;
}

const NO_RULES: readonly Rule[] = [];

function addTo(buckets: Map<string, Rule[]>, key: string, rule: Rule): void {
  const bucket = buckets.get(key);
  if (bucket) bucket.push(rule);
  else buckets.set(key, [rule]);
}

/** Rules that fit no bucket. One expression of them all rules out nearly every path at once. */
class Wildcards {
  readonly rules: Rule[] = [];
  private any: RegExp | undefined;

  candidatesFor(subject: string): readonly Rule[] {
    this.any ??= wholeMatcher(this.rules.map((rule) => rule.source ?? ""));
    return this.any.test(subject) ? this.rules : NO_RULES;
  }
}

/**
 * Lines in gitignore syntax, relative to a folder. They are sorted into buckets by name and by extension, because
 * trying each rule on each path, as the `ignore` package does, costs a third of a whole run on Linux.
 */
export class AnchoredGlobs {
  private readonly byName = new Map<string, Rule[]>();
  private readonly byExtension = new Map<string, Rule[]>();
  private readonly byPath = new Map<string, Rule[]>();
  private readonly nameWildcards = new Wildcards();
  private readonly pathWildcards = new Wildcards();
  private count = 0;

  /** `anchor` is a folder's prefix (see `paths.ts`). A malformed line matches nothing, as in git. */
  constructor(
    readonly anchor: string,
    lines: readonly string[],
    private readonly options: GlobOptions = {},
  ) {
    for (const line of lines) {
      if (line === "" || line[0] === "#") continue;
      try {
        for (const each of options.braces ? expandBraces(line) : [line]) this.add(each);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
      }
    }
  }

  /** True if the last matching rule ignores the entry, false if it is negated, undefined if none matches. */
  verdict(key: string, entryName: string, isFolder: boolean): boolean | undefined {
    const name = this.options.ignoreCase ? entryName.toLowerCase() : entryName;
    let best = lastMatch(this.byName.get(name), name, isFolder, undefined);
    const dot = this.byExtension.size > 0 ? name.lastIndexOf(".") : -1;
    if (dot >= 0) best = lastMatch(this.byExtension.get(name.slice(dot)), name, isFolder, best);
    if (this.nameWildcards.rules.length > 0)
      best = lastMatch(this.nameWildcards.candidatesFor(name), name, isFolder, best);
    if (this.byPath.size > 0 || this.pathWildcards.rules.length > 0) {
      const path = this.options.ignoreCase ? this.relative(key).toLowerCase() : this.relative(key);
      best = lastMatch(this.byPath.get(path), path, isFolder, best);
      if (this.pathWildcards.rules.length > 0)
        best = lastMatch(this.pathWildcards.candidatesFor(path), path, isFolder, best);
    }
    return best && !best.negated;
  }

  /** Whether a rule takes in the file, or a folder between the anchor and it. */
  coversFile(key: string): boolean {
    for (let end = key.length; end > this.anchor.length; end = key.lastIndexOf("/", end - 1)) {
      const entry = key.slice(0, end);
      const verdict = this.verdict(entry, entry.slice(entry.lastIndexOf("/") + 1), end < key.length);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  private relative(key: string): string {
    let common = this.anchor;
    let ups = "";
    while (!key.startsWith(common)) {
      common = common.slice(0, common.slice(0, -1).lastIndexOf("/") + 1);
      ups += "../";
    }
    return ups + key.slice(common.length);
  }

  private add(line: string): void {
    const negated = line[0] === "!";
    let glob = line.slice(negated ? 1 : 0);
    while (glob.endsWith(" ") && !/(?<!\\)(?:\\\\)*\\ $/.test(glob)) glob = glob.slice(0, -1);
    if (this.options.ignoreCase) glob = glob.toLowerCase();
    const foldersOnly = glob.endsWith("/");
    if (foldersOnly) glob = glob.slice(0, -1);
    const matchesPath = glob.includes("/");
    if (glob[0] === "/") glob = glob.slice(1);
    if (glob === "") return;
    const rule = { order: this.count++, negated, foldersOnly };
    if (!/[*?[\\]/.test(glob)) {
      addTo(matchesPath ? this.byPath : this.byName, glob, rule);
      return;
    }
    const extension = matchesPath ? undefined : /\.[\w+~-]+$/.exec(glob)?.[0];
    if (extension && glob === `*${extension}`) addTo(this.byExtension, extension, rule);
    else if (extension) addTo(this.byExtension, extension, { ...rule, source: globSource(glob) });
    else
      (matchesPath ? this.pathWildcards : this.nameWildcards).rules.push({
        ...rule,
        source: globSource(glob, rule.order),
      });
  }
}

function lastMatch(
  rules: readonly Rule[] | undefined,
  subject: string,
  isFolder: boolean,
  best: Rule | undefined,
): Rule | undefined {
  for (let index = (rules?.length ?? 0) - 1; index >= 0; index--) {
    const rule = rules?.[index];
    if (!rule || (best && best.order > rule.order)) break;
    if (rule.foldersOnly && !isFolder) continue;
    if (rule.source === undefined) return rule;
    rule.matcher ??= wholeMatcher([rule.source]);
    if (rule.matcher.test(subject)) return rule;
  }
  return best;
}
