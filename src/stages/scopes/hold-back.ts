// A fix inside the scopes must not change, or lose touch with, a name that lies outside them.
import type { Finding } from "../../core/check/finding.js";
import type { Scope } from "../../core/check/policy.js";
import type { Part } from "./part.js";

export interface PlacedFinding {
  readonly finding: Finding;
  /** In UTF-16. */
  readonly index: number;
  readonly part: Part;
}

const NAMES: readonly Part[] = ["identifier", "definition"];
/** No name that matters is longer, and a bound keeps the work linear. */
const REACH = 100;
/** A code span, a format string's field, a member, or the name in a doc tag. */
const CODE_BEFORE = /(?:[`{$#]|\w\.|::|[@:\\](?:param|arg|property|typedef|callback|link|see)\s+(?:\{[^{}]*\}\s*)?)$/;

function nameAt({ finding, index }: PlacedFinding, text: string): { name: string; isWrittenAsCode: boolean } {
  const end = index + finding.typo.length;
  const [before, after] = [text.slice(Math.max(0, index - REACH), index), text.slice(end, end + REACH)];
  const head = /(?<!\p{XIDC})\p{XIDC}*$/u.exec(before)?.[0] ?? "";
  const tail = /^\p{XIDC}*/u.exec(after)?.[0] ?? "";
  const isWrittenAsCode = head + tail !== "" || after.startsWith("(") || CODE_BEFORE.test(before);
  return { name: head + finding.typo + tail, isWrittenAsCode };
}

/** Sets `heldBack` on the findings that are in scope but must not be fixed blindly. */
export function holdBackRenames(placed: readonly PlacedFinding[], text: string, scopes: readonly Scope[]): void {
  const keepsName = ({ part }: PlacedFinding): boolean =>
    part === "code" ? !scopes.includes("code") : NAMES.includes(part) && !scopes.includes("identifiers");
  const keptNames = new Set(placed.filter(keepsName).map((each) => nameAt(each, text).name));
  const reasonFor = (each: PlacedFinding): string | undefined => {
    if (each.part === "link label" && !scopes.includes("code")) return "it is also the label of a link definition";
    if (each.part === "definition" && !scopes.includes("identifiers"))
      return "the uses of this name lie outside the scopes";
    if (keptNames.size === 0) return undefined;
    const { name, isWrittenAsCode } = nameAt(each, text);
    return isWrittenAsCode && keptNames.has(name) ? `it refers to \`${name}\`, which keeps its name` : undefined;
  };
  for (const each of placed) {
    const reason = each.finding.excusedBy ? undefined : reasonFor(each);
    if (reason) each.finding.heldBack ??= reason;
  }
}
