// typos:disable-file
import { describe, expect, it } from "vitest";
import { Factors } from "../../scripts/data/factors.js";
import { LetterModel } from "../../scripts/data/letters.js";
import { NameModel, nameFactors } from "../../scripts/data/name-model.js";
import { Parts } from "../../scripts/data/parts.js";
import { addRareReadings, expandStems, likeliestFirst, slipBetween } from "../../scripts/data/readings.js";
import { readStems, SLIP_KINDS, SlipModel, slipFactors } from "../../scripts/data/slip-model.js";
import { fitProduct, Observations } from "../../scripts/data/vetting/fit.js";

const slips = new SlipModel(slipFactors().read("slips"), readStems(), new Map());

describe("the letter model", () => {
  const letters = new LetterModel(["station", "nation", "motion"]);

  it("takes letters in a familiar order for likelier", () => {
    expect(letters.logChance("notion")).toBeGreaterThan(letters.logChance("ntoion"));
  });

  it.each([
    [0, 1, ""],
    [2, 2, "x"],
    [4, 6, "no"],
    [6, 6, "s"],
  ])("weighs a change at %i to %i as the whole word would", (start, end, text) => {
    const around = (put) => letters.logChanceAround("motion", start, end, put);
    const typo = "motion".slice(0, start) + text + "motion".slice(end);
    const change = around(text) - around("motion".slice(start, end));
    expect(letters.logChance("motion") + change).toBeCloseTo(letters.logChance(typo));
  });
});

describe("the slip model", () => {
  const readingsOf = expandStems(new Map(Object.entries({ address: 1000, dress: 100 })), slips, () => 0);
  const likelihood = (typo) => likeliestFirst(readingsOf.get(typo))[0].likelihood;

  it("makes each slip of one letter once", () => {
    const made = [];
    slips.eachSlip("add", (kind, start, end, text) => {
      if (kind <= SLIP_KINDS.indexOf("swap")) made.push("add".slice(0, start) + text + "add".slice(end));
    });
    const [dropped, swapped, added, replaced] = [2, 1, 4 * 26 - 3, 3 * 25];
    expect([made.length, new Set(made).size]).toEqual(Array(2).fill(dropped + swapped + added + replaced));
  });

  it("ranks slips as people make them", () => {
    const ranked = ["adress", "addrses", "addrwss", "addrqss"];
    expect(ranked.toSorted((a, b) => likelihood(b) - likelihood(a))).toEqual(ranked);
  });

  it("gives every stem that a slip may come from, the likeliest first, and no stem as a slip", () => {
    expect(likeliestFirst(readingsOf.get("adress")).map(({ stem }) => stem)).toEqual(["address", "dress"]);
    expect(readingsOf.has("dress")).toBe(false);
  });

  it("adds a stem's rare slip only as a rival, and counts no reading twice", () => {
    const stems = new Map(Object.entries({ address: 1000, dress: 100 }));
    const leastOf = (stem) => (stem === "address" ? 0 : Infinity);
    const some = expandStems(stems, slips, leastOf);
    const { size } = some;
    addRareReadings(some, stems, slips, leastOf);
    const readings = (all) => likeliestFirst(all.get("adress")).map(({ stem, likelihood }) => [stem, likelihood]);
    expect([some.size, readings(some)]).toEqual([size, readings(readingsOf)]);
  });
});

it.each([
  ["a letter and a word", ["mfilter", "filter"], ["fitlter", "filter"]],
  ["two words", ["readtable", "readable"], ["readalbe", "readable"]],
  ["a short string", ["tabl", "table"], ["adressable", "addressable"]],
])("the name model takes %s for a name", (_, name, slip) => {
  const names = new NameModel(nameFactors().read("names"), slips.letters);
  const rateOf = ([typo, stem]) => names.rate(typo, slipBetween(stem, 1000, typo));
  expect(rateOf(name)).toBeGreaterThan(10 * rateOf(slip));
});

it("finds the parts at either end of a text", () => {
  const weights = new Map(Object.entries({ re: 1, read: 2, able: 3, table: 4 }));
  const found = new Int32Array(6);
  new Parts(weights, "start").weigh("readtable", found);
  expect([...found]).toEqual([0, 0, 1, 0, 2, 0]);
  new Parts(weights, "end").weigh("readtable", found);
  expect([...found]).toEqual([0, 0, 0, 0, 3, 4]);
});

it("fits the factors that made the counts", () => {
  const factors = new Factors(new Map(Object.entries({ row: 2, column: 2 })));
  const observed = new Observations();
  const cells = [0, 1].flatMap((row) => [0, 1].map((column) => [row, 2 + column]));
  const rates = [10, 30, 20, 60];
  for (const [index, traits] of cells.entries()) observed.add(traits, 1000, 1000 * rates[index]);
  fitProduct(factors, observed);
  expect(cells.map((traits) => Math.round(factors.product(traits)))).toEqual(rates);
});

it("refuses a table of factors that does not fit its model", () => {
  expect(() => new Factors(new Map([["drop place", 99]])).read("slips")).toThrow(/slips\.csv needs 99 numbers/);
});
