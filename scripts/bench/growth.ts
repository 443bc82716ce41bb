// Runs each kind of input at a usual size and at ten times that, to show that time and memory grow linearly.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  formatSeconds,
  layOutFindings,
  madeUpWord,
  measureInPipeline,
  OURS,
  printHeader,
  printRow,
  SENTENCE,
  scratch,
  timeOnce,
} from "./measure.js";

interface Dimension {
  readonly title: string;
  readonly size: number;
  readonly layOut: (folder: string, size: number) => void;
  readonly args?: readonly string[];
  readonly pipeline?: string;
}

function times(count: number, act: (index: number) => void): void {
  for (let index = 0; index < count; index++) act(index);
}

const DIMENSIONS: readonly Dimension[] = [
  {
    title: "Files in one folder",
    size: 10_000,
    layOut: (folder, size) => times(size, (index) => writeFileSync(join(folder, `${index}.txt`), "Plain words.\n")),
  },
  {
    title: "Depth, with an ignore file and 10 files at each level",
    size: 50,
    layOut(folder, size) {
      times(size, (depth) => {
        const level = join(folder, "d/".repeat(depth));
        mkdirSync(level, { recursive: true });
        writeFileSync(join(level, ".ignore"), "*.log\n");
        times(10, (index) => writeFileSync(join(level, `${index}.txt`), SENTENCE));
      });
    },
  },
  {
    title: "Bytes in one line",
    size: 20_000_000,
    layOut: (folder, size) => writeFileSync(join(folder, "a.txt"), `${"word ".repeat(size / 5)}${SENTENCE}`),
  },
  {
    title: "Findings on one line, `long` format",
    size: 20_000,
    args: ["--format", "long"],
    layOut: (folder, size) => writeFileSync(join(folder, "a.txt"), SENTENCE.repeat(size)),
  },
  { title: "Findings in all", size: 100_000, layOut: layOutFindings },
  {
    title: "Findings in all, into a pipe that stalls for 2 s",
    size: 100_000,
    layOut: layOutFindings,
    pipeline: '"$@" | (sleep 2; cat)',
  },
  {
    title: "Config entries",
    size: 10_000,
    layOut(folder, size) {
      const words = Array.from({ length: size }, (_, index) => madeUpWord(index));
      writeFileSync(
        join(folder, "typos.toml"),
        `[default.extend-words]\n${words.map((word) => `${word} = "x"\n`).join("")}`,
      );
      writeFileSync(join(folder, "a.txt"), words.slice(0, 1000).join("\n"));
    },
  },
  {
    title: "Baseline entries",
    size: 20_000,
    args: ["--baseline", "known"],
    layOut(folder, size) {
      layOutFindings(folder, size);
      timeOnce({ cwd: folder, command: [...OURS, "--baseline", "known", "--update-baseline"] });
    },
  },
];

printHeader("Input", "Size", "Time", "Memory", "Time at 10×", "Memory at 10×");
for (const { title, size, layOut, args = [], pipeline } of DIMENSIONS) {
  const cells = [size, size * 10].flatMap((scaled) => {
    const cwd = join(scratch, "tree");
    mkdirSync(cwd);
    layOut(cwd, scaled);
    const job = { cwd, command: [...OURS, "--format", "brief", ...args] };
    const [, median] = [1, 2, 3].map(() => measureInPipeline(job, pipeline)).sort((a, b) => a.seconds - b.seconds);
    rmSync(cwd, { recursive: true });
    return [formatSeconds(median?.seconds), `${median?.peakMegabytes} MB`];
  });
  printRow(title, size.toLocaleString("en-US"), ...cells);
}
