// Runs the `typos` command for the action, once. All that the action shows comes from that run's SARIF.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { stringify } from "smol-toml";
import { causeOf, EXIT, TyposError } from "../../core/errors.js";
import type { Region } from "../../stages/report/places.js";
import type { SarifEntry, SarifRun } from "../../stages/report/sarif.js";
import { assetPath } from "../../system/assets.js";
import { toKey } from "../../system/paths.js";
import type { Inputs } from "./inputs.js";

/** A typo, or a file that could not be checked. */
export interface Problem {
  readonly path: string;
  readonly uri: string;
  readonly region: Region | undefined;
  readonly message: string;
}

export interface Report {
  readonly sarifPath: string;
  readonly typos: readonly Problem[];
  readonly unchecked: readonly Problem[];
}

export interface CommandRun {
  readonly exitCode: number;
  readonly stderr: string;
  /** Absent if the command stopped before its report was whole. */
  readonly report: Report | undefined;
}

/** The command takes one config, so the extra words go into one that extends the user's. */
function configOf({ config, words, identifiers }: Inputs, scratch: string): string | undefined {
  if (words.length + identifiers.length === 0) return config;
  const allowed = (entries: readonly string[]): object => Object.fromEntries(entries.map((entry) => [entry, entry]));
  const settings = { "extend-words": allowed(words), "extend-identifiers": allowed(identifiers) };
  const path = join(scratch, "action-inputs.toml");
  writeFileSync(path, stringify({ extend: config ? [config] : [], default: settings }));
  return path;
}

function argumentsOf(inputs: Inputs, since: string | undefined, scratch: string): string[] {
  const flags = {
    format: "sarif",
    color: "never",
    // From a list, no path can be taken for a flag.
    "file-list": "-",
    config: configOf(inputs, scratch),
    baseline: inputs.baseline,
    since,
    // An earlier step may have left its report, which spells every typo.
    exclude: inputs.sarifFile && `/${toKey(relative(".", inputs.sarifFile)).replace(/[^\w/.-]/gu, "\\$&")}`,
    isolated: inputs.isolated,
    "force-exclude": inputs.forceExclude,
    "write-changes": inputs.writeChanges,
    "unsafe-fixes": inputs.unsafeFixes,
  };
  return Object.entries(flags).flatMap(([name, value]) =>
    value ? [value === true ? `--${name}` : `--${name}=${value}`] : [],
  );
}

function problemOf({ locations: [{ physicalLocation }], message }: SarifEntry): Problem {
  const uri = physicalLocation.artifactLocation.uri.replace(/^\.\//, "");
  // Unlike `decodeURIComponent`, this takes bytes that are not UTF-8.
  const path = new URLSearchParams(`path=${uri.replace(/^file:\/\//, "")}`).get("path") ?? uri;
  return { path, uri, region: physicalLocation.region, message: message.text };
}

function readReport(sarifPath: string): Report {
  const [{ results, invocations }] = JSON.parse(readFileSync(sarifPath, "utf8")).runs as [SarifRun];
  return {
    sarifPath,
    typos: results.map(problemOf),
    unchecked: invocations[0].toolExecutionNotifications.map(problemOf),
  };
}

export function isComplete(exitCode: number): boolean {
  return exitCode === EXIT.clean || exitCode === EXIT.findings;
}

/** `scratch` is a folder outside the workspace. */
export function runCommand(inputs: Inputs, since: string | undefined, scratch: string): CommandRun {
  const sarifPath = join(scratch, "typos.sarif");
  const args = [assetPath("typos.cjs"), ...argumentsOf(inputs, since, scratch)];
  const sarif = openSync(sarifPath, "w");
  const { status, signal, stderr, error } = spawnSync(process.execPath, args, {
    input: inputs.files.join("\n"),
    stdio: ["pipe", sarif, "pipe"],
    // The log and the count have every finding.
    env: { ...process.env, TYPOS_SARIF_MAX_RESULTS: "Infinity" },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  closeSync(sarif);
  if (status === null) throw new TyposError(`the check did not finish: ${error ? causeOf(error) : signal}`);
  try {
    return { exitCode: status, stderr, report: readReport(sarifPath) };
  } catch (fault) {
    if (isComplete(status)) throw new TyposError(`could not read the report: ${causeOf(fault)}`);
    return { exitCode: status, stderr, report: undefined };
  }
}
