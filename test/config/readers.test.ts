import Ajv from "ajv";
import fc from "fast-check";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { placeFinder } from "../../src/core/toml/toml-places.js";
import { Config } from "../../src/stages/config/config.js";
import { dumpConfig } from "../../src/stages/config/dump.js";
import { ENGINE_KEYS, FILES_KEYS, TOP_KEYS, TYPE_KEYS } from "../../src/stages/config/keys.js";
import { buildLayer } from "../../src/stages/config/layer.js";
import { parseCorrectionList, parseWordList } from "../../src/stages/config/lists.js";
import { configSchema } from "../../src/stages/config/schema.js";
import { validateDocument } from "../../src/stages/config/validate.js";
import { checker } from "../support/core.js";
import { gluedFrom, property } from "../support/property.js";

const matchesSchema = new Ajv().compile(configSchema());

/** The result, or undefined after a config error that names the file. Any other error fails the test. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error.exitCode !== 78 || !error.message.startsWith("file")) throw error;
    return undefined;
  }
}

const VALUES = [
  true,
  3,
  -1,
  1.5,
  "en-gb",
  "x",
  [],
  ["comments"],
  ["x"],
  [1],
  {},
  { a: "b" },
  { a: ["b", "c"] },
  { a: 1 },
];
const KEYS = [
  ...new Set([TOP_KEYS, FILES_KEYS, ENGINE_KEYS, TYPE_KEYS].flatMap(Object.keys)),
  "files",
  "default",
  "type",
  "other",
];

test("the JSON Schema and the parser agree on every key, in every table, with every kind of value", () => {
  const tables = [
    (table) => table,
    (files) => ({ files }),
    (table) => ({ default: table }),
    (py) => ({ type: { py } }),
  ];
  const documents = tables.flatMap((wrap) => KEYS.flatMap((key) => VALUES.map((value) => wrap({ [key]: value }))));
  const isParsed = (document) => unlessRefused(() => validateDocument(document, () => "file")) !== undefined;
  expect(documents.filter((document) => isParsed(document) !== matchesSchema(document))).toEqual([]);
  expect(documents.filter(isParsed).length).toBeGreaterThan(KEYS.length);
});

const scrap = gluedFrom(
  [..."a B é teh * ** / ! [ ] { } , \\ ( ) ? . ^ $ | - _ + (?s) \\n [[:alpha:]] __proto__".split(" "), " "],
  6,
);
const settings = fc.record(
  {
    "extend-words": fc.dictionary(scrap, fc.oneof(scrap, fc.array(scrap, { maxLength: 2 })), { maxKeys: 3 }),
    "extend-identifiers": fc.dictionary(scrap, scrap, { maxKeys: 2 }),
    "extend-ignore-re": fc.array(scrap, { maxLength: 1 }),
    locale: fc.constantFrom("en", "en-gb"),
  },
  { requiredKeys: [] },
);
const globs = fc.array(scrap, { maxLength: 2 });
const document = fc.record({
  files: fc.record({ "extend-exclude": globs }),
  default: settings,
  type: fc.dictionary(
    fc.constantFrom("py", "own"),
    fc.tuple(settings, globs).map(([rest, glob]) => ({ ...rest, "extend-glob": glob })),
  ),
});

function configOf(raw) {
  const locate = () => "file";
  return new Config([buildLayer(validateDocument(raw, locate), { anchor: "/", locate, warn() {} })]);
}

property(
  "any config is refused by name, or can be used and dumped",
  [document, scrap],
  (raw, name) => {
    const config = unlessRefused(() => configOf(raw));
    if (!config) return;
    for (const excludes of config.excludes) excludes.coversFile(`/x/${name}`);
    const { policy } = config.kindOf(`/x/${name}`, name);
    checker.checkBytes(Buffer.from(`${name} teh`), { policy, file: { path: name, type: undefined } });
    checker.forgetPolicies();
    const dumped = dumpConfig(config);
    expect(dumpConfig(configOf(parse(dumped)))).toBe(dumped);
  },
  600,
);

const TOML = [
  "[default]",
  "[type.py]",
  "[[files]]",
  "extend-words",
  "locale",
  ".",
  " = ",
  '"en"',
  "{",
  "}",
  "[",
  "]",
  ",",
  "1",
  "'",
  '"""',
  "#",
  "\n",
  "\n",
  "1979-05-27",
];

property(
  "any TOML is refused with its place, or read",
  [gluedFrom(TOML, 9)],
  (text) => {
    let raw;
    try {
      raw = parse(text);
    } catch {
      return;
    }
    const findPlace = placeFinder(text);
    const read = unlessRefused(() => validateDocument(raw, (key) => (findPlace(key) ? "file" : "nowhere")));
    expect(read === undefined || matchesSchema(raw)).toBe(true);
  },
  3000,
);

property(
  "any list is refused by name, or read",
  [gluedFrom(["teh", "the", "typo", "fix", ",", ";", "\t", '"', "#", "/", "->", " ", "\n", "\r", "\0", "1"], 15)],
  (text) => {
    const entries = [...parseWordList(text), ...(unlessRefused(() => parseCorrectionList(text, "file")) ?? [])];
    for (const { text: entry } of entries) expect(entry).toMatch(/^\S(?:.*\S)?$/s);
  },
);

test("a word list drops comments, and a Hunspell count, flags and fields", () => {
  const entries = parseWordList("3\r\n# ours\r\n Recieve/MS \r\n\r\nteh # why\rlenght\tpo:noun\n");
  expect(entries.map(({ text, lineNumber }) => `${lineNumber}:${text}`)).toEqual(["3:Recieve", "5:teh", "6:lenght"]);
});

test.each([
  "aa,bb\ncc,dd,ee\n",
  'typo,correction\r\n"aa","bb",\r\n,,\r\n cc , dd , ee',
  "sep=;\nOur words\n\nTypo;Correction\naa;bb\n# note\ncc;dd;ee\n",
  "note,correction,typo\nchecked,bb,aa\n,dd,cc,ee\n",
  "aa\tbb\ncc->dd, ee,\n",
])("reads the correction list %j", (text) => {
  expect(parseCorrectionList(text, "file").map((entry) => [entry.text, entry.ruling])).toEqual([
    ["aa", ["bb"]],
    ["cc", ["dd", "ee"]],
  ]);
});

test("a list's accents are composed, as they are in text", () => {
  expect(parseWordList("cafe\u0301")[0].text).toBe("caf\u00e9");
});

test("a pair without a correction is refused with its line", () => {
  expect(() => parseCorrectionList("aa,bb\n\ncc dd\n", "own.csv")).toThrow(/^own\.csv:3: `cc dd` is no pair/);
});
