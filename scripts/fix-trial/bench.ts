// A copy of a repository, in which its own commands are run.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Outcome, testsIn } from "./outcome.js";

export interface Commands {
  readonly build: string | undefined;
  readonly test: string;
}

export class Bench {
  /** Always the same path, so that the caches of compilers hold. */
  readonly copy: string;

  constructor(
    private readonly original: string,
    private readonly workFolder: string,
    private readonly commands: Commands,
  ) {
    this.copy = join(workFolder, "copy");
  }

  /** The files get new times, so that no build takes another copy's output for theirs. */
  reset(): void {
    rmSync(this.copy, { recursive: true, force: true });
    cpSync(this.original, this.copy, { recursive: true, verbatimSymlinks: true });
  }

  /** Builds and tests the copy, unless the same files have had the same commands in this work folder. */
  outcome(): Outcome & { readonly log: string } {
    const log = join(this.workFolder, `${this.digest()}.log`);
    const record = `${log}.json`;
    if (!existsSync(record)) {
      const build = this.run(this.commands.build ?? "exit 0");
      const test = build.passes ? this.run(this.commands.test) : { passes: false, output: "" };
      writeFileSync(log, build.output + test.output);
      writeFileSync(record, JSON.stringify({ builds: build.passes, testsPass: test.passes }));
    }
    return { ...JSON.parse(readFileSync(record, "utf8")), ...testsIn(readFileSync(log, "utf8")), log };
  }

  private run(command: string): { passes: boolean; output: string } {
    const { status, stdout, stderr } = spawnSync(command, { cwd: this.copy, shell: true, maxBuffer: Infinity });
    return { passes: status === 0, output: `${stdout}\n${stderr}\n` };
  }

  private digest(): string {
    const hash = createHash("sha256").update(JSON.stringify(this.commands));
    const add = (folder: string): void => {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = join(folder, entry.name);
        if (entry.isFile()) hash.update(`\0${path}\0`).update(readFileSync(path));
        else if (entry.isDirectory() && entry.name !== ".git") add(path);
      }
    };
    add(this.copy);
    return hash.digest("hex").slice(0, 16);
  }
}
