import { expect, test } from "vitest";
import type { EntryKind } from "../../src/core/dictionary/entry.js";
import { CONTEXT_BYTES, LINE_CONTEXT_BYTES } from "../../src/core/excuse/hit.js";
import { excusingRule } from "../../src/core/excuse/rules.js";

/** The rule that excuses the hit marked `«word→correction,correction»`, whatever today's dictionary holds. */
export function ruleFor(marked: string, path = "a.c", kind: EntryKind = "listed") {
  const [, head, word, corrections, rest] = /^(.*)«(\w+)→([^»]+)»(.*)$/s.exec(marked);
  const line = head.slice(head.lastIndexOf("\n") + 1);
  const [, sequence = "", start] = /(\\[nrt]|%[\dA-Fa-f]{2})?(\p{XIDC}*)$/u.exec(line);
  return excusingRule({
    word,
    entry: { kind, corrections: corrections.split(",") },
    identifier: start + word + /^\p{XIDC}*/u.exec(rest)[0],
    indexInIdentifier: start.length,
    escape: sequence,
    before: line.slice(-LINE_CONTEXT_BYTES),
    after: rest.split(/\r?\n/)[0].slice(0, LINE_CONTEXT_BYTES),
    seesLineStart: line.length <= LINE_CONTEXT_BYTES,
    textBefore: head.slice(-CONTEXT_BYTES),
    textAfter: rest.slice(0, CONTEXT_BYTES),
    inFileName: false,
    file: { path, type: undefined },
  });
}

type Case = string | [path: string, marked: string];

function check(title: string, rule: string | undefined, cases: Case[], kind?: EntryKind) {
  for (const each of cases) {
    const [path, marked] = typeof each === "string" ? ["a.c", each] : each;
    test(`${title}: ${path}: ${JSON.stringify(marked.slice(-120))}`, () => {
      expect(ruleFor(marked, path, kind)).toBe(rule);
    });
  }
}

export const excuses = (rule: string, cases: Case[], kind?: EntryKind) => check(rule, rule, cases, kind);
export const reports = (cases: Case[], kind?: EntryKind) => check("reported", undefined, cases, kind);
