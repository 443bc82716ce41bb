import fc from "fast-check";
import { compileDictionary } from "../../scripts/dictionary/compile.js";
import { Checker } from "../../src/core/check/checker.js";
import { setRegexEngineStarter } from "../../src/core/check/pattern.js";
import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { Config } from "../../src/stages/config/config.js";
import { buildLayer } from "../../src/stages/config/layer.js";
import { validateDocument } from "../../src/stages/config/validate.js";
import { startRegexEngine } from "../../src/system/regex-engine.js";

setRegexEngineStarter(startRegexEngine);

const listed = (...corrections) => ({ kind: "listed", corrections });

/** A dictionary of the tests' own, so that they do not depend on the data. */
export const SOURCE = {
  misspellings: new Map([
    ["teh", listed("the")],
    ["recieve", listed("receive")],
    ["lenght", listed("length")],
    ["adress", listed("address")],
    ["colr", listed("color")],
    ["wich", listed("which", "witch")],
    ["alot", listed("a lot")],
    ["doesnt", listed("doesn't")],
    ["internationalizatoin", listed("internationalization")],
    ["imge", { kind: "abbreviation", corrections: ["image"] }],
    ["buffr", { kind: "abbreviation", corrections: ["buffer"] }],
    ["fo", { kind: "abbreviation", corrections: ["of", "for"] }],
  ]),
  dialects: {
    "en-us": new Map([["colour", ["color"]]]),
    "en-gb": new Map([["color", ["colour"]]]),
    "en-ca": new Map(),
    "en-au": new Map(),
  },
};

export const DICTIONARY_BYTES = compileDictionary(SOURCE);
export const dictionary = Dictionary.fromBytes(DICTIONARY_BYTES);
export const checker = new Checker(dictionary);

/** A file of this name under a `[default]` table. */
export function subject(settings = {}, path = "a.txt") {
  const locate = () => "test";
  const layer = buildLayer(validateDocument({ default: settings }, locate), { anchor: "/", locate, warn() {} });
  const { policy, builtInType } = new Config([layer]).kindOf(`/${path}`, path.slice(path.lastIndexOf("/") + 1));
  return { policy, file: { path, type: builtInType } };
}

export function findingsIn(text, settings = {}, path = "a.txt", options = {}) {
  return checker.checkBytes(Buffer.from(text), subject(settings, path), options).findings;
}

/** Each finding as `line:typo`. */
export function typosIn(text, settings, path) {
  return findingsIn(text, settings, path).map(({ lineNumber, typo }) => `${lineNumber}:${typo}`);
}

const PIECES = [
  ..."teh Teh TEH recieve Recieve RECIEVE lenght wich colr color fo internationalizatoin Internationalization".split(
    " ",
  ),
  ..."the of a x A B n t HTML get hack Über über ÜBER oldName é É 日本 😀 e\u0301 ǅ 1 20 2F 0x1f 1st abcdef".split(" "),
  ..."\\ \\n % %2 %20 # @ . / : :// http = == + - _ ' \" ( ) [ < { ; , urn: eyJ .ey ` ?".split(" "),
  ...[" ", " ", " ", " ", "\n", "\n", "\r\n", "\t", "z".repeat(61), "-".repeat(57)],
].map((piece) => Buffer.from(piece));
const STRAY_BYTES = [0x80, 0xc3, 0xe9, 0xf0, 0xff].map((byte) => Buffer.of(byte));

function bytesFrom(pieces) {
  const chosen = fc.array(fc.constantFrom(...pieces), { maxLength: 120, size: "max" });
  return chosen.map((parts) => Buffer.concat([Buffer.from("\n"), ...parts]));
}

/** Text that is dense with the tokenizer's hard cases. */
export const trickyText = bytesFrom(PIECES).map(String);
export const trickyBytes = bytesFrom([...PIECES, ...STRAY_BYTES]);
