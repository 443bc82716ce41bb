// The modes that show what would be checked.
import { fill } from "../../core/check/blocks.js";
import { generatedKind } from "../../core/check/generated-files.js";
import { causeOf, EXIT } from "../../core/errors.js";
import { TokenText } from "../../core/scan/skips.js";
import { forEachIdentifier } from "../../core/scan/tokenizer.js";
import { forEachWord } from "../../core/scan/words.js";
import { sniffEncoding, toUtf8 } from "../../core/text/encoding.js";
import { decode, encode } from "../../core/text/utf8.js";
import type { FileTask } from "../../stages/files/project.js";
import { jsonLine } from "../../stages/report/json.js";
import { ClosedPipe } from "../../stages/report/output.js";
import { inColor, type Painter, plain, printable, printableLines } from "../../stages/report/terminal.js";
import { nameOf } from "../../system/paths.js";
import { readWhole, withReader } from "../../system/read.js";
import type { Invocation } from "./invocation.js";

export type InspectMode =
  "files" | "file-types" | "identifiers" | "words" | "highlight-identifiers" | "highlight-words";

const HEAD_BYTES = 1 << 16;

/** What directly follows an escape is left out: it counts only if it is a clear typo. */
function forEachToken(
  bytes: Uint8Array,
  task: FileTask,
  asWords: boolean,
  visit: (start: number, end: number) => void,
): void {
  forEachIdentifier(new TokenText(bytes, task.policy.unicode), 0, bytes.length, (start, end, escapeBefore) => {
    if (escapeBefore) return;
    if (asWords) forEachWord(bytes, start, end, visit);
    else visit(start, end);
  });
}

class Inspector {
  private readonly format: string;
  private readonly paint: Painter;

  constructor(
    private readonly invocation: Invocation,
    private readonly mode: InspectMode,
  ) {
    this.format = invocation.args.value("format") ?? "long";
    // Colour is the whole point of highlighting, so only `--color never` turns it off.
    this.paint = invocation.console.color === "never" ? plain : inColor;
  }

  inspect(task: FileTask): void {
    const { path, typeName } = task;
    if (this.mode === "file-types") {
      this.print(`${path}: ${typeName ?? "-"}`, { type: "file_type", path, file_type: typeName ?? null });
    } else if (this.mode === "files") {
      const head = new Uint8Array(task.source === "stdin" ? 0 : HEAD_BYTES);
      const filled = withReader(task, (read) => fill(head, 0, read));
      if (this.textOf(task, head.subarray(0, filled))) this.print(path, { type: "file", path });
    } else {
      const name = task.policy.checkFilename && task.file.path !== "" ? nameOf(task.key) : "";
      if (this.mode.startsWith("highlight")) this.showHeading(task, name);
      else this.showTokens(task, encode(name), true);
      const text = task.policy.checkFile ? this.textOf(task, readWhole(task, "to be listed").bytes) : undefined;
      if (text) this.showTokens(task, text, false);
    }
  }

  /** As UTF-8; undefined for a file that a check would skip. */
  private textOf({ path, policy, file, walked }: FileTask, bytes: Uint8Array): Uint8Array | undefined {
    const encoding = sniffEncoding(bytes);
    if (encoding === "binary" && !policy.binary) {
      this.print(undefined, { type: "binary_file", path });
      return undefined;
    }
    const text = encoding === "binary" ? bytes : toUtf8(bytes, encoding);
    return walked && policy.skipMinified && generatedKind(file, text) ? undefined : text;
  }

  /** The whole path, with its tokens marked if it ends in the name that is checked. */
  private showHeading(task: FileTask, checkedName: string): void {
    const { out } = this.invocation.console;
    const name = task.path.endsWith(checkedName) ? checkedName : "";
    out.write(this.paint("dim", printable(task.path.slice(0, task.path.length - name.length))));
    this.showTokens(task, encode(name), true);
    out.write(`${this.paint("dim", ":")}\n`);
  }

  private showTokens(task: FileTask, bytes: Uint8Array, inName: boolean): void {
    const asWords = this.mode.endsWith("words");
    if (this.mode.startsWith("highlight")) {
      this.highlight(task, bytes, asWords);
      return;
    }
    const kind = asWords ? "word" : "identifier";
    forEachToken(bytes, task, asWords, (start, end) => {
      const data = decode(bytes, start, end);
      // crate-ci/typos gives line 0 for every token.
      this.print(data, { type: "parse", path: task.path, line_num: inName ? undefined : 0, kind, data });
    });
  }

  private highlight(task: FileTask, bytes: Uint8Array, asWords: boolean): void {
    const { out } = this.invocation.console;
    const { paint } = this;
    let at = 0;
    let count = 0;
    const showGap = (end: number): void => out.write(paint("dim", printableLines(decode(bytes, at, end))));
    forEachToken(bytes, task, asWords, (start, end) => {
      if (start > at) showGap(start);
      out.write(paint(count++ % 2 ? "other token" : "token", decode(bytes, start, end)));
      at = end;
    });
    showGap(bytes.length);
  }

  private print(line: string | undefined, message: object): void {
    const { out } = this.invocation.console;
    if (this.format === "json") out.write(jsonLine(message));
    else if (this.format !== "silent" && line !== undefined) out.write(`${printable(line)}\n`);
  }
}

export function inspect(invocation: Invocation, mode: InspectMode): void {
  const { console } = invocation;
  const inspector = new Inspector(invocation, mode);
  for (const selected of invocation.select()) {
    if ("error" in selected) {
      const { path, error } = selected;
      console.error(
        error.exitCode === EXIT.failure ? `${printable(path)}: ${error.message}` : error.message,
        error.exitCode,
      );
      continue;
    }
    if (selected.isFolder) continue;
    try {
      inspector.inspect(selected);
    } catch (error) {
      if (error instanceof ClosedPipe) throw error;
      console.error(`${printable(selected.path)}: ${causeOf(error)}`);
    }
  }
}
