import type { Finding } from "../../core/check/finding.js";
import { onOneLine } from "../../core/text/one-line.js";
import { jsonLine } from "./json.js";
import type { Format } from "./reporter.js";
import { displayWidth, printable } from "./terminal.js";
import { placeOf } from "./text.js";

interface Group {
  readonly word: string;
  count: number;
  /** The first occurrence. */
  readonly path: string;
  readonly example: Finding;
}

function correctionsOf({ example }: Group): string[] {
  const { typo, corrections } = example;
  return corrections
    .map(onOneLine)
    .map((correction) => (typo === typo.toLowerCase() ? correction : correction.toLowerCase()));
}

function jsonOf(group: Group): string {
  const { word, count, path, example } = group;
  const corrections = example.corrections.length > 0 ? correctionsOf(group) : null;
  const place = { path, line_num: example.lineNumber || undefined, byte_offset: example.byteColumn };
  return jsonLine({ type: "summary", typo: word, count, corrections, example: place });
}

function tableOf(groups: readonly Group[]): string[] {
  const rows = groups.map((group) => {
    const corrections = correctionsOf(group).join(", ") || "(disallowed)";
    return { group, change: printable(`${group.word} -> ${corrections}`) };
  });
  const countWidth = String(groups[0]?.count).length;
  const changeWidth = rows.reduce((widest, { change }) => Math.min(48, Math.max(widest, displayWidth(change))), 0);
  return rows.map(({ group: { count, path, example }, change }) => {
    const gap = " ".repeat(Math.max(0, changeWidth - displayWidth(change)));
    return `${String(count).padStart(countWidth)}  ${change}${gap}  ${placeOf(path, example)}\n`;
  });
}

/** `--summary`: a line for each word, in any case, the most frequent first. */
export function summary(asJson: boolean): Format {
  return {
    create(output) {
      const groups = new Map<string, Group>();
      return {
        findings({ path }, findings) {
          for (const example of findings) {
            const word = onOneLine(example.typo).replace(/\s+/g, " ").toLowerCase();
            const group = groups.get(word) ?? { word, count: 0, path, example };
            group.count++;
            groups.set(word, group);
          }
        },
        finish() {
          const sorted = [...groups.values()].sort((a, b) => b.count - a.count || (a.word < b.word ? -1 : 1));
          for (const line of asJson ? sorted.map(jsonOf) : tableOf(sorted)) output.write(line);
        },
      };
    },
  };
}
