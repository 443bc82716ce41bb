import fc from "fast-check";
import { expect, test } from "vitest";
import { compileDictionary } from "../../scripts/dictionary/compile.js";
import { Checker } from "../../src/core/check/checker.js";
import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { ENTRY_KINDS } from "../../src/core/dictionary/entry.js";
import { PIECE_BYTES } from "../../src/core/scan/kernel.js";
import { TokenText } from "../../src/core/scan/skips.js";
import { forEachIdentifier } from "../../src/core/scan/tokenizer.js";
import { forEachWord } from "../../src/core/scan/words.js";
import { decode } from "../../src/core/text/utf8.js";
import { checker, dictionary, SOURCE, subject, trickyBytes } from "../support/core.js";
import { gluedFrom, property } from "../support/property.js";

const OWN = { "extend-words": { hack: "", über: "over" }, "extend-identifiers": { oldName: "newName" } };
const EVERYTHING = { excerpts: true, keepExcused: true };

/** The plain way: tokenize all of the text, and look each word up in a map. */
function reference(bytes, unicode) {
  const found = [];
  let [line, counted] = [1, 0];
  const add = (start, end) => {
    const lineStart = bytes.lastIndexOf(0x0a, start) + 1;
    for (; counted < start; counted++) if (bytes[counted] === 0x0a) line++;
    found.push([
      decode(bytes, start, end),
      start,
      line,
      start - lineStart,
      [...decode(bytes, lineStart, start)].length,
    ]);
  };
  forEachIdentifier(new TokenText(bytes, unicode), 0, bytes.length, (from, to) => {
    if (decode(bytes, from, to) === "oldName") return add(from, to);
    forEachWord(bytes, from, to, (start, end) => {
      const word = decode(bytes, start, end).toLowerCase();
      if (SOURCE.misspellings.has(word) || ["hack", "über", "color"].includes(word)) add(start, end);
    });
  });
  return found;
}

function placesOf(findings) {
  return findings.map((each) => [each.typo, each.byteOffset, each.lineNumber, each.byteColumn, each.characterColumn]);
}

/** Puts the text where a piece of the kernel, or a block, ends. */
const padding = fc.oneof(fc.nat(70), fc.integer({ min: PIECE_BYTES - 200, max: PIECE_BYTES }));

property(
  "the fast path finds what the reference finds",
  [trickyBytes, padding, fc.boolean()],
  (text, pad, unicode) => {
    const bytes = Buffer.concat([Buffer.alloc(pad, "\n"), text]);
    const { findings } = checker.checkBytes(bytes, subject({ ...OWN, unicode, locale: "en-gb" }), EVERYTHING);
    expect(placesOf(findings)).toEqual(reference(bytes, unicode));
  },
  1500,
);

const STRETCH_PIECES = [
  ..."teh Teh lenght oldName eyJ .ey urn: 1 0x _ - . : # = + / @ % \\ ' ( , abcdef fedc".split(" "),
  ...[" ", " ", " ", '"', "z".repeat(41)],
];

property(
  "the kernel spares the tokenizer only where that would find the same",
  [gluedFrom(STRETCH_PIECES, 10)],
  (text) => {
    const bytes = Buffer.from(`\n${text}\n`);
    const { findings } = checker.checkBytes(bytes, subject(OWN), EVERYTHING);
    expect(placesOf(findings)).toEqual(reference(bytes, true));
  },
  10_000,
);

const negation = fc.tuple(
  fc.constantFrom("", "a ", "'", "_", "x", "X", "\\n", "é"),
  fc.constantFrom("doesn", "doens", "does", "Shoudn", "CAN"),
  fc.constantFrom("'", "''", "’", "‘", "´", "ô", "\\'", "&#39;", "&#x27;", "&apos;", "&rsquo;", ";", " '"),
  fc.constantFrom("t", "T", "nt"),
  fc.constantFrom("", " go", "'", "_"),
);

property(
  "the kernel names each misspelt negation that tokenizing everything finds",
  [negation, padding],
  (parts, pad) => {
    const bytes = Buffer.from("\n".repeat(pad) + parts.join(""));
    const find = (settings) => checker.checkBytes(bytes, subject(settings), EVERYTHING).findings;
    // The kernel cannot see an entry of one letter.
    expect(find({})).toEqual(find({ "extend-words": { q: "" } }));
  },
  1000,
);

const SENTENCE_PIECES = [
  ...[
    "the size ",
    " the buffer",
    "the size fo",
    "fo the buffer",
    "fo",
    "Fo",
    "FO",
    "imge",
    "Imge",
    "buffr",
    "Buffr",
    "enable",
    "Image",
    "Buffer",
    "\\n",
    "%20",
    " =",
    "// ",
    "/*",
    "</",
  ],
  ..." \n_1x.,\"'()>=-\u00a0",
];

