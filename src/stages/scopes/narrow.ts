import type { Subject } from "../../core/check/checker.js";
import type { Finding } from "../../core/check/finding.js";
import type { Scope } from "../../core/check/policy.js";
import { offsetConverter } from "../../core/text/positions.js";
import { decode } from "../../core/text/utf8.js";
import { codeParts } from "./code-parts.js";
import { holdBackRenames } from "./hold-back.js";
import { languageOf } from "./languages.js";
import { markdownParts } from "./markdown-parts.js";
import { isInScope, type Part } from "./part.js";
import { withTree } from "./tree-sitter.js";

/** A parser needs a hundred times the text's size or more, and WebAssembly cannot recover from running out. */
const MAX_CODE_CHARACTERS = 8 << 20;
const MAX_MARKDOWN_CHARACTERS = 1 << 20;

const NO_GRAMMAR =
  "some files are in a language that has no grammar, so `scopes` does not apply to them and they are checked whole";

function tooHard({ file }: Subject): string {
  return `${file.path || "the text"} is too large or too tangled to parse for \`scopes\`, so it is checked whole`;
}

/** The part at each of the rising UTF-16 indexes, or a warning that says why they cannot be told. */
async function partsAt(text: string, indexes: readonly number[], subject: Subject): Promise<Part[] | string> {
  const { file, policy } = subject;
  const has = (scope: Scope): boolean => policy.scopes.includes(scope);
  const all = (part: Part): Part[] => indexes.map(() => part);
  const language = languageOf(file.path, text);
  if (language === "plain text") return has("prose") ? all("prose") : NO_GRAMMAR;
  // Where the scopes take in all of a file or none of it, any one of its parts gives the right answer.
  if (language === "markdown") {
    if (has("prose") ? has("code") : !has("code") && !has("comments")) return all("prose");
    return text.length > MAX_MARKDOWN_CHARACTERS ? tooHard(subject) : markdownParts(text, indexes);
  }
  if (has("comments") && has("strings") && has("identifiers")) return all("identifier");
  if (!language) return NO_GRAMMAR;
  if (policy.scopes.every((scope) => scope === "prose" || scope === "code")) return all("identifier");
  if (text.length > MAX_CODE_CHARACTERS) return tooHard(subject);
  const source = language.prepare?.(text) ?? text;
  return (
    (await withTree(source, language.name, (tree) => codeParts(tree, text, language, indexes))) ?? tooHard(subject)
  );
}

/** The work of `applyScopes`, for findings in a file's text, in order. */
export async function narrow(
  findings: readonly Finding[],
  bytes: Uint8Array,
  subject: Subject,
  warnOnce: (message: string) => void,
): Promise<void> {
  const { scopes } = subject.policy;
  // Some grammars would take all that follows a lone CR for the rest of a line comment.
  const text = decode(bytes).replace(/\r(?!\n)/g, "\n");
  const indexOf = offsetConverter("utf-16", bytes);
  const indexes = findings.map((finding) => indexOf(finding.byteOffset));
  const parts = await partsAt(text, indexes, subject).catch((error: unknown) => {
    // A stack has overflowed.
    if (error instanceof RangeError) return tooHard(subject);
    throw error;
  });
  if (typeof parts === "string") warnOnce(parts);
  const placed = findings.map((finding, at) => ({
    finding,
    index: indexes[at] ?? 0,
    part: (typeof parts === "string" ? undefined : parts[at]) ?? "unknown",
  }));
  for (const { finding, part } of placed) if (!isInScope(part, scopes)) finding.excusedBy = "scopes";
  holdBackRenames(placed, text, scopes);
}
