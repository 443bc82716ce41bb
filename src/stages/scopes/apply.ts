import type { Subject } from "../../core/check/checker.js";
import type { Finding } from "../../core/check/finding.js";

/**
 * Sets `excusedBy` on the findings that lie outside the policy's scopes, and `heldBack` on those whose fix could reach
 * outside them. `text` is the file as UTF-8, and is absent if only its name has findings. Throws a `TyposError` if the
 * file's grammar is installed but damaged.
 */
export async function applyScopes(
  findings: readonly Finding[],
  text: Uint8Array | undefined,
  subject: Subject,
  warnOnce: (message: string) => void,
): Promise<void> {
  const open = findings.filter((finding) => !finding.excusedBy);
  const inText = open.filter((finding) => finding.lineNumber > 0);
  for (const finding of open) {
    if (finding.lineNumber === 0) finding.heldBack ??= "what refers to this file may lie outside the scopes";
  }
  if (text && inText.length > 0) await (await import("./narrow.js")).narrow(inText, text, subject, warnOnce);
}
