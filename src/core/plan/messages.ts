// Keeps a message and its copies in step: a test that expects it, a snapshot of it, a translation that it is the key of.
import type { Finding } from "../check/finding.js";
import { lazy } from "../lazy.js";
import type { Role } from "../place/role.js";
import { sidesOf } from "../place/wording.js";
import { addTo } from "../text/lists.js";
import { type Draft, isFixed } from "./draft.js";
import { leadOf } from "./statements.js";
import type { Use } from "./uses.js";

/** A finding with the words beside it. */
interface Copy {
  readonly draft: Draft;
  readonly finding: Finding;
  readonly previous: string;
  readonly next: string;
  readonly isMessage: boolean;
  readonly isInTest: boolean;
  /** A program compares it with something: it is a key, or a test's. */
  readonly isCompared: boolean;
  /** Why it stays unless it repeats a message of the program that is fixed. */
  readonly doubt: string | undefined;
}

/** What such a call takes is only shown: a test's title, or what it says when it fails. */
const CALL_THAT_SHOWS =
  /(?:\b(?:x?it|test|x?describe|context|specify|scenario|suite|Run|should|TEST_CASE|SECTION|DisplayName|[sS]kip\w*|reason|Errorf?|Fatalf?|Logf?|[fF]ail\w*|print\w*|puts|log|panic|todo)|\.expect|must\.Sprintf?)[!=]?[\s(]*\w?["'`]+$/;
/** Go names the rows of a table of tests in a private field. */
const TITLE_IN_TABLE = /[\s{](?:name|label|desc|description|title|scenario): +"$/;
/** Rust keeps tests in the file that they test, at its end. */
const INLINE_TESTS = "#[cfg(test)]";
const WORD_BEFORE = /([A-Za-z]+)[ ,:]+$/;
const WORD_AFTER = /^[ ,:]+([A-Za-z]+)/;
const NEIGHBOUR_REACH = 12;

function isOnlyShown(text: string, { spot }: Use): boolean {
  const lead = leadOf(text, spot.start, 60);
  return CALL_THAT_SHOWS.test(lead) || (spot.syntax.name === "go" && TITLE_IN_TABLE.test(lead));
}

const COMPARISON_BEFORE =
  /(?:[=!]==?|=~|\b(?:case|when|grep(?: -\w+)*)|\b(?:[cC]ontains|includes?\??|[iI]ndex(?:Of)?|(?:[sS]tarts?|[eE]nds?)_?[wW]ith\??|Has(?:Pre|Suf)fix|[eE]quals\w*|[mM]atch\w*|search|(?:Must)?[cC]ompile|RegExp|str(?:n|case)?cmp|strstr)\((?:[\w.>()-]+, )?)\s*\w?["'`]$/;
const COMPARISON_AFTER = /^["'`](?: (?:not )?in | ?[=!]==? |\.equals)/;

function isSought(text: string, { spot }: Use): boolean {
  if (spot.syntax.kind !== "source") return false;
  const isRegex = text.charAt(spot.start - 1) === "/";
  return (
    isRegex ||
    COMPARISON_BEFORE.test(leadOf(text, spot.start, 60)) ||
    COMPARISON_AFTER.test(text.slice(spot.end, spot.end + 10))
  );
}

/** Finds among some copies one whose neighbours agree. A copy may be cut short on either side. */
class ByNeighbours {
  private readonly copies = new Map<string, Copy>();

  constructor(copies: readonly Copy[]) {
    for (const copy of copies) {
      const { previous, next } = copy;
      for (const key of [`${previous} ${next}`, `${previous} *`, `* ${next}`]) this.copies.set(key, copy);
    }
  }

  onBothSides({ previous, next }: Copy): Copy | undefined {
    return previous && next ? this.copies.get(`${previous} ${next}`) : undefined;
  }

  /** One side agrees, and the other does not differ. */
  onOneSide(copy: Copy): Copy | undefined {
    const { previous, next } = copy;
    const { copies } = this;
    if (previous && next) return this.onBothSides(copy) ?? copies.get(`${previous} `) ?? copies.get(` ${next}`);
    return previous || next ? copies.get(`${previous || "*"} ${next || "*"}`) : undefined;
  }
}

function settleCopies(copies: readonly Copy[]): void {
  const originals = new ByNeighbours(
    copies.filter(({ isMessage, isInTest, doubt, finding }) => isMessage && !isInTest && !doubt && isFixed(finding)),
  );
  for (const copy of copies) if (copy.doubt && !originals.onOneSide(copy)) copy.draft.hold(copy.finding, copy.doubt);
  const staying = copies.filter(({ isCompared, finding }) => isCompared && !isFixed(finding));
  const stayers = new ByNeighbours(staying);
  const loneWord = staying.find(({ isInTest, previous, next }) => isInTest && !previous && !next);
  for (const copy of copies.filter(({ finding }) => isFixed(finding))) {
    const stayer = copy.isMessage ? (stayers.onOneSide(copy) ?? loneWord) : stayers.onBothSides(copy);
    if (stayer) copy.draft.hold(copy.finding, `the same text stays in ${stayer.draft.input.file.path || "this text"}`);
  }
}

export class Messages {
  /** By the typo as written. */
  private readonly copies = new Map<string, Copy[]>();

  addUses(draft: Draft, uses: ReadonlyMap<Finding, Use>, role: Role, text: string): void {
    const inlineTests = lazy(() => text.indexOf(INLINE_TESTS));
    for (const [finding, use] of uses) {
      const { kind, spot } = use;
      if (kind !== "word" && kind !== "token" && kind !== "key" && role !== "test") continue;
      const { byteOffset, byteLength } = finding;
      const { before, after } = sidesOf(text, byteOffset, byteOffset + byteLength, spot.start, spot.end);
      const isMessage = spot.place === "message" && !spot.isSample;
      const isInlineTest = spot.syntax.name === "rust" && inlineTests() >= 0 && inlineTests() < byteOffset;
      const isInTest = (role === "test" || isInlineTest) && spot.place !== "name";
      const isLookedFor = isMessage && spot.region === "string" && isSought(text, use);
      let doubt: string | undefined;
      if (isInTest && !isOnlyShown(text, use)) doubt = "it may be a test's input, or wrong on purpose";
      else if (isLookedFor) doubt = "the code looks for this text, which may come from another program";
      else if (role === "translation") doubt = "it may be right in the language of this translation";
      addTo(this.copies, finding.typo, {
        draft,
        finding,
        previous: WORD_BEFORE.exec(before.slice(-NEIGHBOUR_REACH))?.[1] ?? "",
        next: WORD_AFTER.exec(after.slice(0, NEIGHBOUR_REACH))?.[1] ?? "",
        isMessage,
        isInTest,
        isCompared: kind === "key" || isInTest || isLookedFor,
        doubt: isMessage && !finding.isOwn ? doubt : undefined,
      });
    }
  }

  /** Holds back a doubtful string unless it follows a message of the program, and every copy of a text that stays. */
  settle(): void {
    for (const copies of this.copies.values()) {
      if (copies.some(({ isCompared, doubt }) => isCompared || doubt)) settleCopies(copies);
    }
  }
}
