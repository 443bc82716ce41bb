import { jsonLine } from "./json.js";
import type { Writer } from "./output.js";

/** Streams the one long array of a JSON document, an item a line. Nothing is written before the first item or the end. */
export class JsonArrayWriter {
  private isEmpty = true;

  /** `opening` is the document's text before the array. */
  constructor(
    private readonly output: Writer,
    private readonly opening = "",
  ) {}

  add(item: object): void {
    this.output.write(`${this.isEmpty ? `${this.opening}[` : ","}\n${jsonText(item)}`);
    this.isEmpty = false;
  }

  end(closing = ""): void {
    this.output.write(`${this.isEmpty ? `${this.opening}[` : "\n"}]${closing}\n`);
  }
}

export function jsonText(value: object): string {
  return jsonLine(value).trimEnd();
}
