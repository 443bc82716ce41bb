// Times whole processes beside typos and ripgrep, and prints the tables of docs/performance.md.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import {
  formatSeconds,
  type Job,
  layOutFindings,
  madeUpWord,
  measureInPipeline,
  median,
  OURS,
  printHeader,
  printRow,
  scratch,
  timeOnce,
  timeSideBySide,
} from "./measure.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    typos: { type: "string", default: "typos" },
    linux: { type: "string" },
    before: { type: "string" },
    runs: { type: "string", default: "5" },
  },
});
const linux = options.linux ?? "";
if (!linux && positionals.length === 0) {
  console.error("usage: npm run bench -- REPOSITORY... [--linux TREE] [--typos BIN] [--before COMMAND] [--runs N]");
  process.exit(64);
}
const runs = Number(options.runs);

const COMMON_PATTERNS = [
  String.raw`(?Rm)^.*(#|//)\s*spellchecker:disable-line$`,
  String.raw`(#|//)\s*spellchecker:ignore-next-line\n.*`,
  String.raw`(?s)(#|//)\s*spellchecker:off.*?\n\s*(#|//)\s*spellchecker:on`,
  String.raw`\b[0-9a-f]{7,40}\b`,
  "[A-Za-z0-9+/]{40,}={0,2}",
];

const ours = (cwd: string, ...args: string[]): Job => ({ cwd, command: [...OURS, "--format", "brief", ...args] });
const peer = (cwd: string, ...args: string[]): Job => ({ cwd, command: [options.typos, "--format", "brief", ...args] });
const ripgrep = (cwd: string, ...paths: string[]): Job => ({ cwd, command: ["rg", "-c", madeUpWord(1e9), ...paths] });
const onlyReading = (cwd: string): Job => ({
  cwd,
  command: [process.execPath, fileURLToPath(new URL("only-read.cjs", import.meta.url))],
});
const otherBuild = (cwd: string): Record<string, Job> =>
  options.before ? { before: { cwd, command: [...options.before.split(" "), "--format", "brief"] } } : {};

const formatRatio = (value: number): string => `${value.toFixed(2)}×`;
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function ratio(seconds: number, base: number, baseName: string): string {
  return `${formatRatio(seconds / base)} ${baseName} (${formatSeconds(base)})`;
}

function row(title: string, seconds: Record<string, number>, note = ""): void {
  const { "typos-ts": own = 0, typos } = seconds;
  const cells = ["typos-ts", "typos", "ripgrep"].map((tool) => formatSeconds(seconds[tool]));
  printRow(title, ...cells, typos ? `${(typos / own).toFixed(1)}×` : "", note);
}

function filesIn(tree: string): string[] {
  return execFileSync(process.execPath, [...OURS.slice(1), "--files"], { cwd: tree, maxBuffer: 1 << 28 })
    .toString()
    .trim()
    .split("\n");
}

function withConfig(tree: string, name: string, settings: string): Job {
  const config = join(scratch, `${name}.toml`);
  writeFileSync(config, `[default]\n${settings}\n`);
  return ours(tree, "-c", config);
}

function timeTree(tree: string, repeats: number, more: Record<string, Job> = {}): Record<string, number> {
  // The first run fills the system's cache and ours.
  timeOnce(ours(tree));
  const jobs = {
    "typos-ts": ours(tree),
    typos: peer(tree),
    ripgrep: ripgrep(tree, "."),
    "Node, only reading": onlyReading(tree),
    "words only": withConfig(tree, "words-only", "phrases = false"),
    // Each file is scanned, and each hit is dropped before any rule sees it: the most that faster rules could gain.
    "no rules": withConfig(tree, "no-rules", "phrases = false\nmin-word-length = 99"),
  };
  return timeSideBySide({ ...jobs, ...more }, repeats);
}

const TIMED = ["typos-ts", "typos", "ripgrep", "Node, only reading"];
/** Each is one job's time by another's. */
const RATIOS = [
  { title: "Speed against typos", of: "typos", by: "typos-ts" },
  { title: "The same, without a code cache", of: "typos", by: "no code cache" },
  { title: "The same, if rules cost nothing", of: "typos", by: "no rules" },
  { title: "Cost of phrases", of: "typos-ts", by: "words only" },
  ...(options.before ? [{ title: "Speed against the other build", of: "before", by: "typos-ts" }] : []),
];

type Seconds = Record<string, number>;
const ratiosIn = (seconds: Seconds): number[] => RATIOS.map(({ of, by }) => (seconds[of] ?? 0) / (seconds[by] ?? 0));
const timesIn = (seconds: Seconds): string[] => TIMED.map((job) => formatSeconds(seconds[job]));

function repositories(trees: readonly string[]): void {
  printHeader("Repository", "Files", "MB", ...TIMED, ...RATIOS.map(({ title }) => title));
  const timed = trees.map((tree) => {
    const files = filesIn(tree);
    const megabytes = files.reduce((total, file) => total + statSync(join(tree, file)).size, 0) / 1e6;
    const uncached = { cwd: tree, command: ["env", "NODE_DISABLE_COMPILE_CACHE=1", ...ours(tree).command] };
    const seconds = timeTree(tree, runs * 2, { "no code cache": uncached, ...otherBuild(tree) });
    const size = [files.length.toLocaleString("en-US"), megabytes.toFixed(0)];
    printRow(basename(tree), ...size, ...timesIn(seconds), ...ratiosIn(seconds).map(formatRatio));
    return seconds;
  });
  const overAll = (combine: (values: number[]) => number): Seconds =>
    Object.fromEntries(Object.keys(timed[0] ?? {}).map((job) => [job, combine(timed.map((each) => each[job] ?? 0))]));
  const medianRatios = RATIOS.map((_, index) => median(timed.map((each) => ratiosIn(each)[index] ?? 0)));
  printRow("Median", "", "", ...timesIn(overAll(median)), ...medianRatios.map(formatRatio));
  printRow("Total", "", "", ...timesIn(overAll(sum)), ...ratiosIn(overAll(sum)).map(formatRatio));
  console.log();
}

