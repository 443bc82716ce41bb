// Reads data/phrases. docs/phrases.md describes the tables.
import { readdirSync, readFileSync } from "node:fs";
import { englishWords } from "../data/english.js";
import type { PhraseSource, SourceRow } from "./compile.js";
import { formsOf, type VerbForms } from "./verbs.js";
import { derivedClasses } from "./word-lists.js";

export const FOLDER = new URL("../../data/phrases/", import.meta.url);
const ROWS = /^\d-.*\.txt$/;
const CLASSES = "classes.txt";
/** SCOWL's size of a desk dictionary. */
const LARGEST_ENGLISH_SIZE = 60;

export function linesOf(name: string): { readonly place: string; readonly text: string }[] {
  return readFileSync(new URL(name, FOLDER), "utf8")
    .split(/\r?\n/)
    .map((text, index) => ({ place: `data/phrases/${name}:${index + 1}`, text }))
    .filter(({ text }) => text !== "" && !text.startsWith("# "));
}

/** In the order of the files' names. */
export function readRows(): SourceRow[] {
  const names = readdirSync(FOLDER).filter((name) => ROWS.test(name));
  return names
    .sort()
    .flatMap(linesOf)
    .map(({ place, text }) => {
      const [pattern, correction, wrong, right, ...more] = text.split(" | ");
      if (!pattern || !correction || !wrong || !right || more.length > 0) {
        throw new Error(`${place}: a row is a pattern, a correction and two examples, with " | " between.`);
      }
      return { place, pattern, correction, wrong, right };
    });
}

/** `name: members`, with further members on indented lines. */
function readDefinitions(): Map<string, string[]> {
  const definitions = new Map<string, string[]>();
  let members: string[] = [];
  for (const { text } of linesOf(CLASSES)) {
    const [, name, rest = text] = /^([a-z-]+):(.*)/.exec(text) ?? [];
    if (name) {
      members = [];
      definitions.set(name, members);
    }
    members.push(...(rest.match(/\S+/g) ?? []));
  }
  return definitions;
}

export function loadPhraseSource(): PhraseSource {
  const sizes = englishWords();
  const definitions = readDefinitions();
  const classes = derivedClasses(sizes);
  const forms = (verb: string): VerbForms => formsOf(verb, (word) => sizes.has(word));

  const define = (name: string): Set<string> => {
    const [verbs = "", form] = name.split(":");
    if (form) return new Set([...wordsOf(verbs)].map((verb) => forms(verb)[form as keyof VerbForms]));
    const members = definitions.get(name);
    if (!members) throw new Error(`data/phrases/${CLASSES} has no class @${name}.`);
    const words = new Set<string>();
    for (const member of members) {
      const [, sign, reference, word = ""] = /^([-&]?)(?:@(.*)|(.*))/.exec(member) ?? [];
      const named = reference ? wordsOf(reference) : new Set([word]);
      if (sign === "&") for (const each of words) named.has(each) || words.delete(each);
      else for (const each of named) sign === "-" ? words.delete(each) : words.add(each);
    }
    return words;
  };
  const wordsOf = (name: string): ReadonlySet<string> => {
    const words = classes.get(name) ?? define(name);
    classes.set(name, words);
    return words;
  };

  return {
    rows: readRows(),
    wordsOf,
    verbs: [...wordsOf("verb")].map(forms),
    english: [...sizes.keys()].filter((word) => (sizes.get(word) ?? 0) <= LARGEST_ENGLISH_SIZE),
  };
}
