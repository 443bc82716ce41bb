// Which flagged words a repository uses on purpose, as names of its own.
import { isWriting } from "../../core/place/spot.js";
import { readOptionalText } from "../../system/read.js";
import type { Sighting, Survey } from "./survey.js";

export interface OwnName {
  /** In lower case. */
  readonly word: string;
  /** The identifiers that hold it, where these are few, so that the word is still flagged anywhere else. */
  readonly identifiers: readonly string[] | undefined;
  readonly useCount: number;
  readonly fileCount: number;
}

/** A slip is copied within a file and to a caller or two; a name is spread further. */
const LEAST_FILES = 3;
const LEAST_USES = 5;
/** So short a word is an abbreviation, however often the word that it resembles is written. */
const LONGEST_ABBREVIATION = 4;
const MOST_IDENTIFIERS_LISTED = 3;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

function isUsedAsName({ spot, finding, identifier }: Sighting): boolean {
  return !isWriting(spot) || spot.isMention || identifier !== finding.typo;
}

/** How often the surveyed files write each of these words, in any case. */
function countWords({ files }: Survey, words: readonly string[]): Map<string, number> {
  const counts = new Map(words.map((word) => [word, 0]));
  for (const { task } of words.length > 0 ? files : []) {
    for (const [word] of readOptionalText(task.key).matchAll(WORD)) {
      const lower = word.toLowerCase();
      const count = counts.get(lower);
      if (count !== undefined) counts.set(lower, count + 1);
    }
  }
  return counts;
}

/**
 * A word is the repository's own if several files use it as a name and, unless it is as short as an abbreviation, the
 * repository writes it more often than its corrections.
 */
export function ownNames(survey: Survey, sightings: readonly Sighting[]): OwnName[] {
  const byWord = new Map<string, Sighting[]>();
  for (const sighting of sightings) {
    if (sighting.finding.isOwn || !/^[a-z]+$/i.test(sighting.finding.typo)) continue;
    const word = sighting.finding.typo.toLowerCase();
    const uses = byWord.get(word) ?? [];
    uses.push(sighting);
    byWord.set(word, uses);
  }
  const candidates = [...byWord].flatMap(([word, uses]) => {
    const asName = uses.filter(isUsedAsName);
    const fileCount = new Set(asName.map(({ path }) => path)).size;
    if (asName.length < LEAST_USES || fileCount < LEAST_FILES) return [];
    const corrections = word.length <= LONGEST_ABBREVIATION ? [] : (uses[0]?.finding.corrections ?? []);
    const names = [...new Set(asName.map(({ identifier }) => identifier))];
    const isListable = names.length <= MOST_IDENTIFIERS_LISTED && names.every((name) => name.toLowerCase() !== word);
    const name = { word, identifiers: isListable ? names : undefined, useCount: uses.length, fileCount };
    return { name, rivals: corrections.map((correction) => correction.toLowerCase()) };
  });
  const counts = countWords(
    survey,
    candidates.flatMap(({ rivals }) => rivals),
  );
  return candidates
    .filter(({ name, rivals }) => rivals.every((rival) => (counts.get(rival) ?? 0) < name.useCount))
    .map(({ name }) => name);
}
