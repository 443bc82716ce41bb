import { correctionFault } from "../../stages/config/validate.js";
import { printable } from "../../stages/report/terminal.js";
import type { Prompt } from "./prompt.js";

export type Answer =
  | { readonly action: "correct"; readonly correction: string; readonly forAll: boolean }
  | { readonly action: "skip"; readonly forAll: boolean }
  | { readonly action: "allow" | "quit" };

const QUIT: Answer = { action: "quit" };

const HELP = `Type one of these, and then Enter:
  1, 2, ...  use that correction; y is the same as 1
  e TEXT     use a correction of your own
  a          correct this and every later occurrence; a 2 or a TEXT says with what
  s          skip this one; n is the same
  S          skip this and every later occurrence
  w          allow the word in the config
  q          quit, and write what was accepted; so does Ctrl-C
`;

function menuOf(corrections: readonly string[]): string {
  const numbered = corrections.map((correction, index) => `[${index + 1}] ${printable(correction)}`);
  return `${[...numbered, "[e]dit [a]ll [s]kip [S]kip all [w] allow [q]uit [?]"].join("  ")} > `;
}

/** What a person means by a number or a text; undefined, once they are told why, if it is no correction. */
function correctionFrom(text: string, corrections: readonly string[], prompt: Prompt): string | undefined {
  const correction = /^\d+$/.test(text) ? corrections[Number(text) - 1] : text;
  const fault = correction === undefined ? `there is no correction ${text}` : correctionFault(correction);
  if (fault) prompt.show(`Not taken: ${fault}.\n`);
  return fault || correction === "" ? undefined : correction;
}

/** Asks what to do about one finding, until the answer makes sense. */
export async function askAbout(corrections: readonly string[], prompt: Prompt): Promise<Answer> {
  for (;;) {
    const line = await prompt.ask(menuOf(corrections));
    if (line === undefined || line === "q") return QUIT;
    if (line === "w") return { action: "allow" };
    if (/^[snS]$/.test(line)) return { action: "skip", forAll: line === "S" };
    // A letter needs a space before its text, or a word typed at the menu would pass for `a` and a correction.
    const match = /^(?:([ae])(?:\s+|(?=\d*$))(.*)|(\d+)|y)$/s.exec(line);
    if (!match) {
      prompt.show(HELP);
      continue;
    }
    const [, letter, argument, number = "1"] = match;
    const isObvious = letter === undefined || (letter === "a" && corrections.length === 1);
    const question = corrections.length > 1 ? "Correction, or its number: " : "Correction: ";
    const text = argument || (isObvious ? number : await prompt.ask(question));
    if (text === undefined) return QUIT;
    const correction = correctionFrom(text, corrections, prompt);
    if (correction !== undefined) return { action: "correct", correction, forAll: letter === "a" };
  }
}
