import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** How the projects of a corpus use one word. */
export interface Usage {
  projects: number;
  uses: number;
  inSentences: number;
  /** The most lines, and the most files, of any one project: a name is repeated, a slip seldom is. */
  mostUses: number;
  mostFiles: number;
  /** How much the word is typed, with each project's share damped so that no large one decides. */
  weight: number;
  /** From the project that uses it most. */
  example: string;
}

/** An identifier is mostly copied or completed, whereas a sentence is typed. */
const WEIGHT_OUTSIDE_SENTENCES = 0.1;
const DAMPING = 0.75;

function* rowsIn(folder: string): Generator<string[]> {
  for (const file of readdirSync(folder).sort()) {
    for (const line of readFileSync(join(folder, file), "latin1").split("\n")) if (line) yield line.split("\t");
  }
}

/** Sums a folder of files that count-words.ts wrote. */
export function readUsage(folder: string): Map<string, Usage> {
  const usageOf = new Map<string, Usage>();
  for (const [word = "", ...cells] of rowsIn(folder)) {
    const [uses, files, inSentences] = [Number(cells[0]), Number(cells[1]), Number(cells[2])];
    let usage = usageOf.get(word);
    if (!usage) {
      usage = { projects: 0, uses: 0, inSentences: 0, mostUses: 0, mostFiles: 0, weight: 0, example: "" };
      usageOf.set(word, usage);
    }
    if (uses > usage.mostUses) usage.example = cells[3] ?? "";
    usage.projects++;
    usage.uses += uses;
    usage.inSentences += inSentences;
    usage.mostUses = Math.max(usage.mostUses, uses);
    usage.mostFiles = Math.max(usage.mostFiles, files);
    usage.weight += (inSentences + WEIGHT_OUTSIDE_SENTENCES * uses) ** DAMPING;
  }
  return usageOf;
}

/** Sums a folder of files that mine-fixes.ts wrote: for each typo and each of its fixes, the number of projects. */
export function readFixes(folder: string): Map<string, Map<string, number>> {
  const fixesOf = new Map<string, Map<string, number>>();
  for (const [typo = "", fix = ""] of rowsIn(folder)) {
    const fixes = fixesOf.get(typo) ?? new Map<string, number>();
    fixesOf.set(typo, fixes.set(fix, (fixes.get(fix) ?? 0) + 1));
  }
  return fixesOf;
}

/** A folder of the corpus that the command line names. */
export function corpusFolder(kind: "code" | "messages" | "fixes" | "headers" | "packages"): string {
  const corpus = process.argv[2];
  if (!corpus)
    throw new Error("Name the corpus: a folder that holds code/, messages/, fixes/, headers/ and packages/.");
  return join(corpus, kind);
}
