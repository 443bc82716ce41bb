import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";

const allowing = (...words) => `[default.extend-words]\n${words.map((word) => `${word} = "${word}"\n`).join("")}`;

test.each([
  [[], ["adress", "widht"], ""],
  [["part"], ["widht"], "2 allowances"],
  [["part/b.txt"], [], "3 allowances"],
  [["--exclude=a.txt"], [], "3 allowances"],
])("--report-unused %j speaks only for configs whose files were all checked", (args, unused, leftOut) => {
  const files = {
    "typos.toml": allowing("recieve", "adress"),
    "a.txt": "We recieve it.",
    "part/typos.toml": allowing("widht"),
    "part/b.txt": "Fine.",
  };
  const { stderr } = sandbox(files).run(["--report-unused", ...args]);
  expect(stderr.match(/\w+(?=` is unused)/g) ?? []).toEqual(unused);
  expect(/leaves out (\d+ \w+)/.exec(stderr)?.[1] ?? "").toBe(leftOut);
});
