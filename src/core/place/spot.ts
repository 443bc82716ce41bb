import type { Syntax } from "./syntaxes.js";

/**
 * Where a word stands.
 * - `prose`: the text of a document. `comment`: a comment, or a string that documents.
 * - `message`: a string or a value of several words. `key`: one of a single token, or a key in data.
 * - `name`: code, also where a document or a comment quotes it. `path`: a file's name, a path, or a link's target.
 */
export type Place = "prose" | "comment" | "message" | "key" | "name" | "path";

/** What holds the word in the file's own syntax. `text` is that of a document, or an unquoted value. */
export type Region = "code" | "comment" | "string" | "text";

export interface Spot {
  readonly place: Place;
  readonly region: Region;
  /** It lies in a code block or a code span of a document or a comment. */
  readonly isSample: boolean;
  /** It lies in writing, but is written as a name is: `maxSize`, `size()`, `@param size`, `'size'`. */
  readonly isMention: boolean;
  /** The last character of the string that holds it, docstrings included; else empty. */
  readonly quote: string;
  /** The bounds of the comment, the string or the stretch between such that holds it. */
  readonly start: number;
  readonly end: number;
  /** The innermost syntax: a code block's, say. */
  readonly syntax: Syntax;
}

/** People write sentences there. */
export const isWriting = ({ place }: Spot): boolean => place === "prose" || place === "comment" || place === "message";
