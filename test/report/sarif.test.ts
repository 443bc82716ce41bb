import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { isLinux, isWindows, sandbox } from "../support/sandbox.js";
import { isValidSarif, sarifRun } from "../support/sarif-schema.js";
import { makeUnreadable } from "../support/unreadable.js";
import { findingIn, printed } from "./findings.js";

function sarif(box, args = [], options = {}) {
  const { status, stdout } = box.run(["--format", "sarif", ...args], options);
  return { status, ...sarifRun(stdout) };
}

const placeOf = (entry) => entry.locations[0].physicalLocation;
const urisOf = (entries) => entries.map((entry) => placeOf(entry).artifactLocation.uri);

test("a result has a rule, both messages and columns in characters", () => {
  const { status, results, tool, columnKind } = sarif(sandbox({ "src/a.txt": "one\né😀 we recieve it\n" }));
  expect([status, columnKind, tool.driver.name]).toEqual([2, "unicodeCodePoints", "typos"]);
  const message = "`recieve` should be `receive`";
  expect(results).toMatchObject([{ level: "error", message: { text: message, markdown: message } }]);
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe(results[0].ruleId);
  expect(placeOf(results[0])).toEqual({
    artifactLocation: { uri: "./src/a.txt" },
    region: { startLine: 2, startColumn: 7, endLine: 2, endColumn: 14 },
  });
});

test("each correction is a fix of its own, and a forbidden word has none", () => {
  const box = sandbox({ "a.txt": "tell me wich one is banned\n", "typos.toml": '[default.extend-words]\nbanned = ""' });
  const [choice, forbidden] = sarif(box).results;
  const fixed = choice.fixes.map(({ artifactChanges: [{ replacements }] }) => {
    expect(replacements).toHaveLength(1);
    const [{ deletedRegion, insertedContent }] = replacements;
    const text = box.read("a.txt");
    return (
      text.slice(0, deletedRegion.startColumn - 1) + insertedContent.text + text.slice(deletedRegion.endColumn - 1)
    );
  });
  expect(fixed).toEqual(["tell me which one is banned\n", "tell me witch one is banned\n"]);
  expect(forbidden.message.text).toBe("`banned` is disallowed");
  expect(forbidden).not.toHaveProperty("fixes");
});

test.each([
  ["utf8", 0],
  ["utf8", 5000],
  ["utf16le", 0],
  ["utf16le", 5000],
])("a byte order mark takes no column (%s, %i spaces in)", (encoding, spaces) => {
  const line = `${" ".repeat(spaces)}recieve\n`;
  const box = sandbox({ "marked.txt": Buffer.from(`\ufeff${line}${line}`, encoding), "plain.txt": line });
  const columns = sarif(box, ["marked.txt", "plain.txt"]).results.map((result) => placeOf(result).region.startColumn);
  expect(columns).toEqual([spaces + 1, spaces + 1, spaces + 1]);
});

test("a typo in a name has no region and no fix, and the name is escaped as a URI", () => {
  const [result] = sarif(sandbox({ "recieve #1 100% é.txt": "" })).results;
  expect(placeOf(result)).toEqual({ artifactLocation: { uri: "./recieve%20%231%20100%25%20%C3%A9.txt" } });
  expect(result.message.text).toBe("`recieve` should be `receive` (in the file's name)");
  expect(result).not.toHaveProperty("fixes");
});

test.runIf(isLinux)("a name keeps its stray bytes, and its colon makes no scheme", () => {
  const box = sandbox({ "c:d.txt": "recieve" });
  fs.writeFileSync(Buffer.concat([Buffer.from(box.path("a")), Buffer.of(0xff)]), "recieve");
  expect(urisOf(sarif(box, ["c:d.txt", "."]).results)).toEqual(["c%3Ad.txt", "./a%FF", "./c%3Ad.txt"]);
});

test("an absolute path is relative inside the working directory, and a file URI outside it", () => {
  const box = sandbox({ "in/a.txt": "recieve", "out side/b.txt": "recieve" });
  const paths = [box.path("in/a.txt"), box.path("out side/b.txt")];
  const [inside, outside] = urisOf(sarif(box, paths, { cwd: "in" }).results);
  expect([inside, fileURLToPath(outside)]).toEqual(["a.txt", paths[1]]);
});

test("a clean run is a valid log without results", () => {
  expect(sarif(sandbox({ "a.txt": "fine" }))).toMatchObject({
    status: 0,
    results: [],
    invocations: [{ executionSuccessful: true }],
  });
});

test.skipIf(isWindows)("a file that could not be checked is a notification, in a log that GitHub still takes", () => {
  const box = sandbox({ "a.txt": "recieve" });
  makeUnreadable(box, "loop");
  const { status, results, invocations } = sarif(box, ["loop", "a.txt"]);
  expect([status, results.length, invocations[0].executionSuccessful]).toEqual([1, 1, true]);
  expect(urisOf(invocations[0].toolExecutionNotifications)).toEqual(["loop"]);
});

test("the schema does refuse a URI that is not escaped", () => {
  const { stdout } = sandbox({ "a b.txt": "recieve" }).run(["--format", "sarif"]);
  expect(isValidSarif(JSON.parse(stdout))).toBe(true);
  expect(isValidSarif(JSON.parse(stdout.replaceAll("%20", " ")))).toBe(false);
});

test("typos on one line, and on equal lines, have fingerprints of their own, which outlast a move", () => {
  const text = "we recieve its lenght and recieve more\n".repeat(2);
  const fingerprints = (content) =>
    sarif(sandbox({ "a.txt": content })).results.map((each) => each.partialFingerprints.primaryLocationLineHash);
  const before = fingerprints(text);
  expect(new Set(before).size).toBe(6);
  expect(fingerprints(`A new line.\n  ${text}`)).toEqual(before);
});

test("a log stops at the 25,000 results that GitHub takes, and says so", () => {
  const warnings = [];
  const findings = Array(25_001).fill(findingIn("a hack", "hack"));
  const [{ results, invocations }] = JSON.parse(
    printed("sarif", findings, { warn: (text) => warnings.push(text) }),
  ).runs;
  const notice = expect.stringContaining("first 25,000 results of 25,001 findings");
  expect([results.length, warnings]).toEqual([25_000, [notice]]);
  expect(invocations[0].toolExecutionNotifications).toMatchObject([{ message: { text: notice } }]);
});

test("TYPOS_SARIF_MAX_RESULTS sets that limit, across files", () => {
  const box = sandbox({ "a.txt": "we recieve it\n".repeat(2), "b.txt": "we recieve it\n".repeat(2) });
  const limitedTo = (limit) => ({ env: { ...box.env, TYPOS_SARIF_MAX_RESULTS: limit } });
  expect(urisOf(sarif(box, [], limitedTo("3")).results)).toEqual(["./a.txt", "./a.txt", "./b.txt"]);
  expect(box.run(["--format=sarif"], limitedTo("many"))).toMatchObject({ status: 64, stdout: "" });
});
