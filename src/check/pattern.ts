import { RRegex } from "rregex";
import { requiredTexts, type SyntaxNode, staysWithinLine } from "./pattern-shape.js";

export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A user's regex, run by Rust's engine in linear time. Its memory is outside the collector's reach: `free` it. */
export class Pattern {
  readonly staysWithinLine: boolean;
  private readonly regex: RRegex;
  /** Handing a text to the engine costs more than searching it for these. */
  private readonly requiredTexts: readonly string[];

  constructor(readonly source: string) {
    this.regex = new RRegex(source);
    const syntax = this.regex.syntax() as SyntaxNode;
    this.staysWithinLine = staysWithinLine(syntax);
    this.requiredTexts = requiredTexts(syntax);
  }

  matches(text: string): boolean {
    return this.mayMatch(text) && this.regex.isMatch(text);
  }

  /** In UTF-8 offsets, in order. */
  rangesIn(text: string): ByteRange[] {
    return this.mayMatch(text) ? this.regex.findAll(text) : [];
  }

  free(): void {
    this.regex.free();
  }

  private mayMatch(text: string): boolean {
    return this.requiredTexts.length === 0 || this.requiredTexts.some((required) => text.includes(required));
  }
}

/** What is wrong with a regex, if anything. */
export function patternFault(source: string): string | undefined {
  try {
    new RRegex(source).free();
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}
