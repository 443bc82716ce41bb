// typos:words lenght recieve adress doesnt alot teh
import { expect } from "vitest";
import { fixFiles } from "../support/planning.js";

const RIGHT = { lenght: "length", recieve: "receive", adress: "address", doesnt: "doesn't", alot: "a lot", teh: "the" };

/** A typo that is marked `«thus»`, in a path or a text, must be fixed, and all else must stay. */
export function expectFixed(marked, options, reason) {
  const cased = (typo) => {
    const right = RIGHT[typo.toLowerCase()];
    if (typo === typo.toUpperCase()) return right.toUpperCase();
    return typo[0] === typo[0].toUpperCase() ? right[0].toUpperCase() + right.slice(1) : right;
  };
  const as = (spell) => JSON.parse(JSON.stringify(marked).replace(/«(.*?)»/g, (_, typo) => spell(typo)));
  const { files, left } = fixFiles(as(String), { settings: { "context-rules": false }, ...options });
  expect(files).toEqual(as(cased));
  if (reason) expect(left.join("\n")).toMatch(reason);
}
