import fc from "fast-check";
import { expect, test } from "vitest";
import { BASE64, IN_STRETCH, isIn, LONGEST_RUN_BY_LOOP, runEnd, URL_PATH } from "../../src/core/scan/characters.js";
import { TokenText } from "../../src/core/scan/skips.js";
import { forEachIdentifier } from "../../src/core/scan/tokenizer.js";
import { forEachWord } from "../../src/core/scan/words.js";
import { decode } from "../../src/core/text/utf8.js";
import { property } from "../support/property.js";

function identifiers(text, unicode = true) {
  const bytes = Buffer.from(text);
  const found = [];
  forEachIdentifier(new TokenText(bytes, unicode), 0, bytes.length, (start, end) =>
    found.push(decode(bytes, start, end)),
  );
  return found.join(" ");
}

test.each([
  ["URL", "https://example.org/a,b(c)?d=e#f"],
  ["URL without a path", "https://recieve.example.org"],
  ["URL with a user and a port", "ftp://me:secret@host.org:21/file"],
  ["URL with a scope and letters of another script", "https://host.org/@scope/café/teh"],
  ["host and path", "example.org/teh"],
  ["URN", "urn:shemas-acme-com:settings"],
  ["relative path with an extension", "docs/recieve.md"],
  ["deep relative path", "a/b/c/d/recieve"],
  ["folder", "docs/recieve/"],
  ["e-mail address", "first.last+tag@example.org"],
  ["UUID", "123e4567-e89b-12d3-a456-4ba614174000"],
  ["upper-case UUID", "123E4567-E89B-12D3-A456-4BA614174000"],
  ["hash", "abcdef0123".repeat(4)],
  ["padded base64", "dGVoIHRlaA=="],
  ["long base64", "Zm9v".repeat(23)],
  ["JWT", "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.ab-Teh_cd"],
  ["hex literal", "0xdeadBA 0X1ba2ULL"],
  ["ordinals and numbers", "1st 22nd _3rd_ 1_000"],
  ["colours", "#ba1 #BADA55"],
  ["escapes", "\\bword \\\\fo"],
  ["printf formats", "%sfo %%fo"],
])("leaves alone: %s", (_, text) => {
  expect(identifiers(`before ${text} after`)).toBe("before after");
});

test.each([
  ["don't doesn’t", "don t doesn t"],
  ["größe_1 日本語", "größe_1 日本語"],
  ["one send/recieve buffer", "one send recieve buffer"],
  ["modes (read-only/wirte), then", "modes read only wirte then"],
  ["on sucess/failure.", "on sucess failure"],
  ['open("send/recieve")', "open"],
  ["x = send/recieve;", "x"],
  ["5ths 0xg #abcg", "5ths 0xg abcg"],
  ["a\\nrecieve b%20lenght c%2Fwidht", "a recieve b lenght c widht"],
  ['recieve="x" getLenght={y}', "recieve x getLenght y"],
])("finds the identifiers of %s", (text, expected) => {
  expect(identifiers(text)).toBe(expected);
});

test("without Unicode, identifiers are ASCII", () => {
  expect(identifiers("größe", false)).toBe("gr e");
});

test("a byte that is not UTF-8 is read as Latin-1", () => {
  expect(identifiers(Buffer.from("café ©x", "latin1"))).toBe("café x");
});

test("no word ends at a byte that is a letter in some code page", () => {
  const [gbk, cp850, quoted] = ["caf\xa8\xa6", "caf\x82", "\x93teh\x94"];
  expect(identifiers(Buffer.from(`${gbk} ${cp850} ${quoted}`, "latin1"))).toBe(`${gbk} ${cp850} teh`);
});

test.each([
  ["First10HTMLTokens", "First 10 HTML Tokens"],
  ["__snake_CASE__", "snake CASE"],
  ["aB", "a B"],
  ["überGröße日本Éa", "über Größe Éa"],
  ["CAFé", "CAFé"],
])("splits %s", (identifier, expected) => {
  const bytes = Buffer.from(identifier);
  const words = [];
  forEachWord(bytes, 0, bytes.length, (start, end) => words.push(decode(bytes, start, end)));
  expect(words.join(" ")).toBe(expected);
});

property(
  "a long run ends at the first byte outside its classes, or at its limit",
  [
    fc.constantFrom(BASE64, URL_PATH, IN_STRETCH),
    fc.integer({ min: LONGEST_RUN_BY_LOOP - 2, max: 8 * LONGEST_RUN_BY_LOOP }),
    fc.uint8Array({ maxLength: 4 }),
    fc.integer({ min: -3, max: 8 }),
  ],
  (classes, length, tail, beyond) => {
    const bytes = Buffer.concat([Buffer.alloc(length, "a/9"), tail]);
    const outsider = bytes.findIndex((byte) => !isIn(byte, classes));
    const expected = Math.min(outsider < 0 ? bytes.length : outsider, length + beyond);
    expect(runEnd(bytes, 0, length + beyond, classes)).toBe(expected);
  },
);
