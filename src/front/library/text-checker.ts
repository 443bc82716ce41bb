// What the library does alike in Node and in a browser.
import type { TextResult } from "../../core/check/checker.js";
import { automaticCorrection, type Finding as CoreFinding } from "../../core/check/finding.js";
import { bytesOfString, indexConverter } from "../../core/text/string-source.js";
import { correctedText } from "../../stages/fix/edits.js";
import type { Config, Finding, TextChecker, TextFinding, TextOptions } from "./types.js";

/** Checks a text's bytes, not its name. With `isToFix`, the findings say which fixes are held back. */
export type BytesCheck = (bytes: Uint8Array, path: string | undefined, isToFix: boolean) => Promise<TextResult>;

export function publicFinding({ typo, corrections, lineNumber, characterColumn }: CoreFinding): Finding {
  // A copy, since the corrections may be the config's own.
  return { typo, corrections: [...corrections], line: lineNumber, column: characterColumn + 1 };
}

/** The config as TOML could give it: a key that is set to undefined is left out. */
export function plainConfig(config: Config | undefined): object {
  return JSON.parse(JSON.stringify(config ?? {}));
}

export function textChecker(checkBytes: BytesCheck): TextChecker {
  async function check(text: string, { path }: TextOptions, isToFix: boolean) {
    if (typeof text !== "string") throw new TypeError("the text must be a string");
    if (path !== undefined && typeof path !== "string") throw new TypeError("`path` must be a string");
    const bytes = bytesOfString(text);
    if (!bytes) return { found: [], findings: [], status: { skipped: "binary" } };
    const { findings: found, skipped } = await checkBytes(bytes, path || undefined, isToFix);
    const indexOf = indexConverter(text, bytes);
    const findings = found.map((finding): TextFinding => {
      const start = indexOf(finding);
      return { ...publicFinding(finding), start, end: start + finding.typo.length };
    });
    return { found, findings, status: skipped && { skipped } };
  }

  return {
    async checkText(text, options = {}) {
      const { findings, status } = await check(text, options, false);
      return { findings, ...status };
    },
    async fixText(text, options = {}) {
      const { found, findings, status } = await check(text, options, true);
      const isFixed = found.map((finding) => automaticCorrection(finding) !== undefined);
      return {
        text: correctedText(text, found),
        fixed: findings.filter((_, index) => isFixed[index]),
        left: findings.filter((_, index) => !isFixed[index]),
        ...status,
      };
    },
  };
}
