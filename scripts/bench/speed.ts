// Times whole processes beside typos, codespell and ripgrep, and prints the table of docs/performance.md.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { barChart, type ChartGroup } from "./chart.js";
import {
  formatSeconds,
  type Job,
  madeUpWord,
  measureInPipeline,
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
    codespell: { type: "string", default: "codespell" },
    runs: { type: "string", default: "5" },
    chart: { type: "string" },
  },
});
const [linux = "", medium = ""] = positionals;
if (!medium) {
  console.error(
    "usage: npm run bench -- LINUX_TREE MEDIUM_TREE [--typos BIN] [--codespell BIN] [--runs N] [--chart FILE]",
  );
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
const codespell = (cwd: string, ...args: string[]): Job => ({
  cwd,
  command: [options.codespell, "--skip=.git", ...args],
  once: true,
});
const ripgrep = (cwd: string, ...paths: string[]): Job => ({ cwd, command: ["rg", "-c", madeUpWord(1e9), ...paths] });

const chart: ChartGroup[] = [];

function row(title: string, seconds: Record<string, number>, note = ""): void {
  const { "typos-ts": own = 0, typos } = seconds;
  const cells = ["typos-ts", "typos", "codespell", "ripgrep"].map((tool) => formatSeconds(seconds[tool]));
  printRow(title, ...cells, typos ? `${(typos / own).toFixed(1)}×` : "", note);
  const { "typos-ts": _, codespell: __, plain: ___, ...others } = seconds;
  chart.push({ title, seconds: { "typos-ts": own, ...others } });
}

function ratio(seconds: number, base: number, baseName: string): string {
  return `${(seconds / base).toFixed(2)}× ${baseName} (${formatSeconds(base)})`;
}

function wholeTree(title: string, tree: string, repeats: number): void {
  timeOnce(ripgrep(tree, "."));
  const jobs = { "typos-ts": ours(tree), typos: peer(tree), ripgrep: ripgrep(tree, "."), codespell: codespell(tree) };
  const seconds = timeSideBySide(jobs, repeats);
  row(title, seconds, ratio(seconds["typos-ts"], seconds.ripgrep, "ripgrep"));
}

function smallFile(title: string, lastLine: string): void {
  const cwd = mkdtempSync(join(scratch, "small-"));
  writeFileSync(join(cwd, "typos.toml"), '[files]\nextend-exclude = ["*.snap"]\n[default.extend-words]\nqzx = "qzx"\n');
  const lines = "// Returns the length of the list.\nconst length = (list) => list.length;\n".repeat(50);
  writeFileSync(join(cwd, "a.js"), lines + lastLine);
  writeFileSync(join(cwd, "empty.cjs"), "");
  const node = { cwd, command: [process.execPath, "empty.cjs"] };
  const jobs = { "typos-ts": ours(cwd, "a.js"), typos: peer(cwd, "a.js"), node, codespell: codespell(cwd, "a.js") };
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

function linuxFiles(): string[] {
  return execFileSync(process.execPath, [...OURS.slice(1), "--files"], { cwd: linux, maxBuffer: 1 << 28 })
    .toString()
    .trim()
    .split("\n");
}

function namedFiles(): void {
  const all = linuxFiles();
  const files = all.filter((_, index) => index % Math.floor(all.length / 2000) === 0).slice(0, 2000);
  const args = ["--force-exclude", ...files];
  const jobs = {
    "typos-ts": ours(linux, ...args),
    typos: { ...peer(linux, ...args), once: true },
    ripgrep: ripgrep(linux, ...files),
    codespell: codespell(linux, ...files),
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
  const jobs = { "typos-ts": { ...ours(copy, "-w"), prepare }, typos: { ...peer(copy, "-w"), prepare } };
  row("--write-changes on a copy of Linux", timeSideBySide(jobs, Math.min(runs, 3)));
}

function memory(): void {
  const list = join(scratch, "files.txt");
  writeFileSync(list, linuxFiles().join("\0"));
  const gigabyte = `xargs -0 cat < '${list}' 2>/dev/null | head -c 1000000000 | "$@"`;
  const peak = (job: Job, pipeline?: string): string => `${measureInPipeline(job, pipeline).peakMegabytes} MB`;
  printRow("Peak memory on Linux", peak(ours(linux)), peak(peer(linux)), "", "", "", "");
  printRow(
    "Peak memory on 1 GB from stdin",
    peak(ours(linux, "-"), gigabyte),
    peak(peer(linux, "-"), gigabyte),
    "",
    "",
    "",
    "",
  );
}

const versionOf = (program: string): string => execFileSync(program, ["--version"]).toString().split("\n")[0] ?? "";
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}, ${versionOf(options.typos)},`);
console.log(`codespell ${versionOf(options.codespell)}, ${versionOf("rg")}\n`);
printHeader("Work", "typos-ts", "typos", "codespell", "ripgrep", "Speed against typos", "Our time");
wholeTree("Linux 6.1", linux, runs);
wholeTree("A medium repository", medium, runs * 2);
smallFile("One small file, clean", "");
smallFile("One small file with a typo", "// We recieve it.\n"); // typos:disable-line
largeConfig();
namedFiles();
writeChanges();
memory();
if (options.chart) writeFileSync(options.chart, barChart(chart));
