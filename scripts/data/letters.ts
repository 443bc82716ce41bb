/** A to Z, and the edge of the word. */
const SYMBOLS = 27;
/** Added to each count, so that a run of letters that no word holds is unlikely and not impossible. */
const SMOOTHING = 0.3;

/** Calls `visit` with the number of each run of three symbols in the word. */
function eachRun(word: string, visit: (run: number) => void): void {
  let run = 0;
  for (let at = 0; at <= word.length; at++) {
    run = (run % SYMBOLS ** 2) * SYMBOLS + (at < word.length ? word.charCodeAt(at) - 96 : 0);
    visit(run);
  }
}

/** Gives the logarithm of the chance that a word is spelt so, if each letter follows the last two as in `words`. */
export function letterModel(words: Iterable<string>): (word: string) => number {
  const counts = new Float64Array(SYMBOLS ** 3).fill(SMOOTHING);
  for (const word of words) {
    eachRun(word, (run) => {
      counts[run] = (counts[run] as number) + 1;
    });
  }
  const chances = counts.map((count, run) => {
    const first = run - (run % SYMBOLS);
    return Math.log(count / counts.subarray(first, first + SYMBOLS).reduce((a, b) => a + b));
  });
  return (word) => {
    let sum = 0;
    eachRun(word, (run) => {
      sum += chances[run] as number;
    });
    return sum;
  };
}
