import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Tool } from "./tools.js";

export interface Fix {
  readonly typo: string;
  readonly fix: string;
}

export interface Recall {
  readonly found: number;
  /** Rows with one correction only, which `--write-changes` would apply, and which is not the person's fix. */
  readonly wronglyFixed: number;
}

export function readFixes(path: string): Fix[] {
  const [head = "", ...lines] = readFileSync(path, "utf8").trim().split(/\r?\n/);
  if (!head.startsWith("typo,fix")) throw new Error(`${path}: the first line must start with "typo,fix"`);
  return lines.map((line) => {
    const [typo = "", fix = ""] = line.toLowerCase().split(",");
    return { typo, fix };
  });
}

export const inSentence = (typo: string): string => `// We keep this ${typo} here so that the caller can read it.\n`;

export const inIdentifier = (typo: string): string =>
  `const last${typo.charAt(0).toUpperCase()}${typo.slice(1)}Value = 1;\n`;

/** Each typo gets a file of its own, so that no row is another's context. */
export function measureRecall(tool: Tool, fixes: readonly Fix[], embed: (typo: string) => string): Recall {
  const folder = mkdtempSync(join(tmpdir(), "accuracy-"));
  try {
    for (const [row, { typo }] of fixes.entries()) writeFileSync(join(folder, `${row}.js`), embed(typo));
    const findings = new Map(tool.check(folder).map((each) => [`${each.path} ${each.word}`, each.corrections]));
    let found = 0;
    let wronglyFixed = 0;
    for (const [row, { typo, fix }] of fixes.entries()) {
      const corrections = findings.get(`${row}.js ${typo}`);
      if (corrections) found++;
      if (corrections?.length === 1 && corrections[0] !== fix) wronglyFixed++;
    }
    return { found, wronglyFixed };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
