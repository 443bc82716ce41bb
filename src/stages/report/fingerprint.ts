// Code hosts follow a finding from commit to commit by its fingerprint, and show only one of those that share one.
import { createHash } from "node:crypto";
import type { Finding } from "../../core/check/finding.js";
import { onOneLine } from "../../core/text/one-line.js";
import { contextHash } from "../baseline/context-hash.js";

export function fingerprintOf(...parts: (string | number)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}

/** Gives the findings of one file, in order, fingerprints that all differ and outlast moves. They need excerpts. */
export function fingerprinter(path: string): (finding: Finding) => string {
  const occurrences = new Map<string, number>();
  return (finding) => {
    const identity = `${onOneLine(finding.typo)} ${contextHash(finding)}`;
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return fingerprintOf(path, identity, occurrence);
  };
}
