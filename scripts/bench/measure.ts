import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assetPath } from "../../src/system/assets.js";

export interface Job {
  readonly command: readonly string[];
  readonly cwd: string;
  /** Runs before each timed run, and is not timed. */
  readonly prepare?: () => void;
  /** For a tool so slow that one run must do. */
  readonly once?: boolean;
}

export const OURS: readonly string[] = [process.execPath, assetPath("typos.cjs")];

export const scratch = mkdtempSync(join(tmpdir(), "typos-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Node reads the certificates that this variable names at every start, which adds tens of milliseconds. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
/** Clean, ripgrep's "no match", and findings. */
const GOOD_EXITS = [0, 1, 2];

/** The wall time of one whole process, with its output thrown away. */
export function timeOnce({ command: [program = "", ...args], cwd, prepare }: Job): number {
  prepare?.();
  const start = performance.now();
  const { status, error } = spawnSync(program, args, { cwd, env: ENVIRONMENT, stdio: "ignore" });
  const seconds = (performance.now() - start) / 1000;
  const failed = !GOOD_EXITS.includes(status ?? -1) || (status === 1 && program !== "rg");
  if (error || failed) throw new Error(`${program} ${args.slice(0, 6).join(" ")} failed: ${error?.message ?? status}`);
  return seconds;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

/** Median seconds. The jobs take turns, so that a slow moment of the machine hits them alike. */
export function timeSideBySide<Name extends string>(jobs: Record<Name, Job>, runs: number): Record<Name, number> {
  const entries = Object.entries<Job>(jobs).map(([name, job]) => ({ name, job, times: [] as number[] }));
  for (let round = 0; round < runs; round++) {
    for (const { job, times } of entries) if (round === 0 || !job.once) times.push(timeOnce(job));
  }
  const medians = entries.map(({ name, times }) => [name, median(times)]);
  return Object.fromEntries(medians);
}

/** Runs a command under GNU time, inside a shell pipeline in which `"$@"` stands for it. */
export function measureInPipeline(job: Job, pipeline = '"$@"'): { seconds: number; peakMegabytes: number } {
  const report = join(scratch, "time.txt");
  const command = ["bash", "-c", pipeline, "bash", "/usr/bin/time", "-o", report, "-f", "%M %x", ...job.command];
  const seconds = timeOnce({ ...job, command });
  const [kilobytes, status] = (readFileSync(report, "utf8").trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  if (status !== 0 && status !== 2) throw new Error(`${job.command.slice(0, 6).join(" ")} failed: ${status}`);
  return { seconds, peakMegabytes: Math.round(((kilobytes ?? 0) * 1024) / 1e6) };
}

export function formatSeconds(seconds: number | undefined): string {
  if (seconds === undefined) return "";
  return seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

export function printRow(...cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(...cells: readonly string[]): void {
  printRow(...cells);
  console.log(`|${"---|".repeat(cells.length)}`);
}

/** A different lower-case word for each number. */
export function madeUpWord(index: number): string {
  return `qz${[...index.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join("")}x`;
}

// typos:words recieve
export const SENTENCE = "We recieve the words here. ";

/** Fills a folder with files of 100 findings each. */
export function layOutFindings(folder: string, count: number): void {
  const lines = Array.from({ length: 100 }, (_, index) => `${SENTENCE}${index}\n`).join("");
  for (let index = 0; index < count / 100; index++) writeFileSync(join(folder, `${index}.txt`), lines);
}
