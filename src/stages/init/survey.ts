// A trial check of a folder under a draft, which gathers the evidence for what `--init` proposes.
import { statSync } from "node:fs";
import { fill } from "../../core/check/blocks.js";
import type { Finding } from "../../core/check/finding.js";
import { Places } from "../../core/place/places.js";
import { type Role, roleOf } from "../../core/place/role.js";
import type { Spot } from "../../core/place/spot.js";
import { sniffEncoding, toUtf8 } from "../../core/text/encoding.js";
import { byteString } from "../../core/text/utf8.js";
import { systemPath } from "../../system/paths.js";
import { readWhole, withReader } from "../../system/read.js";
import { parseTomlDocument } from "../config/loader.js";
import { type FileTask, Project } from "../files/project.js";
import { selectFiles } from "../files/select.js";
import { ProjectReader } from "../project-facts/project-reader.js";
import { Session } from "../run/session.js";
import type { Draft } from "./draft.js";

export interface SurveyedFile {
  /** From the surveyed folder. */
  readonly path: string;
  readonly task: FileTask;
  readonly findings: readonly Finding[];
}

export interface Survey {
  /** Without binary and minified ones. */
  readonly files: readonly SurveyedFile[];
  /** With those in the names of folders. */
  readonly findingCount: number;
  /** What could not be checked, and why. */
  readonly failures: readonly string[];
}

/** A finding in a file's text, with the identifier and the place that it stands in. */
export interface Sighting {
  readonly path: string;
  readonly finding: Finding;
  readonly identifier: string;
  readonly spot: Spot;
}

/** A file's role shows within this many bytes. */
const HEAD_BYTES = 2048;
/** A larger file is data, and says nothing of how people write here. */
const MAX_EVIDENCE_BYTES = 8 << 20;
/** No name that is worth allowing is longer. */
const IDENTIFIER_REACH = 80;

export async function surveyOf(prefix: string, draft: Draft, onWarning: (message: string) => void): Promise<Survey> {
  const config = parseTomlDocument(draft.toToml(), "the new config") as object;
  const project = new Project({ cwd: prefix, config, skipsBaselines: true, onWarning });
  const session = new Session(project, { threads: 0, onWarning });
  const files: SurveyedFile[] = [];
  const failures: string[] = [];
  let findingCount = 0;
  for await (const results of session.checkAll(selectFiles(project, ["."]))) {
    for (const result of results) {
      if ("error" in result) {
        failures.push(`${result.path}: ${result.error.message}`);
      } else if (result.failure) {
        failures.push(`${result.task.path}: ${result.failure}`);
      } else if (!result.skipped) {
        const { task, findings } = result;
        findingCount += findings.length;
        if (!task.isFolder) files.push({ path: task.key.slice(prefix.length), task, findings });
      }
    }
  }
  session.close();
  return { files, failures, findingCount };
}

/** The role of each file, by its path. */
export function rolesIn({ files }: Survey): Map<string, Role> {
  const project = new ProjectReader();
  const buffer = new Uint8Array(HEAD_BYTES);
  const roleOfTask = (task: FileTask): Role => {
    const head = withReader(task, (read) => byteString(buffer.subarray(0, fill(buffer, 0, read))));
    return roleOf(task.file, head, project.attributesOf(task.file));
  };
  return new Map(files.map(({ path, task }) => [path, roleOfTask(task)]));
}

function sightingsInFile({ path, task, findings }: SurveyedFile): Sighting[] {
  const { bytes } = readWhole(task, "to be surveyed");
  const encoding = sniffEncoding(bytes);
  const places = new Places(task.file, encoding === "binary" ? bytes : toUtf8(bytes, encoding));
  const { text } = places;
  return findings.flatMap((finding) => {
    const [start, end] = [finding.byteOffset, finding.byteOffset + finding.byteLength];
    if (finding.lineNumber === 0 || text.slice(start, end) !== finding.typo) return [];
    const head = /(?<!\w)\w*$/.exec(text.slice(Math.max(0, start - IDENTIFIER_REACH), start))?.[0] ?? "";
    const tail = /^\w*/.exec(text.slice(end, end + IDENTIFIER_REACH))?.[0] ?? "";
    return { path, finding, identifier: head + finding.typo + tail, spot: places.at(start, end) };
  });
}

export function sightingsIn({ files }: Survey): Sighting[] {
  return files.flatMap((file) =>
    file.findings.length > 0 && statSync(systemPath(file.task.key)).size <= MAX_EVIDENCE_BYTES
      ? sightingsInFile(file)
      : [],
  );
}
