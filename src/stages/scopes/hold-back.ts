import type { Scope } from "../../core/check/policy.js";
import type { Part } from "./part.js";

/** Why a finding that is in scope must not be fixed blindly. What refers to a name elsewhere is the planner's care. */
export function holdBackReason(part: Part, scopes: readonly Scope[]): string | undefined {
  if (part === "link label" && !scopes.includes("code")) return "it is also the label of a link definition";
  if (part === "definition" && !scopes.includes("identifiers")) return "the uses of this name lie outside the scopes";
  return undefined;
}
