import { EXIT } from "../../core/errors.js";
import { Output } from "../../stages/report/output.js";
import { inColor, type Painter, plain, printableLines } from "../../stages/report/terminal.js";

const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;

/** The command's two streams, what it says on the second, and the exit code that it has earned so far. */
export class Console {
  readonly out = new Output(1, () => this.clearProgress());
  readonly err = new Output(2, () => this.clearProgress());
  /** 0 by default; each `-v` adds one and each `-q` takes one off. */
  verbosity = 0;
  color = "auto";
  exitCode: number = EXIT.clean;
  private readonly bareErr = new Output(2);
  private nextProgressAt = Date.now() + PROGRESS_AFTER_MS;
  private showsProgress = false;

  painterFor(output: Output): Painter {
    if (this.color !== "auto") return this.color === "always" ? inColor : plain;
    const { NO_COLOR, CLICOLOR_FORCE, CLICOLOR, TERM } = process.env;
    if (NO_COLOR) return plain;
    if (CLICOLOR_FORCE && CLICOLOR_FORCE !== "0") return inColor;
    return CLICOLOR !== "0" && TERM !== "dumb" && output.isTerminal ? inColor : plain;
  }

  /** A failure outranks findings, and the first failure stands. */
  earn(exitCode: number): void {
    if (this.exitCode === EXIT.clean || this.exitCode === EXIT.findings) this.exitCode = exitCode;
  }

  error(message: string, exitCode: number = EXIT.failure): void {
    this.earn(exitCode);
    this.say(message, `${this.painterFor(this.err)("error", "error")}: `);
  }

  warn(message: string): void {
    if (this.verbosity >= -1) this.say(message, `${this.painterFor(this.err)("warning", "warning")}: `);
  }

  note(message: string): void {
    if (this.verbosity >= 0) this.say(message);
  }

  detail(message: string): void {
    if (this.verbosity >= 1) this.say(message);
  }

  /** A note that only a person at a terminal wants. */
  hint(message: string): void {
    if (this.err.isTerminal) this.note(message);
  }

  /** Shows a passing line on a terminal, once the run has taken a while. */
  progress(describe: () => string): void {
    const now = Date.now();
    if (now < this.nextProgressAt || this.verbosity < 0 || !this.err.isTerminal || process.env.TERM === "dumb") return;
    this.nextProgressAt = now + PROGRESS_EVERY_MS;
    this.bareErr.write(`\r${describe()}\x1b[K`);
    this.bareErr.flush();
    this.showsProgress = true;
  }

  clearProgress(): void {
    if (!this.showsProgress) return;
    this.showsProgress = false;
    this.bareErr.write("\r\x1b[K");
    this.bareErr.flush();
  }

  private say(message: string, label = ""): void {
    this.err.write(`${label}${printableLines(message)}\n`);
    this.err.flush();
  }
}
