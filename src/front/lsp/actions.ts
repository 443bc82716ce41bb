import type { CodeAction, CodeActionParams, Position, TextEdit, WorkspaceEdit } from "vscode-languageserver/node.js";
import { replacementOf } from "../../core/check/finding.js";
import { isFixed } from "../../core/plan/draft.js";
import { groupBy } from "../../core/text/lists.js";
import { onOneLine } from "../../core/text/one-line.js";
import { displayPath, folderOf, nameOf } from "../../system/paths.js";
import { disablingComment } from "./disable-line.js";
import { planOf } from "./document-plan.js";
import type { OpenDocument } from "./open-document.js";
import type { Mark, Report } from "./report.js";

export const QUICK_FIX = "quickfix";
export const FIX_ALL = "source.fixAll.typos";
/** Its arguments are the document's URI, the word and the config's key. */
export const ALLOW_COMMAND = "typos.allowWord";

export interface ActionContext {
  readonly document: OpenDocument;
  readonly report: Report;
  /** Where a word can be allowed. */
  readonly configs: () => readonly string[];
  readonly editOf: (edits: TextEdit[]) => WorkspaceEdit;
}

function isAfter(a: Position, b: Position): boolean {
  return a.line > b.line || (a.line === b.line && a.character > b.character);
}

function isInText({ finding }: Mark): boolean {
  return finding.lineNumber > 0;
}

function quickFix(title: string, marks: readonly Mark[], rest: Partial<CodeAction>): CodeAction {
  return { title, kind: QUICK_FIX, diagnostics: marks.map(({ diagnostic }) => diagnostic), ...rest };
}

function corrections({ document, report, editOf }: ActionContext, mark: Mark): CodeAction[] {
  const { finding } = mark;
  const { findings, indexes } = planOf(report, document);
  const planned = findings.get(mark) ?? finding;
  const warning = planned.heldBack ? ` (unsafe: ${planned.heldBack})` : "";
  return finding.corrections.map((correction) => {
    const { old, text } = replacementOf(finding, correction);
    const start = indexes.get(mark) ?? 0;
    const range = document.rangeMaker()(start, start + old.length);
    return quickFix(`Change \`${onOneLine(finding.typo)}\` to \`${correction}\`${warning}`, [mark], {
      isPreferred: isFixed(planned),
      edit: editOf([{ range, newText: text }]),
    });
  });
}

function allowances({ document, report, configs }: ActionContext, marks: readonly Mark[]): CodeAction[] {
  const { folder, key } = report.place;
  const targets = configs();
  return [...groupBy(marks, ({ finding }) => finding.typo)].flatMap(([word, group]) =>
    targets.map((config) => {
      const title = `Allow \`${onOneLine(word)}\` in ${displayPath(config, folder ?? folderOf(key))}`;
      return quickFix(title, group, {
        command: { title, command: ALLOW_COMMAND, arguments: [document.uri, word, config] },
      });
    }),
  );
}

function disablings({ document, report, editOf }: ActionContext, marks: readonly Mark[]): CodeAction[] {
  const lines = groupBy(marks, ({ diagnostic }) => diagnostic.range.start.line);
  const rangeOf = document.rangeMaker();
  return [...lines].flatMap(([line, group]) => {
    const comment = disablingComment(document, line, nameOf(report.place.key));
    if (!comment) return [];
    const edit = editOf([{ range: rangeOf(comment.index, comment.index), newText: comment.text }]);
    return quickFix(`Disable typos for ${lines.size > 1 ? `line ${line + 1}` : "this line"}`, group, { edit });
  });
}

/** The actions for the findings that a range touches. Fix all is among them, and is given anywhere if it is asked for. */
export function codeActions(context: ActionContext, { range, context: { only } }: CodeActionParams): CodeAction[] {
  const isAskedFor = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? false;
  const touched = context.report.marks.filter(
    ({ diagnostic }) => !isAfter(diagnostic.range.start, range.end) && !isAfter(range.start, diagnostic.range.end),
  );
  const isOpenRequest = !only?.length && touched.length > 0;
  const wantsQuickFixes = isOpenRequest || (isAskedFor(QUICK_FIX) && touched.length > 0);
  const wantsFixAll = isOpenRequest || isAskedFor(FIX_ALL);
  if (!wantsQuickFixes && !wantsFixAll) return [];
  const { edits } = planOf(context.report, context.document);
  const inText = touched.filter(isInText);
  const fixAll: CodeAction[] = [];
  if (wantsFixAll && edits.length > 0) {
    fixAll.push({ title: "Fix all typos in this file", kind: FIX_ALL, edit: context.editOf(edits) });
  }
  if (!wantsQuickFixes) return fixAll;
  return [
    ...inText.flatMap((mark) => corrections(context, mark)),
    ...fixAll,
    ...allowances(context, touched),
    ...disablings(context, inText),
  ];
}
