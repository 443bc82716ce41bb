import type { Scope } from "../../core/check/policy.js";

/** Each part of a file that we can tell, with the scopes that take it in. */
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
} as const satisfies Record<string, readonly Scope[]>;

export type Part = keyof typeof SCOPES_OF_PART;

export function isInScope(part: Part, scopes: readonly Scope[]): boolean {
  return SCOPES_OF_PART[part].some((scope) => scopes.includes(scope));
}
