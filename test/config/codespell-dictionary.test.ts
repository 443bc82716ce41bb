import { expect, test } from "vitest";
import { parseCorrectionList } from "../../src/stages/config/lists.js";

test.each([
  ["clas->class, disabled because of a name clash", ["class"]],
  ['wich->which, witch, both occur; ask "the author" | us', ["which", "witch"]],
  ["clas->class, a keyword in C++, Java and others", ["class"]],
  ["wich->which, witch,", ["which", "witch"]],
  ["wich->which, witch", ["which", "witch"]],
  ["alot->allot, a lot", ["allot", "a lot"]],
  ["whitelist->allowlist, allow list", ["allowlist", "allow list"]],
  ["infront->in front", ["in front"]],
  ["hack->, say what it does", []],
  ["master,main,primary node", ["main", "primary node"]],
])("%j has the corrections %j", (line, corrections) => {
  const entries = parseCorrectionList(`# ours\n\n${line}\r\nteh->the\n`, "file");
  expect(entries.map(({ ruling }) => ruling)).toEqual([corrections, ["the"]]);
});
