import fc from "fast-check";
import { expect, test } from "vitest";
import { automaticCorrection } from "../../src/core/check/finding.js";
import { editedText } from "../../src/core/plan/edited.js";
import { loneText, planFixes } from "../../src/core/plan/plan.js";
import { sniffEncoding, toUtf8 } from "../../src/core/text/encoding.js";
import { applyEdits, editsFor } from "../../src/stages/fix/edits.js";
import { checker, subject, trickyBytes, trickyText } from "../support/core.js";
import { property } from "../support/property.js";

const ENCODERS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "utf-16le": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "utf-16be": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "utf-32le": (text) => Buffer.from(Uint32Array.from([...`\ufeff${text}`], (each) => each.codePointAt(0)).buffer),
};

const findingsOf = (bytes, settings) => checker.checkBytes(bytes, subject(settings)).findings;
function planned(bytes, settings) {
  const input = { ...subject(settings), key: "/a.txt", findings: findingsOf(bytes, settings) };
  const text = toUtf8(bytes, sniffEncoding(bytes));
  return planFixes(
    [input],
    loneText(input, text, (edited) => findingsOf(edited, settings)),
  ).files[0];
}
const fixed = (bytes, settings) => Buffer.from(applyEdits(bytes, editsFor(bytes, planned(bytes, settings).edits)));
const PLAIN = { "context-rules": false };

property("a fix changes nothing but its findings", [trickyBytes], (bytes) => {
  let expected = bytes.toString("latin1");
  const input = { ...subject(), key: "/a.txt", findings: findingsOf(bytes) };
  const [{ findings, edits }] = planFixes(
    [input],
    loneText(input, bytes, () => []),
  ).files;
  for (const finding of findings.toReversed()) {
    const { byteOffset, typo } = finding;
    expected =
      expected.slice(0, byteOffset) + (automaticCorrection(finding) ?? typo) + expected.slice(byteOffset + typo.length);
  }
  expect(Buffer.from(applyEdits(bytes, editsFor(bytes, edits))).toString("latin1")).toBe(expected);
});

property(
  "a fix is the same in every encoding",
  [trickyText, fc.constantFrom(...Object.values(ENCODERS))],
  (text, encode) => {
    const expected = editedText(text, planned(Buffer.from(text), PLAIN).edits);
    expect(fixed(encode(text), PLAIN)).toEqual(encode(expected));
  },
);

const showsOnlyAfterFixes = ({ heldBack }) => heldBack === "it shows only after the other fixes";

property(
  "a second fix changes only what the first reported as newly shown",
  [trickyBytes, fc.constantFrom(PLAIN, {})],
  (bytes, settings) => {
    const shown = planned(bytes, settings)
      .findings.filter(showsOnlyAfterFixes)
      .map(({ byteOffset }) => byteOffset);
    const later = planned(fixed(bytes, settings), settings).edits.map(({ byteOffset }) => byteOffset);
    expect(later.filter((offset) => settings === PLAIN || !shown.includes(offset))).toEqual([]);
  },
);

test("a name that passed for random data until a fix is reported, and left for the next run", () => {
  const { findings } = planned(Buffer.from("Teh1st-colr_e\u0301"), {});
  expect(findings.map((each) => [each.typo, showsOnlyAfterFixes(each)])).toEqual([
    ["Teh", false],
    ["colr", true],
  ]);
});

test("broken UTF-16 survives a fix", () => {
  const encode = (text) => Buffer.concat([ENCODERS["utf-16le"](text), Buffer.of(0x41)]);
  expect(fixed(encode("\ud800 teh \udc00"), PLAIN)).toEqual(encode("\ud800 the \udc00"));
});

test("a correction outside ASCII is not written into a legacy file", () => {
  const bytes = Buffer.from("café uber teh", "latin1");
  expect(fixed(bytes, { ...PLAIN, "extend-words": { uber: "über" } }).toString("latin1")).toBe("café uber the");
});

test("findings of another text are refused", () => {
  expect(() => editsFor(Buffer.from("a teh"), planned(Buffer.from("teh a")).edits)).toThrow(/changed/);
});
