import type { Diagnostic, DiagnosticSeverity, Range } from "vscode-languageserver/node.js";
import type { Finding } from "../../core/check/finding.js";
import { causeOf } from "../../core/errors.js";
import { bytesOfString, indexConverter } from "../../core/text/string-source.js";
import type { FileTask } from "../../stages/files/project.js";
import { headlineOf } from "../../stages/report/message.js";
import type { OpenDocument } from "./open-document.js";
import type { Place, Workspace } from "./workspace.js";

/** A finding in a document. One in the file's name stands, with no length, at the start of the text. */
export interface Mark {
  readonly finding: Finding;
  readonly diagnostic: Diagnostic;
}

/** What a check of one version of a document gave. */
export interface Report {
  readonly place: Place;
  readonly task?: FileTask;
  readonly marks: readonly Mark[];
  /** Why it could not be checked. */
  readonly failure?: string;
}

const SOURCE = "typos";
const ERROR = 1;
const AT_START: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** It never rejects. If the document changes meanwhile, the ranges are wrong and the report must be dropped. */
export async function reportOn(
  document: OpenDocument,
  workspace: Workspace,
  severity: DiagnosticSeverity,
): Promise<Report> {
  const place = workspace.placeOf(document);
  const { text } = document;
  try {
    const bytes = bytesOfString(text);
    if (!bytes) return { place, marks: [] };
    const { task, findings } = await workspace.check(place, bytes);
    const indexOf = indexConverter(text, bytes);
    const rangeOf = document.rangeMaker();
    const marks = findings
      .filter(({ lineNumber }) => lineNumber > 0 || place.isFile)
      .map((finding): Mark => {
        const isInName = finding.lineNumber === 0;
        const start = isInName ? 0 : indexOf(finding);
        const range = isInName ? AT_START : rangeOf(start, start + finding.typo.length);
        const message = headlineOf(finding) + (isInName ? " in the file's name" : "");
        return { finding, diagnostic: { range, severity, source: SOURCE, message } };
      });
    return { place, task, marks };
  } catch (error) {
    return { place, marks: [], failure: causeOf(error) };
  }
}

/** A document that could not be checked must not look clean. */
export function diagnosticsOf({ marks, failure }: Report): Diagnostic[] {
  if (failure === undefined) return marks.map(({ diagnostic }) => diagnostic);
  return [{ range: AT_START, severity: ERROR, source: SOURCE, message: `not checked: ${failure}` }];
}
