import { describe, expect, test } from "vitest";
import { SCOPES } from "../../src/core/check/policy.js";
import { applyScopes } from "../../src/stages/scopes/apply.js";
import { SAMPLES, SAMPLES_WITHOUT_GRAMMAR } from "./samples.js";

const MARKERS_IN_SCOPE = {
  comments: ["COM", "DOC", "REM"],
  strings: ["STR", "DOC"],
  identifiers: ["DEF", "USE"],
  definitions: ["DEF"],
  prose: ["PRO", "REM", "LAB"],
  code: ["COD"],
};

/** Treats each marker as a finding, and gives the findings and the warnings. */
async function scoped(path, text, scopes, encoding = "utf8") {
  const bytes = Buffer.from(text, encoding);
  const findings = [...bytes.toString("latin1").matchAll(/COM|STR|DOC|DEF|USE|PRO|COD|REM|LAB/g)].map((match) => ({
    typo: match[0],
    corrections: ["fixed"],
    lineNumber: 1,
    byteOffset: match.index,
    byteLength: 3,
  }));
  const warnings = [];
  await applyScopes(findings, bytes, { file: { path }, policy: { scopes } }, (message) => warnings.push(message));
  const kept = findings.filter(({ excusedBy }) => !excusedBy);
  return { findings, kept, typos: kept.map(({ typo }) => typo), warnings };
}

describe.each(Object.entries(SAMPLES))("%s", (path, text) => {
  test.each([
    ["as it is", text, "utf8"],
    ["with a byte order mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`, "utf8"],
    ["with CR alone", text.replaceAll("\n", "\r"), "utf8"],
    ["in Latin-1", text.replaceAll("😀", "é"), "latin1"],
  ])("%s", async (_, variant, encoding) => {
    for (const scope of SCOPES) {
      const { findings, kept, warnings } = await scoped(path, variant, [scope], encoding);
      expect(kept, scope).toEqual(findings.filter(({ typo }) => MARKERS_IN_SCOPE[scope].includes(typo)));
      expect(warnings).toEqual([]);
    }
  });
});

test.each(Object.entries(SAMPLES_WITHOUT_GRAMMAR))("%s has scopes without a grammar", async (path, text) => {
  for (const variant of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`]) {
    for (const scope of SCOPES.filter((each) => each !== "definitions")) {
      const { findings, kept, warnings } = await scoped(path, variant, [scope]);
      expect(kept, scope).toEqual(findings.filter(({ typo }) => MARKERS_IN_SCOPE[scope].includes(typo)));
      expect(warnings).toEqual([]);
    }
  }
});

test.each([
  ["a.js", "function USE( { // COM\n USE(USE, 'STR' /* COM */"],
  ["a.py", "def USE(:\n  # COM\n  USE = 'STR' + # COM\n"],
  ["a.rs", 'fn USE( { // COM\n let = "STR"; } } USE // COM'],
  ["a.c", '#error don\'t /* COM */\nmodule_param(USE, int, 0);\nDESCRIBE(USE, "STR");\nint __init USE(void) { // COM'],
])("a syntax error in %s leaves comments, strings and names apart", async (path, text) => {
  expect((await scoped(path, text, ["comments"])).typos).toEqual(["COM", "COM"]);
  expect((await scoped(path, text, ["strings"])).typos).toEqual(["STR"]);
});

test("deep nesting and many findings", async () => {
  const text = `${"[USE, /* COM */\n".repeat(5000)}${"]".repeat(5000)};\n${"USE('STR'); // COM\n".repeat(5000)}`;
  expect((await scoped("a.js", text, ["comments"])).typos).toEqual(Array(10_000).fill("COM"));
}, 60_000);

test.each([
  ["big.js", "USE; // COM", 9 << 20],
  ["big.md", "`COD` <!-- COM -->", 2 << 20],
])("%s is too large to parse, so places decide", async (path, start, size) => {
  const { typos, warnings } = await scoped(path, `${start}\n${" ".repeat(size)}`, ["comments"]);
  expect({ typos, warnings }).toEqual({ typos: ["COM"], warnings: [] });
});

test.each([
  ["big.js", " ".repeat(9 << 20), "big.js is too large"],
  ["a.lua", "", "no grammar"],
])("in %s, `definitions` takes in every name, with a warning, and fixes none", async (path, rest, cause) => {
  const { kept, warnings } = await scoped(path, `USE("STR");${rest}`, ["definitions"]);
  expect(kept).toMatchObject([{ typo: "USE", heldBack: expect.any(String) }]);
  expect(warnings).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ["bin/tool", "#!/usr/bin/env python3\nUSE # COM\n", ["COM"]],
  ["Gemfile", "USE # COM\n", ["COM"]],
  ["A.PY", "USE # COM\n", ["COM"]],
  ["notes.txt", "PRO\n", ["PRO"]],
  ["CMakeLists.txt", "USE # COM\n", ["COM"]],
  ["de.ts", '<?xml version="1.0"?>\n<a>STR</a><!-- COM -->', ["COM"]],
  ["", "Some PRO here.\nx = USE(1); // COM\n", ["PRO", "COM"]],
])("the language of %j", async (path, text, typos) => {
  expect(await scoped(path, text, ["comments", "prose"])).toMatchObject({ typos, warnings: [] });
});

test("scopes that take in all of a program need no grammar", async () => {
  const { kept, warnings } = await scoped("a.lua", "USE -- COM", ["comments", "strings", "identifiers"]);
  expect(kept.map(({ heldBack }) => heldBack)).toEqual([undefined, undefined]);
  expect(warnings).toEqual([]);
});
