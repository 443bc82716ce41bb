import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** How the projects of a corpus use one word. */
export interface Usage {
  projects: number;
  uses: number;
  inSentences: number;
  /** Those that use it in a sentence. */
  writers: number;
  /** The most lines of any one project: a name is repeated, a slip seldom is. */
  mostUses: number;
  /** How much the word is typed, with each project's share damped so that no large one decides. */
  weight: number;
  /** From the project that uses it most. */
  example: string;
}

/** An identifier is mostly copied or completed, whereas a sentence is typed. */
const WEIGHT_OUTSIDE_SENTENCES = 0.1;
const DAMPING = 0.75;

export const noUsage = (): Usage => ({
  projects: 0,
  uses: 0,
  inSentences: 0,
  writers: 0,
  mostUses: 0,
  weight: 0,
  example: "",
});

/** The rows of one project's file, or none if the folder has no file of that project. */
export function* rowsOf(folder: string, project: string): Generator<string[]> {
  const path = join(folder, project);
  for (const line of existsSync(path) ? readFileSync(path, "latin1").split("\n") : []) if (line) yield line.split("\t");
}

export const projectsIn = (folder: string): string[] => readdirSync(folder).sort();

function* rowsIn(folder: string): Generator<string[]> {
  for (const project of projectsIn(folder)) yield* rowsOf(folder, project);
}

/** Adds a row that count-words.ts wrote, or with a `sign` of -1 takes its share away again. */
export function addRow(usage: Usage, row: readonly string[], sign = 1): Usage {
  const [uses, inSentences] = [Number(row[1]), Number(row[3])];
  if (uses > usage.mostUses) usage.example = row[4] ?? "";
  usage.projects += sign;
  usage.uses += sign * uses;
  usage.inSentences += sign * inSentences;
  usage.writers += sign * Math.sign(inSentences);
  usage.mostUses = Math.max(usage.mostUses, uses);
  usage.weight += sign * (inSentences + WEIGHT_OUTSIDE_SENTENCES * uses) ** DAMPING;
  return usage;
}

/** Sums a folder of files that count-words.ts wrote. */
export function readUsage(folder: string): Map<string, Usage> {
  const usageOf = new Map<string, Usage>();
  for (const row of rowsIn(folder)) {
    const [word = ""] = row;
    const usage = usageOf.get(word);
    if (usage) addRow(usage, row);
    else usageOf.set(word, addRow(noUsage(), row));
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
