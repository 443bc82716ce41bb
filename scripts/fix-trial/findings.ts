// A fixer's findings, each with the place that it stands in.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Places } from "../../src/core/place/places.js";
import type { Place } from "../../src/core/place/spot.js";

export interface PlacedFinding {
  readonly place: Place;
  readonly hasOneCorrection: boolean;
}

interface JsonFinding {
  readonly type: string;
  readonly path: string;
  readonly line_num?: number;
  readonly byte_offset: number;
  readonly typo: string;
  readonly corrections: readonly string[] | null;
}

const EXIT_CODES_OF_A_WHOLE_RUN = [0, 2];

/** Runs a fixer in a folder, and gives what it prints. */
export function runFixer(command: string, flags: string, cwd: string): string {
  const { status, stdout, stderr } = spawnSync(`${command} ${flags}`, { cwd, shell: true, maxBuffer: Infinity });
  if (!EXIT_CODES_OF_A_WHOLE_RUN.includes(status ?? -1)) throw new Error(`${command} ${flags} failed:\n${stderr}`);
  return stdout.toString();
}

function placeFinder(folder: string, path: string): (finding: JsonFinding) => Place {
  const places = new Places({ path, type: undefined }, readFileSync(join(folder, path)));
  const lineStarts = [0, ...[...places.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return ({ line_num = 1, byte_offset, typo }) => {
    const start = (lineStarts[line_num - 1] ?? 0) + byte_offset;
    return places.at(start, start + typo.length).place;
  };
}

export function findingsOf(command: string, folder: string): PlacedFinding[] {
  const finders = new Map<string, (finding: JsonFinding) => Place>();
  const placeOf = (finding: JsonFinding): Place => {
    if (finding.line_num === undefined) return "path";
    const finder = finders.get(finding.path) ?? placeFinder(folder, finding.path);
    finders.set(finding.path, finder);
    return finder(finding);
  };
  return runFixer(command, "--format json", folder)
    .split("\n")
    .flatMap((line) => (line ? [JSON.parse(line) as JsonFinding] : []))
    .filter(({ type }) => type === "typo")
    .map((finding) => ({ place: placeOf(finding), hasOneCorrection: finding.corrections?.length === 1 }));
}
