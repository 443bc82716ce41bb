import type { RRegex } from "rregex";
import { requiredTexts, type SyntaxNode, staysWithinLine } from "./pattern-shape.js";

/** One instance of `rregex`, with a memory of its own. */
export interface RegexEngine {
  readonly RRegex: typeof RRegex;
  readonly __wasm: { readonly memory: WebAssembly.Memory };
}

export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/**
 * The engine's allocator loses most of the large blocks that it frees: some 0.5 MB for a compiled regex, and several
 * times the size of each long text. So an engine that has grown by this much is dropped for a new one.
 */
const ENGINE_SLACK_BYTES = 32 * 1024 * 1024;

let startEngine: (() => RegexEngine) | undefined;
let engine: RegexEngine | undefined;
let engineLimitBytes = 0;
/** Not kept in the patterns, since one that lies idle would hold on to an old engine. */
let compiled = new WeakMap<Pattern, RRegex>();

/** The core loads nothing, so each platform says how an engine is started before any pattern is made. */
export function setRegexEngineStarter(start: () => RegexEngine): void {
  startEngine = start;
}

function bytesIn({ __wasm }: RegexEngine): number {
  return __wasm.memory.buffer.byteLength;
}

function currentEngine(): RegexEngine {
  if (!engine || bytesIn(engine) > engineLimitBytes) {
    if (!startEngine) throw new Error("No regex engine was provided.");
    engine = startEngine();
    compiled = new WeakMap();
    engineLimitBytes = ENGINE_SLACK_BYTES;
  }
  return engine;
}

/** A user's regex, run by Rust's engine in linear time. */
export class Pattern {
  readonly staysWithinLine: boolean;
  /** Handing a text to the engine costs more than searching it for these. */
  private readonly requiredTexts: readonly string[];

  constructor(readonly source: string) {
    const regex = new (currentEngine().RRegex)(source);
    compiled.set(this, regex);
    const syntax = regex.syntax() as SyntaxNode;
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
    compiled.get(this)?.free();
    compiled.delete(this);
  }

  private get regex(): RRegex {
    const current = currentEngine();
    let regex = compiled.get(this);
    if (!regex) {
      const before = bytesIn(current);
      regex = new current.RRegex(this.source);
      compiled.set(this, regex);
      // What a pattern in use needs is no waste, or a config with many of them would use up engine after engine.
      engineLimitBytes += 2 * (bytesIn(current) - before);
    }
    return regex;
  }

  private mayMatch(text: string): boolean {
    return this.requiredTexts.length === 0 || this.requiredTexts.some((required) => text.includes(required));
  }
}

/** What is wrong with a regex, if anything. */
export function patternFault(source: string): string | undefined {
  const { RRegex } = currentEngine();
  try {
    new RRegex(source).free();
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}
