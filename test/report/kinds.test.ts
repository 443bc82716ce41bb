// Each kind of finding, in each format.
import { describe, expect, test } from "vitest";
import { NOT_CHOSEN } from "../../src/core/check/finding.js";
import { summary } from "../../src/stages/report/summary.js";
import { sarifRun } from "../support/sarif-schema.js";
import { findingIn, printed } from "./findings.js";

const WITH_MESSAGES = ["long", "brief", "sarif", "github", "gitlab", "junit"];

describe.each(["\n", "\r\n"])("a phrase over the line end %j", (lineEnd) => {
  const typo = `a${lineEnd} * error`;
  const text = `${"\n".repeat(8)}/* It is ${typo} here. */`;
  const phrase = findingIn(text, typo, { corrections: [`an${lineEnd} * error`] });

  test.each(WITH_MESSAGES)("is one line in a message of %s", (format) => {
    expect(printed(format, [phrase])).toContain("`a error` should be `an error`");
  });

  test("is marked on both lines", () => {
    expect(printed("long", [phrase]).split("\n").slice(1)).toEqual([
      "   ╭▸ a.c:9:10",
      "   │",
      " 9 │ /* It is a",
      "   │          ━",
      "10 │  * error here. */",
      "   ╰╴   ━━━━━",
      "",
    ]);
  });

  test("is as written in JSON, and has a region that ends on the next line", () => {
    expect(JSON.parse(printed("json", [phrase]))).toMatchObject({ typo, line_num: 9, byte_offset: 9 });
    const [{ locations }] = sarifRun(printed("sarif", [phrase])).results;
    expect(locations[0].physicalLocation.region).toEqual({ startLine: 9, startColumn: 10, endLine: 10, endColumn: 9 });
    expect(printed("github", [phrase])).toMatch(/^::error file=a\.c,line=9,endLine=10,title=typos::[^\n]*\n$/);
  });

  test("is counted with the same words on one line", () => {
    const unwrapped = findingIn("A  error", "A  error", { corrections: ["An  error"] });
    expect(printed(summary(false), [phrase, unwrapped])).toBe("2  a error -> an error  a.c:9:10\n");
  });
});

describe("a folder's name", () => {
  const task = { path: "src/recieve", key: "/project/src/recieve", isFolder: true };
  const findings = [findingIn("recieve", "recieve", { lineNumber: 0, corrections: ["receive"] })];

  test.each(WITH_MESSAGES)("is shown with its path in %s", (format) => {
    expect(printed(format, findings, { task })).toContain("src/recieve");
  });

  test("is called a folder's", () => {
    const [{ message }] = sarifRun(printed("sarif", findings, { task })).results;
    expect(message.text).toBe("`recieve` should be `receive` (in the folder's name)");
  });
});

describe("the reason for leaving a finding", () => {
  const left = (heldBack) => findingIn("int lenght;", "lenght", { corrections: ["length"], heldBack });

  test.each([...WITH_MESSAGES, "json"])("is shown by %s after a fix, and not in a plain check", (format) => {
    const without = printed(format, [left(undefined)]);
    expect(printed(format, [left("it is a key")], { showsReasons: true })).toContain("it is a key");
    expect(printed(format, [left("it is a key")])).toBe(without);
    expect(printed(format, [left(NOT_CHOSEN)], { showsReasons: true })).toBe(without);
  });

  test("goes with its own finding alone", () => {
    const findings = [left(undefined), left("it is a key"), { ...left(undefined), corrections: ["lent"] }];
    expect(printed("brief", findings, { showsReasons: true }).split("\n")).toEqual([
      "a.c:1:5: error: `lenght` should be `length`",
      "a.c:1:5: error: `lenght` should be `length`, but is left: it is a key",
      "a.c:1:5: error: `lenght` should be `lent`",
      "",
    ]);
    const messages = printed("json", findings, { showsReasons: true }).trim().split("\n").map(JSON.parse);
    expect(messages.map(({ reason }) => reason)).toEqual([undefined, "it is a key", undefined]);
  });

  test("names the file that keeps its name", () => {
    const inName = { ...left("a link leads here"), lineNumber: 0 };
    expect(printed("brief", [inName], { showsReasons: true })).toMatch(/^a\.c: error: .*a link leads here\n$/);
  });
});
