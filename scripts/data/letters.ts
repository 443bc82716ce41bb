/** A to Z, and the edge of the word. */
export const SYMBOLS = 27;
const PAIRS = SYMBOLS ** 2;
/** Added to each count, so that a run of letters that no word holds is unlikely and not impossible. */
const SMOOTHING = 0.3;

/** 1 to 26 for a letter, and 0 beyond either end. */
export const symbolAt = (word: string, at: number): number =>
  at >= 0 && at < word.length ? word.charCodeAt(at) - 96 : 0;

/** Logarithms of the chance that a word is spelt so, if each letter follows the last two as in the model's words. */
export class LetterModel {
  private readonly chances: Float64Array;

  constructor(words: Iterable<string>) {
    const counts = new Float64Array(SYMBOLS * PAIRS).fill(SMOOTHING);
    for (const word of words) {
      for (let at = 0, run = 0; at <= word.length; at++) {
        run = (run % PAIRS) * SYMBOLS + symbolAt(word, at);
        counts[run] = (counts[run] as number) + 1;
      }
    }
    this.chances = counts.map((count, run) => {
      const first = run - (run % SYMBOLS);
      return Math.log(count / counts.subarray(first, first + SYMBOLS).reduce((a, b) => a + b));
    });
  }

  logChance(word: string): number {
    return this.logChanceAround(word, 0, word.length, word);
  }

  /** With `text` in place of `word[start..end]`: the share of the text and of the two symbols that follow it. */
  logChanceAround(word: string, start: number, end: number, text: string): number {
    let second = symbolAt(word, start - 2);
    let last = symbolAt(word, start - 1);
    let sum = 0;
    const length = text.length + Math.min(2, word.length + 1 - end);
    for (let at = 0; at < length; at++) {
      const symbol = at < text.length ? symbolAt(text, at) : symbolAt(word, end + at - text.length);
      sum += this.chances[second * PAIRS + last * SYMBOLS + symbol] as number;
      second = last;
      last = symbol;
    }
    return sum;
  }
}
