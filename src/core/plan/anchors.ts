// Anchors, and the links that lead to them.
import { folderOf, nameOf } from "../text/path-parts.js";

const HEADING_MARKS_AND_LINK_TARGETS = /^[\ufeff\s#=]+|[\s#]+$|\]\([^)]*\)/g;
const DROPPED_SIGNS = /[^\p{L}\p{N}_ -]/gu;
const SEPARATORS_AND_NUMBER = /(?:[-_]\d+)*$|[-_]/g;
const INDEX_NAME = /^(?:readme|_?index)\./i;
const DOCUMENT_ENDING = /\.(?:md|rst|adoc)$/;

/** A heading's anchor, as GitHub makes it. */
export const anchorOf = (line: string): string =>
  line.replace(HEADING_MARKS_AND_LINK_TARGETS, "").toLowerCase().replace(DROPPED_SIGNS, "").replaceAll(" ", "-");

/** What all generators agree on: they differ in the signs that they keep, and number a repeated heading. */
export const looseAnchor = (anchor: string): string => anchor.toLowerCase().replace(SEPARATORS_AND_NUMBER, "");

export interface AnchorLink {
  /** What precedes the `#`. */
  readonly path: string;
  readonly anchor: string;
  readonly byteOffset: number;
}

export const LONGEST_HEADING = 300;
const PATH_AND_START_OF_ANCHOR = /([^\s"'`()<>]*)#([\w-]*)$/;

/** The link whose anchor holds `offset`, if there is one. */
export function anchorLinkAt(text: string, offset: number): AnchorLink | undefined {
  const lead = text.slice(Math.max(0, offset - LONGEST_HEADING), offset);
  const [, path, head] =
    (lead.includes("#") && PATH_AND_START_OF_ANCHOR.exec(lead.slice(lead.lastIndexOf(" ") + 1))) || [];
  if (path === undefined || head === undefined) return undefined;
  const tail = /^[\w-]*/.exec(text.slice(offset, offset + LONGEST_HEADING))?.[0];
  return { path, anchor: head + tail, byteOffset: offset - head.length };
}

function resolved(fromKey: string, path: string): string {
  const parts: string[] = [];
  for (const part of (folderOf(fromKey) + path).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

const stemOf = (path: string): string =>
  nameOf(path.replace(/\/$/, ""))
    .replace(/\.\w+$/, "")
    .toLowerCase();

/** Whether a link's path leads to a file. A site or a repository's front page has other paths than the files. */
export function leadsTo(path: string, fromKey: string, key: string): "surely" | "maybe" | "no" {
  if (path === "") return fromKey === key ? "surely" : "no";
  if (resolved(fromKey, path) === key) return "surely";
  const mayBeIndex = INDEX_NAME.test(nameOf(key)) && !DOCUMENT_ENDING.test(path);
  return mayBeIndex || stemOf(path) === stemOf(key) ? "maybe" : "no";
}
