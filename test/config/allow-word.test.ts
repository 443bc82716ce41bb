import { describe, expect, test } from "vitest";
import { TyposError } from "../../src/core/errors.js";
import { allowWordInFile, withAllowedWord } from "../../src/stages/config/allow-word.js";
import { sandbox } from "../support/sandbox.js";

const TABLE = "[default.extend-words]";
const ENTRY = 'teh = "teh"';

describe("withAllowedWord", () => {
  test("allows a phrase as it was found, in place of the entries that correct it", () => {
    expect(withAllowedWord("", "typos.toml", "The\n * the")).toBe('[default.extend-phrases]\n"the the" = "the the"\n');
    expect(withAllowedWord('[default.extend-phrases]\n"Sign Into" = ""\n', "typos.toml", "sign into")).toBe(
      '[default.extend-phrases]\n"Sign Into" = "Sign Into"\n',
    );
  });

  test.each([
    ["an empty text", "", `${TABLE}\n${ENTRY}\n`],
    ["a byte order mark alone", "\ufeff", `\ufeff${TABLE}\n${ENTRY}\n`],
    ["no final line end", "# ours", `# ours\n\n${TABLE}\n${ENTRY}\n`],
    ["an empty table", `${TABLE} # why\n[files]\n`, `${TABLE} # why\n${ENTRY}\n[files]\n`],
    [
      "a table with comments and indents",
      `${TABLE}\n  a = "a" # 😀\n\n# Files\n[files]\n`,
      `${TABLE}\n  a = "a" # 😀\n  ${ENTRY}\n\n# Files\n[files]\n`,
    ],
    ["CRLF and a mark", `\ufeff${TABLE}\r\na = "a"\r\n`, `\ufeff${TABLE}\r\na = "a"\r\n${ENTRY}\r\n`],
    ["CR alone", `${TABLE}\ra = "a"\r`, `${TABLE}\ra = "a"\r${ENTRY}\r`],
    ["a list on several lines", `${TABLE}\na = [\n "b",\n]\n`, `${TABLE}\na = [\n "b",\n]\n${ENTRY}\n`],
    ["an inline table", '[default]\nextend-words = { a = "a" }', `[default]\nextend-words = { a = "a", ${ENTRY} }`],
    ["an empty inline table", "default.extend-words = {}", `default.extend-words = { ${ENTRY} }`],
    ["an inline parent", "default = { binary = true }", `default = { binary = true, extend-words.${ENTRY} }`],
    [
      "dotted keys",
      '[default]\nextend-words.a = "a"\nbinary = true\n',
      `[default]\nextend-words.a = "a"\nextend-words.${ENTRY}\nbinary = true\n`,
    ],
    ["a dotted parent", "default.binary = true\n", `default.binary = true\n\n${TABLE}\n${ENTRY}\n`],
    [
      "a parent table",
      "[default]\nbinary = true\n\n# Files\n[files]\n",
      `[default]\nbinary = true\n\n${TABLE}\n${ENTRY}\n\n# Files\n[files]\n`,
    ],
    ["a correction", `${TABLE}\nteh = ["the", "ten"] # hm\n`, `${TABLE}\n${ENTRY} # hm\n`],
    ["a correction in another case", `${TABLE}\nTEH = "THE"\n`, `${TABLE}\nTEH = "TEH"\n`],
    [
      "a type's correction",
      '[type.py.extend-words]\nteh = ""\n',
      `[type.py.extend-words]\n${ENTRY}\n\n${TABLE}\n${ENTRY}\n`,
    ],
    ["the allowance already", `${TABLE}\nteh='teh'`, `${TABLE}\nteh='teh'`],
  ])("a config with %s", (_, before, after) => {
    expect(withAllowedWord(before, "typos.toml", "Teh")).toBe(after);
  });

  test.each([
    ["pyproject.toml", "[project]\n", `[project]\n\n[tool.typos.default.extend-words]\n${ENTRY}\n`],
    [
      "a/pyproject.toml",
      "[tool.typos.files]\n\n[tool.ruff]\nx = 1979-05-27\n",
      `[tool.typos.files]\n\n[tool.typos.default.extend-words]\n${ENTRY}\n\n[tool.ruff]\nx = 1979-05-27\n`,
    ],
    ["Cargo.toml", "[package]\n", `[package]\n\n[package.metadata.typos.default.extend-words]\n${ENTRY}\n`],
    ["Cargo.toml", "[workspace]\n", `[workspace]\n\n[workspace.metadata.typos.default.extend-words]\n${ENTRY}\n`],
    [
      "Cargo.toml",
      "[workspace]\n[package.metadata.typos]\n",
      `[workspace]\n[package.metadata.typos]\n\n[package.metadata.typos.default.extend-words]\n${ENTRY}\n`,
    ],
  ])("%s with %j", (name, before, after) => {
    expect(withAllowedWord(before, name, "teh")).toBe(after);
  });

  test("an identifier keeps its case, and a key that needs quotes gets them", () => {
    expect(withAllowedWord("", "typos.toml", "getTeh")).toBe('[default.extend-identifiers]\ngetTeh = "getTeh"\n');
    expect(withAllowedWord("", "typos.toml", "café")).toBe(`${TABLE}\n"café" = "café"\n`);
    expect(withAllowedWord("", "typos.toml", "constructor")).toBe(`${TABLE}\nconstructor = "constructor"\n`);
  });

  test.each([
    ["[default", "teh"],
    ["default = 1", "teh"],
    ["[[default]]", "teh"],
    ["", "1 + 2"],
  ])("refuses %j with %j", (text, word) => {
    expect(() => withAllowedWord(text, "typos.toml", word)).toThrow(TyposError);
    expect(() => withAllowedWord(text, "typos.toml", word)).toThrow(`could not allow \`${word}\` in typos.toml: `);
  });
});

describe("allowWordInFile", () => {
  test("creates a missing file", () => {
    const box = sandbox();
    allowWordInFile(box.path("typos.toml"), "teh");
    expect(box.read("typos.toml")).toBe(`${TABLE}\n${ENTRY}\n`);
  });

  test.each([
    ["utf8", "\ufeff# é\n"],
    ["utf16le", "\ufeff# é\n"],
    ["latin1", "# é\n"],
  ])("keeps %s", (encoding, text) => {
    const box = sandbox({ "typos.toml": Buffer.from(text, encoding) });
    allowWordInFile(box.path("typos.toml"), "teh");
    expect(box.read("typos.toml", encoding)).toBe(`${text}\n${TABLE}\n${ENTRY}\n`);
  });

  test("leaves a broken file as it is, and names it", () => {
    const box = sandbox({ "typos.toml": "[default" });
    expect(() => allowWordInFile(box.path("typos.toml"), "teh")).toThrow(box.path("typos.toml"));
    expect(box.read("typos.toml")).toBe("[default");
  });
});
