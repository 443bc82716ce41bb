import { characterStart, decode } from "../text/utf8.js";
import type { Finding } from "./finding.js";

/** Each prefix below holds one of these as a word, so the kernel stops at every directive. */
export const DIRECTIVE_TRIGGERS = "spellchecker spell cspell codespell typos";
/** How far a directive's list of words is read. */
export const DIRECTIVE_BYTES = 8192;

const PREFIX = /(?<![\w`\\%])([sS]pell-?[cC]hecker|SPELL-?CHECKER|[cC][sS]pell|CSPELL|[tT]ypos|TYPOS|codespell)$/;
const PREFIX_BYTES = 16;
const COMMAND = /^([ \t]?)([a-z]+(?:-[a-z]+)*)(?!-?\w)(.*)/i;

type Action = "line" | "next line" | "off" | "on" | "file" | "words";

const ACTIONS = new Map<string, Action>([
  ["disable-line", "line"],
  ["ignore-line", "line"],
  ["disable-next-line", "next line"],
  ["disable-next", "next line"],
  ["ignore-next-line", "next line"],
  ["off", "off"],
  ["disable", "off"],
  ["ignore-begin", "off"],
  ["on", "on"],
  ["enable", "on"],
  ["ignore-end", "on"],
  ["disable-file", "file"],
  ["words", "words"],
  ["word", "words"],
  ["ignore", "words"],
  ["ignoreword", "words"],
  ["ignorewords", "words"],
  ["ignore-word", "words"],
  ["ignore-words", "words"],
]);

function wordsIn(text: string): string[] {
  const list = /^[\p{XID_Continue}\s,;'-]*/u.exec(text)?.[0] ?? "";
  return list.toLowerCase().match(/\p{XID_Continue}+/gu) ?? [];
}

/** Whether the byte before a colon can end a prefix. */
export function mayEndPrefix(byte: number | undefined): boolean {
  const lower = (byte ?? 0) | 0x20;
  return lower === 0x72 || lower === 0x6c || lower === 0x73;
}

/** The directives of one file. They are read in order, and asked once the whole file is read. */
export class Directives {
  private disablesFile = false;
  private readonly words = new Set<string>();
  /** By line number: the words that are allowed there, or all. */
  private readonly lines = new Map<number, string[] | "all">();
  /** The offsets at which checking goes off, on, off and so on. */
  private readonly switches: number[] = [];

  /** Reads the directive, if any, whose colon is at `colon`; `lineNumber` is asked only for one. */
  read(bytes: Uint8Array, colon: number, byteOffset: number, lineNumber: () => number): void {
    const lead = decode(bytes, characterStart(bytes, Math.max(0, colon - PREFIX_BYTES)), colon);
    const prefix = PREFIX.exec(lead);
    if (!prefix) return;
    const end = characterStart(bytes, Math.min(bytes.length, colon + DIRECTIVE_BYTES));
    const [, space, command = "", rest = ""] = COMMAND.exec(decode(bytes, colon + 1, end)) ?? [];
    // "Fix typos: words like these" is a sentence.
    const readsAsProse = space && !command.includes("-") && /[a-z] $/i.test(lead.slice(0, prefix.index));
    const action = ACTIONS.get(command.toLowerCase());
    if (!action || readsAsProse) return;
    const isCodespell = prefix[1] === "codespell";
    const words = isCodespell || action === "words" ? wordsIn(rest) : [];
    if (action === "file") this.disablesFile = true;
    else if (action === "off" || action === "on") this.switchAt(byteOffset, action === "off");
    else if (action === "words" && !isCodespell && words.length > 0) for (const word of words) this.words.add(word);
    else this.allowOnLine(lineNumber() + (action === "next line" ? 1 : 0), words);
  }

  excuses({ typo, lineNumber, byteOffset }: Finding, identifier: string): boolean {
    if (this.disablesFile || this.isOffAt(byteOffset)) return true;
    const onLine = this.lines.get(lineNumber);
    if (onLine === "all") return true;
    if (!onLine && this.words.size === 0) return false;
    return [typo.toLowerCase(), identifier.toLowerCase()].some(
      (word) => this.words.has(word) || onLine?.includes(word),
    );
  }

  private allowOnLine(lineNumber: number, words: string[]): void {
    const known = this.lines.get(lineNumber) ?? [];
    if (known === "all" || words.length === 0) this.lines.set(lineNumber, "all");
    else this.lines.set(lineNumber, [...new Set([...known, ...words])]);
  }

  private switchAt(byteOffset: number, off: boolean): void {
    if (off === (this.switches.length % 2 === 0)) this.switches.push(byteOffset);
  }

  private isOffAt(byteOffset: number): boolean {
    let passed = 0;
    for (let high = this.switches.length; passed < high; ) {
      const middle = (passed + high) >>> 1;
      if ((this.switches[middle] ?? 0) <= byteOffset) passed = middle + 1;
      else high = middle;
    }
    return passed % 2 === 1;
  }
}
