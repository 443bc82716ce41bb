import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { FileContext, HEAD_BYTES } from "../../src/core/check/file-context.js";
import { WordInContext } from "../../src/core/check/surroundings.js";
import { excusingRule, RULES } from "../../src/core/excuse/rules/index.js";
import { PHRASE_RULES, examples as phraseExamples, ruleExcusingPhrase } from "../../src/core/excuse/rules/phrases.js";
import { manifestFormat } from "../../src/core/manifests/formats.js";
import { PackageNames } from "../../src/core/manifests/package-names.js";
import { Kernel } from "../../src/core/scan/kernel.js";
import { subject } from "../support/core.js";
import { ROOT } from "../support/sandbox.js";

/** What the project of every example declares. */
const packages = new PackageNames([
  { format: manifestFormat("requirements.txt"), text: "io.acme.detekt\npaerser-go\nadress-kit\nshaarli" },
]);
const { search } = new Kernel();
const project = { attributesOf: () => ({}), packagesHolding: (_, word) => packages.holding(word) };

/** The rule that excuses the marked hit, whatever today's dictionary holds. */
function ruleFor(example, kind = "listed", { ask = excusingRule, inFileName = false } = {}) {
  const [name, marked] = typeof example === "string" ? ["a.c", example] : example;
  const [, head, word, corrections, rest] = /^(.*)«([\w "]+)→([^»]+)»(.*)$/s.exec(
    marked.replace("…", "\n".repeat(2000)),
  );
  const [, sequence = "", lead] = /(\\[nrt]|%[\dA-Fa-f]{2})?(\p{XIDC}*)$/u.exec(head.slice(-200));
  const bytes = Buffer.from(head + word + rest);
  const file = { ...subject({}, path.posix.basename(name)).file, path: name };
  const context = new FileContext({ file, inFileName, headBytes: HEAD_BYTES, project }, search);
  context.enter({ bytes, start: 0, end: bytes.length, base: 0, isLast: true });
  const start = Buffer.byteLength(head);
  const end = start + word.length;
  const identifier = {
    start: start - Buffer.byteLength(lead),
    end: end + Buffer.byteLength(/^\p{XIDC}*/u.exec(rest)[0]),
  };
  const site = { bytes, ...identifier, escape: sequence, inFileName, file, context };
  return ask(new WordInContext(site, start, end, { kind, corrections: corrections.split(",") }));
}

const rowsOf = (byKind) => Object.entries(byKind).flatMap(([kind, examples]) => examples.map((each) => [each, kind]));

for (const { name } of RULES) {
  const { examples } = await import(`../../src/core/excuse/rules/${name}.ts`);
  describe(name, () => {
    test("has examples on both sides", () => {
      expect(Math.min(rowsOf(examples.excused).length, rowsOf(examples.reported).length)).toBeGreaterThan(0);
    });
    test.each(rowsOf(examples.excused))("excuses %j", (example, kind) => {
      expect(ruleFor(example, kind)).toBe(name);
    });
    test.each(rowsOf(examples.reported))("leaves %j", (example, kind) => {
      expect(ruleFor(example, kind)).toBeUndefined();
    });
  });
}

test.each(phraseExamples)("a phrase: %s for %j", (rule, example) => {
  expect(ruleFor(example, "abbreviation", { ask: ruleExcusingPhrase }) ?? "reported").toBe(rule);
});

test("a file's name has no text to bear a demoted word out", () => {
  const name = "«Puush→push»LoginForm.cs";
  expect(ruleFor(name, "unsure", { inFileName: true })).toBe("abbreviation");
  expect(ruleFor(name, "unsure")).toBeUndefined();
});

test("the manual gives each rule with its reason", () => {
  const manual = fs.readFileSync(path.join(ROOT, "docs/context-rules.md"), "utf8").replace(/ +/g, " ");
  expect(
    [...RULES, ...PHRASE_RULES].filter(({ name, reason }) => !manual.includes(`| \`${name}\` | ${reason} |`)),
  ).toEqual([]);
});

test("the examples are not shipped", () => {
  expect(fs.readFileSync(path.join(ROOT, "dist/command.js"), "utf8")).not.toContain("Techonologies");
});

test("the start of a long line of a patch is still seen", () => {
  expect(ruleFor(["a.diff", `@@ -1 +1 @@\n-${"long ".repeat(60)}«widht→width».`])).toBe("patch");
});

test("in collected data, a short key is a name, and a slip in a sentence still counts", () => {
  const inData = (row, rows = 4000) => ["a.json", `{${'"some key": "a value",\n'.repeat(rows)}${row}}`];
  expect(ruleFor(inData('"«artic→arctic»": 1'))).toBe("name");
  expect(ruleFor(inData('"«artic→arctic»": 1', 10))).toBeUndefined();
  expect(ruleFor(inData('"a": "Add «Kakfa→kafka» here"'))).toBeUndefined();
  expect(ruleFor(inData('"a": "We «recieve→receive» it"'))).toBeUndefined();
  const inList = (row) => ["a.txt", `${"some entry\n".repeat(8000)}${row}\n`];
  expect(ruleFor(inList("«artic→arctic»"))).toBe("name");
  expect(ruleFor(inList("We «recieve→receive» it."))).toBeUndefined();
});
