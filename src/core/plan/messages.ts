// Keeps a message and its copies in step: a test that expects it, a snapshot of it, a translation that it is the key of.
import type { Finding } from "../check/finding.js";
import type { Role } from "../place/role.js";
import { sidesOf } from "../place/wording.js";
import { type Draft, isFixed } from "./draft.js";
import type { Use } from "./uses.js";

/** A finding with the words beside it. */
interface Copy {
  readonly draft: Draft;
  readonly finding: Finding;
  readonly previous: string;
  readonly next: string;
  readonly isMessage: boolean;
  /** A program compares it with something: it is a key, or a test's. */
  readonly isCompared: boolean;
  readonly isInTest: boolean;
  readonly mayBeInput: boolean;
}

/** What such a call takes is only shown: a test's title, or what it says when it fails. */
const CALL_THAT_SHOWS =
  /(?:\b(?:x?it|test|x?describe|context|specify|scenario|suite|Run|should|TEST_CASE|SECTION|DisplayName|[sS]kip\w*|reason|Errorf?|Fatalf?|Logf?|[fF]ail\w*|print\w*|puts|log|panic|todo)|\.expect)[!=]?[\s(]*\w?["'`]+$/;
/** Rust keeps tests in the file that they test, at its end. */
const INLINE_TESTS = "#[cfg(test)]";
const WORD_BEFORE = /([A-Za-z]+)[ ,:]+$/;
const WORD_AFTER = /^[ ,:]+([A-Za-z]+)/;

/** How many neighbours agree, or -1 if one differs. A copy may be cut short on either side. */
function likeness(a: Copy, b: Copy): number {
  const sides = [
    [a.previous, b.previous],
    [a.next, b.next],
  ].filter(([x, y]) => x && y);
  return sides.every(([x, y]) => x === y) ? sides.length : -1;
}

function isCopyOf(stayer: Copy, other: Copy): boolean {
  const isLoneWord = stayer.isInTest && !stayer.previous && !stayer.next;
  return likeness(stayer, other) >= (other.isMessage ? (isLoneWord ? 0 : 1) : 2);
}

export class Messages {
  /** By the typo as written. */
  private readonly copies = new Map<string, Copy[]>();

  add(draft: Draft, finding: Finding, { kind, spot }: Use, role: Role, text: string): void {
    if (kind !== "word" && kind !== "token" && kind !== "key" && role !== "test") return;
    const { byteOffset, byteLength, typo } = finding;
    const { before, after } = sidesOf(text, byteOffset, byteOffset + byteLength, spot.start, spot.end);
    const isMessage = spot.place === "message" && !spot.isSample;
    const isInTest =
      role === "test" || (spot.syntax.name === "rust" && text.lastIndexOf(INLINE_TESTS, byteOffset) >= 0);
    const isShown = (): boolean => CALL_THAT_SHOWS.test(text.slice(Math.max(0, spot.start - 60), spot.start));
    const copies = this.copies.get(typo) ?? [];
    this.copies.set(typo, copies);
    copies.push({
      draft,
      finding,
      previous: WORD_BEFORE.exec(before.slice(-12))?.[1] ?? "",
      next: WORD_AFTER.exec(after.slice(0, 12))?.[1] ?? "",
      isMessage,
      isInTest: isInTest && spot.place !== "name",
      isCompared: kind === "key" || (isInTest && spot.place !== "name"),
      mayBeInput: isMessage && isInTest && !finding.isOwn && !isShown(),
    });
  }

  /** Holds back a test's string unless it follows a message of the program, and every copy of a text that stays. */
  settle(): void {
    for (const copies of this.copies.values()) {
      if (!copies.some(({ isCompared }) => isCompared)) continue;
      const distinct = (some: Copy[]): Copy[] => [
        ...new Map(some.map((each) => [`${each.previous} ${each.next} ${each.isInTest}`, each])).values(),
      ];
      const originals = distinct(copies.filter((each) => each.isMessage && !each.isInTest && isFixed(each.finding)));
      for (const copy of copies) {
        if (!copy.mayBeInput || originals.some((original) => likeness(original, copy) > 0)) continue;
        copy.draft.hold(copy.finding, "it may be a test's input, or wrong on purpose");
      }
      const stayers = distinct(copies.filter((each) => each.isCompared && !isFixed(each.finding)));
      for (const copy of copies) {
        const stayer = isFixed(copy.finding) ? stayers.find((each) => isCopyOf(each, copy)) : undefined;
        if (stayer)
          copy.draft.hold(copy.finding, `the same text stays in ${stayer.draft.input.file.path || "this text"}`);
      }
    }
  }
}
