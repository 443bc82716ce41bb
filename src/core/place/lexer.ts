import type { Syntax } from "./syntaxes.js";
import type { TokenRule } from "./tokens.js";

/** A token, or without a rule the text between two tokens. */
export interface Stretch {
  readonly rule: TokenRule | undefined;
  readonly start: number;
  readonly end: number;
}

const CHECKPOINT_SPACING = 2048;

const matchers = new Map<Syntax, RegExp>();

/** An empty group after each rule's pattern tells which has matched. A regex for each would all have to be compiled. */
function matcherOf(syntax: Syntax): RegExp {
  let matcher = matchers.get(syntax);
  if (!matcher) {
    matcher = new RegExp(syntax.tokens.map(({ pattern }, index) => `(?:${pattern})(?<rule${index}>)`).join("|"), "gm");
    matchers.set(syntax, matcher);
  }
  return matcher;
}

/** Finds the token at an offset. It reads only as far as it is asked. */
export class Lexer {
  private gap: Stretch = { rule: undefined, start: 0, end: 0 };
  private token: Stretch = this.gap;
  /** Ends of tokens, from which a look back can start. */
  private readonly checkpoints = [0];
  private nextCheckpoint = CHECKPOINT_SPACING;

  constructor(
    readonly syntax: Syntax,
    readonly text: string,
  ) {}

  stretchAt(offset: number): Stretch {
    if (offset < this.gap.start || offset >= this.token.end) {
      const known = this.checkpoints.findLast((checkpoint) => checkpoint <= offset) ?? 0;
      const from = offset < this.token.end ? known : Math.max(known, this.token.end);
      try {
        this.advance(from, offset);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        // A token of millions of parts exhausts the regex engine's stack. What is left counts as holding none.
        this.gap = { rule: undefined, start: from, end: this.text.length };
        this.token = { rule: undefined, start: this.text.length, end: this.text.length };
      }
    }
    return offset < this.token.start ? this.gap : this.token;
  }

  private advance(from: number, offset: number): void {
    const { text } = this;
    const any = matcherOf(this.syntax);
    // `test` makes no match object, so the tokens that are passed over cost little.
    let start = from;
    any.lastIndex = from;
    while (any.test(text) && any.lastIndex <= offset) {
      start = any.lastIndex;
      if (start < this.nextCheckpoint) continue;
      this.checkpoints.push(start);
      this.nextCheckpoint = start + CHECKPOINT_SPACING;
    }
    any.lastIndex = start;
    const match = any.exec(text);
    this.gap = { rule: undefined, start, end: match?.index ?? text.length };
    this.token = match
      ? { rule: this.ruleOf(match), start: match.index, end: any.lastIndex }
      : { rule: undefined, start: text.length, end: text.length };
  }

  private ruleOf({ groups }: RegExpExecArray): TokenRule | undefined {
    return this.syntax.tokens.find((_, index) => groups?.[`rule${index}`] !== undefined);
  }
}
