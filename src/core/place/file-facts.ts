import type { PackageName } from "../manifests/package-names.js";

/** What the core knows of a file without reading it. */
export interface FileFacts {
  /** From the project's root, with `/` between folders; empty for text that has no name. */
  readonly path: string;
  /** The built-in type, as `--type-list` names it. */
  readonly type: string | undefined;
  /** The prefix of the project's root, where there is one. The core only hands it to `ProjectFacts`. */
  readonly root?: string;
}

/** `linguist-vendored` and `linguist-generated`, where `.gitattributes` sets or unsets them. */
export interface RoleAttributes {
  readonly vendored?: boolean;
  readonly generated?: boolean;
}

/** What a project's own files say of one of its files. It is part of the policy, but is asked only at a hit. */
export interface ProjectFacts {
  attributesOf(file: FileFacts): RoleAttributes;
  /** The declared packages, modules and plugins whose names hold `word`, which is in lower case. */
  packagesHolding(file: FileFacts, word: string): readonly PackageName[];
}
