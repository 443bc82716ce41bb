import type { Subject } from "../check/checker.js";
import type { Finding } from "../check/finding.js";

/**
 * Sets `excusedBy` on the findings that lie outside the policy's scopes. `text` is the file as UTF-8, and is absent if
 * only its name has findings.
 */
export async function applyScopes(
  _findings: readonly Finding[],
  _text: Uint8Array | undefined,
  { file }: Subject,
  warnOnce: (message: string) => void,
): Promise<void> {
  warnOnce(`no grammar for ${file.type ?? "this type of"} files, so they are checked whole`);
}
