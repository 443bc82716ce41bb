import type { FileFacts, ProjectFacts, RoleAttributes } from "../../core/place/file-facts.js";
import { Attributes } from "./attributes.js";

/** Reads what a project's own files say, each file once and only on need. */
export class ProjectReader implements ProjectFacts {
  private readonly attributes = new Attributes();

  attributesOf({ root, path }: FileFacts): RoleAttributes {
    return root === undefined ? {} : this.attributes.of(root, path);
  }
}
