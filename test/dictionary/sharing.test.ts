// typos:words recieve
import { expect, test } from "vitest";
import { Checker } from "../../src/core/check/checker.js";
import { Dictionary } from "../../src/core/dictionary/dictionary.js";
import { builtInDictionary, lendDictionary, returnDictionary } from "../../src/system/built-in-dictionary.js";
import { subject } from "../support/core.js";

const typosIn = (checker, text, settings) =>
  checker.checkBytes(Buffer.from(text), subject(settings)).findings.map(({ typo }) => typo);

test("a lent dictionary opens after its filter has grown, and a thread's own entries and text stay its own", () => {
  const first = new Checker(builtInDictionary());
  expect(typosIn(first, "zorblat recieve", { "extend-words": { zorblat: "" } })).toEqual(["zorblat", "recieve"]);
  const loan = lendDictionary();
  const second = new Checker(new Dictionary({ ...loan, fault: (cause) => new Error(cause) }));
  expect(typosIn(second, "We recieve a zorblat.")).toEqual(["recieve"]);
  expect(Buffer.from(builtInDictionary().kernel.block.subarray(0, 7)).toString()).toBe("zorblat");
  returnDictionary(loan);
});

test("rooms that were taken back are lent again, so a program can start workers without end", () => {
  const rooms = new Set();
  for (let run = 0; run < 100; run++) {
    const loans = [lendDictionary(), lendDictionary()];
    for (const { room } of loans) rooms.add(room);
    loans.forEach(returnDictionary);
  }
  expect(rooms.size).toBe(2);
});
