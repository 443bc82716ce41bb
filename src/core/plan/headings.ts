// A heading's text makes its anchor, so it changes only together with the links to it.
import type { Finding } from "../check/finding.js";
import type { Places } from "../place/places.js";
import { addTo } from "../text/lists.js";
import { type AnchorLink, anchorLinkAt, LONGEST_HEADING, leadsTo, looseAnchor } from "./anchors.js";
import { type Draft, isFixed } from "./draft.js";
import { withFixes } from "./edited.js";
import { Heading } from "./heading.js";
import type { SearchedText } from "./searched-text.js";
import type { Use } from "./uses.js";
import { type FoundWord, searchWordOf } from "./word-finder.js";

interface Link extends AnchorLink {
  /** The path of the file that it is in. */
  readonly from: string;
  /** The findings in its anchor. */
  readonly findings: readonly Finding[];
  /** Absent if the link cannot be edited, or may lead somewhere else. */
  readonly draft: Draft | undefined;
}

/** A page's headings that have one anchor. They differ by a number at most, so a link counts for all. */
interface Target {
  readonly key: string;
  readonly headings: Heading[];
  readonly links: Link[];
}

function canFollow({ anchor, byteOffset, findings, draft }: Link, heading: Heading): boolean {
  const wanted = heading.newAnchorFor(anchor);
  return Boolean(draft && wanted) && (findings.length === 0 || withFixes(anchor, byteOffset, findings) === wanted);
}

export class Headings {
  /** By loose anchor. */
  private readonly targets = new Map<string, Target[]>();
  /** Findings in anchors. Each stays unless the heading that it leads to takes it along. */
  private readonly inAnchors = new Map<Finding, Draft>();

  addUses(draft: Draft, uses: ReadonlyMap<Finding, Use>, places: Places, bytes: Uint8Array): void {
    const byAnchor = new Map<string, Heading[]>();
    let heading: Heading | undefined;
    for (const [finding, { kind, spot }] of uses) {
      if (kind === "anchor") this.inAnchors.set(finding, draft);
      const isInText = places.syntax.kind === "document" && spot.syntax === places.syntax && spot.place !== "path";
      if (!isInText || !isFixed(finding) || finding.byteColumn > LONGEST_HEADING) continue;
      const lineStart = places.text.lastIndexOf("\n", finding.byteOffset) + 1;
      if (heading?.byteOffset !== lineStart) {
        heading = Heading.at(draft, places, bytes, lineStart);
        if (heading) addTo(byAnchor, looseAnchor(heading.anchor), heading);
      }
      heading?.findings.push(finding);
    }
    for (const [anchor, headings] of byAnchor)
      addTo(this.targets, anchor, { key: draft.input.key, headings, links: [] });
  }

  wordsToSearch(): string[] {
    const mayStay = ({ findings, draft }: Heading): boolean => findings.some((each) => !draft.insisted.has(each));
    return [...this.targets.values()]
      .flatMap((targets) => targets.flatMap(({ headings }) => headings))
      .filter((heading) => mayStay(heading) || this.inAnchors.size > 0)
      .map(({ anchor }) => searchWordOf(anchor));
  }

  meetText(text: SearchedText, found: readonly FoundWord[]): void {
    if (this.targets.size === 0) return;
    let lastOffset = -1;
    for (const { start } of found.filter((each) => text.mayBeInAnchor(each.start))) {
      const link = anchorLinkAt(text.places.text, start);
      if (!link || link.byteOffset === lastOffset) continue;
      lastOffset = link.byteOffset;
      for (const target of this.targets.get(looseAnchor(link.anchor)) ?? []) this.meetLink(text, link, start, target);
    }
  }

  /** Call it once all else is settled. `gap` is why the search was not complete. */
  settle(gap: string | undefined): void {
    for (const target of [...this.targets.values()].flat()) this.settleTarget(target, gap);
    for (const [finding, draft] of this.inAnchors) {
      draft.hold(finding, "it leads to a heading or an id that is not being changed");
    }
  }

  private meetLink(text: SearchedText, link: AnchorLink, wordStart: number, { key, links }: Target): void {
    const leads = leadsTo(link.path, text.key, key);
    if (leads === "no") return;
    const findings = text.draft?.findingsIn(link.byteOffset, link.byteOffset + link.anchor.length) ?? [];
    const inSamePage = link.path === "" ? text.draft : undefined;
    const editable = findings.length > 0 ? text.draft : (text.draftForLink(wordStart) ?? inSamePage);
    links.push({ ...link, from: text.path, findings, draft: leads === "surely" ? editable : undefined });
  }

  private settleTarget({ headings, links }: Target, gap: string | undefined): void {
    const [first] = headings;
    if (!first) return;
    const stuck = links.find((link) => !canFollow(link, first));
    const reason = stuck ? `a link to this heading stays in ${stuck.from}` : gap;
    for (const heading of headings) {
      for (const finding of heading.findings) heading.draft.hold(finding, reason);
      if (heading.findings.some(isFixed)) heading.lengthenRules();
    }
    if (!first.findings.some(isFixed)) return;
    for (const link of links) if (canFollow(link, first)) this.follow(link, first);
  }

  private follow({ anchor, byteOffset, findings, draft }: Link, heading: Heading): void {
    for (const finding of findings) this.inAnchors.delete(finding);
    const text = heading.newAnchorFor(anchor) ?? anchor;
    if (findings.length > 0 || text === anchor) return;
    draft?.addLink({ byteOffset, byteLength: anchor.length, old: anchor, text });
  }
}
