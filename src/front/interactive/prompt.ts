import { createInterface } from "node:readline";
import type { Console } from "../terminal/console.js";
import { SIGNALS } from "../terminal/signals.js";

/** Asks at the terminal, which stays in line mode: it does the editing, and has no state to be restored. */
export class Prompt {
  private readonly reader = createInterface({ input: process.stdin, terminal: false });
  private readonly lines = this.reader[Symbol.asyncIterator]();

  /** From here on a signal ends the questions and never the process, which has yet to write what was accepted. */
  constructor(private readonly console: Console) {
    for (const [signal, exitCode] of Object.entries(SIGNALS)) {
      process.on(signal, () => {
        console.earn(exitCode);
        this.close();
      });
    }
    // Reading from a terminal that has gone away can fail.
    process.stdin.on("error", () => this.close());
  }

  /** `text` must be printable already. */
  show(text: string): void {
    this.console.err.write(text);
    this.console.err.flush();
  }

  /** The answer without white space around it, or undefined if no more will come. */
  async ask(question: string): Promise<string | undefined> {
    this.show(question);
    const line = await this.lines.next().catch(() => undefined);
    if (line && !line.done) return line.value.trim();
    this.show("\n");
    return undefined;
  }

  close(): void {
    this.reader.close();
  }
}
