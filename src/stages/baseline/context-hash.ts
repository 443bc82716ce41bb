import { createHash } from "node:crypto";
import type { Finding } from "../../core/check/finding.js";

const CONTEXT_CHARACTERS = 24;

/**
 * Identifies a finding by the text beside it on its line, so it survives moves, indentation and line ends. It needs the
 * finding's excerpt. Baselines store it: changing it takes a new baseline format.
 */
export function contextHash({ lineNumber, excerpt }: Finding): string {
  const squeezed = (text = ""): string => text.replace(/\s+/g, "");
  const before = squeezed(excerpt?.before).slice(-CONTEXT_CHARACTERS);
  const after = squeezed(excerpt?.after).slice(0, CONTEXT_CHARACTERS);
  const context = lineNumber === 0 ? "file name" : `${before}\n${after}`;
  return createHash("sha256").update(context).digest("hex").slice(0, 12);
}
