// typos:disable-file
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readBaseList } from "../../scripts/data/base.js";
import { dialectWords, englishWords } from "../../scripts/data/english.js";
import { loadDictionarySource } from "../../scripts/data/source.js";
import { readKeys, readTable } from "../../scripts/data/tables.js";
import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { DIALECTS, isDemoted } from "../../src/core/dictionary/entry.js";

const { misspellings, dialects } = loadDictionarySource();
const keysWhere = (isWrong) => [...misspellings].filter(([typo, entry]) => isWrong(typo, entry)).map(([typo]) => typo);
const flagged = (words) => [...words].filter((word) => misspellings.has(word));
const correctionsOf = (typo) => misspellings.get(typo)?.corrections;

describe("the tables", () => {
  const names = readdirSync(new URL("../../data", import.meta.url))
    .filter((file) => file.endsWith(".csv"))
    .map((file) => file.replace(/\.csv$/, ""));

  it.each(names)("%s is sorted and has no duplicate", (name) => {
    const keys = readTable(name).map(([key]) => key);
    expect(keys.filter((key, index) => index > 0 && key <= keys[index - 1])).toEqual([]);
  });

  it.each(["allowed", "obscure-words", "dialect-exceptions"])("%s gives a reason for every word", (name) => {
    expect(readTable(name).filter((row) => row.length < 2 || !row.at(-1))).toEqual([]);
  });

  it("give each source's exact version and its use", () => {
    const isComplete = (row) => /^[\w./-]+,(?:[0-9a-f]{40}|[\d.]+),code(?: messages fixes)?$/.test(row.join());
    expect(readTable("sources").filter((row) => !isComplete(row))).toEqual([]);
  });

  it("add only what the base list lacks, and repair only what it has", () => {
    const base = readBaseList();
    expect([...readKeys("misspellings")].filter((typo) => base.has(typo))).toEqual([]);
    expect([...readKeys("repairs")].filter((typo) => !base.has(typo))).toEqual([]);
  });

  it.each(["misspellings", "repairs"])("every row of %s takes effect", (name) => {
    expect(readTable(name).filter(([typo, ...fixes]) => correctionsOf(typo)?.join() !== fixes.join())).toEqual([]);
  });

  it("every unmistakable word is one that the vetting demotes, and counts anywhere", () => {
    const demoted = readKeys("demoted");
    const isKept = (word) => demoted.has(word) && misspellings.get(word)?.kind === "listed";
    expect([...readKeys("unmistakable")].filter((word) => !isKept(word))).toEqual([]);
  });

  it.each(["abbreviations", "obscure-words"])("every word of %s is in the dictionary", (name) => {
    expect([...readKeys(name)].filter((word) => !misspellings.has(word))).toEqual([]);
  });
});

