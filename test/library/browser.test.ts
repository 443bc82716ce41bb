import fs from "node:fs";
import { expect, test } from "vitest";
import { createChecker } from "../../dist/browser.js";
import { createChecker as createNodeChecker } from "../../src/index.js";

const dictionary = fs.readFileSync(new URL("../../dist/dictionary.bin", import.meta.url));
const regexEngine = fs.readFileSync(new URL("../../dist/rregex.wasm", import.meta.url));
const WITH_REGEX = { type: { py: { "extend-ignore-re": ["(?Rm)^#.*$"] } } };

test("regexes are refused without their engine", async () => {
  await expect(createChecker({ dictionary, config: WITH_REGEX })).rejects.toThrow("regexes need `regexEngine`");
});

test("findings and fixes are those under Node", async () => {
  const config = {
    default: { locale: "en-us", "extend-words": { fooo: "" } },
    type: { ...WITH_REGEX.type, docs: { "extend-glob": ["docs/**"], locale: "en-gb" } },
  };
  const inBrowser = await createChecker({ dictionary, regexEngine, config });
  const inNode = await createNodeChecker({ config, isolated: true });
  const text = '# 😀 we recieve it\n[tool.typos]\nname = "a seperate colour, fooo"\n';
  const counts = [];
  for (const path of [undefined, "src/a.py", "./docs/a.md", "a.lock", "pyproject.toml"]) {
    const result = await inBrowser.checkText(text, { path });
    expect(result).toEqual(await inNode.checkText(text, { path }));
    expect(await inBrowser.fixText(text, { path })).toEqual(await inNode.fixText(text, { path }));
    counts.push(result.findings.length);
  }
  expect(counts).toEqual([4, 3, 3, 0, 0]);
});

test.each([
  [{ config: { extend: "a.toml" } }, "`extend` is not available in a browser"],
  [{ config: { baseline: "known" } }, "`baseline` is not available in a browser"],
  [{ config: { default: { "word-lists": "a" } } }, "`word-lists` is not available in a browser"],
  [{ config: { type: { js: { scopes: ["comments"] } } } }, "`scopes` is not available in a browser"],
  [{ config: { default: { "extend-ignore-re": ["("] } } }, "unclosed group"],
  [{ config: WITH_REGEX, regexEngine: new Uint8Array(8) }, "`regexEngine` must be the bytes of typos-ts/regex.wasm"],
  [{ dictionary: undefined }, "`dictionary` must be the bytes of typos-ts/dictionary.bin: it is missing"],
  [{ dictionary: dictionary.subarray(0, 5000) }, "the dictionary is damaged"],
])("bad options are refused: %#", async (options, message) => {
  await expect(createChecker({ dictionary, regexEngine, ...options })).rejects.toMatchObject({
    name: "TyposError",
    message: expect.stringContaining(message),
  });
});