/** For each kind of entry, a checker whose short words are of that kind. */
const checkersByKind = ENTRY_KINDS.map((kind) => {
  const entries = [...SOURCE.misspellings].map(([word, entry]) => [
    word,
    entry.kind === "abbreviation" ? { ...entry, kind } : entry,
  ]);
  return new Checker(Dictionary.fromBytes(compileDictionary({ ...SOURCE, misspellings: new Map(entries) })));
});

property(
  "the shortcuts for demoted words drop only what the rules excuse",
  [
    gluedFrom(SENTENCE_PIECES, 12),
    fc.constantFrom(...checkersByKind),
    fc.constantFrom("", "\n\nimage, image, buffer, buffer"),
    fc.constantFrom("a.c", "a.c", "a.c", "locales/de/a.c"),
  ],
  (text, ofKind, rightSpellings, path) => {
    const find = (options) =>
      ofKind.checkBytes(Buffer.from(text + rightSpellings), subject({}, path), options).findings;
    expect(find({})).toEqual(find({ keepExcused: true }).filter(({ excusedBy }) => !excusedBy));
  },
  20_000,
);

const ENTRY_PIECES = [
  "msgid ",
  "msgstr ",
  "<source>",
  '"',
  "\n",
  "\n",
  "\r",
  " ",
  "\t",
  '"Get the size fo the buffer"',
];

property(
  "the shortcut for translations keeps the demoted words of English originals",
  [gluedFrom(ENTRY_PIECES, 8), padding],
  (text, pad) => {
    const bytes = Buffer.from("\n".repeat(pad) + text);
    const find = (options) => checker.checkBytes(bytes, subject({}, "po/de.po"), options).findings;
    expect(find({})).toEqual(find({ keepExcused: true }).filter(({ excusedBy }) => !excusedBy));
  },
  3000,
);

test("a word that a Latin letter goes on with is found exactly where the reference finds it", () => {
  const letters = Array.from({ length: 0x110 }, (_, index) => String.fromCharCode(0x80 + index));
  const bytes = Buffer.from(letters.map((each) => `teh${each} TEH${each} ${each}teh ${each}Teh\n`).join(""));
  expect(placesOf(checker.checkBytes(bytes, subject(), EVERYTHING).findings)).toEqual(reference(bytes, true));
});

const directive = fc.constantFrom(
  "",
  "",
  " typos:off ",
  " typos:on ",
  " typos:disable-next-line ",
  " cspell:words teh ",
);
const patterns = fc.constantFrom([], [], ["(?m)^.*HTML"], ["(?s)get.*?@"]);

property(
  "findings do not depend on where blocks are cut",
  [
    fc.array(fc.tuple(trickyBytes, directive), { minLength: 1, maxLength: 6 }),
    fc.integer({ min: 1024, max: 14000 }),
    patterns,
    fc.boolean(),
  ],
  (parts, blockBytes, ignored, isOneLine) => {
    const round = Buffer.concat(parts.flatMap(([text, comment]) => [text, Buffer.from(comment)]));
    const bytes = Buffer.alloc(24_000, round).map((byte) => (isOneLine && byte === 0x0a ? 0x20 : byte));
    const file = subject({ ...OWN, "extend-ignore-re": ignored });
    const inBlocks = new Checker(dictionary, { blockBytes, headBytes: 3000 });
    const whole = new Checker(dictionary, { headBytes: 3000 });
    const findings = inBlocks.checkBytes(bytes, file, EVERYTHING).findings;
    inBlocks.forgetPolicies();
    expect(JSON.stringify(findings)).toBe(JSON.stringify(whole.checkBytes(bytes, file, EVERYTHING).findings));
    whole.forgetPolicies();
  },
  100,
);

property("any bytes can be scanned", [fc.uint8Array({ maxLength: 400, size: "max" }), trickyBytes], (head, tail) => {
  const bytes = Buffer.concat([head, tail]);
  for (const { typo, byteLength } of checker.checkBytes(bytes, subject({ binary: true }), EVERYTHING).findings) {
    expect(SOURCE.misspellings.has(typo.toLowerCase())).toBe(true);
    expect(byteLength).toBe(typo.length);
  }
});

test("entries that the kernel cannot see are found too", () => {
  const file = subject({ "extend-words": { ашибка: "ошибка", q: "" }, "extend-identifiers": { a_1: "b_1" } });
  const { findings } = checker.checkBytes(Buffer.from("Ашибка q a_1 teh"), file);
  expect(findings.map(({ corrections }) => corrections)).toEqual([["Ошибка"], [], ["b_1"], ["the"]]);
});

test.each(["a{b}", "a.b-", "a+", "a:1", "eyJ-", "a@", "a://b@", "a/é", "\\", "%20", "tehX", "a(b)c:"])(
  "a megabyte of %s is tokenized to its end",
  (unit) => {
    const bytes = Buffer.from(`lenght,${unit.repeat(1_000_000 / unit.length)}" recieve`);
    expect(checker.checkBytes(bytes, subject()).findings.at(-1).typo).toBe("recieve");
  },
);
