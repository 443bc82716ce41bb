// A heading's text makes its anchor, so it changes only together with the links to it.
import type { Finding } from "../check/finding.js";
import type { Places } from "../place/places.js";
import { folderOf, nameOf } from "../text/path-parts.js";
import { decode } from "../text/utf8.js";
import { type Draft, isFixed } from "./draft.js";
import { withFixes } from "./edited.js";
import type { SearchedText } from "./searched-text.js";
import type { Use } from "./uses.js";
import { type FoundWord, searchWordOf } from "./word-finder.js";

interface Link {
  readonly path: string;
  readonly anchor: string;
  readonly byteOffset: number;
  /** Absent if the link cannot be edited, or may lead somewhere else. */
  readonly draft: Draft | undefined;
}

interface Heading {
  readonly draft: Draft;
  readonly line: string;
  readonly byteOffset: number;
  readonly findings: Finding[];
  readonly links: Link[];
  /** reStructuredText wants these lines as long as the title. */
  readonly rules: readonly { readonly byteOffset: number; readonly text: string }[];
}

const MARKED_HEADING = /^(?:\xef\xbb\xbf)? {0,3}(?:#{1,6}|={1,6})[ \t]/;
const RULE = /^([-=~^"'`#*+.:_])\1{2,}(?=\s*$)/;
const LONGEST_HEADING = 300;
const LINK_BEFORE = /([^\s"'`()<>]*)#([\w-]*)$/;
const INDEX_NAME = /^(?:readme|_?index)\./i;

/** As GitHub makes it. */
const anchorOf = (line: string): string =>
  line
    .replace(/^[\ufeff\s#=]+|[\s#]+$|\]\([^)]*\)/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
/** Other generators differ in the signs that they keep, and all number a repeated heading. */
const looseAnchor = (anchor: string): string => anchor.toLowerCase().replace(/(?:[-_]\d+)*$|[-_]/g, "");
const stemOf = (path: string): string =>
  nameOf(path.replace(/\/$/, ""))
    .replace(/\.\w+$/, "")
    .toLowerCase();

function resolved(fromKey: string, path: string): string {
  const parts: string[] = [];
  for (const part of (folderOf(fromKey) + path).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** A site or a repository's front page leads to a file by another path than its own. */
function mayLeadTo(path: string, key: string): boolean {
  return stemOf(path) === stemOf(key) || (INDEX_NAME.test(nameOf(key)) && !/\.(?:md|rst|adoc)$/.test(path));
}

export class Headings {
  private readonly byAnchor = new Map<string, Heading[]>();
  /** Findings in anchors. Each stays unless the heading that it leads to takes it along. */
  private readonly inAnchors = new Map<Finding, Draft>();

  addUses(draft: Draft, uses: ReadonlyMap<Finding, Use>, places: Places, bytes: Uint8Array): void {
    let heading: Heading | undefined;
    for (const [finding, { kind, spot }] of uses) {
      if (kind === "anchor") this.inAnchors.set(finding, draft);
      const mayBeInHeading =
        places.syntax.kind === "document" && spot.syntax === places.syntax && spot.place !== "path";
      if (!mayBeInHeading || !isFixed(finding) || finding.byteColumn > LONGEST_HEADING) continue;
      const lineStart = places.text.lastIndexOf("\n", finding.byteOffset) + 1;
      if (heading?.byteOffset !== lineStart) heading = this.headingAt(draft, places, bytes, lineStart);
      heading?.findings.push(finding);
    }
  }

  wordsToSearch(): string[] {
    const mayStay = ({ findings, draft }: Heading): boolean => findings.some((each) => !draft.insisted.has(each));
    const headings = [...this.byAnchor.values()].flat();
    return headings
      .filter((each) => mayStay(each) || this.inAnchors.size > 0)
      .map(({ line }) => searchWordOf(anchorOf(line)));
  }

  meetText(text: SearchedText, found: readonly FoundWord[]): void {
    if (this.byAnchor.size === 0 || found.length === 0 || !text.bytes.includes(0x23)) return;
    for (const { start } of found) {
      const lead = decode(text.bytes, Math.max(0, start - LONGEST_HEADING), start);
      const [, path, head] = (lead.includes("#") && LINK_BEFORE.exec(lead.slice(lead.lastIndexOf(" ") + 1))) || [];
      if (path === undefined || head === undefined) continue;
      const anchor = head + /^[\w-]*/.exec(text.places.text.slice(start, start + LONGEST_HEADING))?.[0];
      const byteOffset = start - head.length;
      for (const { draft, links } of this.byAnchor.get(looseAnchor(anchor)) ?? []) {
        const { key } = draft.input;
        const isCertain = path === "" ? text.key === key : resolved(text.key, path) === key;
        if (!isCertain && (path === "" || !mayLeadTo(path, key))) continue;
        if (links.some((link) => link.path === text.path && link.byteOffset === byteOffset)) continue;
        const isReported = [...anchor].some((_, index) => text.isReported(byteOffset + index));
        const editable = isReported ? text.draft : (text.draftForLink(start) ?? (path === "" ? draft : undefined));
        links.push({ path: text.path, anchor, byteOffset, draft: isCertain ? editable : undefined });
      }
    }
  }

  /** Call it once all else is settled. `gap` is why the search was not complete. */
  settle(gap: string | undefined): void {
    for (const heading of [...this.byAnchor.values()].flat()) {
      const { draft, findings, links } = heading;
      const stuck = links.find((link) => !this.canFollow(link, heading));
      for (const finding of findings)
        draft.hold(finding, stuck ? `a link to this heading stays in ${stuck.path}` : gap);
      if (!findings.some(isFixed)) continue;
      for (const link of links) if (this.canFollow(link, heading)) this.follow(link, heading);
      this.lengthenRules(heading);
    }
    for (const [finding, draft] of this.inAnchors)
      draft.hold(finding, "it leads to a heading or an id that is not being changed");
  }

  private headingAt(
    draft: Draft,
    { text, syntax }: Places,
    bytes: Uint8Array,
    byteOffset: number,
  ): Heading | undefined {
    const [line = "", below = ""] = text.slice(byteOffset, byteOffset + 2 * LONGEST_HEADING).split("\n", 2);
    const underline = RULE.exec(below)?.[0];
    if (!underline && !MARKED_HEADING.test(line)) return undefined;
    const aboveStart = text.lastIndexOf("\n", byteOffset - 2) + 1;
    const rules =
      underline && syntax.name === "rst" ? [{ byteOffset: byteOffset + line.length + 1, text: underline }] : [];
    if (underline && rules.length > 0 && byteOffset > 0 && text.slice(aboveStart, byteOffset).trimEnd() === underline) {
      rules.push({ byteOffset: aboveStart, text: underline });
    }
    const heading = {
      draft,
      line: decode(bytes, byteOffset, byteOffset + line.length),
      byteOffset,
      findings: [],
      links: [],
      rules,
    };
    const anchor = looseAnchor(anchorOf(heading.line));
    this.byAnchor.set(anchor, [...(this.byAnchor.get(anchor) ?? []), heading]);
    return heading;
  }

  private findingsIn({ draft, byteOffset, anchor }: Link): Finding[] {
    return (
      draft?.inText.filter((each) => each.byteOffset >= byteOffset && each.byteOffset < byteOffset + anchor.length) ??
      []
    );
  }

  private newAnchor({ anchor }: Link, { line, byteOffset, findings }: Heading): string | undefined {
    const old = anchorOf(line);
    return anchor.startsWith(old)
      ? anchorOf(withFixes(line, byteOffset, findings)) + anchor.slice(old.length)
      : undefined;
  }

  private canFollow(link: Link, heading: Heading): boolean {
    const wanted = this.newAnchor(link, heading);
    const own = this.findingsIn(link);
    return (
      Boolean(link.draft && wanted) && (own.length === 0 || withFixes(link.anchor, link.byteOffset, own) === wanted)
    );
  }

  private follow(link: Link, heading: Heading): void {
    const { anchor, byteOffset, draft } = link;
    const own = this.findingsIn(link);
    for (const finding of own) this.inAnchors.delete(finding);
    const text = this.newAnchor(link, heading) ?? anchor;
    if (own.length === 0 && text !== anchor)
      draft?.addLink({ byteOffset, byteLength: anchor.length, old: anchor, text });
  }

  private lengthenRules({ draft, line, byteOffset, findings, rules }: Heading): void {
    const width = [...withFixes(line, byteOffset, findings).trimEnd()].length;
    for (const { byteOffset: at, text } of rules) {
      if (text.length < width)
        draft.companions.push({ byteOffset: at, byteLength: text.length, old: text, text: text.padEnd(width, text) });
    }
  }
}
