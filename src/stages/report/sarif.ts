// SARIF 2.1.0, with every property that crate-ci/typos writes.
import { isAbsolute, resolve } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { type Finding, replacementOf } from "../../core/check/finding.js";
import { usageError } from "../../core/errors.js";
import { counted } from "../../core/text/counted.js";
import { systemPath, toKey } from "../../system/paths.js";
import { checkoutAround } from "./checkout.js";
import { fingerprinter } from "./fingerprint.js";
import { JsonArrayWriter, jsonText } from "./json-array.js";
import { headlineOf } from "./message.js";
import {
  type PlacedFinding,
  placed,
  portablePath,
  type Region,
  regionFrom,
  TYPO_RULE,
  uncheckedMessage,
} from "./places.js";
import type { Format } from "./reporter.js";

/** What a result and a notification have in common. */
export interface SarifEntry {
  readonly level: "error";
  readonly message: { readonly text: string; readonly markdown?: string };
  readonly locations: readonly [
    { readonly physicalLocation: { readonly artifactLocation: { readonly uri: string }; readonly region?: Region } },
  ];
}

/** The parts of our log that the GitHub Action reads back. */
export interface SarifRun {
  readonly results: readonly SarifEntry[];
  readonly invocations: readonly [
    { readonly executionSuccessful: boolean; readonly toolExecutionNotifications: readonly SarifEntry[] },
  ];
}

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** GitHub refuses a whole log if a run has more. */
export const MAX_RESULTS = 25_000;

/** The notice of a log that holds only the first `kept` results. */
export function cutNotice(kept: number, total: number): { level: "warning"; message: { text: string } } {
  const text = `the SARIF log holds only the first ${counted(kept, "result")} of ${counted(total, "finding")}`;
  return { level: "warning", message: { text } };
}

function resultLimit(): number {
  const limit = Number(process.env.TYPOS_SARIF_MAX_RESULTS || MAX_RESULTS);
  if (limit > 0) return limit;
  throw usageError("TYPOS_SARIF_MAX_RESULTS must be a number above 0, or Infinity");
}

function tool(): object {
  const rule = {
    id: TYPO_RULE,
    name: "Typo",
    shortDescription: { text: "Misspelled word" },
    fullDescription: { text: "A known misspelling, or a word that the project's config disallows." },
    help: {
      text: "Correct the word. If it is right as it stands, allow it under [default.extend-words] in typos.toml.",
    },
    defaultConfiguration: { level: "error" },
  };
  return { driver: { name: "typos", fullName: manifest.name, semanticVersion: manifest.version, rules: [rule] } };
}

/** Escapes byte by byte, so that a name that is not UTF-8 still names its file. */
function uriOf(shownPath: string): string {
  const path = portablePath(shownPath, checkoutAround(resolve(shownPath)));
  const escaped = Buffer.from(systemPath(path))
    .toString("latin1")
    .replace(/[^\w./~-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
  // crate-ci/typos keeps the `./` of a walk from the working directory, and scripts may count on it.
  if (!isAbsolute(path)) return toKey(shownPath).startsWith("./") ? `./${escaped}` : escaped;
  // A Windows share brings its own two slashes, and a drive keeps its colon.
  if (path.startsWith("//")) return `file:${escaped}`;
  return path.startsWith("/") ? `file://${escaped}` : `file:///${escaped.replace("%3A", ":")}`;
}

function entryOf(uri: string, message: SarifEntry["message"], region?: Region): SarifEntry {
  return { level: "error", message, locations: [{ physicalLocation: { artifactLocation: { uri }, region } }] };
}

function fixOf(uri: string, finding: Finding, correction: string, region: Region): object {
  const description = headlineOf({ typo: finding.typo, corrections: [correction] });
  const { old, text } = replacementOf(finding, correction);
  const replacements = [{ deletedRegion: regionFrom(region, old), insertedContent: { text } }];
  return {
    description: { text: description, markdown: description },
    artifactChanges: [{ artifactLocation: { uri }, replacements }],
  };
}

function resultOf(uri: string, { finding, region, message }: PlacedFinding, fingerprint: string): object {
  // SARIF has no way to rename a file.
  const fixes = region ? finding.corrections.map((correction) => fixOf(uri, finding, correction, region)) : [];
  return {
    ruleId: TYPO_RULE,
    ruleIndex: 0,
    ...entryOf(uri, { text: message, markdown: headlineOf(finding) }, region),
    // The one key that GitHub reads. Left to itself it hashes the line, and takes two typos there for one.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    fixes: fixes.length > 0 ? fixes : undefined,
  };
}

export const sarif: Format = {
  needsExcerpts: true,
  create(output, { showsReasons, warn }) {
    const run = `{"tool":${jsonText(tool())},"columnKind":"unicodeCodePoints","results":`;
    const results = new JsonArrayWriter(output, `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[${run}`);
    const notifications: object[] = [];
    const limit = resultLimit();
    let total = 0;
    return {
      findings(task, findings) {
        const kept = findings.slice(0, Math.max(0, limit - total));
        total += findings.length;
        if (kept.length === 0) return;
        const uri = uriOf(task.path);
        const fingerprint = fingerprinter(uri.replace(/^\.\//, ""));
        for (const each of placed(task, kept, showsReasons))
          results.add(resultOf(uri, each, fingerprint(each.finding)));
      },
      failure(path, cause) {
        notifications.push(entryOf(uriOf(path), { text: uncheckedMessage(cause) }));
      },
      finish() {
        if (total > limit) {
          const notice = cutNotice(limit, total);
          notifications.push(notice);
          warn(`${notice.message.text}, since GitHub refuses larger logs; TYPOS_SARIF_MAX_RESULTS sets the limit`);
        }
        // The run came to its end. For `false`, GitHub would drop the results of all the files that were checked.
        const invocations = [{ executionSuccessful: true, toolExecutionNotifications: notifications }];
        results.end(`,"invocations":${jsonText(invocations)}}]}`);
      },
    };
  },
};
