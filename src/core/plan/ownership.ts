import type { Standing, StandingKind } from "./site.js";

/** A class is called by another name than these have. */
const CONSTRUCTORS = ["__init__", "__new__", "initialize", "init", "constructor"];

/** Sums up the uses of one name, to tell whether the project declares all that they refer to. */
export class Ownership {
  private readonly kinds = new Set<StandingKind>();
  private readonly parameterOf = new Set<string | undefined>();
  private readonly passedTo = new Set<string | undefined>();
  private isVouchedFor = false;

  /** Takes in all of one file's uses. Where a file imports a name, what looks like a declaration is a fallback. */
  addFile(standings: readonly Standing[]): void {
    const isImported = standings.some(({ kind }) => kind === "import");
    for (const { kind, callee } of standings) {
      if (isImported && (kind === "member" || kind === "variable" || kind === "use")) continue;
      this.kinds.add(kind);
      if (kind === "parameter") this.parameterOf.add(callee);
      if (kind === "argument") this.passedTo.add(callee);
    }
  }

  /** The user's own entry asks for the new name. */
  vouch(): void {
    this.isVouchedFor = true;
  }

  get isUsedInCode(): boolean {
    return this.kinds.size > 0;
  }

  /** `namesFile` says that a file of the project bears the name, and so declares it. */
  isOurs(namesFile: boolean): boolean {
    const has = (kind: StandingKind): boolean => this.kinds.has(kind);
    if (this.isVouchedFor || namesFile || has("member")) return true;
    const isRead = has("access") || has("import");
    // What is offered must be read, and what is read must be offered, or the other side is someone else's.
    if (has("offer") || isRead) return has("offer") && isRead;
    return (has("variable") || has("parameter")) && [...this.passedTo].every((callee) => this.takesIt(callee));
  }

  private takesIt(callee: string | undefined): boolean {
    const { parameterOf } = this;
    const mayBeClass = /^(?:[A-Z]|new$)/.test(callee ?? "");
    // A parameter of no known function may be any function's.
    const names = [callee, undefined, ...(mayBeClass ? CONSTRUCTORS : [])];
    return names.some((name) => parameterOf.has(name));
  }
}
