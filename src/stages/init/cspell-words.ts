import { shapeOf } from "../config/entry-shape.js";
import { linesOf, trimmed } from "../config/lists.js";
import { correctionFault, isTable } from "../config/validate.js";
import { listOf, pathFrom, type Settings, textsOf } from "./cspell-files.js";
import type { TableName } from "./draft.js";
import type { Importer } from "./importer.js";

/** Signs that say how a word compounds, or that its case does not matter. */
const WORD_MARKS = /^[~=*+]+|[*+]+$/g;
const COMPILED_DICTIONARY = /\.(?:gz|b?trie)$/;

/** `word`, `word: other, another` or `word->other`. After a `!`, or with a capital, it is wrong only in that case. */
function forbid(importer: Importer, entry: string, origin: string, table: TableName): void {
  const [word = "", ...corrections] = entry
    .replace(/^!/, "")
    .split(/->|[:,]/)
    .map(trimmed);
  const shape = shapeOf(word);
  if (shape === "neither" || corrections.some(correctionFault)) {
    importer.lose(origin, `the flagged \`${entry}\``, "it is not one word");
    return;
  }
  const [first = "", ...others] = corrections.filter(Boolean);
  const kind = entry.startsWith("!") || word !== word.toLowerCase() ? "identifier" : shape;
  importer.forbiddenWords.add(word.toLowerCase());
  importer.draft.rule(table, kind, word, others.length > 0 ? [first, ...others] : first, `From ${origin}`);
  importer.count(origin, "flagged word");
}

/** The words that these entries allow. Those that they forbid, by a `!`, go into the draft. */
function allowedIn(importer: Importer, entries: readonly string[], origin: string, table: TableName): string[] {
  const cleaned = entries.map((entry) => trimmed(entry.replace(/#.*/, "")));
  for (const entry of cleaned) if (entry.startsWith("!")) forbid(importer, entry, origin, table);
  return cleaned
    .filter((entry) => !entry.startsWith("!"))
    .flatMap((entry) => entry.split(/[\s,]+/))
    .map((word) => word.replace(WORD_MARKS, ""))
    .filter(Boolean);
}

/** The words that a config, an override or an inline dictionary lists. */
export function importWords(importer: Importer, settings: Settings, origin: string, table: TableName): void {
  // A flagged word beats one under `words`, but not an ignored one.
  const ignored = textsOf(settings.ignoreWords);
  for (const entry of textsOf(settings.flagWords)) if (!ignored.includes(entry)) forbid(importer, entry, origin, table);
  const entries = [...ignored, ...textsOf(settings.words), ...textsOf(settings.userWords)];
  importer.allow(allowedIn(importer, entries, origin, table), { origin, table });
  if (listOf(settings.suggestWords).length > 0) {
    importer.lose(origin, "`suggestWords`", "put those that should be reported under extend-words");
  }
}

/** One of `dictionaryDefinitions`, from the file `origin`. */
export function importDictionary(importer: Importer, definition: unknown, origin: string, table: TableName): void {
  if (!isTable(definition)) return;
  importWords(importer, definition, origin, table);
  for (const named of textsOf(definition.path)) {
    importer.attempt(origin, `the dictionary \`${named}\``, () => {
      if (COMPILED_DICTIONARY.test(named)) throw new Error("it is not a list in plain text");
      const path = pathFrom(importer, origin, named);
      const text = importer.read(path);
      importer.allowFile(path, text, allowedIn(importer, linesOf(text), path, table), { origin, table });
    });
  }
}
