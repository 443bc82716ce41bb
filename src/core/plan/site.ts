// One use of a name with the code around it, and the patterns that all readers of that share.
import type { Places } from "../place/places.js";
import type { Sides } from "../place/wording.js";
import type { Scope, Surroundings } from "./statements.js";

/**
 * - `variable` and `parameter` declare a name for their own function, and `member` declares it for others too.
 * - `offer` sets it for whoever may read it: a key in an object, or a method that may override one.
 * - `use` reads the bare name, `access` reads it off something, and `argument` passes a value under it.
 * - `import` brings it in from another file or a dependency.
 */
export type StandingKind = "variable" | "parameter" | "member" | "offer" | "use" | "access" | "argument" | "import";

export interface Standing {
  readonly kind: StandingKind;
  /** The function that a parameter or an argument is of. */
  readonly callee?: string;
}

export interface SourceFile {
  readonly places: Places;
  readonly isTest: boolean;
  /** A bare name may come from a dependency. Otherwise the project declares it, in whatever way. */
  readonly hasUnnamedImports: boolean;
}

export interface Site extends Sides, Surroundings, SourceFile {
  readonly name: string;
  readonly syntax: string;
  /** What follows the name, beyond its line too. */
  readonly rest: string;
  readonly scope: () => Scope;
}

/** In these an object has whatever members are given to it. */
export const DYNAMIC_SYNTAXES = new Set(
  "javascript typescript tsx python ruby php lua perl r groovy elixir".split(" "),
);
export const SCRIPT_SYNTAXES = new Set(["javascript", "typescript", "tsx"]);

export const ASSIGNMENT = /^\s*(?::[^=;(]+)?(?:\|\|)?=[^=>~]/;
export const STARTS_ITEM = /[{(,]$/;
export const HEAD_OF_LITERAL = /(?:[=(,:[?]|\|\||\breturn|\bdefault)$/;
export const HEAD_OF_TYPE =
  /\b(?:class|struct|union|enum|interface|type|record|protocol|trait|impl|object)\s[^{}();]*$/;
export const EXPORT_LIST = /^\W*export\b/;
