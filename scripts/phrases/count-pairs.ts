// Counts the neighbouring words of present text.
//
//   tsx scripts/phrases/count-pairs.ts FILE... > pairs.tsv
//
// The files hold prose, without comment markers. A line is: two words and their count. `.` stands for punctuation, and
// `_` for a name, a number or a word that is not English.
import { readFileSync } from "node:fs";
import { englishWords } from "../data/english.js";

const TOKEN = /\n\n|[.,;:!?()]+(?=\s)|\(|[^\s(]*[^\s(.,;:!?)]/g;
const CONTRACTIONS = "don't doesn't didn't can't won't isn't it's let's that's we're we've they're you're a i";

const words = [".", "_", ...new Set([...englishWords().keys(), ...CONTRACTIONS.split(" ")])];
const numbers = new Map(words.map((word, index) => [word, index]));
const [PUNCTUATION, OTHER] = [0, 1];
const counts = words.map(() => new Map<number, number>());

function numberOf(token: string, previous: number): number {
  if (/^[\n.,;:!?()]/.test(token)) return PUNCTUATION;
  // A capital inside a sentence marks a name.
  return numbers.get(previous === PUNCTUATION ? token.toLowerCase() : token) ?? OTHER;
}

for (const path of process.argv.slice(2)) {
  let previous = PUNCTUATION;
  for (const [token] of readFileSync(path, "latin1").matchAll(TOKEN)) {
    const number = numberOf(token, previous);
    const followers = counts[previous] as Map<number, number>;
    followers.set(number, (followers.get(number) ?? 0) + 1);
    previous = number;
  }
}
for (const [first, followers] of counts.entries()) {
  process.stdout.write(
    [...followers].map(([second, count]) => `${words[first]}\t${words[second]}\t${count}\n`).join(""),
  );
}
