// Readers for the user's word lists and correction lists.
import { parse as parseCsv } from "csv-parse/sync";
import { distance } from "fastest-levenshtein";
import type { Ruling } from "../../core/check/policy.js";
import { causeOf, configError } from "../../core/errors.js";
import { correctionFault, rulingOf } from "./validate.js";

export interface ListEntry {
  readonly text: string;
  readonly ruling: Ruling;
  readonly lineNumber: number;
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n|[\r\n\u0085\u2028]/);
}

/** Without white space and what copying, joining files and DOS leave behind unseen, and with accents composed. */
export function trimmed(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl-Z
  const visible = text.replace(/[\u200b\u2060\ufeff\x1a]/g, "");
  return visible.trim().normalize();
}

/** One word a line. Of a Hunspell dictionary, the count, the flags and the morphology fields are dropped. */
export function parseWordList(text: string): ListEntry[] {
  return linesOf(text).flatMap((line, index) => {
    const word = trimmed(line.replace(/(?:^|[\s\ufeff])#.*|\/.*|\s\w\w:.*/, ""));
    return /^\d*$/.test(word) ? [] : [{ text: word, ruling: "allowed" as const, lineNumber: index + 1 }];
  });
}

interface Row {
  readonly fields: string[];
  readonly hadReason?: boolean;
  readonly lineNumber: number;
}

/** codespell's `typo->correction, correction, reason`. A line that ends in a comma has no reason. */
const CODESPELL_LINE = /^([^,;\t|"]+?)->(.*[^,])$/;
/** `a lot` is this near to what it corrects, and no reason is. */
const MAX_RESPELLING_EDITS = 2;

/** People also leave out the last comma, so one word is a correction, and so is a respelling in several. */
function isReason(field: string, earlier: readonly string[]): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/\s/g, "");
  const isRespelt = (other: string): boolean => distance(letters(other), letters(field)) <= MAX_RESPELLING_EDITS;
  return /\S\s+\S/.test(field) && !earlier.some(isRespelt);
}

/** Without a comment, a spreadsheet's `sep=` line, or codespell's reason. */
function dataIn(line: string): { data: string; hadReason: boolean } {
  if (/^"?(?:#|sep=)/.test(line)) return { data: "", hadReason: false };
  const [, typo = "", rest = ""] = CODESPELL_LINE.exec(line) ?? [];
  const fields = rest.split(",");
  const reasonAt = fields.findIndex((field, at) => at > 0 && isReason(field, [typo, ...fields.slice(0, at)]));
  const hadReason = reasonAt >= 0;
  return { data: hadReason ? `${typo}->${fields.slice(0, reasonAt).join()}` : line, hadReason };
}

function rowsOf(text: string, name: string): Row[] {
  const rows: Row[] = [];
  const lines = linesOf(text).map((line) => dataIn(trimmed(line)));
  try {
    parseCsv(lines.map(({ data }) => data).join("\n"), {
      delimiter: [",", ";", "\t", "|", "->"],
      relax_column_count: true,
      trim: true,
      on_record(record: string[], { lines: lineNumber }) {
        const fields = record.map(trimmed);
        if (fields.some(Boolean)) rows.push({ fields, lineNumber, hadReason: lines[lineNumber - 1]?.hadReason });
        return null;
      },
    });
  } catch (error) {
    throw configError(`${name}: ${causeOf(error)}`);
  }
  return rows;
}

const TYPO_HEADING = /^(?:typo|misspelling|wrong)s?$/i;
const CORRECTION_HEADING = /^(?:correct(?:ion)?s?|fix|right) ?\d*$/i;

function isHeader({ fields }: Row): boolean {
  return [TYPO_HEADING, CORRECTION_HEADING].every((heading) => fields.some((field) => heading.test(field)));
}

/** The typo, then its corrections. Under a header, columns go by their headings, and others are notes. */
function pairIn({ fields }: Row, header: Row | undefined): string[] {
  if (!header) return fields.filter(Boolean);
  const typo = fields[header.fields.findIndex((heading) => TYPO_HEADING.test(heading))] ?? "";
  const isCorrection = (column: number): boolean => CORRECTION_HEADING.test(header.fields[column] || "correction");
  return [typo, ...fields.filter((field, column) => field !== "" && isCorrection(column))];
}

/** `typo,correction[,correction…]`, as people and spreadsheets save it. A header and a title above it are dropped. */
export function parseCorrectionList(text: string, name: string): ListEntry[] {
  const rows = rowsOf(text, name);
  const firstPair = rows.findIndex(({ fields }) => fields.filter(Boolean).length > 1);
  const header = rows.slice(firstPair, firstPair + 1).find(isHeader);
  return rows
    .slice(header ? firstPair : 0)
    .filter((row) => !isHeader(row))
    .map((row) => {
      const [typo = "", ...corrections] = pairIn(row, header);
      const incomplete = `\`${row.fields.filter(Boolean).join()}\` is no pair; write each line as typo,correction`;
      // A reason without a correction forbids the word.
      const isWhole = typo !== "" && (corrections.length > 0 || row.hadReason);
      const fault = !isWhole ? incomplete : corrections.map(correctionFault).find(Boolean);
      if (fault) throw configError(`${name}:${row.lineNumber}: ${fault}`);
      return { text: typo, ruling: rulingOf(typo, corrections), lineNumber: row.lineNumber };
    });
}
