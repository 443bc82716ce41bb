import type { Policy } from "../../core/check/policy.js";
import { configError } from "../../core/errors.js";
import { AnchoredGlobs } from "../../core/glob/anchored-globs.js";
import { didYouMean } from "../../core/suggest.js";
import { DEFAULTS } from "./defaults.js";
import { builtInTypeGlobs, builtInTypeOf, isBuiltInType, TypeTable } from "./file-types.js";
import {
  type ConfigDocument,
  type EngineSettings,
  FILES_KEYS,
  type FilesSettings,
  mergeSettings,
  TYPE_KEYS,
  type TypeSettings,
} from "./keys.js";
import type { Layer } from "./layer.js";
import { policyOf } from "./policy-of.js";

export interface FileKind {
  /** What `--file-types` shows. */
  readonly typeName: string | undefined;
  /** The language, whatever types the user has defined. */
  readonly builtInType: string | undefined;
  readonly policy: Policy;
}

/** In one layer, a general switch sets the particular ones that the layer does not set itself. */
function withImpliedSwitches(files: FilesSettings): FilesSettings {
  const all = files["ignore-files"];
  const vcs = files["ignore-vcs"] ?? all;
  return {
    ...files,
    "ignore-dot": files["ignore-dot"] ?? all,
    "ignore-vcs": vcs,
    "ignore-global": files["ignore-global"] ?? vcs,
    "ignore-parent": files["ignore-parent"] ?? all,
  };
}

/** People write `./old` as a shell does, where git's syntax has `/old`. */
const withoutDotSlash = (glob: string): string => glob.replace(/^(!?)(?:\.\/)+/, "$1/");

/** Layers resolved for a folder. `overrides` are the command line's, and beat even a type's settings. */
export class Config {
  readonly files: FilesSettings;
  readonly baseline: string | undefined;
  /** Highest layer first. */
  readonly excludes: readonly AnchoredGlobs[];
  private readonly documents: readonly ConfigDocument[];
  private readonly configuredTypes: ReadonlySet<string>;
  private ownTypes: TypeTable | undefined;
  private readonly pathTypes: { readonly type: string; readonly globs: AnchoredGlobs }[] = [];
  private readonly namePolicies = new Map<Policy, Policy>();
  private readonly policies = new Map<string, Policy>();

  constructor(
    layers: readonly Layer[],
    private readonly overrides: EngineSettings = {},
  ) {
    this.documents = [DEFAULTS, ...layers.map((layer) => layer.document)];
    const files = this.documents.map((document) => withImpliedSwitches(document.files));
    this.files = mergeSettings(FILES_KEYS, files);
    this.baseline = this.documents.findLast((document) => document.baseline !== undefined)?.baseline;
    this.excludes = layers.toReversed().flatMap(({ anchor, document }) => {
      const globs = document.files["extend-exclude"] ?? [];
      return globs.length > 0 ? [new AnchoredGlobs(anchor, globs.map(withoutDotSlash), { braces: true })] : [];
    });
    this.configuredTypes = new Set(this.documents.flatMap((document) => [...document.type.keys()]));
    for (const layer of layers) this.addTypes(layer);
  }

  /** `key` is the file's absolute path (see `paths.ts`) and `name` its last part. */
  kindOf(key: string, name: string): FileKind {
    const builtInType = builtInTypeOf(name);
    const nameType = this.ownTypes?.typeOf(name) ?? builtInType;
    const configured = nameType !== undefined && this.configuredTypes.has(nameType) ? nameType : "";
    if (this.pathTypes.length === 0) return { typeName: nameType, builtInType, policy: this.policyFor(configured) };
    // A type chosen by path is an override: it is layered over the type that the name gives.
    const byPath = this.pathTypes.filter(({ globs }) => globs.coversFile(key)).map(({ type }) => type);
    const policy = this.policyFor([configured, ...byPath].join("\n"));
    return { typeName: byPath.at(-1) ?? nameType, builtInType, policy };
  }

  /** The policy for a folder's name, which has no contents to check. */
  namePolicyIn(prefix: string): Policy {
    const { policy } = this.kindOf(`${prefix}_`, "_");
    const forName = this.namePolicies.get(policy) ?? { ...policy, checkFile: false };
    this.namePolicies.set(policy, forName);
    return forName;
  }

  /** Every type with its globs, by name. */
  typeGlobs(): Map<string, string[]> {
    const globs = builtInTypeGlobs();
    for (const type of this.configuredTypes) {
      globs.set(type, [...(globs.get(type) ?? []), ...(this.typeSettings(type)["extend-glob"] ?? [])].sort());
    }
    return new Map([...globs].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** All layers as one document. */
  flattened(): ConfigDocument {
    const types = [...this.configuredTypes].sort();
    return {
      baseline: this.baseline,
      files: this.files,
      default: this.settingsFor([]),
      type: new Map(types.map((type) => [type, this.typeSettings(type)])),
    };
  }

  private typeSettings(type: string): TypeSettings {
    const layers = this.documents.map((document) => document.type.get(type) ?? {});
    return mergeSettings(TYPE_KEYS, [...layers, this.overrides]);
  }

  private settingsFor(types: readonly string[]): EngineSettings {
    const defaults = this.documents.map((document) => document.default);
    return mergeSettings(TYPE_KEYS, [...defaults, ...types.map((type) => this.typeSettings(type)), this.overrides]);
  }

  /** `types` has a name on each line. */
  private policyFor(types: string): Policy {
    let policy = this.policies.get(types);
    if (!policy) {
      const names = types.split("\n").filter(Boolean);
      policy = policyOf(this.settingsFor(names), this.typeSettings("minified")["check-file"] === true);
      this.policies.set(types, policy);
    }
    return policy;
  }

  private addTypes({ document, anchor, locate }: Layer): void {
    for (const [type, { "extend-glob": globs = [] }] of document.type) {
      if (!isBuiltInType(type) && !this.documents.some((each) => each.type.get(type)?.["extend-glob"]?.length)) {
        const advice = didYouMean(type, [...builtInTypeGlobs().keys()]);
        const problem = `unknown type \`${type}\`; ${advice} See --type-list, or define it with extend-glob`;
        throw configError(`${locate(["type", type])}: ${problem}`);
      }
      const paths: string[] = [];
      for (const glob of globs) {
        // `**/*.x` says no more than `*.x`.
        const name = glob.replace(/^\*\*\//, "");
        if (name.includes("/")) {
          paths.push(withoutDotSlash(glob));
        } else {
          this.ownTypes ??= new TypeTable();
          this.ownTypes.add(name, type);
        }
      }
      if (paths.length > 0) this.pathTypes.push({ type, globs: new AnchoredGlobs(anchor, paths, { braces: true }) });
    }
  }
}
