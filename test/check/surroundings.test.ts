import { expect, test } from "vitest";
import { findingsIn } from "../support/core.js";

const LINES = ["Voilà, le café est très bon et nous avons une idée", "We recieve the list.", "int fo;"];

test.each(["\n", "\r\n", "\r"])("the rules see the same lines with the line end %j", (lineEnd) => {
  const typos = (lines) => findingsIn(lines.join(lineEnd)).map(({ typo }) => typo);
  expect(typos(LINES)).toEqual(["recieve"]);
  expect(typos(["We keep the list.", "A café, naïve and teh", "Total lenght"])).toContain("lenght");
});

test("a lone carriage return starts no line of a report", () => {
  expect(findingsIn("One.\rWe recieve it.\rTwo.\r\n", {}, "a.txt", { excerpts: true })).toMatchObject([
    { lineNumber: 1, byteColumn: 8, excerpt: { before: "One.\rWe ", after: " it.\rTwo." } },
  ]);
});
