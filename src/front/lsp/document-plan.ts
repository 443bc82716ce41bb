import type { TextEdit } from "vscode-languageserver/node.js";
import { endOf, type Finding } from "../../core/check/finding.js";
import { loneText, planFixes } from "../../core/plan/plan.js";
import { offsetConverter } from "../../core/text/positions.js";
import { encode } from "../../core/text/utf8.js";
import { checkUnwritten, DiskRepository, type FixInput } from "../../stages/fix/disk-repository.js";
import type { OpenDocument } from "./open-document.js";
import type { Mark, Report } from "./report.js";

/** The server answers nothing else while it searches, so in a larger repository a name counts as unsafe. */
const MOST_SEARCHED_FILES = 20_000;

/** What `--write-changes` would do to this document alone. */
export interface DocumentPlan {
  /** Each mark's finding, with the reason if it is left. */
  readonly findings: ReadonlyMap<Mark, Finding | undefined>;
  /** Where each mark starts in the text. */
  readonly indexes: ReadonlyMap<Mark, number>;
  readonly edits: TextEdit[];
}

const plans = new WeakMap<Report, DocumentPlan>();

function makePlan({ task, marks, place }: Report, document: OpenDocument): DocumentPlan {
  const inText = marks.filter(({ finding }) => finding.lineNumber > 0);
  const source = encode(document.text);
  const startOf = offsetConverter("utf-16", source);
  const indexes = new Map(inText.map((mark) => [mark, startOf(mark.finding.byteOffset)]));
  if (!task || inText.length === 0) return { findings: new Map(), indexes, edits: [] };
  const input: FixInput = { ...task, source, findings: inText.map(({ finding }) => finding), isUnsaved: true };
  const repository = place.isFile
    ? new DiskRepository(new Map([[input.key, input]]), { updatesLinks: true, mostFiles: MOST_SEARCHED_FILES })
    : {
        ...loneText(input, source, checkUnwritten),
        ...(place.notebook && { search: () => "another cell may use it" }),
      };
  const [planned] = planFixes([input], repository).files;
  const [indexOf, rangeOf] = [offsetConverter("utf-16", source), document.rangeMaker()];
  return {
    findings: new Map(inText.map((mark, index) => [mark, planned?.findings[index]])),
    indexes,
    edits: (planned?.edits ?? []).map((edit) => ({
      range: rangeOf(indexOf(edit.byteOffset), indexOf(endOf(edit))),
      newText: edit.text,
    })),
  };
}

/** Made once for each report, and only when an action is asked for. */
export function planOf(report: Report, document: OpenDocument): DocumentPlan {
  const plan = plans.get(report) ?? makePlan(report, document);
  plans.set(report, plan);
  return plan;
}
