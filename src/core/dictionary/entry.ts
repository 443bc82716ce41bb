export const DIALECTS = ["en-us", "en-gb", "en-ca", "en-au"] as const;
export type Dialect = (typeof DIALECTS)[number];
export type Locale = "en" | Dialect;

/**
 * Why a word is in the dictionary, which tells the context rules how far to trust it.
 * - `listed`: a misspelling that people were seen to make, or an unmistakable slip of a well-known product.
 * - `generated`: one slip away from a vetted stem.
 * - `abbreviation`: also a common abbreviation or name in code, so a typo only in an English sentence.
 * - `dialect`: the spelling of another dialect than the chosen one.
 * - `unsure`: rare in code but shaped like a name, so a typo in a sentence, or alone among its right spellings.
 * - `faint`: likelier a name than a slip, so it takes more of either to be a typo.
 */
export const ENTRY_KINDS = ["listed", "generated", "abbreviation", "dialect", "unsure", "faint"] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

export interface Entry {
  readonly kind: EntryKind;
  /** Lower case, likeliest first, never empty. Only a sole correction is applied without asking. */
  readonly corrections: readonly string[];
}

/** Whether it counts only with evidence from its context. */
export const isDemoted = ({ kind }: Entry): boolean => kind === "abbreviation" || kind === "unsure" || kind === "faint";

/** What the dictionary is compiled from. Keys are two or more lower-case ASCII letters. */
export interface DictionarySource {
  readonly misspellings: ReadonlyMap<string, Entry>;
  /** For each dialect: the spelling of another dialect, to its own. */
  readonly dialects: Readonly<Record<Dialect, ReadonlyMap<string, readonly string[]>>>;
}
