import type { Scope } from "../../core/check/policy.js";

/** Each part of a file that a parser can tell, with the scopes that take it in. */
export const SCOPES_OF_PART = {
  comment: ["comments"],
  docstring: ["comments", "strings"],
  string: ["strings"],
  identifier: ["identifiers"],
  definition: ["identifiers", "definitions"],
  prose: ["prose"],
  "markup comment": ["prose", "comments"],
  /** A link's text that is also the label by which the link finds its target. */
  "link label": ["prose"],
  code: ["code"],
  /** Text that no parser has read is checked, whatever the scopes. */
  unknown: ["comments", "strings", "identifiers", "definitions", "prose", "code"],
} as const satisfies Record<string, readonly Scope[]>;

export type Part = keyof typeof SCOPES_OF_PART;

export function isInScope(part: Part, scopes: readonly Scope[]): boolean {
  return SCOPES_OF_PART[part].some((scope) => scopes.includes(scope));
}
