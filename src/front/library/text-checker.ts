// What the library does alike in Node and in a browser.
import type { Subject, TextResult } from "../../core/check/checker.js";
import type { Finding as CoreFinding } from "../../core/check/finding.js";
import { isFixed } from "../../core/plan/draft.js";
import { editedText } from "../../core/plan/edited.js";
import { loneText, planFixes } from "../../core/plan/plan.js";
import type { Repository } from "../../core/plan/types.js";
import { bytesOfString, indexConverter } from "../../core/text/string-source.js";
import type { Config, Finding, TextChecker, TextFinding, TextOptions } from "./types.js";

export interface CheckedBytes extends Pick<TextResult, "findings" | "skipped"> {
  readonly subject: Subject;
}

/** What a platform gives the library. */
export interface TextPlatform extends Pick<Repository, "check" | "facts"> {
  /** Checks a text's bytes, not its name. */
  checkBytes(bytes: Uint8Array, path: string | undefined): Promise<CheckedBytes>;
}

export function publicFinding({ typo, corrections, lineNumber, characterColumn }: CoreFinding): Finding {
  // A copy, since the corrections may be the config's own.
  return { typo, corrections: [...corrections], line: lineNumber, column: characterColumn + 1 };
}

/** The config as TOML could give it: a key that is set to undefined is left out. */
export function plainConfig(config: Config | undefined): object {
  return JSON.parse(JSON.stringify(config ?? {}));
}

export function textChecker(platform: TextPlatform): TextChecker {
  async function check(text: string, { path }: TextOptions) {
    if (typeof text !== "string") throw new TypeError("the text must be a string");
    if (path !== undefined && typeof path !== "string") throw new TypeError("`path` must be a string");
    const bytes = bytesOfString(text);
    if (!bytes) return { findings: [], status: { skipped: "binary" } };
    const { findings: found, skipped, subject } = await platform.checkBytes(bytes, path || undefined);
    const indexOf = indexConverter(text, bytes);
    const findings = found.map((finding): TextFinding => {
      const start = indexOf(finding);
      return { ...publicFinding(finding), start, end: start + finding.typo.length };
    });
    const input = { file: subject.file, policy: subject.policy, key: `/${subject.file.path}`, findings: found };
    const plan = () => planFixes([input], loneText(input, bytes, platform.check, platform.facts)).files[0];
    return { findings, plan, status: skipped && { skipped } };
  }

  return {
    async checkText(text, options = {}) {
      const { findings, status } = await check(text, options);
      return { findings, ...status };
    },
    async fixText(text, options = {}) {
      const { findings, plan, status } = await check(text, options);
      const planned = findings.length > 0 ? plan?.() : undefined;
      const outcomes = planned?.findings.map(isFixed) ?? [];
      return {
        text: editedText(text, planned?.edits ?? []),
        fixed: findings.filter((_, index) => outcomes[index]),
        left: findings.filter((_, index) => !outcomes[index]),
        ...status,
      };
    },
  };
}
