import { expect, test } from "vitest";
import { compileDictionary } from "../../scripts/dictionary/compile.js";
import { Checker } from "../../src/core/check/checker.js";
import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { SOURCE, subject } from "../support/core.js";

const entries = { detacted: ["detected"], deatched: ["detached"], retured: ["returned", "retired"] };
const misspellings = new Map(
  Object.entries(entries).map(([typo, corrections]) => [typo, { kind: "listed", corrections }]),
);
const dictionary = Dictionary.fromBytes(compileDictionary({ ...SOURCE, misspellings }));
const checker = new Checker(dictionary);
const correctionsIn = (text) => checker.checkBytes(Buffer.from(text), subject()).findings[0].corrections;

test.each([
  ["It was detacted.", ["detected"]],
  ["Detacted threads stay detached.", ["Detached", "Detected"]],
  ["It was detacted, as detached threads are detected.", ["detected"]],
  ["It was detacted or detaxted.", ["detected"]],
  ["It was retured.", ["returned", "retired"]],
  ["It was retured, like all retired ones.", ["retired", "returned"]],
])("%s", (text, expected) => {
  expect(correctionsIn(text)).toEqual(expected);
});

test("a typo keeps its corrections after the head of a long file", () => {
  const inParts = new Checker(dictionary, { headBytes: 3000 });
  const text = `Detached threads are detacted.${"\n".repeat(6000)}It was detacted.`;
  const { findings } = inParts.checkBytes(Buffer.from(text), subject());
  expect(findings.map(({ corrections }) => corrections)).toEqual([
    ["detached", "detected"],
    ["detached", "detected"],
  ]);
});
