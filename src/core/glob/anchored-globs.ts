import { addTo } from "../text/lists.js";
import { expandBraces, globMatcher, globSource, literalEnds } from "./glob.js";

interface Rule {
  readonly order: number;
  readonly negated: boolean;
  readonly foldersOnly: boolean;
  /** It is matched with the path from the anchor, not with the name. */
  readonly matchesPath: boolean;
  /** Absent where the rule's bucket already proves the match. */
  readonly glob?: string;
  matches?: (subject: string) => boolean;
}

export interface GlobOptions {
  /** Git itself takes braces literally. */
  readonly braces?: boolean;
  readonly ignoreCase?: boolean;
}

const HAS_WILDCARD = /[*?[\\]/;
const SLASH_IN_CLASS = /\[.*\/.*\]|\\\//;
const MAY_BE_MALFORMED = /[[\\]/;
const EXTENSION = /\.[\w+~-]+$/;

/**
 * Lines in gitignore syntax, relative to a folder. They are sorted into buckets by what their last part says of a name,
 * because trying each rule on each path, as the `ignore` package does, costs a third of a whole run on Linux. So a
 * rule's regex is compiled only once a name comes close, which for most rules is never.
 */
export class AnchoredGlobs {
  private readonly byName = new Map<string, Rule[]>();
  private readonly byExtension = new Map<string, Rule[]>();
  private readonly byFirstCharacter = new Map<string, Rule[]>();
  private readonly byLastCharacter = new Map<string, Rule[]>();
  private readonly others: Rule[] = [];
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
    let best: Rule | undefined;
    let rules = this.byName.get(name);
    if (rules) best = this.lastMatch(rules, key, name, isFolder, best);
    rules = this.byExtension.size > 0 ? this.byExtension.get(name.slice(name.lastIndexOf("."))) : undefined;
    if (rules) best = this.lastMatch(rules, key, name, isFolder, best);
    rules = this.byFirstCharacter.get(name.charAt(0));
    if (rules) best = this.lastMatch(rules, key, name, isFolder, best);
    rules = this.byLastCharacter.get(name.charAt(name.length - 1));
    if (rules) best = this.lastMatch(rules, key, name, isFolder, best);
    if (this.others.length > 0) best = this.lastMatch(this.others, key, name, isFolder, best);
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
    const path = ups + key.slice(common.length);
    return this.options.ignoreCase ? path.toLowerCase() : path;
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
    // This throws for a malformed glob.
    if (MAY_BE_MALFORMED.test(glob)) globSource(glob);
    const rule = { order: this.count++, negated, foldersOnly, matchesPath, glob };
    // A class can hold a slash, so nothing is known of the last part of a path that has one.
    const last = SLASH_IN_CLASS.test(glob) ? "*" : glob.slice(glob.lastIndexOf("/") + 1);
    const { start, end } = literalEnds(last);
    const extension = EXTENSION.exec(end)?.[0];
    if (!HAS_WILDCARD.test(last)) addTo(this.byName, last, matchesPath ? rule : { ...rule, glob: undefined });
    else if (extension)
      addTo(
        this.byExtension,
        extension,
        glob === `*${extension}` && !matchesPath ? { ...rule, glob: undefined } : rule,
      );
    else if (start) addTo(this.byFirstCharacter, start.charAt(0), rule);
    else if (end) addTo(this.byLastCharacter, end.charAt(end.length - 1), rule);
    else this.others.push(rule);
  }

  private lastMatch(
    rules: readonly Rule[],
    key: string,
    name: string,
    isFolder: boolean,
    best: Rule | undefined,
  ): Rule | undefined {
    for (let index = rules.length - 1; index >= 0; index--) {
      const rule = rules[index];
      if (!rule || (best && best.order > rule.order)) break;
      if (rule.foldersOnly && !isFolder) continue;
      if (rule.glob === undefined) return rule;
      rule.matches ??= globMatcher(rule.glob);
      if (rule.matches(rule.matchesPath ? this.relative(key) : name)) return rule;
    }
    return best;
  }
}
