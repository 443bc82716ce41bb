// The job summary. Whatever comes from a file or an input stands in an HTML block, where no Markdown is read.
import { counted } from "../../core/text/counted.js";
import { placeText } from "../../stages/report/places.js";
import { printable } from "../../stages/report/terminal.js";
import type { Problem, Report } from "./command.js";

const MAX_ROWS = 1000;
/** GitHub drops a step's whole summary above 1 MiB. */
const MAX_TABLE_BYTES = 900_000;
const MAX_FAULT_CHARACTERS = 4000;

/** No line break is left, so the text cannot end its HTML block. */
function html(text: string): string {
  return printable(text).replace(/[!-+:-@[-^`{-~]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** GitHub makes no links, mentions or emoji of what is inside `<code>`. */
function code(text: string): string {
  return `<code>${html(text)}</code>`;
}

function placeCell({ path, uri, region }: Problem): string {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = process.env;
  const place = code(placeText(path, region));
  if (!server || !repository || !commit || /^(?:file:|\.\.\/)/.test(uri)) return place;
  const line = region ? `?plain=1#L${region.startLine}` : "";
  return `<a href="${server}/${repository}/blob/${commit}/${uri}${line}">${place}</a>`;
}

function table(problems: readonly Problem[]): string {
  const rows: string[] = [];
  let bytes = 0;
  for (const problem of problems.slice(0, MAX_ROWS)) {
    const row = `<tr><td>${placeCell(problem)}</td><td>${code(problem.message.replaceAll("`", ""))}</td></tr>\n`;
    bytes += Buffer.byteLength(row);
    if (bytes > MAX_TABLE_BYTES) break;
    rows.push(row);
  }
  const cut = rows.length < problems.length;
  const note = cut ? `The table stops at ${counted(rows.length, "row")}. The step's log has all.\n\n` : "";
  return `<table>\n<tr><th>Place</th><th>Problem</th></tr>\n${rows.join("")}</table>\n\n${note}`;
}

/** `fault` says what went wrong beyond the report's unchecked files. */
export function jobSummary(report: Report | undefined, fault: string | undefined): string {
  const { typos = [], unchecked = [] } = report ?? {};
  const isWhole = fault === undefined && unchecked.length === 0;
  const files = counted(new Set(typos.map(({ uri }) => uri)).size, "file");
  const sentences = [
    isWhole ? "" : "**The check is incomplete.**",
    typos.length > 0 ? `${counted(typos.length, "typo")} in ${files}.` : isWhole ? "No typos." : "",
  ];
  const faultLines = fault?.slice(0, MAX_FAULT_CHARACTERS).split("\n").map(html);
  return [
    `### typos\n\n${sentences.join(" ").trim()}\n\n`,
    faultLines ? `<pre>${faultLines.join("<br>")}</pre>\n\n` : "",
    typos.length + unchecked.length > 0 ? table([...unchecked, ...typos]) : "",
  ].join("");
}