describe("the misspellings", () => {
  it("fit the compiled form", () => {
    expect(misspellings.size).toBeGreaterThan(90_000);
    expect(misspellings.size).toBeLessThanOrEqual(1_200_000);
    expect(keysWhere((typo) => !/^[a-z]{2,48}$/.test(typo))).toEqual([]);
  });

  it("have distinct lower-case corrections", () => {
    const isWellFormed = (corrections) =>
      corrections.length > 0 &&
      new Set(corrections).size === corrections.length &&
      corrections.every((correction) => /^[a-z]+(?:[ '-][a-z]+)*$/.test(correction));
    expect(keysWhere((_, { corrections }) => !isWellFormed(corrections))).toEqual([]);
  });

  it("have no correction that is itself flagged", () => {
    expect(keysWhere((_, { corrections }) => flagged(corrections.join(" ").split(/[ '-]/)).length > 0)).toEqual([]);
  });

  it("hold no word of any dialect, apart from the obscure ones that are named", () => {
    expect(flagged(englishWords().keys()).sort()).toEqual([...readKeys("obscure-words")]);
    for (const dialect of DIALECTS) {
      expect(flagged([...dialects[dialect]].flat(2))).toEqual([]);
    }
  });

  it("hold no allowed word", () => {
    expect(flagged([...readKeys("allowed"), "wronly", "asend", "hashi"])).toEqual([]);
  });

  it("come from all three files of the base list, merged", () => {
    expect(correctionsOf("recieve")).toEqual(["receive"]);
    expect(correctionsOf("behavor")).toEqual(["behavior"]);
    expect(correctionsOf("intialise")).toEqual(["initialise"]);
    expect(correctionsOf("britian")).toEqual(["britain"]);
  });

  it("need evidence when the base list's word is likelier a name", () => {
    for (const word of ["chari", "sargeant"]) expect(isDemoted(misspellings.get(word)), word).toBe(true);
  });

  it("count anywhere when a word has a regular ending that it should not", () => {
    for (const word of ["childs", "setted", "entrys"]) expect(misspellings.get(word)?.kind, word).toBe("listed");
  });

  it("tell an abbreviation from an unmistakable typo", () => {
    for (const word of ["fo", "nd", "ba", "ser", "oder", "ist"])
      expect(misspellings.get(word)?.kind, word).toBe("abbreviation");
    for (const word of ["teh", "hte", "widht", "tood"]) expect(misspellings.get(word)?.kind, word).toBe("listed");
  });
});

describe("the dialect table", () => {
  it.each(DIALECTS)("%s flags none of its own words, and corrects to them", (dialect) => {
    const own = dialectWords(dialect);
    const wrong = [...dialects[dialect]].filter(([word, [correction]]) => own.has(word) || !own.has(correction));
    expect(wrong).toEqual([]);
  });

  it.each([
    ["en-gb", "color", "colour"],
    ["en-gb", "centered", "centred"],
    ["en-us", "colourise", "colorize"],
    ["en-us", "cheque", "check"],
    ["en-ca", "organise", "organize"],
    ["en-ca", "color", "colour"],
    ["en-au", "organize", "organise"],
  ])("%s: %s is %s", (dialect, word, correction) => {
    expect(dialects[dialect].get(word)).toEqual([correction]);
  });

  it.each(DIALECTS)("%s leaves meaning-dependent and look-alike words alone", (dialect) => {
    const words = "check program meter license disk disc draft tire story dialog dialogue prepend size".split(" ");
    expect(words.filter((word) => dialects[dialect].has(word))).toEqual([]);
  });
});

describe("the generated entries", () => {
  it.each([
    ["evniromnemt", undefined],
    ["archictecure", "architecture"],
    ["advantadge", "advantage"],
    ["tearndown", "teardown"],
    ["hyerparameter", "hyperparameter"],
    ["posgres", "postgres"],
    ["conifg", "config"],
    ["functioon", "function"],
    ["bfufer", "buffer"],
    ["signatrue", "signature"],
    ["substanially", "substantially"],
  ])("%s is a slip of %s", (typo, stem) => {
    expect(correctionsOf(typo)).toEqual(stem && [stem]);
  });

  it("offer a second stem that is nearly as likely", () => {
    expect(correctionsOf("detacted")).toEqual(["detected", "detached"]);
  });

  it("offer a rival whose own slip is too rare for an entry", () => {
    expect(correctionsOf("fanished")).toContain("vanished");
    expect(correctionsOf("fanished")).toContain("finished");
  });

  it("put the base list's corrections likeliest first, unless one is too short to rate", () => {
    expect(correctionsOf("concatinated")).toEqual(["concatenated", "contaminated"]);
    expect(correctionsOf("resoltuion")).toEqual(["resolution", "resolutions"]);
    expect(correctionsOf("abd")).toEqual(["and", "bad"]);
  });

  it("leave a common misspelling its sole correction", () => {
    for (const word of ["teh", "wierd", "optinal", "seperate"]) expect(correctionsOf(word), word).toHaveLength(1);
  });

  it("take a product's unmistakable slip for listed, and a swap inside a term for sure", () => {
    for (const word of ["kotiln", "djnago", "nginix", "ngnix", "xcdoe"])
      expect(misspellings.get(word)?.kind, word).toBe("listed");
    expect(misspellings.get("herf")?.kind).toBe("generated");
  });

  it("give a contraction its lost apostrophe back, in a sentence only", () => {
    expect(misspellings.get("weve")).toEqual({ kind: "abbreviation", corrections: ["we've"] });
    expect(misspellings.get("thats")).toEqual({ kind: "abbreviation", corrections: ["that's"] });
  });

  it("spare what programmers coin from a letter or an ending", () => {
    expect(flagged(["aratio", "avalues", "allocd", "recved", "animateable"])).toEqual([]);
  });

  it("spare packages, and words that English derives freely", () => {
    expect(flagged(["detekt", "arroy", "bitap", "conmon", "unscale", "rescored", "sharees"])).toEqual([]);
  });

  it("spare a verb with a prefix, and the variants of a placeholder", () => {
    expect(flagged(["reresolve", "rerecursive", "fooobar", "foobr"])).toEqual([]);
  });

  it("hold the rare slips of small words, for sentences only and with their rivals", () => {
    expect(misspellings.get("ogf")).toEqual({ kind: "abbreviation", corrections: ["of"] });
    expect(correctionsOf("hwo")).toEqual(["how", "who"]);
    expect(flagged(["ino", "fpr"])).toEqual([]);
  });

  it("spare intended names", () => {
    expect(
      flagged(["varints", "solidjs", "accountid", "preseed", "watchos", "unforce", "localid", "permlink", "altho"]),
    ).toEqual([]);
  });

  it("count anywhere when they are long and a project merely copied them a few times", () => {
    for (const word of ["handhshake", "failuree"]) expect(misspellings.get(word)?.kind, word).toBe("generated");
  });

  it.each([
    ["damain", "unsure"],
    ["mbedded", "unsure"],
    ["bbrowser", "unsure"],
    ["syntex", "faint"],
  ])("need evidence when they look like a name: %s is %s", (word, kind) => {
    expect(misspellings.get(word)?.kind).toBe(kind);
  });
});

it("the built dictionary holds every entry of the data, and its filter passes them all", () => {
  const built = Dictionary.fromBytes(readFileSync(new URL("../../dist/dictionary.bin", import.meta.url)));
  const text = Buffer.from([...misspellings.keys()].join(" "));
  const entries = misspellings.values();
  const wrong = [];
  let count = 0;
  built.kernel.findCandidates(text, 0, text.length, {
    candidate(start, end) {
      const [expected, found] = [entries.next().value, built.findWord(text.toString("latin1", start, end), "en")];
      count++;
      if (found?.kind !== expected.kind || `${found.corrections}` !== `${expected.corrections}`) wrong.push(start);
    },
  });
  expect([count, wrong.length]).toEqual([misspellings.size, 0]);
});
