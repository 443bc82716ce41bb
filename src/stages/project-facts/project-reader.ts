import type { PackageName } from "../../core/manifests/package-names.js";
import type { FileFacts, ProjectFacts, RoleAttributes } from "../../core/place/file-facts.js";
import { Attributes } from "./attributes.js";
import { Manifests } from "./manifests.js";

/** Reads what a project's own files say, each file once and only on need. */
export class ProjectReader implements ProjectFacts {
  private readonly attributes = new Attributes();
  private readonly manifests = new Manifests();

  attributesOf({ root, path }: FileFacts): RoleAttributes {
    return root === undefined ? {} : this.attributes.of(root, path);
  }

  packagesHolding({ root, path }: FileFacts, word: string): readonly PackageName[] {
    return root === undefined ? [] : this.manifests.holding(root, path, word);
  }
}
