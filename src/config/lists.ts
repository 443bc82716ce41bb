// Readers for the user's word lists and correction lists.
import { parse as parseCsv } from "csv-parse/sync";
import type { Ruling } from "../check/policy.js";
import { causeOf, configError } from "../errors.js";
import { correctionFault, rulingOf } from "./validate.js";

export interface ListEntry {
  readonly text: string;
  readonly ruling: Ruling;
  readonly lineNumber: number;
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n|[\r\n\u0085\u2028]/);
}

/** Takes off white space, and the invisible characters that copying, joining files and DOS leave behind. */
export function trimmed(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl-Z
  return text.replace(/[\u200b\u2060\ufeff\x1a]/g, "").trim();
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
  readonly lineNumber: number;
}

function rowsOf(text: string, name: string): Row[] {
  const rows: Row[] = [];
  const lines = linesOf(text).map((line) => (/^"?(?:#|sep=)/.test(trimmed(line)) ? "" : trimmed(line)));
  try {
    parseCsv(lines.join("\n"), {
      delimiter: [",", ";", "\t", "|", "->"],
      relax_column_count: true,
      trim: true,
      on_record(record: string[], { lines: lineNumber }) {
        const fields = record.map(trimmed).filter((field) => field !== "");
        if (fields.length > 0) rows.push({ fields, lineNumber });
        return null;
      },
    });
  } catch (error) {
    throw configError(`${name}: ${causeOf(error)}`);
  }
  return rows;
}

function isHeader({ fields: [first = "", second = ""] }: Row): boolean {
  return /^(?:typo|misspelling|wrong|word)s?$/i.test(first) && /^(?:correct(?:ion)?s?|fix|right)\d?$/i.test(second);
}

/** `typo,correction[,correction…]`, as people and spreadsheets save it. A header and a title above it are dropped. */
export function parseCorrectionList(text: string, name: string): ListEntry[] {
  const rows = rowsOf(text, name);
  const firstPair = rows.findIndex(({ fields }) => fields.length > 1);
  const hasHeader = rows.slice(firstPair, firstPair + 1).some(isHeader);
  return rows
    .slice(hasHeader ? firstPair : 0)
    .filter((row) => !isHeader(row))
    .map(({ fields: [typo = "", ...corrections], lineNumber }) => {
      const fault = corrections.map(correctionFault).find(Boolean);
      if (fault) throw configError(`${name}:${lineNumber}: ${fault}`);
      if (corrections.length === 0) {
        throw configError(`${name}:${lineNumber}: \`${typo}\` has no correction; write each line as typo,correction`);
      }
      return { text: typo, ruling: rulingOf(typo, corrections), lineNumber };
    });
}
