import type { Position, Range, TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { lengthIn, type Unit } from "../../core/text/positions.js";
import { characterSize, encode } from "../../core/text/utf8.js";

/** An editor's buffer. Positions count in the negotiated unit, and indexes in the text's UTF-16 units. */
export class OpenDocument {
  readonly uri: string;
  readonly languageId: string;
  private readonly buffer: TextDocument;

  constructor(
    { uri, languageId, version, text }: TextDocumentItem,
    private readonly unit: Unit,
  ) {
    this.uri = uri;
    this.languageId = languageId;
    this.buffer = TextDocument.create(uri, languageId, version, text);
  }

  get text(): string {
    return this.buffer.getText();
  }

  get version(): number {
    return this.buffer.version;
  }

  update(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    // Each range counts in the text that the change before it left.
    for (const change of changes) {
      const range = "range" in change && change.range;
      const converted = range && { start: this.inUtf16(range.start), end: this.inUtf16(range.end) };
      TextDocument.update(this.buffer, [{ text: change.text, ...(converted && { range: converted }) }], version);
    }
    TextDocument.update(this.buffer, [], version);
  }

  indexAt(position: Position): number {
    return this.buffer.offsetAt(this.inUtf16(position));
  }

  /** Where a line starts, and its text without the line end. */
  line(line: number): { start: number; text: string } {
    const start = this.buffer.offsetAt({ line, character: 0 });
    const next = this.buffer.offsetAt({ line: line + 1, character: 0 });
    return { start, text: this.text.slice(start, next).replace(/\r?\n$|\r$/, "") };
  }

  /** Makes ranges from indexes. Rising indexes take time linear in the text, however long a line is. */
  rangeMaker(): (start: number, end: number) => Range {
    let last = { line: -1, index: 0, character: 0 };
    const positionAt = (index: number): Position => {
      const position = this.buffer.positionAt(index);
      if (this.unit === "utf-16") return position;
      const { line } = position;
      const isAhead = line === last.line && index >= last.index;
      const from = isAhead ? last : { index: index - position.character, character: 0 };
      const between = encode(this.text.slice(from.index, index));
      last = { line, index, character: from.character + lengthIn(this.unit, between, 0, between.length) };
      return { line, character: last.character };
    };
    return (start, end) => ({ start: positionAt(start), end: positionAt(end) });
  }

  private inUtf16(position: Position): Position {
    if (this.unit === "utf-16") return position;
    const bytes = encode(this.line(position.line).text);
    let end = 0;
    for (let counted = 0; counted < position.character && end < bytes.length; ) {
      const size = characterSize(bytes, end);
      counted += this.unit === "utf-8" ? size : 1;
      end += size;
    }
    return { line: position.line, character: lengthIn("utf-16", bytes, 0, end) };
  }
}
