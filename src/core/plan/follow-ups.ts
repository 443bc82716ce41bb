// A fix can bring another typo to light, as when it turns two words into a repeated one. Such typos are fixed in the
// same run, so that a second run has nothing to do.
import type { Finding } from "../check/finding.js";
import { Places } from "../place/places.js";
import { decode, encode } from "../text/utf8.js";
import { editOf, endOf } from "./draft.js";
import { editedBytes } from "./edited.js";
import { findingHazard } from "./hazards.js";
import type { PlanInput, Repository, TextEdit } from "./types.js";
import { useAt } from "./uses.js";

/** Entries of the user's that correct each other would go on for ever. */
const MOST_ROUNDS = 4;

/** An edit with the bounds of what it wrote in the edited text. */
interface Applied {
  readonly edit: TextEdit;
  readonly start: number;
  readonly end: number;
}

function applied(edits: readonly TextEdit[]): Applied[] {
  let shift = 0;
  return edits.map((edit) => {
    const start = edit.byteOffset + shift;
    const length = encode(edit.text).length;
    shift += length - edit.byteLength;
    return { edit, start, end: start + length };
  });
}

/** The index of the first edit that ends after `offset` in the edited text. */
function firstEndingAfter(done: readonly Applied[], offset: number): number {
  let low = 0;
  for (let high = done.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((done[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For an offset in the edited text that lies inside no edit. */
function originalOffset(done: readonly Applied[], offset: number): number {
  const last = done[firstEndingAfter(done, offset) - 1];
  return last ? endOf(last.edit) + offset - last.end : offset;
}

/** The edits of the original that give what `later` makes of the edited text. */
function composed(
  original: Uint8Array,
  edited: Uint8Array,
  done: readonly Applied[],
  later: readonly TextEdit[],
): TextEdit[] {
  const spans = [...done, ...later.map((edit) => ({ start: edit.byteOffset, end: endOf(edit), later: edit }))];
  const groups: { start: number; end: number; later: TextEdit[] }[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    let group = groups.at(-1);
    if (!group || span.start > group.end) {
      group = { start: span.start, end: span.end, later: [] };
      groups.push(group);
    }
    group.end = Math.max(group.end, span.end);
    if ("later" in span) group.later.push(span.later);
  }
  return groups.map(({ start, end, later: edits }) => {
    const [from, to] = [originalOffset(done, start), originalOffset(done, end)];
    return {
      byteOffset: from,
      byteLength: to - from,
      old: decode(original, from, to),
      text: decode(editedBytes(edited, edits, start, end)),
    };
  });
}

/** The edits with the fixes that they call for, and the findings that they bring to light. */
export function withFollowUps(
  input: PlanInput,
  firstEdits: readonly TextEdit[],
  repository: Repository,
): { edits: readonly TextEdit[]; findings: Finding[] } {
  const original = firstEdits.length > 0 ? repository.read(input) : undefined;
  let edits = firstEdits;
  const findings: Finding[] = [];
  if (!original) return { edits, findings };
  const known = new Set(input.findings.map(({ byteOffset }) => byteOffset));
  // What a baseline, a scope or `--since` took out is not new either.
  let knownUnfiltered: Set<number> | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const edited = editedBytes(original, edits);
    const done = applied(edits);
    const touchesEdit = (start: number, end: number): boolean =>
      (done[firstEndingAfter(done, start)]?.start ?? end) < end;
    const fresh = repository.check(edited, input).filter(({ byteOffset, byteLength }) => {
      if (touchesEdit(byteOffset, byteOffset + byteLength)) return true;
      if (known.has(originalOffset(done, byteOffset))) return false;
      knownUnfiltered ??= new Set(repository.check(original, input).map((finding) => finding.byteOffset));
      return !knownUnfiltered.has(originalOffset(done, byteOffset));
    });
    const places = fresh.length > 0 ? new Places(input.file, edited) : undefined;
    const later: TextEdit[] = [];
    const left: Finding[] = [];
    for (const finding of fresh.map((each) => ({ ...each }))) {
      if (!places) break;
      const use = useAt(places, edited, finding.byteOffset, finding.byteOffset + finding.byteLength);
      if (input.policy.scopes.length > 0 && !touchesEdit(use.spot.start, use.spot.end)) continue;
      const isPlainWord = use.kind === "word" && !finding.isOwn && touchesEdit(use.spot.start, use.spot.end);
      finding.heldBack ??= isPlainWord
        ? findingHazard(finding, use, "source", places.text)
        : "it shows only after the other fixes";
      const edit = editOf(finding);
      const last = later.at(-1);
      if (!edit) left.push(finding);
      else if (!last || edit.byteOffset >= endOf(last)) {
        later.push(edit);
        findings.push(finding);
      }
    }
    if (later.length === 0) return { edits, findings: [...findings, ...left] };
    edits = composed(original, edited, done, later);
  }
  return { edits, findings };
}
