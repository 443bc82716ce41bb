import type { Subject } from "../../core/check/checker.js";
import type { Finding } from "../../core/check/finding.js";
import type { Scope } from "../../core/check/policy.js";
import { Places } from "../../core/place/places.js";
import type { Syntax } from "../../core/place/syntaxes.js";
import { offsetConverter } from "../../core/text/positions.js";
import { decode } from "../../core/text/utf8.js";
import { codeParts } from "./code-parts.js";
import { grammarOf } from "./grammars.js";
import { holdBackReason } from "./hold-back.js";
import { markdownParts } from "./markdown-parts.js";
import { isInScope, type Part } from "./part.js";
import { partOfSpot } from "./place-parts.js";
import { hasGrammars, installAdvice, withTree } from "./tree-sitter.js";

/** A parser needs a hundred times the text's size or more, and WebAssembly cannot recover from running out. */
const MAX_CODE_CHARACTERS = 8 << 20;
const MAX_MARKDOWN_CHARACTERS = 1 << 20;

/** A parser's answer for each word, where it has one. */
type ParsedParts = readonly (Part | undefined)[];

const needsDefinitions = (scopes: readonly Scope[]): boolean =>
  scopes.includes("definitions") && !scopes.includes("identifiers");

/** Undefined where no parser can read the text, or none could change what is in scope. */
async function parsedParts(
  syntax: Syntax,
  text: string,
  indexes: readonly number[],
  scopes: readonly Scope[],
): Promise<ParsedParts | undefined> {
  const takesAllOrNone = (parts: readonly Part[]): boolean =>
    new Set(parts.map((part) => isInScope(part, scopes))).size === 1;
  if (syntax.name === "markdown") {
    const isNeedless = takesAllOrNone(["prose", "code", "markup comment"]);
    return isNeedless || text.length > MAX_MARKDOWN_CHARACTERS ? undefined : markdownParts(text, indexes);
  }
  const grammar = grammarOf(syntax.name);
  if (!grammar || takesAllOrNone(["comment", "string", "identifier", "definition"])) return undefined;
  if (grammar.tellsOnlyNames && !needsDefinitions(scopes)) return undefined;
  if (text.length > MAX_CODE_CHARACTERS || !hasGrammars()) return undefined;
  return withTree(grammar.prepare?.(text) ?? text, grammar.name, (tree) => codeParts(tree, text, grammar, indexes));
}

function whyNoDefinitions({ name }: Syntax, path: string): string {
  const consequence = "`definitions` takes in every name";
  if (!grammarOf(name)) return `some files are in a language that has no grammar, so there ${consequence}`;
  if (!hasGrammars()) return `without the grammars, ${consequence}; ${installAdvice()}`;
  return `${path || "the text"} is too large or too tangled to parse, so there ${consequence}`;
}

/** The work of `applyScopes`, for findings in a file's text, in order. A word's place decides where no parser does. */
export async function narrow(
  findings: readonly Finding[],
  bytes: Uint8Array,
  { file, policy: { scopes } }: Subject,
  warnOnce: (message: string) => void,
): Promise<void> {
  const places = new Places(file, bytes);
  const { syntax } = places;
  // Some grammars would take all that follows a lone CR for the rest of a line comment.
  const text = decode(bytes).replace(/\r(?!\n)/g, "\n");
  const indexOf = offsetConverter("utf-16", bytes);
  const indexes = findings.map((finding) => indexOf(finding.byteOffset));
  const parsed = await parsedParts(syntax, text, indexes, scopes).catch((error: unknown) => {
    // A stack has overflowed.
    if (error instanceof RangeError) return undefined;
    throw error;
  });
  const tellsOnlyNames = grammarOf(syntax.name)?.tellsOnlyNames;

  const partOf = ({ byteOffset, byteLength }: Finding, byParser: Part | undefined): Part => {
    if (byParser && !tellsOnlyNames) return byParser;
    const byPlace = partOfSpot(places.at(byteOffset, byteOffset + byteLength), syntax);
    if (byPlace !== "identifier" || !needsDefinitions(scopes)) return byPlace;
    if (!parsed) warnOnce(whyNoDefinitions(syntax, file.path));
    return byParser ?? "definition";
  };
  for (const [at, finding] of findings.entries()) {
    const part = partOf(finding, parsed?.[at]);
    const reason = holdBackReason(part, scopes);
    if (!isInScope(part, scopes)) finding.excusedBy = "scopes";
    else if (reason) finding.heldBack ??= reason;
  }
}
