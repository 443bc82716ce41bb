// SARIF 2.1.0, with every property that crate-ci/typos writes.
import { isAbsolute } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { describeFinding } from "../../core/check/finding.js";
import { systemPath, toKey } from "../../system/paths.js";
import { JsonArrayWriter, jsonText } from "./json-array.js";
import { type PlacedFinding, placed, portablePath, type Region, TYPO_RULE, uncheckedMessage } from "./places.js";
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
  const path = portablePath(shownPath);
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

function resultOf(uri: string, { finding, region, message }: PlacedFinding): object {
  const fixes = finding.corrections.map((text) => {
    const description = describeFinding({ typo: finding.typo, corrections: [text] });
    return {
      description: { text: description, markdown: description },
      artifactChanges: [
        { artifactLocation: { uri }, replacements: [{ deletedRegion: region, insertedContent: { text } }] },
      ],
    };
  });
  return {
    ruleId: TYPO_RULE,
    ruleIndex: 0,
    ...entryOf(uri, { text: message, markdown: describeFinding(finding) }, region),
    // SARIF has no way to rename a file.
    fixes: region && fixes.length > 0 ? fixes : undefined,
  };
}

export const sarif: Format = {
  create(output) {
    const run = `{"tool":${jsonText(tool())},"columnKind":"unicodeCodePoints","results":`;
    const results = new JsonArrayWriter(output, `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[${run}`);
    const failures: SarifEntry[] = [];
    return {
      findings(task, findings) {
        const uri = uriOf(task.path);
        for (const each of placed(findings)) results.add(resultOf(uri, each));
      },
      failure(path, cause) {
        failures.push(entryOf(uriOf(path), { text: uncheckedMessage(cause) }));
      },
      finish() {
        const invocations: SarifRun["invocations"] = [
          { executionSuccessful: failures.length === 0, toolExecutionNotifications: failures },
        ];
        results.end(`,"invocations":${jsonText(invocations)}}]}`);
      },
    };
  },
};
