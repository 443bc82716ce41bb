import { describe, expect, test } from "vitest";
import { typosIn } from "../support/core.js";

describe.each(["spellchecker", "spell-checker", "cspell", "cSpell", "typos"])("%s:", (prefix) => {
  describe.each(["\n", "\r\n"])("with %j", (lineEnd) => {
    test.each([
      [["teh // @:disable-line", "recieve"], ["2:recieve"]],
      [["<!--@:disable-line--> teh", "recieve"], ["2:recieve"]],
      [
        ["lenght # @:disable-next-line", "teh", "recieve"],
        ["1:lenght", "3:recieve"],
      ],
      [["-- @: ignore-next-line", "teh", "recieve"], ["3:recieve"]],
      [
        ["lenght /* @:off */ teh", "teh /* @:on */ recieve"],
        ["1:lenght", "2:recieve"],
      ],
      [["; @:disable", "teh", "; @:disable", "; @:enable", "recieve"], ["5:recieve"]],
      [["recieve", "# @:off", "teh"], ["1:recieve"]],
      [["teh", "% @:disable-file", "recieve"], []],
      [
        ["Teh getLenght", "/* @:words teh, getLenght */ recieve", "lenght"],
        ["2:recieve", "3:lenght"],
      ],
    ])("%j", (lines, expected) => {
      expect(typosIn(lines.join(lineEnd).replaceAll("@", prefix))).toEqual(expected);
    });
  });
});

test.each([
  ["teh recieve # codespell:ignore\nteh", ["2:teh"]],
  ["teh recieve # codespell:ignore teh\nteh", ["1:recieve", "2:teh"]],
  ["# codespell:ignore-begin\nteh\n# codespell:ignore-end\nteh", ["4:teh"]],
  ["// cSpell:ignoreWords teh, lenght\nteh lenght recieve", ["2:recieve"]],
  ["teh lenght recieve\n# cspell:ignore-words teh\n# cspell:ignoreWord lenght", ["1:recieve"]],
  ["Write `typos:off` to stop.\nteh", ["2:teh"]],
  ["We fixed typos: words like teh", ["1:teh"]],
  ["# typos:offline\nteh", ["2:teh"]],
  ["# mytypos:off\nteh", ["2:teh"]],
])("%j", (text, expected) => {
  expect(typosIn(text)).toEqual(expected);
});
