import { expect } from "vitest";
import { FileText } from "../../src/core/excuse/file-text.js";
import { gluedFrom, property } from "../support/property.js";

property(
  "the index gives the uses that a search gives",
  [gluedFrom(["aba", "Aba", "ABA", "ab", "a", "B", "_", " ", "1"], 20)],
  (text) => {
    const indexed = new FileText(text);
    for (let other = 0; other < 200; other++) indexed.has(`word${other}`);
    expect(indexed.usesOf("aba")).toEqual(new FileText(text).usesOf("aba"));
  },
);