function wholeLinux(): void {
  const seconds = timeTree(linux, runs, otherBuild(linux));
  const { "typos-ts": own = 0, ripgrep: reading = 0, "words only": wordsOnly = 0 } = seconds;
  const onNode = ratio(own, seconds["Node, only reading"] ?? 0, "Node, only reading");
  const before = seconds.before ? [ratio(own, seconds.before, "the other build")] : [];
  const withLess = [ratio(own, wordsOnly, "no phrases"), ratio(own, seconds["no rules"] ?? 0, "no rules")];
  const notes = [ratio(own, reading, "ripgrep"), onNode, ...withLess, ...before];
  row("Linux 6.1", seconds, notes.join("; "));
}

function manyFindings(): void {
  const cwd = mkdtempSync(join(scratch, "findings-"));
  layOutFindings(cwd, 100_000);
  const seconds: Record<string, number> = timeSideBySide(
    { "typos-ts": ours(cwd), typos: peer(cwd), ...otherBuild(cwd) },
    runs,
  );
  row(
    "100,000 findings",
    seconds,
    seconds.before ? ratio(seconds["typos-ts"] ?? 0, seconds.before, "the other build") : "",
  );
}

function smallFile(title: string, lastLine: string): void {
  const cwd = mkdtempSync(join(scratch, "small-"));
  writeFileSync(join(cwd, "typos.toml"), '[files]\nextend-exclude = ["*.snap"]\n[default.extend-words]\nqzx = "qzx"\n');
  const lines = "// Returns the length of the list.\nconst length = (list) => list.length;\n".repeat(50);
  writeFileSync(join(cwd, "a.js"), lines + lastLine);
  writeFileSync(join(cwd, "empty.cjs"), "");
  const node = { cwd, command: [process.execPath, "empty.cjs"] };
  const jobs = { "typos-ts": ours(cwd, "a.js"), typos: peer(cwd, "a.js"), node };
  const seconds = timeSideBySide(jobs, runs * 20);
  row(title, seconds, ratio(seconds["typos-ts"], seconds.node, "a bare start of Node"));
}

function largeConfig(): void {
  const config = join(scratch, "large.toml");
  const words = Array.from(
    { length: 5000 },
    (_, index) => `${madeUpWord(index)} = "${madeUpWord(index - (index % 2))}"`,
  );
  const patterns = COMMON_PATTERNS.map((pattern) => `'${pattern}'`).join(", ");
  writeFileSync(config, `[default]\nextend-ignore-re = [${patterns}]\n[default.extend-words]\n${words.join("\n")}\n`);
  const typos = { ...peer(linux, "-c", config), once: true };
  const seconds = timeSideBySide({ "typos-ts": ours(linux, "-c", config), plain: ours(linux), typos }, runs);
  row("Linux, 5 patterns and 5,000 words", seconds, ratio(seconds["typos-ts"], seconds.plain, "the plain run"));
}

function namedFiles(): void {
  const all = filesIn(linux);
  const files = all.filter((_, index) => index % Math.floor(all.length / 2000) === 0).slice(0, 2000);
  const args = ["--force-exclude", ...files];
  const jobs = {
    "typos-ts": ours(linux, ...args),
    typos: { ...peer(linux, ...args), once: true },
    ripgrep: ripgrep(linux, ...files),
  };
  row("2,000 named files of Linux", timeSideBySide(jobs, runs * 2));
}

function writeChanges(): void {
  const copy = join(scratch, "copy");
  const prepare = (): void => {
    rmSync(copy, { recursive: true, force: true });
    execFileSync("cp", ["-a", linux, copy]);
    execFileSync("sync");
  };
  const jobs = { "typos-ts": { ...ours(copy, "-w"), prepare }, typos: { ...peer(copy, "-w"), prepare, once: true } };
  row("--write-changes on a copy of Linux", timeSideBySide(jobs, Math.min(runs, 3)));
}

function memory(): void {
  const list = join(scratch, "files.txt");
  writeFileSync(list, filesIn(linux).join("\0"));
  const gigabyte = `xargs -0 cat < '${list}' 2>/dev/null | head -c 1000000000 | "$@"`;
  const peak = (job: Job, pipeline?: string): string => `${measureInPipeline(job, pipeline).peakMegabytes} MB`;
  printRow("Peak memory on Linux", peak(ours(linux)), peak(peer(linux)), "", "", "");
  printRow(
    "Peak memory on 1 GB from stdin",
    peak(ours(linux, "-"), gigabyte),
    peak(peer(linux, "-"), gigabyte),
    "",
    "",
    "",
  );
}

const versionOf = (program: string): string => execFileSync(program, ["--version"]).toString().split("\n")[0] ?? "";
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version},`);
console.log(`${versionOf(options.typos)}, ${versionOf("rg")}\n`);
if (positionals.length > 0) repositories(positionals);
printHeader("Work", "typos-ts", "typos", "ripgrep", "Speed against typos", "Our time");
smallFile("One small file, clean", "");
smallFile("One small file with a typo", "// We recieve it.\n"); // typos:disable-line
manyFindings();
if (linux) for (const measure of [wholeLinux, largeConfig, namedFiles, writeChanges, memory]) measure();
